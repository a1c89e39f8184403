package jrmt.report;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import jrmt.data.RunFailure;

/** Saves figures as PNG and SVG. */
public final class FigureFiles {
    private static final int PIXELS_PER_POINT = 2;

    private FigureFiles() {}

    /** Throws {@link RunFailure} on a machine that cannot draw text, as compute nodes often cannot. */
    public static void requireFonts() {
        try {
            font(12).getStringBounds("x", new FontRenderContext(null, true, true));
        } catch (RuntimeException | LinkageError | InternalError missing) {
            throw new RunFailure(
                    "this machine cannot draw text, so there are no figures; install fontconfig, libharfbuzz and a font"
                            + " such as DejaVu, or copy the directory and plot it elsewhere",
                    missing);
        }
    }

    static Font font(int size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, size);
    }

    /** Returns the PNG file; the SVG file lies beside it. */
    public static Path save(Figure figure, Path directory) {
        Path png = directory.resolve(figure.name() + ".png");
        try {
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
            try (OutputStream out = Files.newOutputStream(png)) {
                ImageIO.write(bitmap(figure), "png", out);
            }
            Files.writeString(directory.resolve(figure.name() + ".svg"), svg(figure));
        } catch (IOException failure) {
            throw new RunFailure("cannot write " + png + ": " + failure, failure);
        }
        return png;
    }

    private static BufferedImage bitmap(Figure figure) {
        BufferedImage image = new BufferedImage(
                PIXELS_PER_POINT * Figure.WIDTH, PIXELS_PER_POINT * Figure.HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        figure.paint(canvas);
        canvas.dispose();
        return image;
    }

    private static String svg(Figure figure) throws IOException {
        VectorGraphics2D canvas = new VectorGraphics2D();
        figure.paint(canvas);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new SVGProcessor()
                .getDocument(canvas.getCommands(), new PageSize(Figure.WIDTH, Figure.HEIGHT))
                .writeTo(bytes);
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
