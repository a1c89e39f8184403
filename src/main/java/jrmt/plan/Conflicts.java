package jrmt.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.input.NumericsKeys;
import jrmt.outer.RadialGrid;
import jrmt.physics.Axis;
import jrmt.physics.Gauge;
import jrmt.physics.StateLabel;

/** Refuses settings that cannot go together, or that lie beyond the program's limits. */
final class Conflicts {
    private static final int MAX_WAVES = 2000;
    private static final int MAX_CHANNELS = 200_000;
    private static final int MAX_POINTS = 50_000_000;
    private static final int MAX_EIGENPROBLEM = 8000;
    private static final double MAX_STEPS = 1e9;
    private static final double MAX_SAMPLES = 1e7;

    private final Input input;
    private final List<String> problems = new ArrayList<>();

    private Conflicts(Input input) {
        this.input = input;
    }

    /** What must hold for the defaults to be worked out at all. */
    static void beforeDefaults(Input input, Needs needs) {
        Conflicts conflicts = new Conflicts(input);
        List<Double> knots = Plan.find(input, Keys.KNOTS).orElse(List.of(0.0));
        boolean rising = !knots.isEmpty();
        for (int i = 1; i < knots.size(); i++) {
            rising &= knots.get(i) >= knots.get(i - 1);
        }
        conflicts.require(rising, Keys.KNOTS, "they must be in rising order");
        double topEnergy = Plan.topEnergy(input, needs);
        double spacing =
                Plan.find(input, Keys.GRID_SPACING).orElse(needs.steps().gridSpacing(topEnergy));
        boolean basis = Plan.get(input, Keys.METHOD).equals("basis");
        double radius = Plan.find(input, Keys.INNER_RADIUS)
                .or(() -> Plan.find(input, Keys.OUTER_RADIUS).filter(outer -> basis))
                .orElse(basis ? needs.boundRadius() : 4 * needs.target().offset() + 11 / needs.unit());
        double cut = Plan.find(input, Keys.ENERGY_CUT)
                .map(energy -> Math.sqrt(2 * energy))
                .orElse(needs.inner().cutMomentum(spacing, topEnergy));
        double functions = radius / Plan.find(input, Keys.KNOT_SPACING).orElse(2 / cut);
        conflicts.require(
                functions <= MAX_EIGENPROBLEM,
                Keys.INNER_RADIUS,
                "it would take %.3g splines, and the limit is %d; the field may be too strong",
                functions,
                MAX_EIGENPROBLEM);
        conflicts.require(
                needs.waves().count(true, Double.POSITIVE_INFINITY) <= 50 * MAX_WAVES,
                Keys.PARTIAL_WAVES,
                "this field needs more than the limit of %d; lower pulse.intensity or shorten the wavelength",
                MAX_WAVES);
        conflicts.require(
                Plan.find(input, Keys.CUSP_WAVES).isPresent() || needs.inner().cuspWaves() <= MAX_WAVES,
                Keys.CUSP_WAVES,
                "nuclei this far apart need %d, and the limit is %d; lower target.separation",
                needs.inner().cuspWaves(),
                MAX_WAVES);
        if (needs.inner().isTunnelling()) {
            conflicts.staticField();
        }
        conflicts.finish();
    }

    static void check(Plan plan) {
        Conflicts conflicts = new Conflicts(plan.settings());
        conflicts.geometry(plan);
        conflicts.waves(plan);
        conflicts.time(plan);
        conflicts.require(
                plan.target().coreStates().isEmpty() || plan.is(Keys.GAUGE, "length"),
                Keys.GAUGE,
                "keeping core states out is right only in the length gauge; use it, or set target.core = \"kept\"");
        conflicts.core(plan);
        conflicts.require(
                plan.is(Keys.METHOD, "rmt") || plan.is(Keys.JOIN, "blended"),
                Keys.JOIN,
                "only method = \"rmt\" has a join");
        conflicts.finish();
    }

    private void staticField() {
        String cause =
                "a static field carries the electrons away for ever, and has no spectrum; its result is ionization_rate";
        require(!Plan.get(input, Keys.PHOTOELECTRONS), Keys.PHOTOELECTRONS, cause);
        require(!Plan.get(input, Keys.HARMONICS), Keys.HARMONICS, cause);
        boolean constant = input.pulses().stream().anyMatch(Pulse::isStatic);
        require(
                Plan.find(input, Keys.GAUGE).orElse("length").equals("length")
                        || (!constant && Targets.isFilledIn(input)),
                Keys.GAUGE,
                "a field this slow needs the length gauge, since its vector potential grows without bound");
    }

    private void core(Plan plan) {
        InnerOptions options = plan.innerOptions();
        require(
                options.frozen().isEmpty() || plan.gauge() == Gauge.LENGTH || options.gaugeRadius() > 0,
                NumericsKeys.GAUGE_RADIUS,
                "a frozen core needs the length gauge around it; raise this, or raise core_depth until nothing is frozen");
        double room = plan.get(Keys.INNER_RADIUS) - RadialGrid.BLEND_DEPTH * plan.get(Keys.GRID_SPACING);
        require(
                options.gaugeRadius() == 0 || options.gaugeRadius() <= room + 1e-9,
                NumericsKeys.GAUGE_RADIUS,
                "it must end before the join, at %.4g bohr; raise numerics.inner_radius",
                room);
        require(
                options.gaugeRadius() == 0 || !plan.is(Keys.METHOD, "grid"),
                Keys.GAUGE,
                "with method = \"grid\", a frozen core needs the length gauge");
        int nodes = plan.find(NumericsKeys.MAX_POLAR_NODES).orElse(Integer.MAX_VALUE);
        require(
                nodes == Integer.MAX_VALUE
                        || (plan.target().isAtom()
                                && nodes >= plan.needs().initial().l()),
                NumericsKeys.MAX_POLAR_NODES,
                "it is for an atom, and must be at least the initial state's l");
    }

    private void geometry(Plan plan) {
        double spacing = plan.get(Keys.GRID_SPACING);
        double inner = plan.get(Keys.INNER_RADIUS);
        double outer = plan.get(Keys.OUTER_RADIUS);
        double least = plan.target().offset() + (RadialGrid.BLEND_DEPTH + 0.5) * spacing;
        require(
                inner >= least,
                Keys.INNER_RADIUS,
                "the join must lie outside the nuclei: it needs %.3g bohr at this grid_spacing",
                least);
        double cutLimit = 0.5 * Math.pow(2.75 / spacing, 2);
        require(
                plan.get(Keys.ENERGY_CUT) <= cutLimit,
                Keys.ENERGY_CUT,
                "this grid_spacing cannot join states above %.3g hartree",
                cutLimit);
        List<Double> knots = plan.get(Keys.KNOTS);
        int order = plan.get(Keys.SPLINE_ORDER);
        for (int i = order - 1; i < knots.size(); i++) {
            if (Collections.frequency(knots.subList(i - order + 1, i + 1), knots.get(i)) == order) {
                require(false, Keys.KNOTS, "a knot may be repeated at most spline_order - 1 times");
                break;
            }
        }
        if (plan.is(Keys.METHOD, "basis")) {
            require(outer == inner, Keys.OUTER_RADIUS, "method = \"basis\" has one box: give this or inner_radius");
            require(plan.get(Keys.ABSORBER_WIDTH) == 0, Keys.ABSORBER_WIDTH, "method = \"basis\" has no absorber");
        } else {
            require(
                    outer >= inner + RadialGrid.GRANULE * spacing,
                    Keys.OUTER_RADIUS,
                    "it must lie %d grid points or more beyond inner_radius, which is %.4g",
                    RadialGrid.GRANULE,
                    inner);
            require(
                    outer <= inner || plan.get(Keys.ABSORBER_WIDTH) <= outer - inner,
                    Keys.ABSORBER_WIDTH,
                    "the absorber is part of outer_radius, and only %.4g bohr lie outside the inner region",
                    outer - inner);
            require(
                    (outer - inner) / spacing <= MAX_POINTS,
                    Keys.OUTER_RADIUS,
                    "it takes %.3g grid points, and the limit is %d",
                    (outer - inner) / spacing,
                    MAX_POINTS);
        }
        double resolved = 0.5 * Math.pow(2.2 / spacing, 2);
        require(
                plan.find(Keys.MAX_ENERGY).orElse(0.0) <= resolved,
                Keys.MAX_ENERGY,
                "this grid_spacing holds no electrons above %.3g hartree; lower one of the two",
                resolved);
    }

    private void waves(Plan plan) {
        int waves = plan.get(Keys.PARTIAL_WAVES);
        StateLabel initial = plan.needs().initial();
        require(waves <= MAX_WAVES, Keys.PARTIAL_WAVES, "%d are more than the limit of %d", waves, MAX_WAVES);
        require(waves > initial.l() + 1, Keys.PARTIAL_WAVES, "the initial state needs at least %d", initial.l() + 2);
        require(plan.get(Keys.MAX_M) >= initial.m(), Keys.MAX_M, "the initial state has m = %d", initial.m());
        boolean tilted = plan.axes().size() > 1 || plan.axes().get(0) != Axis.Z;
        require(!tilted || plan.get(Keys.MAX_M) > 0, Keys.MAX_M, "a field off the axis changes m, so it cannot be 0");
        long channels = (long) waves * (tilted ? Math.min(waves, 2L * plan.get(Keys.MAX_M) + 1) : 1);
        require(
                channels <= MAX_CHANNELS,
                Keys.MAX_M,
                "it makes about %d channels, and the limit is %d",
                channels,
                MAX_CHANNELS);
        double reach = Math.sqrt(2 * plan.get(Keys.ENERGY_CUT)) * plan.get(Keys.INNER_RADIUS);
        double lowWaves = Math.max(initial.l() + 3, plan.find(Keys.MIXED_WAVES).orElse(0) / 2.0);
        double leastBarrier = 0.5 * Math.pow(lowWaves / plan.get(Keys.INNER_RADIUS), 2);
        require(
                plan.find(NumericsKeys.BARRIER_CUT).orElse(leastBarrier) >= leastBarrier,
                NumericsKeys.BARRIER_CUT,
                "it keeps the target's own waves out of the inner region; it must be %.3g or more",
                leastBarrier);
        require(reach > initial.l() + 3, Keys.ENERGY_CUT, "it leaves the initial state's waves no inner states");
        double functions = plan.radialFunctions();
        if (!plan.target().isAtom()) {
            int mixed = plan.get(Keys.MIXED_WAVES);
            require(
                    mixed > initial.l() + 1 && mixed >= Math.min(waves, 4) && mixed <= waves,
                    Keys.MIXED_WAVES,
                    "it must lie between %d and partial_waves",
                    Math.max(Math.min(waves, 4), initial.l() + 2));

            double contraction = plan.innerOptions().contractionCut();
            if (contraction > 0) {
                functions = 4 + Math.sqrt(2 * contraction) * plan.get(Keys.INNER_RADIUS) / Math.PI;
            }
            functions *= plan.target().has(1) ? mixed : (mixed + 1) / 2;
        }
        require(
                functions <= MAX_EIGENPROBLEM,
                plan.target().isAtom() ? Keys.INNER_RADIUS : Keys.MIXED_WAVES,
                "the inner eigenproblem would have %.0f rows, and the limit is %d",
                functions,
                MAX_EIGENPROBLEM);
    }

    private void time(Plan plan) {
        double end = plan.field().duration() + plan.get(Keys.AFTER_PULSE);
        double spacing = plan.get(Keys.GRID_SPACING);
        double samples = end / plan.find(Keys.SAMPLE_INTERVAL).orElse(end);
        require(
                samples <= MAX_SAMPLES,
                Keys.SAMPLE_INTERVAL,
                "it would make %.3g samples, and the limit is %.0e",
                samples,
                MAX_SAMPLES);
        double steps = end / plan.find(Keys.TIME_STEP).orElse(spacing * spacing);
        require(
                steps <= MAX_STEPS,
                Keys.TIME_STEP,
                "the run would take %.3g steps, and the limit is %.0e",
                steps,
                MAX_STEPS);
        int order = plan.find(Keys.TAYLOR_ORDER).orElse(12);
        require(order % 4 == 0 || order % 4 == 3, Keys.TAYLOR_ORDER, "only orders 3, 4, 7, 8, 11, 12, ... are stable");
        require(
                order == 12 || plan.find(Keys.TAYLOR_WEIGHTS).orElse("plain").equals("plain"),
                Keys.TAYLOR_WEIGHTS,
                "weights other than \"plain\" need taylor_order = 12");
        for (double time : plan.get(Keys.SNAPSHOTS)) {
            require(
                    time <= end * (1 + 1e-3),
                    Keys.SNAPSHOTS,
                    "%.6g is after the run's end at %.6g; raise numerics.after_pulse",
                    time,
                    end);
        }
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void require(boolean holds, Key<?> key, String cause, Object... values) {
        if (!holds) {
            problems.add(Plan.section(input, key).problem(key, String.format(Locale.ROOT, cause, values)));
        }
    }

    private void finish() {
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }
}
