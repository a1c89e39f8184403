package jrmt.observe;

import org.hipparchus.complex.Complex;

/** The Fourier integral of evenly spaced samples, at any frequency. */
final class Fourier {
    private Fourier() {}

    /** ∫ f(t) exp(iωt) dt, where the samples start at the time {@code first}. */
    static Complex integral(double[] samples, double first, double step, double frequency) {
        double turnRe = Math.cos(frequency * step);
        double turnIm = Math.sin(frequency * step);
        double waveRe = Math.cos(frequency * first);
        double waveIm = Math.sin(frequency * first);
        double re = 0;
        double im = 0;
        for (double sample : samples) {
            re += sample * waveRe;
            im += sample * waveIm;
            double turned = waveRe * turnRe - waveIm * turnIm;
            waveIm = waveRe * turnIm + waveIm * turnRe;
            waveRe = turned;
        }
        return new Complex(re * step, im * step);
    }
}
