package jrmt.observe;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * Turns a density that is known on rings, at evenly spaced angles, into one on a square grid, by linear interpolation.
 * Each pixel draws on two rings, so any rank can work out what its own rings add to the picture.
 */
@API(status = API.Status.INTERNAL)
public final class PolarImage {
    static final int ANGLES = 720;

    /** The pixels along a side. */
    static final int SIZE = 401;

    private final double[] radii;
    private final double[] axis = new double[SIZE];

    /** The pixels inside the last ring, in the order of the first ring that lies beyond them. */
    private final int[] pixels;

    /** Where the pixels of each ring begin in that list. */
    private final int[] starts;

    /** The radii must rise. */
    PolarImage(double[] radii) {
        this.radii = radii;
        for (int i = 0; i < SIZE; i++) {
            axis[i] = radii[radii.length - 1] * (2 * i - (SIZE - 1)) / (SIZE - 1);
        }
        int[][] beyond = new int[SIZE / 2 + 1][];
        for (int row = 0; row < beyond.length; row++) {
            beyond[row] = ringsBeyond(row);
        }
        starts = new int[radii.length + 3];
        for (int row = 0; row < SIZE; row++) {
            for (int column = 0; column < SIZE; column++) {
                starts[beyond[Math.abs(row - SIZE / 2)][Math.abs(column - SIZE / 2)] + 2]++;
            }
        }
        for (int ring = 1; ring < starts.length; ring++) {
            starts[ring] += starts[ring - 1];
        }
        pixels = new int[SIZE * SIZE];
        for (int row = 0; row < SIZE; row++) {
            place(row, beyond[Math.abs(row - SIZE / 2)]);
        }
    }

    /** For a row of one quadrant, the first ring that is not inside each pixel; never ring 0. */
    private int[] ringsBeyond(int row) {
        int[] rings = new int[SIZE / 2 + 1];
        for (int column = 0; column < rings.length; column++) {
            int found = Arrays.binarySearch(radii, Math.hypot(axis[SIZE / 2 + column], axis[SIZE / 2 + row]));
            rings[column] = Math.max(1, found >= 0 ? found : -found - 1);
        }
        return rings;
    }

    private void place(int row, int[] beyond) {
        for (int column = 0; column < SIZE; column++) {
            pixels[starts[beyond[Math.abs(column - SIZE / 2)] + 1]++] = row * SIZE + column;
        }
    }

    /** The coordinates along either side. */
    public double[] axis() {
        return axis.clone();
    }

    /** An empty picture, row after row. The columns run along angle 0, and the rows across it. */
    public static double[] blank() {
        return new double[SIZE * SIZE];
    }

    /**
     * What some neighbouring rings add to the picture, for {@link #add}.
     *
     * @param density the value at an angle and on one of the rings, at place angle · stride + ring - first
     */
    double[] share(int first, int count, double[] density, int stride) {
        int last = Math.min(first + count, radii.length - 1);
        double[] share = new double[starts[last + 1] - starts[first]];
        for (int ring = first; ring <= last; ring++) {
            for (int at = starts[ring]; at < starts[ring + 1]; at++) {
                share[at - starts[first]] = value(pixels[at], ring, ring - first, count, density, stride);
            }
        }
        return share;
    }

    private double value(int pixel, int ring, int column, int count, double[] density, int stride) {
        double along = axis[pixel % SIZE];
        double across = axis[pixel / SIZE];
        double radius = Math.sqrt(along * along + across * across);
        double outwards = Math.max(0, (radius - radii[ring - 1]) / (radii[ring] - radii[ring - 1]));
        double angle = (Math.atan2(across, along) / (2 * Math.PI) + 1) * ANGLES;
        int before = (int) angle;
        double value = 0;
        for (int side = column == 0 ? 0 : -1; side <= 0 && column + side < count; side++) {
            value += (side == 0 ? outwards : 1 - outwards)
                    * ((before + 1 - angle) * density[before % ANGLES * stride + column + side]
                            + (angle - before) * density[(before + 1) % ANGLES * stride + column + side]);
        }
        return value;
    }

    /** Adds the {@link #share} of the rings from one on to a picture. */
    public void add(double[] picture, int first, double[] share) {
        for (int i = 0; i < share.length; i++) {
            picture[pixels[starts[first] + i]] += share[i];
        }
    }
}
