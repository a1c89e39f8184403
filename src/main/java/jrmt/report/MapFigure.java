package jrmt.report;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import jrmt.data.Column;
import jrmt.data.Field2D;

/** A density on a square grid around the origin, on a logarithmic colour scale, cropped to where there is any. */
final class MapFigure implements Figure {
    private static final int[] COLOURS = {0x05030F, 0x33106B, 0x7A1F7A, 0xBE3A5A, 0xEE6E28, 0xFBB825, 0xFDFCC0};
    private static final int SIDE = 390;
    private static final int LEFT = 190;
    private static final int TOP = 45;
    private static final int BAR_LEFT = LEFT + SIDE + 22;
    private static final int BAR_WIDTH = 16;

    private final String name;
    private final String title;
    private final String quantity;
    private final Field2D map;
    private final int decades;
    private final double peak;

    MapFigure(String name, String title, String quantity, Field2D map, int decades) {
        this.name = name;
        this.title = title;
        this.quantity = quantity;
        this.map = map;
        this.decades = decades;
        peak = Math.log10(
                Arrays.stream(map.values()).flatMapToDouble(Arrays::stream).reduce(1e-200, Math::max));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void paint(Graphics2D canvas) {
        double[] axis = map.columns().values();
        int margin = emptyMargin();
        int size = axis.length - 2 * margin;
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                image.setRGB(column, size - 1 - row, colour(level(margin + row, margin + column)));
            }
        }
        double limit = axis[axis.length - 1 - margin] + (axis[1] - axis[0]) / 2;
        Frame frame = new Frame(
                canvas, new Rectangle(LEFT, TOP, SIDE, SIDE), scale(map.columns(), limit), scale(map.rows(), limit));
        frame.clear();
        canvas.drawImage(image, LEFT, TOP, SIDE, SIDE, null);
        frame.drawAxes(title);
        colourBar(frame);
    }

    /** 0 at the bottom of the colour scale, and 1 at its top. */
    private double level(int row, int column) {
        return 1 + (Math.log10(Math.max(1e-300, map.values()[row][column])) - peak) / decades;
    }

    private int emptyMargin() {
        int size = map.values().length;
        int margin = size / 2;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                if (level(row, column) > 0) {
                    margin = Math.min(margin, Math.min(Math.min(row, column), size - 1 - Math.max(row, column)));
                }
            }
        }
        return Math.max(0, margin - 2 - (size / 2 - margin) / 12);
    }

    private void colourBar(Frame frame) {
        BufferedImage bar = new BufferedImage(BAR_WIDTH, SIDE, BufferedImage.TYPE_INT_RGB);
        for (int pixel = 0; pixel < BAR_WIDTH * SIDE; pixel++) {
            int y = pixel / BAR_WIDTH;
            bar.setRGB(pixel % BAR_WIDTH, y, colour(1 - (double) y / SIDE));
        }
        frame.canvas().drawImage(bar, BAR_LEFT, TOP, BAR_WIDTH, SIDE, null);
        Scale scale = Scale.logarithmic(
                quantity + " (" + map.unit().replace("bohr^-3", "1/bohr³") + ")",
                Math.pow(10, peak - decades),
                Math.pow(10, peak));
        frame.canvas().setFont(FigureFiles.font(13));
        for (Scale.Tick tick : scale.ticks()) {
            double y = TOP + SIDE * (1 - scale.fraction(tick.value()));
            frame.line(BAR_LEFT + BAR_WIDTH, y, BAR_LEFT + BAR_WIDTH + 4, y);
            frame.text(tick.text(), BAR_LEFT + BAR_WIDTH + 8, y, 0);
        }
        frame.canvas().setFont(FigureFiles.font(15));
        frame.upright(scale.label(), BAR_LEFT + 84);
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

    private static Scale scale(Column axis, double limit) {
        String name = axis.name().replaceFirst("^p_(\\w+)", "p along the $1 axis");
        return Scale.linear(name + " (" + axis.unit() + ")", -limit, limit);
    }
}
