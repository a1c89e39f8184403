package jrmt.physics;

/** Two bare nuclei, the lower at z = -R/2 and the upper at z = +R/2. */
public record TwoCentre(double lower, double upper, double separation) implements Target {
    @Override
    public double offset() {
        return separation / 2;
    }

    @Override
    public double charge() {
        return lower + upper;
    }

    @Override
    public double nuclearCharge() {
        return Math.max(lower, upper);
    }

    @Override
    public boolean has(int order) {
        return order % 2 == 0 || lower != upper;
    }

    @Override
    public double multipole(int order, double r) {
        double far = Math.max(r, offset());
        return -(order % 2 == 0 ? upper + lower : upper - lower) * Math.pow(Math.min(r, offset()) / far, order) / far;
    }

    @Override
    public double multipoleSlope(int order, double r) {
        // On the nuclei's own sphere the slope jumps, and a grid point there takes the mean.
        double power = r < offset() ? order : r > offset() ? -order - 1 : -0.5;
        return power * multipole(order, r) / r;
    }

    /** Joins the limits of the united atom and of the separated atoms. */
    @Override
    public double roughBinding(StateLabel state) {
        double united = charge() * charge() / (2.0 * state.n() * state.n());
        if (state.n() > 1) {
            return united;
        }
        double apart = nuclearCharge() * nuclearCharge() / 2;
        return apart + 1 / Math.hypot(1 / (united - apart), separation / (1.25 * Math.min(lower, upper)));
    }
}
