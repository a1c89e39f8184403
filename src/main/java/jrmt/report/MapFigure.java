package jrmt.report;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jrmt.data.Field2D;
import jrmt.report.PlotOptions.Range;
import org.apiguardian.api.API;

/** A function of two variables in colour, on a linear or a logarithmic scale. Its rows go up, and its columns across. */
@API(status = API.Status.INTERNAL)
public final class MapFigure implements Figure {
    private static final int[] COLOURS = {0x05030F, 0x33106B, 0x7A1F7A, 0xBE3A5A, 0xEE6E28, 0xFBB825, 0xFDFCC0};
    private static final Rectangle SQUARE = new Rectangle(190, 45, 390, 390);
    private static final Rectangle WIDE = new Rectangle(90, 45, 580, 390);
    private static final int BAR_WIDTH = 16;

    /** The share of one row or column of the data in a pixel. */
    private record Part(int index, double weight) {}

    private final String name;
    private final String title;
    private final Field2D map;
    private Range across;
    private Range up;
    private Rectangle box = WIDE;
    private boolean cells;
    private double top = Double.NaN;
    private double decades;

    /** The names of the map's axes are their labels, and its unit is the label of the colours. The axes must rise. */
    public MapFigure(String name, String title, Field2D map) {
        this.name = name;
        this.title = title;
        this.map = map;
        across = span(map.columns().values(), 0);
        up = span(map.rows().values(), 0);
    }

    private static Range span(double[] axis, double margin) {
        int last = axis.length - 1;
        return new Range(axis[0] - margin * (axis[1] - axis[0]), axis[last] + margin * (axis[last] - axis[last - 1]));
    }

    /** Draws each column as a strip of its own, as befits the separate runs of a scan. */
    public MapFigure strips() {
        cells = true;
        across = span(map.columns().values(), 0.5);
        return this;
    }

    /** Shows the square around the origin that reaches this far. */
    MapFigure square(double limit) {
        box = SQUARE;
        across = new Range(-limit, limit);
        up = across;
        return this;
    }

    MapFigure across(Optional<Range> range) {
        across = range.orElse(across);
        return this;
    }

    public MapFigure up(Optional<Range> range) {
        up = range.orElse(up);
        return this;
    }

    /** Spreads the colours over this many decades; 0 is a linear scale. */
    public MapFigure decades(double count) {
        decades = count;
        return this;
    }

    /** The value of the brightest colour, which is otherwise the highest value shown. */
    MapFigure top(double value) {
        top = value;
        return this;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void paint(Graphics2D canvas) {
        double[][] pixels = pixels();
        DoubleSummaryStatistics all = Arrays.stream(pixels)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double highest = Math.max(1e-200, Double.isNaN(top) ? all.getMax() : top);
        Scale colours = decades > 0
                ? Scale.logarithmic(map.unit(), highest * Math.pow(10, -decades), highest)
                : Scale.linear(map.unit(), Math.min(0, all.getMin()), highest);
        BufferedImage image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < box.height; row++) {
            for (int column = 0; column < box.width; column++) {
                double value = pixels[row][column];
                image.setRGB(
                        column,
                        box.height - 1 - row,
                        Double.isNaN(value) ? 0xFFFFFF : colour(colours.fraction(Math.max(colours.low(), value))));
            }
        }
        Frame frame = new Frame(
                canvas,
                box,
                Scale.linear(map.columns().name(), across.from(), across.to()),
                Scale.linear(map.rows().name(), up.from(), up.to()));
        frame.clear();
        canvas.drawImage(image, box.x, box.y, box.width, box.height, null);
        frame.drawAxes(title);
        colourBar(frame, colours);
    }

    private double[][] pixels() {
        List<List<Part>> rows = parts(map.rows().values(), up, box.height, false);
        List<List<Part>> columns = parts(map.columns().values(), across, box.width, cells);
        double[][] pixels = new double[box.height][box.width];
        for (int y = 0; y < box.height; y++) {
            for (int x = 0; x < box.width; x++) {
                for (Part row : rows.get(y)) {
                    for (Part column : columns.get(x)) {
                        pixels[y][x] += row.weight() * column.weight() * map.values()[row.index()][column.index()];
                    }
                }
            }
        }
        return pixels;
    }

    /** A pixel is the mean of the points in it, so that fine fringes are not aliased, or else lies between two. */
    private static List<List<Part>> parts(double[] axis, Range range, int pixels, boolean nearest) {
        List<List<Part>> parts = new ArrayList<>();
        double width = (range.to() - range.from()) / pixels;
        for (int pixel = 0; pixel < pixels; pixel++) {
            double middle = range.from() + (pixel + 0.5) * width;
            int first = firstFrom(axis, middle - width / 2);
            int end = firstFrom(axis, middle + width / 2);
            int above = Math.max(1, Math.min(axis.length - 1, firstFrom(axis, middle)));
            double share = (middle - axis[above - 1]) / (axis[above] - axis[above - 1]);
            if (end - first > 1) {
                parts.add(IntStream.range(first, end)
                        .mapToObj(i -> new Part(i, 1.0 / (end - first)))
                        .toList());
            } else if (nearest) {
                parts.add(List.of(new Part(share < 0.5 ? above - 1 : above, 1)));
            } else {
                parts.add(
                        share < 0 || share > 1
                                ? List.of()
                                : List.of(new Part(above - 1, 1 - share), new Part(above, share)));
            }
        }
        return parts;
    }

    private static int firstFrom(double[] axis, double value) {
        int found = Arrays.binarySearch(axis, value);
        return found >= 0 ? found : -found - 1;
    }

    private void colourBar(Frame frame, Scale scale) {
        int left = box.x + box.width + 18;
        BufferedImage bar = new BufferedImage(BAR_WIDTH, box.height, BufferedImage.TYPE_INT_RGB);
        for (int pixel = 0; pixel < BAR_WIDTH * box.height; pixel++) {
            int y = pixel / BAR_WIDTH;
            bar.setRGB(pixel % BAR_WIDTH, y, colour(1 - (double) y / box.height));
        }
        frame.canvas().drawImage(bar, left, box.y, BAR_WIDTH, box.height, null);
        frame.canvas().setFont(FigureFiles.font(13));
        double widest = 0;
        for (Scale.Tick tick : scale.ticks()) {
            double y = box.y + box.height * (1 - scale.fraction(tick.value()));
            frame.line(left + BAR_WIDTH, y, left + BAR_WIDTH + 4, y);
            widest = Math.max(widest, frame.text(tick.text(), left + BAR_WIDTH + 8, y, 0));
        }
        frame.canvas().setFont(FigureFiles.font(15));
        frame.upright(scale.label(), Math.min(WIDTH - 12, left + BAR_WIDTH + widest + 28));
    }

    private static int colour(double level) {
        double place = Math.max(0, Math.min(1 - 1e-9, level)) * (COLOURS.length - 1);
        int below = (int) place;
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (COLOURS[below] >> shift) & 0xFF;
            int to = (COLOURS[below + 1] >> shift) & 0xFF;
            mixed |= (int) (from + (place - below) * (to - from)) << shift;
        }
        return mixed;
    }
}
