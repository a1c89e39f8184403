package jrmt.observe;

/**
 * A three-point form of the radial equation that is exact where the potential is constant. With θ = kh the local phase
 * per spacing, the solution is u = s v, where s² = sin θ / θ and v(j+1) + v(j-1) = 2 cos θ v(j). Everything is a series
 * in t = θ², which is negative under a barrier, and holds for |t| up to about 8.
 */
final class RadialRecurrence {
    private RadialRecurrence() {}

    static double cosine(double t) {
        double high = 1.0 / 40320
                + t * (-1.0 / 3628800 + t * (1.0 / 479001600 + t * (-1.0 / 87178291200L + t / 20922789888000.0)));
        return 1 + t * (-0.5 + t * (1.0 / 24 + t * (-1.0 / 720 + t * high)));
    }

    static double sinc(double t) {
        return 1
                + t
                        * (-1.0 / 6
                                + t
                                        * (1.0 / 120
                                                + t
                                                        * (-1.0 / 5040
                                                                + t
                                                                        * (1.0 / 362880
                                                                                + t
                                                                                        * (-1.0 / 39916800
                                                                                                + t
                                                                                                        * (1.0
                                                                                                                / 6227020800L))))));
    }

    static double scale(double t) {
        return Math.sqrt(sinc(t));
    }

    /**
     * How a solution's value and slope at a radius give its value one spacing further out, as two factors. Taking the
     * potential a third and a half of the way makes them right to first order in its slope.
     */
    static double[] transfer(Symmetry symmetry, int wave, double energy, double radius) {
        double h = symmetry.spacing();
        return new double[] {
            cosine(phaseSquared(symmetry, wave, energy, radius + h / 3)),
            h * sinc(phaseSquared(symmetry, wave, energy, radius + h / 2))
        };
    }

    static double phaseSquared(Symmetry symmetry, int wave, double energy, double radius) {
        double h = symmetry.spacing();
        return 2 * h * h * (energy - symmetry.outer().central(symmetry.channels()[wave], radius));
    }
}
