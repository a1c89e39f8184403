package jrmt.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Curves on a linear or a logarithmic scale, with labelled vertical marks. */
public final class LineFigure implements Figure {
    /** Okabe and Ito's colours, which stay apart for the colour-blind. */
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};

    private static final int MAX_POINTS = 8000;

    /** How a series is drawn. Dashes let curves that agree all be seen. */
    public enum Style {
        SOLID,
        DASHED,
        POINTS,
        JOINED_POINTS
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Series(String label, double[] x, double[] y, Style style) {}

    private record Mark(double x, String label) {}

    private final String name;
    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Series> all = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private List<String> categories = List.of();
    private double floor = Double.NEGATIVE_INFINITY;
    private boolean logarithmicX;
    private boolean fromZero;
    private Optional<PlotOptions.Range> range = Optional.empty();

    public LineFigure(String name, String title, String xLabel, String yLabel) {
        this.name = name;
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** Makes the y axis logarithmic, down to a positive floor. */
    public LineFigure logarithmic(double least) {
        floor = least;
        return this;
    }

    /** Starts a linear y axis at zero, so that the depth of a modulation can be seen. */
    LineFigure fromZero() {
        fromZero = true;
        return this;
    }

    public LineFigure logarithmicX() {
        logarithmicX = true;
        return this;
    }

    /** Shows only this part of the x axis, if one is given. */
    public LineFigure within(Optional<PlotOptions.Range> part) {
        range = part.or(() -> range);
        return this;
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    /** Names the places 0, 1, 2... on the x axis. */
    public LineFigure categories(List<String> names) {
        categories = names;
        return this;
    }

    public LineFigure add(String label, double[] x, double[] y, Style style) {
        all.add(new Series(label, x, y, style));
        return this;
    }

    /** A mark outside the curves' range is left out. */
    public LineFigure mark(double x, String label) {
        marks.add(new Mark(x, label));
        return this;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void paint(Graphics2D canvas) {
        canvas.setFont(FigureFiles.font(13));
        List<Point2D> legend = legend(canvas);
        int top = all.size() > 1 ? (int) legend.get(all.size() - 1).getY() + 13 : 42;
        Frame frame = new Frame(canvas, new Rectangle(100, top, WIDTH - 130, HEIGHT - top - 62), across(), up());
        frame.clear();
        canvas.setFont(FigureFiles.font(13));
        marks.forEach(mark -> drawMark(frame, mark));

        for (int i = 0; i < all.size(); i++) {
            Series series = all.get(i);
            canvas.setColor(new Color(COLOURS[i % COLOURS.length]));
            canvas.setStroke(
                    series.style() == Style.DASHED
                            ? dashes(1.3f, 7f / Math.max(1, i))
                            : new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            draw(frame, series, Math.max(2, 4.5 - 2 * i));
            if (all.size() > 1) {
                Point2D at = legend.get(i);
                if (series.style() == Style.POINTS) {
                    canvas.fill(new Ellipse2D.Double(at.getX() + 17, at.getY() - 3, 6, 6));
                } else {
                    frame.line(at.getX(), at.getY(), at.getX() + 26, at.getY());
                }
                frame.text(series.label(), at.getX() + 32, at.getY(), 0);
            }
        }
        frame.drawAxes(title);
    }

    /** Where each series' entry starts, in as many rows as they need. */
    private List<Point2D> legend(Graphics2D canvas) {
        List<Point2D> places = new ArrayList<>();
        double x = 100;
        double y = 47;
        for (Series series : all) {
            double width = 52
                    + canvas.getFont()
                            .getStringBounds(series.label(), canvas.getFontRenderContext())
                            .getWidth();
            if (x > 100 && x + width > WIDTH) {
                x = 100;
                y += 17;
            }
            places.add(new Point2D.Double(x, y));
            x += width;
        }
        return places;
    }

    private boolean shows(double x) {
        return range.isEmpty() || range.get().holds(x);
    }

    private Scale across() {
        DoubleSummaryStatistics x = all.stream()
                .flatMapToDouble(series -> Arrays.stream(series.x()))
                .summaryStatistics();
        double margin = all.get(0).style() == Style.JOINED_POINTS || all.get(0).style() == Style.POINTS
                ? 0.04 * (x.getMax() - x.getMin())
                : 0;
        if (!categories.isEmpty()) {
            return Scale.categories(xLabel, categories);
        }
        if (range.isPresent()) {
            return Scale.linear(xLabel, range.get().from(), range.get().to());
        }
        return logarithmicX
                ? Scale.logarithmic(xLabel, x.getMin() / 1.3, 1.3 * x.getMax())
                : Scale.linear(xLabel, x.getMin() - margin, x.getMax() + margin);
    }

    private Scale up() {
        DoubleSummaryStatistics y = all.stream()
                .flatMapToDouble(series -> IntStream.range(0, series.x().length)
                        .filter(i -> shows(series.x()[i]))
                        .mapToDouble(i -> series.y()[i]))
                .filter(Double::isFinite)
                .map(value -> Math.max(floor, value))
                .summaryStatistics();
        if (y.getCount() == 0) {
            y.accept(Math.max(floor, 0));
        }
        double room = marks.isEmpty() ? 0.04 : 0.09;
        if (floor > 0) {
            double low = Math.pow(10, Math.floor(Math.log10(y.getMin())));
            return Scale.logarithmic(
                    yLabel, Math.max(floor, low), Math.max(10 * low, y.getMax() * Math.pow(y.getMax() / low, room)));
        }
        double span = y.getMax() - y.getMin();
        return Scale.linear(yLabel, fromZero ? 0 : y.getMin() - 0.04 * span, y.getMax() + room * span);
    }

    private static void drawMark(Frame frame, Mark mark) {
        double place = frame.across().fraction(mark.x());
        if (place > 0.02 && place < 0.95) {
            frame.canvas().setColor(Color.DARK_GRAY);
            frame.canvas().setStroke(dashes(0.8f, 3));
            frame.line(
                    frame.x(mark.x()),
                    frame.box().y + 22,
                    frame.x(mark.x()),
                    frame.box().getMaxY());
            frame.text(mark.label(), frame.x(mark.x()), frame.box().y + 12, 0.5);
        }
    }

    private static BasicStroke dashes(float width, float length) {
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {length, 4}, 0);
    }

    private void draw(Frame frame, Series series, double pointRadius) {
        Path2D path = new Path2D.Float();
        boolean underFloor = false;
        for (int i : extremes(series.y())) {
            if (!shows(series.x()[i])) {
                continue;
            }
            double x = frame.x(series.x()[i]);
            double y = frame.y(Math.max(floor, series.y()[i]));
            // A curve that stays under the floor is not drawn along it.
            if (path.getCurrentPoint() == null || (underFloor && series.y()[i] < floor)) {
                path.moveTo(x, y);
            } else {
                path.lineTo(x, y);
            }
            underFloor = series.y()[i] < floor;
            if (series.style() == Style.POINTS || series.style() == Style.JOINED_POINTS) {
                frame.canvas()
                        .fill(new Ellipse2D.Double(x - pointRadius, y - pointRadius, 2 * pointRadius, 2 * pointRadius));
            }
        }
        if (series.style() != Style.POINTS) {
            frame.canvas().draw(path);
        }
    }

    /** Thins a long curve to the lowest and highest point of each stretch, which look the same. */
    private static int[] extremes(double[] y) {
        int stretch = 1 + 2 * y.length / MAX_POINTS;
        IntStream.Builder kept = IntStream.builder();
        for (int start = 0; start < y.length; start += stretch) {
            int low = start;
            int high = start;
            for (int i = start; i < Math.min(y.length, start + stretch); i++) {
                low = y[i] < y[low] ? i : low;
                high = y[i] > y[high] ? i : high;
            }
            kept.add(low).add(high);
        }
        return kept.build()
                .filter(i -> Double.isFinite(y[i]))
                .distinct()
                .sorted()
                .toArray();
    }
}
