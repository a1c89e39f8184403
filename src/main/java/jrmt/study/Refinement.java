package jrmt.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jrmt.input.Input;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.input.NumericsKeys;
import jrmt.outer.RadialGrid;
import jrmt.plan.Plan;

/**
 * The settings that {@code converge} turns, each with those that must follow it. A turn of 1 makes a setting finer, by
 * enough to remove most of its error. A negative turn makes it coarser.
 */
enum Refinement {
    PARTIAL_WAVES("partial_waves"),
    CUSP_WAVES("cusp_waves"),
    GRID_SPACING("grid_spacing"),
    /** A grid can join inner states only up to some energy, so this includes the turn of the grid. */
    INNER_BASIS("energy_cut and knots"),
    INNER_RADIUS("inner_radius"),
    /** The inner region grows with it. */
    GAUGE_RADIUS("gauge_radius"),
    MULTIPOLES("multipoles"),
    OUTER_RADIUS("outer_radius"),
    /** The end of the box follows it, and is not turned by itself. */
    HANDOFF_RADIUS("handoff_radius"),
    WINDOW("window_threshold"),
    TIME_STEP("time_step");

    private static final int MOST_CUSP_WAVES = 2000;

    private final String setting;

    Refinement(String setting) {
        this.setting = setting;
    }

    String setting() {
        return setting;
    }

    boolean appliesTo(Plan plan) {
        boolean rmt = plan.is(Keys.METHOD, "rmt");
        boolean outer = !plan.is(Keys.METHOD, "basis");
        boolean splines = !plan.is(Keys.METHOD, "grid");
        return switch (this) {
            case CUSP_WAVES -> splines && !plan.target().isAtom();
            case GRID_SPACING -> outer;
            case INNER_BASIS -> splines;
            case INNER_RADIUS -> rmt;
            case GAUGE_RADIUS -> plan.innerOptions().gaugeRadius() > 0;
            case MULTIPOLES -> outer && !plan.target().isAtom();
            case WINDOW -> plan.find(Keys.WINDOW_THRESHOLD).orElse(0.0) > 0;
            case OUTER_RADIUS -> plan.numerics().handOff().isEmpty();
            case HANDOFF_RADIUS -> plan.numerics().handOff().isPresent();
            case PARTIAL_WAVES, TIME_STEP -> true;
        };
    }

    /**
     * The plan's settings with this one turned.
     *
     * @param used the settings of a run of the plan, which alone know the time step that it took
     */
    Input turn(Plan plan, Input used, double turn) {
        Input input = plan.settings();
        return switch (this) {
            case PARTIAL_WAVES -> waves(plan, Math.pow(1.35, turn));
            case CUSP_WAVES -> cusp(plan, turn);
            case GRID_SPACING -> grid(plan, turn);
            case INNER_BASIS ->
                scaled(
                                scaled(
                                        scaled(grid(plan, turn), Keys.ENERGY_CUT, Math.pow(1.7, turn)),
                                        NumericsKeys.BARRIER_CUT,
                                        Math.pow(1.7, turn)),
                                NumericsKeys.CONTRACTION_CUT,
                                Math.pow(1.7, turn))
                        .with(Keys.KNOTS, halved(plan.get(Keys.KNOTS)));
            case INNER_RADIUS -> innerRadius(plan, Math.pow(1.3, turn));
            case GAUGE_RADIUS ->
                scaled(
                        plan.is(Keys.METHOD, "rmt") ? innerRadius(plan, Math.pow(1.3, turn)) : input,
                        NumericsKeys.GAUGE_RADIUS,
                        Math.pow(1.3, turn));
            case MULTIPOLES ->
                scaled(input, Keys.COUPLING_RADIUS, Math.pow(2, turn))
                        .with(Keys.MULTIPOLES, plan.get(Keys.MULTIPOLES) + (int) (2 * turn));
            case OUTER_RADIUS -> box(plan, Math.pow(1.5, turn));
            case HANDOFF_RADIUS ->
                scaled(
                        scaled(input, NumericsKeys.HANDOFF_RADIUS, Math.pow(1.5, turn)),
                        Keys.OUTER_RADIUS,
                        1
                                + (Math.pow(1.5, turn) - 1)
                                        * plan.get(NumericsKeys.HANDOFF_RADIUS)
                                        / plan.get(Keys.OUTER_RADIUS));
            case WINDOW -> scaled(input, Keys.WINDOW_THRESHOLD, Math.pow(1e-3, turn));
            case TIME_STEP ->
                input.with(Keys.TIME_STEP, Math.pow(0.6, turn) * used.numerics().get(Keys.TIME_STEP))
                        .with(Keys.TAYLOR_ORDER, used.numerics().get(Keys.TAYLOR_ORDER))
                        .with(Keys.TAYLOR_WEIGHTS, used.numerics().get(Keys.TAYLOR_WEIGHTS));
        };
    }

    private static Input waves(Plan plan, double factor) {
        int before = plan.get(Keys.PARTIAL_WAVES);
        int waves = factor > 1 ? Math.max(before + 2, (int) Math.ceil(factor * before)) : (int) (factor * before);
        int top = plan.get(Keys.MAX_M);
        top = top >= before - 1 ? waves - 1 : Math.min(waves - 1, top + (factor > 1 ? Math.max(2, top / 3) : 0));
        Input input = plan.settings().with(Keys.PARTIAL_WAVES, waves).with(Keys.MAX_M, top);
        Optional<Integer> nodes = plan.find(NumericsKeys.MAX_POLAR_NODES);
        if (nodes.isPresent() && factor > 1) {
            input = input.with(NumericsKeys.MAX_POLAR_NODES, nodes.get() + Math.max(2, nodes.get() / 3));
        }
        Optional<Integer> mixed = plan.find(Keys.MIXED_WAVES);
        return mixed.isEmpty()
                ? input
                : input.with(Keys.MIXED_WAVES, mixed.get() == before ? waves : Math.min(waves, mixed.get()));
    }

    private static Input cusp(Plan plan, double turn) {
        int mixed = plan.get(Keys.MIXED_WAVES);
        double cusp = Math.pow(2, turn) * Math.max(plan.get(Keys.CUSP_WAVES), mixed);
        return plan.settings()
                .with(Keys.CUSP_WAVES, (int) Math.min(MOST_CUSP_WAVES, cusp))
                .with(Keys.MIXED_WAVES, Math.min(plan.get(Keys.PARTIAL_WAVES), mixed + (turn > 0 ? 4 : 0)));
    }

    /** A grid from the origin is halved, so that the nuclei stay on its points. */
    private static Input grid(Plan plan, double turn) {
        double spacing = plan.get(Keys.GRID_SPACING) * Math.pow(plan.is(Keys.METHOD, "grid") ? 0.5 : 0.75, turn);
        double cut = turn > 0
                ? plan.get(Keys.ENERGY_CUT)
                : Math.min(plan.get(Keys.ENERGY_CUT), Math.pow(RadialGrid.JOINED_PHASE / spacing, 2) / 2);
        Input input = plan.settings().with(Keys.GRID_SPACING, spacing).with(Keys.ENERGY_CUT, cut);
        double clear = Math.max(
                plan.innerOptions().gaugeRadius(),
                plan.target().isAtom() ? plan.target().structureRadius() : 0);
        if (turn < 0 && clear + RadialGrid.BLEND_DEPTH * spacing > plan.get(Keys.INNER_RADIUS)) {
            // A coarser grid has a deeper blend zone, which must stay clear of the core and the potential's structure.
            input = input.with(Keys.INNER_RADIUS, clear + RadialGrid.BLEND_DEPTH * spacing);
        }
        return plan.is(Keys.METHOD, "grid")
                ? input.without(Keys.ENERGY_CUT).without(Keys.KNOTS).without(Keys.KNOT_SPACING)
                : input;
    }

    private static List<Double> halved(List<Double> knots) {
        List<Double> halved = new ArrayList<>(knots.subList(0, 1));
        for (int i = 1; i < knots.size(); i++) {
            if (knots.get(i) > knots.get(i - 1)) {
                halved.add((knots.get(i - 1) + knots.get(i)) / 2);
            }
            halved.add(knots.get(i));
        }
        return halved;
    }

    /** The box grows only if the inner region would otherwise crowd its absorber. */
    private static Input innerRadius(Plan plan, double factor) {
        double radius = factor * plan.get(Keys.INNER_RADIUS);
        double least = radius + plan.get(Keys.ABSORBER_WIDTH) + RadialGrid.GRANULE * plan.get(Keys.GRID_SPACING);
        return plan.settings()
                .with(Keys.INNER_RADIUS, radius)
                .with(Keys.OUTER_RADIUS, Math.max(least, plan.get(Keys.OUTER_RADIUS)));
    }

    /** The absorber widens with the box, so that it both reflects less and lets less come back. */
    private static Input box(Plan plan, double factor) {
        Input input = scaled(scaled(plan.settings(), Keys.OUTER_RADIUS, factor), Keys.ABSORBER_WIDTH, factor);
        return plan.is(Keys.METHOD, "basis") ? scaled(input, Keys.INNER_RADIUS, factor) : input;
    }

    private static Input scaled(Input input, Key<Double> key, double factor) {
        return input.numerics()
                .find(key)
                .map(value -> input.with(key, factor * value))
                .orElse(input);
    }
}
