package jrmt.plan;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import jrmt.input.Input;
import jrmt.input.Keys;
import jrmt.input.NumericsKeys;
import jrmt.input.OutputKeys;
import jrmt.outer.Absorber;
import jrmt.outer.Kernel;
import jrmt.outer.OuterHamiltonian;
import jrmt.outer.RadialGrid;
import org.apiguardian.api.API;

/**
 * What a {@link Plan} decided, as typed values in atomic units. The solver reads these, and never a key.
 *
 * @param spectrum the energies of the photoelectron spectrum, if one is wanted
 */
@API(status = API.Status.INTERNAL)
public record Numerics(
        Method method,
        Kernel kernel,
        Box box,
        Waves waves,
        Basis basis,
        Steps steps,
        Optional<Spectrum> spectrum,
        Optional<HandOff> handOff,
        boolean harmonics,
        boolean absorption,
        List<Double> snapshots) {

    /** How space is divided between eigenstates and a grid. */
    @API(status = API.Status.INTERNAL)
    public enum Method {
        RMT,
        BASIS,
        GRID
    }

    /**
     * The outer region.
     *
     * @param windowThreshold 0 if the whole box is stepped from the start
     */
    @API(status = API.Status.INTERNAL)
    public record Box(RadialGrid grid, double outerRadius, Absorber absorber, double windowThreshold) {}

    /** The partial waves, and what is left out of their couplings. */
    @API(status = API.Status.INTERNAL)
    public record Waves(
            int count, int maxM, int maxPolarNodes, int mixed, int cusp, OuterHamiltonian.Truncation truncation) {}

    /**
     * The inner region.
     *
     * @param surfaceJoin whether the regions are joined by the paper's boundary term
     * @param imaginaryTime whether the initial state is found by propagation rather than by diagonalising
     */
    @API(status = API.Status.INTERNAL)
    public record Basis(
            List<Double> knots, int splineOrder, int responseOrder, boolean surfaceJoin, boolean imaginaryTime) {}

    /** What the input says of the time steps. The rest follows from the measured spectrum of the Hamiltonian. */
    @API(status = API.Status.INTERNAL)
    public record Steps(
            Optional<Double> length,
            Optional<Integer> order,
            Optional<String> weights,
            Optional<Double> sampleInterval,
            double afterPulse) {}

    /**
     * The photoelectron spectrum.
     *
     * @param amplitudes whether the partial-wave amplitudes are kept; if empty, they are where they are small enough
     */
    @API(status = API.Status.INTERNAL)
    public record Spectrum(double maxEnergy, int points, Optional<Boolean> amplitudes) {
        /** Evenly spaced, but that the first lies just above the threshold rather than on it. */
        public double[] energies() {
            double[] energies = new double[points];
            double step = maxEnergy / (points - 1);
            for (int i = 0; i < points; i++) {
                energies[i] = Math.max(0.02, i) * step;
            }
            return energies;
        }
    }

    /** Whether the time series has the dipole, its velocity and its acceleration. */
    public boolean dipole() {
        return harmonics || absorption;
    }

    /**
     * The hand-off of the outgoing wave.
     *
     * @param ramp the width over which its mask rises, from the radius on
     * @param interval the longest time between two cuts
     */
    @API(status = API.Status.INTERNAL)
    public record HandOff(double radius, double ramp, double interval) {}

    private static Optional<HandOff> handOff(Plan plan) {
        if (!plan.get(Keys.PHOTOELECTRONS) || !plan.is(NumericsKeys.SPECTRUM_METHOD, "handoff")) {
            return Optional.empty();
        }
        HandOffNeeds needs = new HandOffNeeds(plan.needs(), plan.topEnergy());
        double radius = plan.get(NumericsKeys.HANDOFF_RADIUS);
        return Optional.of(
                new HandOff(radius, needs.ramp(), needs.interval(plan.get(Keys.OUTER_RADIUS) - radius - needs.ramp())));
    }

    static Numerics of(Plan plan) {
        return new Numerics(
                Method.valueOf(plan.get(Keys.METHOD).toUpperCase(Locale.ROOT)),
                plan.is(Keys.KERNEL, "vector") && Kernel.vectorsAvailable() ? Kernel.VECTOR : Kernel.SCALAR,
                box(plan),
                new Waves(
                        plan.get(Keys.PARTIAL_WAVES),
                        plan.get(Keys.MAX_M),
                        plan.find(NumericsKeys.MAX_POLAR_NODES).orElse(plan.get(Keys.PARTIAL_WAVES)),
                        plan.find(Keys.MIXED_WAVES).orElse(0),
                        plan.find(Keys.CUSP_WAVES).orElse(0),
                        new OuterHamiltonian.Truncation(
                                plan.find(Keys.MULTIPOLES).orElse(0),
                                plan.find(Keys.COUPLING_RADIUS).orElse(0.0),
                                plan.get(Keys.ENERGY_CUT),
                                Math.min(
                                        plan.get(Keys.ENERGY_CUT),
                                        plan.find(NumericsKeys.BARRIER_CUT).orElse(Double.POSITIVE_INFINITY)))),
                new Basis(
                        plan.get(Keys.KNOTS),
                        plan.get(Keys.SPLINE_ORDER),
                        plan.get(Keys.RESPONSE_ORDER),
                        plan.is(Keys.JOIN, "surface"),
                        plan.is(Keys.INITIAL_METHOD, "imaginary_time")),
                new Steps(
                        plan.find(Keys.TIME_STEP),
                        plan.find(Keys.TAYLOR_ORDER),
                        plan.find(Keys.TAYLOR_WEIGHTS),
                        plan.find(Keys.SAMPLE_INTERVAL),
                        plan.get(Keys.AFTER_PULSE)),
                spectrum(plan),
                handOff(plan),
                plan.get(Keys.HARMONICS),
                plan.get(OutputKeys.ABSORPTION),
                plan.get(Keys.SNAPSHOTS));
    }

    private static Box box(Plan plan) {
        RadialGrid bare = new RadialGrid(plan.get(Keys.INNER_RADIUS), plan.get(Keys.GRID_SPACING), 0);
        double radius = plan.get(Keys.OUTER_RADIUS);
        double width = plan.get(Keys.ABSORBER_WIDTH);
        return new Box(
                new RadialGrid(bare.innerRadius(), bare.spacing(), bare.pointsWithin(radius)),
                radius,
                width == 0 ? Absorber.NONE : new Absorber(radius - width, width, plan.get(Keys.ABSORBER_STRENGTH)),
                plan.find(Keys.WINDOW_THRESHOLD).orElse(0.0));
    }

    private static Optional<Spectrum> spectrum(Plan plan) {
        if (!plan.get(Keys.PHOTOELECTRONS)) {
            return Optional.empty();
        }
        return Optional.of(new Spectrum(
                plan.get(Keys.MAX_ENERGY), plan.get(Keys.ENERGY_POINTS), plan.find(OutputKeys.AMPLITUDES)));
    }

    /** Some settings with the time steps that were chosen for them. */
    public static Input withSteps(Input settings, double length, int order, String weights, double sampleInterval) {
        return settings.with(Keys.TIME_STEP, length)
                .with(Keys.TAYLOR_ORDER, order)
                .with(Keys.TAYLOR_WEIGHTS, weights)
                .with(Keys.SAMPLE_INTERVAL, sampleInterval);
    }
}
