package jrmt.observe;

import java.util.Arrays;
import jrmt.math.ComplexVector;
import jrmt.math.Stencil;

/**
 * The factors L D Lᵀ of H - iy for one wave on the outer grid, eliminated from the far end inwards.
 *
 * <p>The grid goes on for ever, in effect. Near its last point the stencil narrows to three points, and there the wave
 * joins the solution that decays outwards, in its WKB form.
 */
final class WaveResolvent {
    private static final int REACH = Stencil.REACH;

    private final int start;

    /** The element of L between points j and j + k, at place REACH · j + k - 1. */
    private ComplexVector lower;

    private ComplexVector inversePivots;

    /** Factors the points from start to one before the potential's last. */
    WaveResolvent(double[] potential, int start, double spacing, double y) {
        int points = potential.length - 1;
        this.start = start;
        lower = ComplexVector.zeros(REACH * points);
        inversePivots = ComplexVector.zeros(points);
        double[] links = new double[REACH + 1];
        ComplexVector row = ComplexVector.zeros(REACH + 1);
        for (int k = 0; k <= REACH; k++) {
            links[k] = Stencil.kinetic(k, spacing);
        }
        for (int point = points - 1; point >= start; point--) {
            int beyond = points - 1 - point;
            System.arraycopy(links, 0, row.re(), 0, REACH + 1);
            Arrays.fill(row.im(), 0);
            if (beyond <= REACH) {
                narrow(row, beyond, links);
            }
            if (beyond == 0) {
                open(row, potential[point], potential[points], spacing, y);
            }
            row.set(0, row.re()[0] + potential[point], row.im()[0] - y);
            eliminate(point, Math.min(REACH, beyond), row.re(), row.im());
        }
    }

    /** Drops the pairs that would cross the end, and gives their stiffness to the pairs of neighbours. */
    private static void narrow(ComplexVector row, int beyond, double[] links) {
        for (int k = 1; k <= REACH; k++) {
            double outward = beyond > 0 ? k * Math.max(0, k - beyond) * links[k] : 0;
            double inward = k * Math.max(0, k - beyond - 1) * links[k];
            row.re()[1] += outward;
            row.re()[0] += (k > beyond ? links[k] : 0) - outward - inward;
        }
    }

    /** Adds the last pair, whose outer value is the inner one times exp(ikh) and the change in WKB amplitude. */
    private static void open(ComplexVector row, double inside, double outside, double spacing, double y) {
        double kinetic = -(inside + outside);
        double size = Math.hypot(kinetic, 2 * y);
        double waveRe = Math.sqrt((size + kinetic) / 2);
        double waveIm = Math.sqrt((size - kinetic) / 2);
        double spreading = (outside - inside) / (2 * size * size);
        boolean smooth = Math.abs(spreading) * size < 0.25 * Math.sqrt(size) * spacing;
        double growth = Math.exp(-waveIm * spacing + (smooth ? spreading * kinetic : 0));
        double turn = waveRe * spacing - (smooth ? spreading * 2 * y : 0);
        double stiffness = 1 / (2 * spacing * spacing);
        row.set(0, row.re()[0] + stiffness * (1 - growth * Math.cos(turn)), -stiffness * growth * Math.sin(turn));
    }

    private void eliminate(int point, int reach, double[] re, double[] im) {
        double[] lowerRe = lower.re();
        double[] lowerIm = lower.im();
        for (int k = reach; k >= 1; k--) {
            double pivotRe = inversePivots.re()[point + k];
            double pivotIm = inversePivots.im()[point + k];
            lowerRe[REACH * point + k - 1] = re[k] * pivotRe - im[k] * pivotIm;
            lowerIm[REACH * point + k - 1] = re[k] * pivotIm + im[k] * pivotRe;
            for (int nearer = 0; nearer < k; nearer++) {
                int at = REACH * (point + nearer) + k - nearer - 1;
                re[nearer] -= re[k] * lowerRe[at] - im[k] * lowerIm[at];
                im[nearer] -= re[k] * lowerIm[at] + im[k] * lowerRe[at];
            }
        }
        double square = re[0] * re[0] + im[0] * im[0];
        inversePivots.set(point, re[0] / square, -im[0] / square);
    }

    /**
     * Eliminates the points from near onwards from a real source.
     *
     * @param form gets what those points add to the real part of sᵀ (H - iy)⁻¹ s
     * @return the source that is left on the points before them
     */
    ComplexVector reduce(double[] source, int near, double[] form) {
        ComplexVector values = ComplexVector.real(source);
        for (int point = source.length - 1; point >= Math.max(start, near - REACH); point--) {
            subtractFarther(values, point, Math.max(1, near - point));
            if (point >= near) {
                double re = values.re()[point];
                double im = values.im()[point];
                form[0] += (re * re - im * im) * inversePivots.re()[point]
                        - 2 * re * im * inversePivots.im()[point];
            }
        }
        return values.resized(near);
    }

    /** Forgets the factors that {@link #reduce} alone needs. */
    void keepOnly(int near) {
        lower = lower.resized(REACH * near);
        inversePivots = inversePivots.resized(near);
    }

    private void subtractFarther(ComplexVector values, int point, int nearest) {
        for (int k = nearest; k <= Math.min(REACH, values.size() - 1 - point); k++) {
            int at = REACH * point + k - 1;
            values.addProduct(point, -lower.re()[at], -lower.im()[at], values, point + k);
        }
    }

    /** The solution on the first points, for a source that is zero on all the others. */
    ComplexVector solve(ComplexVector source) {
        ComplexVector values = source.copy();
        for (int point = values.size() - 1; point >= start; point--) {
            subtractFarther(values, point, 1);
        }
        for (int point = 0; point < values.size(); point++) {
            values.multiply(point, inversePivots.re()[point], inversePivots.im()[point]);
            for (int k = 1; k <= Math.min(REACH, point); k++) {
                int at = REACH * (point - k) + k - 1;
                values.addProduct(point, -lower.re()[at], -lower.im()[at], values, point - k);
            }
        }
        return values;
    }
}
