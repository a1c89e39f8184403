package jrmt.observe;

import jrmt.math.ComplexVector;
import org.hipparchus.complex.Complex;

/**
 * The outgoing Coulomb waves of one energy at one radius, for every l. They are phased to become the same function far
 * away, of modulus 1, so a wave's coefficient is its amplitude in the momentum distribution.
 *
 * <p>Steed's continued fraction gives the s wave, up to a phase that all share. The others follow from the recurrence
 * in l, which is stable upwards. Ratios are kept, since the waves themselves overflow under a barrier.
 */
final class OutgoingWaves {
    private final ComplexVector slopes;
    private final ComplexVector inverses;

    OutgoingWaves(double charge, double momentum, double radius, int waves) {
        slopes = ComplexVector.zeros(waves);
        inverses = ComplexVector.zeros(waves);
        double eta = -charge / momentum;
        double rho = momentum * radius;
        Complex slope = logarithmicSlope(eta, rho);
        Complex inverse = new Complex(Math.sqrt(slope.getImaginary()));
        for (int l = 0; l < waves; l++) {
            slopes.set(l, momentum * slope.getReal(), momentum * slope.getImaginary());
            inverses.set(l, inverse.getReal(), inverse.getImaginary());
            double coulomb = eta / (l + 1);
            double step = (l + 1) / rho + coulomb;
            Complex lowering = new Complex(coulomb, -1).divide(slope.negate().add(step));
            inverse = inverse.multiply(lowering);
            slope = new Complex(coulomb, 1).multiply(lowering).subtract(step);
        }
    }

    /** H'/H for l = 0, by Lentz's method. */
    private static Complex logarithmicSlope(double eta, double rho) {
        Complex fraction = new Complex(1e-100);
        Complex numerators = fraction;
        Complex denominators = Complex.ZERO;
        for (int n = 0; n < 1_000_000; n++) {
            Complex a = new Complex(n, eta).multiply(new Complex(n + 1, eta));
            Complex b = new Complex(2 * (rho - eta), 2 * (n + 1));
            denominators = b.add(a.multiply(denominators)).reciprocal();
            numerators = b.add(a.divide(numerators));
            Complex change = numerators.multiply(denominators);
            fraction = fraction.multiply(change);
            if (change.subtract(1).norm() < 1e-13) {
                break;
            }
        }
        return fraction.divide(rho).add(1 - eta / rho).multiplyPlusI();
    }

    /** The logarithmic derivatives with respect to r, by l. */
    ComplexVector slopes() {
        return slopes;
    }

    /** One over the waves' values, by l. */
    ComplexVector inverses() {
        return inverses;
    }
}
