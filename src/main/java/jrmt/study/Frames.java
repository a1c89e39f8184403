package jrmt.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jrmt.input.Input;
import jrmt.input.Keys;
import jrmt.input.Section;
import jrmt.math.Matrices;
import jrmt.physics.Axis;
import jrmt.physics.Field;
import jrmt.physics.Polarisation;
import jrmt.report.Curves;
import org.hipparchus.util.MathArrays;

/** Turns the pulses of an input rigidly, and tells what symmetry they have. */
final class Frames {
    /** Directions that differ by less than this are the same. */
    private static final double ROUNDING = 1e-9;

    private Frames() {}

    static double[][] scaling(double factor) {
        return new double[][] {{factor, 0, 0}, {0, factor, 0}, {0, 0, factor}};
    }

    /** The frame whose z is the major axis, and whose x is the minor. */
    static double[][] of(Polarisation plane) {
        return new double[][] {plane.minor(), plane.normal(), plane.major()};
    }

    /** The frame whose z has this polar angle and azimuth, in degrees, and whose y stays horizontal. */
    static double[][] towards(double angle, double azimuth) {
        return of(Polarisation.of(angle, azimuth, 0));
    }

    /** The matrix that keeps the part of a vector along a unit vector. */
    static double[][] along(double[] axis) {
        return Arrays.stream(axis).mapToObj(each -> Curves.times(axis, each)).toArray(double[][]::new);
    }

    static double[][] across(double[] axis) {
        double[][] rest = scaling(1);
        for (int i = 0; i < Axis.COUNT; i++) {
            Matrices.addScaled(rest[i], -axis[i], axis);
        }
        return rest;
    }

    static boolean keeps(double[][] projection, double[] vector) {
        return MathArrays.distance(Matrices.times(projection, vector), vector) < ROUNDING;
    }

    /** Whether the field lies at all times in what a projection keeps. */
    static boolean keeps(double[][] projection, Field field) {
        return field.components().stream().allMatch(each -> keeps(projection, each.direction()));
    }

    /** The overrides that give each pulse in another frame. */
    static List<String> turning(Input input, double[][] turn) {
        List<String> overrides = new ArrayList<>();
        for (int i = 0; i < input.pulses().size() && !Arrays.deepEquals(turn, scaling(1)); i++) {
            Section pulse = input.pulses().get(i);
            Polarisation turned = Polarisation.of(pulse.get(Keys.ANGLE), pulse.get(Keys.AZIMUTH), pulse.get(Keys.ROLL))
                    .rotated(turn);
            double[] major = turned.major();
            double angle = degrees(Math.hypot(major[0], major[1]), major[2]);
            double azimuth = degrees(major[1], major[0]);
            Polarisation unrolled = Polarisation.of(angle, azimuth, 0);
            double roll = degrees(
                    Matrices.dot(turned.minor(), unrolled.normal()), Matrices.dot(turned.minor(), unrolled.minor()));
            String prefix = "pulse." + (i + 1);
            overrides.addAll(List.of(
                    prefix + ".angle=" + angle + " deg",
                    prefix + ".azimuth=" + azimuth + " deg",
                    prefix + ".roll=" + roll + " deg"));
        }
        return overrides;
    }

    /** Rounded, so that right angles are exact and couple no further channels. */
    private static double degrees(double sine, double cosine) {
        return Math.rint(1e8 * Math.toDegrees(Math.atan2(sine + 0.0, cosine + 0.0))) / 1e8;
    }
}
