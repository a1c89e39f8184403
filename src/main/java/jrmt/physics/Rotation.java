package jrmt.physics;

import jrmt.math.Matrices;
import org.apiguardian.api.API;

/**
 * The frame in which an atom is computed. The rows of the matrix are that frame's x, y and z axes in the input's frame.
 *
 * <p>With Euler's angles, the frame is the input's turned by Rz(α) Ry(β) Rz(γ). The matrix of Ry(β) among the harmonics
 * of one l is Wigner's d, which Risbo's recurrence raises by ½ in l at a time and which stays stable for any l.
 */
@API(status = API.Status.INTERNAL)
@SuppressWarnings("ArrayRecordComponent")
public record Rotation(double[][] axes) {
    public static final Rotation NONE = new Rotation(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});

    /** Components of unit vectors below this are rounding errors. Symmetries need them to be exactly zero. */
    public static final double ROUNDING = 1e-12;

    /** The frame with the given z axis, whose x axis is the part of the second vector across it. */
    public static Rotation of(double[] z, double[] towardsX) {
        double[] x = towardsX.clone();
        Matrices.addScaled(x, -Matrices.dot(x, z), z);
        Matrices.scale(x, 1 / FieldPeaks.length(x));
        return new Rotation(new double[][] {cleaned(x), cleaned(cross(z, x)), cleaned(z.clone())});
    }

    public static double[] cross(double[] u, double[] v) {
        return new double[] {u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]};
    }

    private static double[] cleaned(double[] vector) {
        double floor = ROUNDING * FieldPeaks.length(vector);
        for (int i = 0; i < vector.length; i++) {
            vector[i] = Math.abs(vector[i]) <= floor ? 0 : vector[i];
        }
        return vector;
    }

    /** Whether the frame differs from the input's. */
    public boolean turns() {
        return axes[0][0] != 1 || axes[2][2] != 1;
    }

    /** A vector of the input, in this frame. */
    public double[] apply(double[] vector) {
        return cleaned(Matrices.times(axes, vector));
    }

    /** Gives the matrices among the real harmonics, for l = 0, 1, 2, ... in turn. */
    public Harmonics harmonics() {
        return new Harmonics(axes);
    }

    /** The matrix among the real harmonics of one l; see {@link Harmonics#next}. */
    public double[][] harmonics(int l) {
        Harmonics harmonics = harmonics();
        for (int lower = 0; lower < l; lower++) {
            harmonics.next();
        }
        return harmonics.next();
    }

    /** The state of Risbo's recurrence. */
    @API(status = API.Status.INTERNAL)
    public static final class Harmonics {
        private final double alpha;
        private final double beta;
        private final double gamma;
        private double[][] wigner = {{1}};

        private Harmonics(double[][] axes) {
            double sine = Math.hypot(axes[2][0], axes[2][1]);
            beta = Math.atan2(sine, axes[2][2]);
            alpha = sine > 0 ? Math.atan2(axes[2][1], axes[2][0]) : Math.atan2(-axes[1][0], axes[1][1]);
            gamma = sine > 0 ? Math.atan2(axes[1][2], -axes[0][2]) : 0;
        }

        /** The element [l + m][l + m'] is the overlap of the input's harmonic m with the turned frame's m'. */
        public double[][] next() {
            int l = wigner.length / 2;
            double[][] matrix = new double[2 * l + 1][2 * l + 1];
            for (int m = 0; m <= l; m++) {
                for (int turned = 0; turned <= l; turned++) {
                    // Channels have no Condon-Shortley sign, which Wigner's matrix assumes.
                    double same = ((m + turned) % 2 == 0 ? 1 : -1) * wigner[l + m][l + turned];
                    double opposite = (m % 2 == 0 ? 1 : -1) * wigner[l + m][l - turned];
                    double norm = (m == 0 ? Math.sqrt(0.5) : 1) * (turned == 0 ? Math.sqrt(0.5) : 1);
                    place(matrix, m, turned, norm * (same + opposite), same - opposite);
                }
            }
            raise();
            raise();
            return matrix;
        }

        /** Ry takes cosines to cosines and sines to sines, and the two turns about z mix each pair. */
        private void place(double[][] matrix, int m, int turned, double cosines, double sines) {
            int l = matrix.length / 2;
            double cosA = Math.cos(m * alpha);
            double sinA = Math.sin(m * alpha);
            double cosG = Math.cos(turned * gamma);
            double sinG = Math.sin(turned * gamma);
            matrix[l - m][l - turned] = cosA * sines * cosG - sinA * cosines * sinG;
            matrix[l - m][l + turned] = sinA * cosines * cosG + cosA * sines * sinG;
            matrix[l + m][l - turned] = -cosA * cosines * sinG - sinA * sines * cosG;
            matrix[l + m][l + turned] = cosA * cosines * cosG - sinA * sines * sinG;
        }

        private void raise() {
            int size = wigner.length;
            double cos = Math.cos(beta / 2) / size;
            double sin = Math.sin(beta / 2) / size;
            double[] roots = new double[size + 1];
            for (int i = 0; i <= size; i++) {
                roots[i] = Math.sqrt(i);
            }
            double[][] raised = new double[size + 1][size + 1];
            for (int i = 0; i < size; i++) {
                for (int k = 0; k < size; k++) {
                    double value = wigner[i][k];
                    raised[i][k] += roots[size - i] * roots[size - k] * cos * value;
                    raised[i + 1][k] -= roots[i + 1] * roots[size - k] * sin * value;
                    raised[i][k + 1] += roots[size - i] * roots[k + 1] * sin * value;
                    raised[i + 1][k + 1] += roots[i + 1] * roots[k + 1] * cos * value;
                }
            }
            wigner = raised;
        }
    }
}
