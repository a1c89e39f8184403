package jrmt.report;

import java.awt.Graphics2D;

/** A picture that can paint itself on a bitmap or a vector canvas. */
public interface Figure {
    int WIDTH = 800;
    int HEIGHT = 500;

    /** The file's name, without its ending. */
    String name();

    void paint(Graphics2D canvas);
}
