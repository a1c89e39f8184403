package jrmt.observe;

/**
 * A three-point form of the radial equation that is exact where the potential is constant. With θ = kh the local phase
 * per spacing, the solution is u = s v, where s² = sin θ / θ and v(j+1) + v(j-1) = 2 cos θ v(j). Everything is a series
 * in t = θ², which is negative under a barrier, and holds for |t| up to about 8.
 */
final class RadialRecurrence {
    // The cosine's Taylor coefficients.
    static final double C1 = -1.0 / 2;
    static final double C2 = -C1 / (3 * 4);
    static final double C3 = -C2 / (5 * 6);
    static final double C4 = -C3 / (7 * 8);
    static final double C5 = -C4 / (9 * 10);
    static final double C6 = -C5 / (11 * 12);
    static final double C7 = -C6 / (13 * 14);
    static final double C8 = -C7 / (15 * 16);

    private RadialRecurrence() {}

    static double cosine(double t) {
        return 1 + t * (C1 + t * (C2 + t * (C3 + t * (C4 + t * (C5 + t * (C6 + t * (C7 + t * C8)))))));
    }

    static double sinc(double t) {
        return 1 + t * (C1 / 3 + t * (C2 / 5 + t * (C3 / 7 + t * (C4 / 9 + t * (C5 / 11 + t * (C6 / 13))))));
    }

    static double scale(double t) {
        return Math.sqrt(sinc(t));
    }

    /** A wave's potential at a radius, and a third, a half and the whole of a spacing further out. */
    static double[] potentials(WaveGroup group, int wave, double radius) {
        double[] potentials = {0, 1.0 / 3, 0.5, 1};
        for (int i = 0; i < potentials.length; i++) {
            potentials[i] = group.outer().central(group.channels()[wave], radius + potentials[i] * group.spacing());
        }
        return potentials;
    }

    /**
     * The factor by which a solution's value at a radius enters its value one spacing further out. Taking the {@link
     * #potentials} a third of the way makes it right to first order in their slope.
     */
    static double fromValue(double[] potentials, double energy, double spacing) {
        return cosine(2 * spacing * spacing * (energy - potentials[1]));
    }

    /** The same for the solution's slope, with the potential half of the way. */
    static double fromSlope(double[] potentials, double energy, double spacing) {
        return spacing * sinc(2 * spacing * spacing * (energy - potentials[2]));
    }
}
