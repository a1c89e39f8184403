package jrmt.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;

/** The box of a figure, with its two axes. */
record Frame(Graphics2D canvas, Rectangle box, Scale across, Scale up) {
    static final Color GRID = new Color(0xE8E8E8);

    private static final int TICK = 5;

    double x(double value) {
        return box.x + box.width * across.fraction(value);
    }

    double y(double value) {
        return box.y + box.height * (1 - up.fraction(value));
    }

    void clear() {
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, Figure.WIDTH, Figure.HEIGHT);
        canvas.setColor(GRID);
        across.ticks().forEach(tick -> line(x(tick.value()), box.y, x(tick.value()), box.getMaxY()));
        up.ticks().forEach(tick -> line(box.x, y(tick.value()), box.getMaxX(), y(tick.value())));
    }

    void drawAxes(String title) {
        canvas.setStroke(new BasicStroke(1));
        canvas.setColor(Color.BLACK);
        canvas.draw(box);
        canvas.setFont(FigureFiles.font(13));
        for (Scale.Tick tick : across.ticks()) {
            line(x(tick.value()), box.getMaxY(), x(tick.value()), box.getMaxY() + TICK);
            text(tick.text(), x(tick.value()), box.getMaxY() + 16, 0.5);
        }
        double widest = 0;
        for (Scale.Tick tick : up.ticks()) {
            line(box.x - TICK, y(tick.value()), box.x, y(tick.value()));
            widest = Math.max(widest, text(tick.text(), box.x - 2 * TICK, y(tick.value()), 1));
        }
        canvas.setFont(FigureFiles.font(15));
        text(across.label(), box.getCenterX(), box.getMaxY() + 42, 0.5);
        upright(up.label(), Math.max(12, box.x - widest - 28));
        canvas.setFont(FigureFiles.font(16));
        text(title, box.getCenterX(), 20, 0.5);
    }

    void line(double x1, double y1, double x2, double y2) {
        canvas.draw(new Line2D.Double(x1, y1, x2, y2));
    }

    /** The anchor is 0 for the text's left end, and 1 for its right. Returns the text's width. */
    double text(String text, double x, double y, double anchor) {
        double width = canvas.getFont()
                .getStringBounds(text, canvas.getFontRenderContext())
                .getWidth();
        if (!text.isEmpty()) {
            canvas.drawString(
                    text,
                    (float) (x - anchor * width),
                    (float) y + canvas.getFont().getSize2D() / 3);
        }
        return width;
    }

    void upright(String text, double x) {
        AffineTransform before = canvas.getTransform();
        canvas.rotate(-Math.PI / 2, x, box.getCenterY());
        text(text, x, box.getCenterY(), 0.5);
        canvas.setTransform(before);
    }
}
