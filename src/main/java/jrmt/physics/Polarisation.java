package jrmt.physics;

import java.util.Arrays;
import jrmt.math.Matrices;

/** The unit vectors along the major and the minor axis of a pulse's ellipse. */
@SuppressWarnings("ArrayRecordComponent")
public record Polarisation(double[] major, double[] minor) {
    /**
     * The major axis has the given polar angle and azimuth. With no roll the minor axis points to greater polar angles,
     * and with a roll of 90 to greater azimuths. All three are in degrees, so that right angles leave exact zeros.
     */
    public static Polarisation of(double angle, double azimuth, double roll) {
        double[] major = {sin(angle) * cos(azimuth), sin(angle) * sin(azimuth), cos(angle)};
        double[] minor = {
            cos(roll) * cos(angle) * cos(azimuth) - sin(roll) * sin(azimuth),
            cos(roll) * cos(angle) * sin(azimuth) + sin(roll) * cos(azimuth),
            -cos(roll) * sin(angle)
        };
        return new Polarisation(major, minor);
    }

    private static double sin(double degrees) {
        return degrees % 180 == 0 ? 0 : Math.sin(Math.toRadians(degrees));
    }

    private static double cos(double degrees) {
        return sin(degrees + 90);
    }

    /** The major axis times the minor: the way that light of positive ellipticity travels if it is left-handed. */
    public double[] normal() {
        double[] normal = new double[Axis.COUNT];
        Arrays.setAll(normal, i -> major[(i + 1) % 3] * minor[(i + 2) % 3] - major[(i + 2) % 3] * minor[(i + 1) % 3]);
        return withoutRounding(normal);
    }

    /** In another frame, in which a vector is {@code rows} times the old one. */
    public Polarisation rotated(double[][] rows) {
        return new Polarisation(turned(rows, major), turned(rows, minor));
    }

    /** {@code rows} times a vector. What is only rounding becomes zero, so that it couples no channels. */
    public static double[] turned(double[][] rows, double[] vector) {
        return withoutRounding(Matrices.times(rows, vector));
    }

    private static double[] withoutRounding(double[] vector) {
        double least = 1e-12 * FieldPeaks.length(vector);
        return Arrays.stream(vector)
                .map(each -> Math.abs(each) <= least ? 0 : each)
                .toArray();
    }

    /** The direction in the plane of the ellipse that lies an angle, in radians, from the major axis to the minor. */
    public double[] direction(double angle) {
        double[] direction = new double[Axis.COUNT];
        for (int i = 0; i < direction.length; i++) {
            direction[i] = Math.cos(angle) * major[i] + Math.sin(angle) * minor[i];
        }
        return direction;
    }
}
