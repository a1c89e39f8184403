package jrmt.observe;

import java.util.function.DoubleFunction;
import jrmt.physics.Channels;

/** The real spherical harmonics of all a run's channels at once, by the recurrence in l. */
final class SphericalHarmonics {
    private final Channels channels;

    /** The element ⟨l m| cos θ |l-1 m⟩, by |m| and l. */
    private final double[][] cosines;

    SphericalHarmonics(Channels channels) {
        this.channels = channels;
        int topM = Math.max(
                channels.get(0).absM(), channels.get(channels.size() - 1).absM());
        cosines = new double[topM + 1][channels.waves()];
        for (int m = 0; m <= topM; m++) {
            for (int l = m + 1; l < cosines[m].length; l++) {
                cosines[m][l] = Math.sqrt(((double) l * l - (double) m * m) / (4.0 * l * l - 1));
            }
        }
    }

    /** The channels' harmonics along a unit vector. */
    double[] at(double[] direction) {
        double[] values = polar(direction[2], Math.hypot(direction[0], direction[1]));
        double phi = Math.atan2(direction[1], direction[0]);
        double factor = 0;
        for (int c = 0; c < values.length; c++) {
            int m = channels.get(c).m();
            factor = c > 0 && channels.get(c - 1).m() == m ? factor : azimuthal(m, phi);
            values[c] *= factor;
        }
        return values;
    }

    /** The factor of φ, whose square integrates to 1. */
    static double azimuthal(int m, double phi) {
        return (m == 0 ? Math.sqrt(0.5) : m > 0 ? Math.cos(m * phi) : Math.sin(-m * phi)) / Math.sqrt(Math.PI);
    }

    /** The channels' factors of θ, whose squares integrate to 1 over cos θ. */
    double[] polar(double cos, double sin) {
        double[][] byM = new double[cosines.length][cosines[0].length];
        double lowest = Math.sqrt(0.5);
        for (int m = 0; m < byM.length; m++) {
            byM[m][m] = lowest;
            for (int l = m + 1; l < byM[m].length; l++) {
                double lower = l > m + 1 ? byM[m][l - 2] : 0;
                byM[m][l] = (cos * byM[m][l - 1] - cosines[m][l - 1] * lower) / cosines[m][l];
            }
            lowest *= sin * Math.sqrt((2 * m + 3.0) / (2 * m + 2));
        }
        double[] values = new double[channels.size()];
        for (int c = 0; c < values.length; c++) {
            values[c] = byM[channels.get(c).absM()][channels.get(c).l()];
        }
        return values;
    }

    /** The harmonics at each angle of a {@link PolarImage}, given the direction that an angle stands for. */
    double[][] around(DoubleFunction<double[]> direction) {
        double[][] values = new double[PolarImage.ANGLES][];
        for (int i = 0; i < values.length; i++) {
            values[i] = at(direction.apply(2 * Math.PI * i / values.length));
        }
        return values;
    }
}
