package jrmt.observe;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import jrmt.physics.Channel;

/** A density in a plane, known at rising radii and at evenly spaced angles. */
@SuppressWarnings("ArrayRecordComponent")
record PolarImage(double[] radii, double[][] values) {
    static final int ANGLES = 720;

    /** A channel's harmonic at each of the angles, given the direction that an angle stands for. */
    static double[] harmonic(Channel channel, DoubleFunction<double[]> direction) {
        double[] values = new double[ANGLES];
        Arrays.setAll(values, i -> channel.valueAt(direction.apply(2 * Math.PI * i / ANGLES)));
        return values;
    }

    /** Evenly spaced coordinates from minus a limit to plus it. */
    static double[] axis(double limit, int size) {
        double[] axis = new double[size];
        Arrays.setAll(axis, i -> limit * (2 * i - (size - 1)) / (size - 1));
        return axis;
    }

    /** The density on a square grid, row after row. The columns run along angle 0, and the rows across it. */
    double[] onSquare(double[] axis) {
        double[] square = new double[axis.length * axis.length];
        Arrays.setAll(square, i -> at(axis[i % axis.length], axis[i / axis.length]));
        return square;
    }

    private double at(double along, double across) {
        double radius = Math.hypot(along, across);
        if (radius > radii[radii.length - 1]) {
            return 0;
        }
        int found = Arrays.binarySearch(radii, radius);
        int above = Math.max(1, found >= 0 ? found : -found - 1);
        double outwards = Math.max(0, (radius - radii[above - 1]) / (radii[above] - radii[above - 1]));
        double angle = (Math.atan2(across, along) / (2 * Math.PI) + 1) * ANGLES;
        return (1 - outwards) * onRing(values[above - 1], angle) + outwards * onRing(values[above], angle);
    }

    private static double onRing(double[] ring, double angle) {
        int before = (int) angle;
        return (before + 1 - angle) * ring[before % ANGLES] + (angle - before) * ring[(before + 1) % ANGLES];
    }
}
