package jrmt.observe;

import jrmt.math.ComplexVector;

/**
 * The s wave of momentum k in the potential -Z/r, with η = -Z/k and ρ = kr. The regular solution is F, and the outgoing
 * one H = G + iF, which tends to exp(i (ρ - η ln 2ρ + σ)). Z may be 0.
 */
record CoulombWave(double charge, double momentum) {
    private static final double ROUNDING = 1e-16;
    private static final int MOST_TERMS = 200;

    double eta() {
        return -charge / momentum;
    }

    /** The Coulomb phase σ = arg Γ(1 + iη), from Stirling's series at a shifted argument. */
    double phaseShift() {
        int shift = 12;
        double eta = eta();
        double angle = Math.atan2(eta, shift);
        double size = Math.hypot(shift, eta);
        double phase = (shift - 0.5) * angle + eta * (Math.log(size) - 1);
        double[] stirling = {1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188};
        double power = size;
        for (int n = 0; n < stirling.length; n++) {
            phase -= stirling[n] * Math.sin((2 * n + 1) * angle) / power;
            power *= size * size;
        }
        for (int n = 1; n < shift; n++) {
            phase -= Math.atan(eta / n);
        }
        return phase;
    }

    /** F and dF/dr at a radius. */
    double[] regular(double radius) {
        double[] far = asymptotic(radius);
        if (far.length > 0) {
            return far;
        }
        double r = Math.min(radius, 1 / (momentum + 2 * charge));
        double[] solution = nearOrigin(r);
        while (r < radius) {
            double step = Math.min(radius - r, Math.min(0.4 * r, 2 / Math.sqrt(momentum * momentum + 2 * charge / r)));
            advance(solution, r, step);
            r = step == radius - r ? radius : r + step;
        }
        return solution;
    }

    /** The series of H in 1/ρ, or nothing where its terms grow before they are small. */
    private double[] asymptotic(double radius) {
        double eta = eta();
        double rho = momentum * radius;
        double termRe = 1;
        double termIm = 0;
        double[] sum = {1, 0};
        double[] weighted = {0, 0};
        for (int n = 0; Math.abs(termRe) + Math.abs(termIm) > ROUNDING; n++) {
            double factorRe = eta * (2 * n + 1) / (2 * rho * (n + 1));
            double factorIm = (eta * eta - n * (n + 1.0)) / (2 * rho * (n + 1));
            if (n == MOST_TERMS || Math.abs(termRe) + Math.abs(termIm) > 10) {
                return new double[0];
            }
            double re = termRe * factorRe - termIm * factorIm;
            termIm = termRe * factorIm + termIm * factorRe;
            termRe = re;
            sum[0] += termRe;
            sum[1] += termIm;
            weighted[0] += (n + 1) * termRe;
            weighted[1] += (n + 1) * termIm;
        }
        double phase = rho - eta * Math.log(2 * rho) + phaseShift();
        double cos = Math.cos(phase);
        double sin = Math.sin(phase);
        double slope = (1 - eta / rho) * (sum[0] * cos - sum[1] * sin) - (weighted[0] * sin + weighted[1] * cos) / rho;
        return new double[] {sum[0] * sin + sum[1] * cos, momentum * slope};
    }

    /** The power series in r, normalised by the Gamow factor. */
    private double[] nearOrigin(double r) {
        double exponent = 2 * Math.PI * eta();
        double before = 0;
        double term = momentum * r * (charge == 0 ? 1 : Math.sqrt(exponent / Math.expm1(exponent)));
        double[] solution = {term, term / r};
        for (int n = 2; n < 30; n++) {
            double next = -(2 * charge * r * term + momentum * momentum * r * r * before) / (n * (n - 1.0));
            before = term;
            term = next;
            solution[0] += term;
            solution[1] += n * term / r;
        }
        return solution;
    }

    /** Carries a solution's value and slope one step outwards, by its Taylor series. The step is at most 0.4 r. */
    void advance(double[] solution, double r, double step) {
        double ratio = step / r;
        double local = (momentum * momentum + 2 * charge / r) * step * step;
        double free = momentum * momentum * step * step * ratio;
        double third = 0;
        double second = solution[0];
        double last = solution[1] * step;
        double value = second + last;
        double slope = last;
        double small = ROUNDING * (Math.abs(second) + Math.abs(last));
        for (int n = 2; n < MOST_TERMS && Math.abs(last) + Math.abs(second) > small; n++) {
            double next = -((n - 1.0) * (n - 2) * ratio * last + local * second + free * third) / (n * (n - 1.0));
            third = second;
            second = last;
            last = next;
            value += next;
            slope += n * next;
        }
        solution[0] = value;
        solution[1] = slope / step;
    }

    /** H'/H with respect to ρ, as real and imaginary part: Steed's continued fraction, by Lentz's method. */
    double[] outgoingSlope(double radius) {
        double eta = eta();
        double rho = momentum * radius;
        ComplexVector fraction = ComplexVector.real(new double[] {1e-100});
        double numeratorRe = 1e-100;
        double numeratorIm = 0;
        double denominatorRe = 0;
        double denominatorIm = 0;
        for (int n = 0; n < 1_000_000; n++) {
            double aRe = n * (n + 1.0) - eta * eta;
            double aIm = (2 * n + 1) * eta;
            double re = 2 * (rho - eta) + aRe * denominatorRe - aIm * denominatorIm;
            double im = 2 * (n + 1) + aRe * denominatorIm + aIm * denominatorRe;
            denominatorRe = re / (re * re + im * im);
            denominatorIm = -im / (re * re + im * im);
            double square = numeratorRe * numeratorRe + numeratorIm * numeratorIm;
            re = 2 * (rho - eta) + (aRe * numeratorRe + aIm * numeratorIm) / square;
            numeratorIm = 2 * (n + 1) + (aIm * numeratorRe - aRe * numeratorIm) / square;
            numeratorRe = re;
            re = numeratorRe * denominatorRe - numeratorIm * denominatorIm;
            im = numeratorRe * denominatorIm + numeratorIm * denominatorRe;
            fraction.multiply(0, re, im);
            if ((re - 1) * (re - 1) + im * im < 1e-26) {
                break;
            }
        }
        return new double[] {-fraction.im()[0] / rho, fraction.re()[0] / rho + 1 - eta / rho};
    }
}
