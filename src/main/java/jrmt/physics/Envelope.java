package jrmt.physics;

/** A pulse's envelope, which rises from 0 to 1 and falls back over its duration. */
public interface Envelope {
    double duration();

    double value(double time);

    double slope(double time);

    /** How long it takes to rise. The envelope is smooth but there and as long before its end. */
    double rise();

    /** Rises and falls as sin². With a rise of half the duration it has no flat top, and is the sin² pulse. */
    record Trapezoid(double duration, double rise) implements Envelope {
        @Override
        public double value(double time) {
            double sine = Math.sin(Math.PI / 2 * Math.min(1, Math.min(time, duration - time) / rise));
            return sine * sine;
        }

        @Override
        public double slope(double time) {
            double fraction = Math.min(time, duration - time) / rise;
            return fraction >= 1
                    ? 0
                    : Math.signum(duration - 2 * time) * Math.PI / (2 * rise) * Math.sin(Math.PI * fraction);
        }
    }

    /** A Gaussian whose square has the given full width at half maximum, lowered to reach 0 at its ends. */
    record Gaussian(double duration, double fwhm) implements Envelope {
        private double bell(double time) {
            double x = (time - duration / 2) / fwhm;
            return Math.exp(-2 * Math.log(2) * x * x);
        }

        @Override
        public double value(double time) {
            return (bell(time) - bell(0)) / (1 - bell(0));
        }

        @Override
        public double slope(double time) {
            return -4 * Math.log(2) * (time - duration / 2) / (fwhm * fwhm) * bell(time) / (1 - bell(0));
        }

        @Override
        public double rise() {
            return Math.min(duration / 2, 1.4 * fwhm);
        }
    }
}
