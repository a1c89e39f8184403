package jrmt.observe;

import jrmt.math.ComplexVector;

/**
 * The outgoing Coulomb waves of one energy at one radius, for every l. They are phased to become the same function far
 * away, of modulus 1, so a wave's coefficient is its amplitude in the momentum distribution.
 *
 * <p>The s wave is made real here, and the others follow from the recurrence in l, which is stable upwards. Ratios are
 * kept, since the waves themselves overflow under a barrier.
 */
final class OutgoingWaves {
    private final ComplexVector slopes;
    private final ComplexVector inverses;
    private final double phase;

    OutgoingWaves(CoulombWave wave, double radius, int waves) {
        slopes = ComplexVector.zeros(waves);
        inverses = ComplexVector.zeros(waves);
        double momentum = wave.momentum();
        double[] slope = wave.outgoingSlope(radius);
        double[] regular = wave.regular(radius);
        phase = Math.atan2(regular[0], (regular[1] / momentum - slope[0] * regular[0]) / slope[1]);
        ComplexVector inverse = ComplexVector.real(new double[] {Math.sqrt(slope[1])});
        for (int l = 0; l < waves; l++) {
            slopes.set(l, momentum * slope[0], momentum * slope[1]);
            inverses.set(l, inverse.re()[0], inverse.im()[0]);
            double coulomb = wave.eta() / (l + 1);
            double step = (l + 1) / (momentum * radius) + coulomb;
            double gap = step - slope[0];
            double square = gap * gap + slope[1] * slope[1];
            double loweringRe = (coulomb * gap + slope[1]) / square;
            double loweringIm = (coulomb * slope[1] - gap) / square;
            inverse.multiply(0, loweringRe, loweringIm);
            slope[0] = coulomb * loweringRe - loweringIm - step;
            slope[1] = coulomb * loweringIm + loweringRe;
        }
    }

    /** The logarithmic derivatives with respect to r, by l. */
    ComplexVector slopes() {
        return slopes;
    }

    /** One over the waves' values, by l. */
    ComplexVector inverses() {
        return inverses;
    }

    /** The phase that the true s wave has at the radius, and that was taken from all the waves. */
    double phase() {
        return phase;
    }
}
