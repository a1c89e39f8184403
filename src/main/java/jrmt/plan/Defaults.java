package jrmt.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import jrmt.input.Input;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.outer.RadialGrid;
import jrmt.physics.Target;

/** Fills in each setting that the user left out, from the {@link Needs} and the settings before it. */
final class Defaults {
    private static final int SPECTRUM_POINTS = 5000;

    private final Needs needs;
    private final Target target;
    private Input input;

    private Defaults(Input input, Needs needs) {
        this.input = input;
        this.needs = needs;
        target = needs.target();
    }

    /** The time step is left open: it follows from the measured spectrum of the Hamiltonian. */
    static Input fill(Input input, Needs needs) {
        Defaults defaults = new Defaults(input, needs);
        defaults.modes();
        double spacing = defaults.grid();
        double innerRadius = defaults.innerRegion(spacing);
        defaults.waves(defaults.box(innerRadius, spacing), innerRadius);
        return defaults.input;
    }

    private <T> T choose(Key<T> key, T value) {
        Optional<T> given = Plan.find(input, key);
        input = input.with(key, given.orElse(value));
        return given.orElse(value);
    }

    private <T> T get(Key<T> key) {
        return Plan.get(input, key);
    }

    private boolean is(Key<String> key, String choice) {
        return get(key).equals(choice);
    }

    /** Rounds to two or three digits, so that input.toml is easy to read. */
    private static double round(double value, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(3, mode)).doubleValue();
    }

    private void modes() {
        choose(Keys.GAUGE, target.coreStates().isEmpty() ? "velocity" : "length");
        input = input.withDefaults();
    }

    private double topEnergy() {
        return Plan.topEnergy(input, needs);
    }

    private double grid() {
        if (get(Keys.PHOTOELECTRONS)) {
            double top = choose(Keys.MAX_ENERGY, round(topEnergy(), RoundingMode.UP));
            double fringes = top * needs.laser().field().duration() / (2 * Math.PI);
            choose(Keys.ENERGY_POINTS, (int) Math.min(100_000, Math.max(SPECTRUM_POINTS, 8 * fringes)));
        }
        double spacing = needs.gridSpacing(topEnergy());
        if (!is(Keys.METHOD, "grid")) {
            return choose(Keys.GRID_SPACING, round(spacing, RoundingMode.DOWN));
        }
        double fine = Math.min(spacing, needs.pick(0.1, 0.05) / target.nuclearCharge());
        return choose(Keys.GRID_SPACING, target.isAtom() ? fine : target.offset() / Math.ceil(target.offset() / fine));
    }

    private double innerRegion(double spacing) {
        double room = target.offset() * 2 + (RadialGrid.BLEND_DEPTH + 4) * spacing;
        double usual = Math.max(room, Math.max(4 * target.offset(), target.offset() + 11 / needs.unit()));
        if (is(Keys.METHOD, "basis")) {
            double flight = 0.7 * needs.mainMomentum() * needs.laser().field().duration();
            usual = Plan.find(input, Keys.OUTER_RADIUS)
                    .orElse(Math.max(needs.boundRadius(), Math.max(flight, openRadius())));
        } else if (is(Keys.METHOD, "grid")) {
            usual = Math.max(room, 3 * target.offset() + 3 / needs.unit());
        }
        Optional<List<Double>> given = Plan.find(input, Keys.KNOTS);
        double radius = choose(
                Keys.INNER_RADIUS,
                given.map(knots -> knots.get(knots.size() - 1))
                        .filter(last -> last >= room)
                        .orElse(round(usual, RoundingMode.UP)));
        if (is(Keys.METHOD, "grid")) {
            radius = spacing * Math.ceil(radius / spacing - 1e-9);
            input = input.with(Keys.INNER_RADIUS, radius);
        }
        double cut = needs.cutMomentum(spacing, topEnergy());
        double energyCut = choose(Keys.ENERGY_CUT, round(cut * cut / 2, RoundingMode.DOWN));
        int order = choose(Keys.SPLINE_ORDER, 8);
        double gap = choose(Keys.KNOT_SPACING, round(needs.pick(2.2, 2) / Math.sqrt(2 * energyCut), RoundingMode.DOWN));
        double nearest =
                target.isAtom() ? 0.3 / target.nuclearCharge() : needs.pick(0.04, 0.02) / target.nuclearCharge();
        input = input.with(
                Keys.KNOTS,
                given.isPresent()
                        ? Knots.completed(given.get(), radius, gap)
                        : Knots.around(target, radius, gap, order, nearest));
        return radius;
    }

    /** The radius inside which nothing may be absorbed. */
    private double openRadius() {
        double radius = Math.max(needs.boundRadius(), needs.initialRadius());
        double duration = needs.laser().field().duration();
        double latest = get(Keys.PHOTOELECTRONS) ? duration : 0;
        for (double time : get(Keys.SNAPSHOTS)) {
            latest = Math.max(latest, time);
        }
        if (latest > 0) {
            radius = Math.max(radius, needs.flightRadius(topEnergy(), latest));
        }
        return get(Keys.HARMONICS)
                ? Math.max(radius, 3 * needs.laser().peaks().excursion() + needs.initialRadius())
                : radius;
    }

    /** Returns the radius at which the absorber starts. */
    private double box(double innerRadius, double spacing) {
        if (is(Keys.METHOD, "basis")) {
            choose(Keys.OUTER_RADIUS, innerRadius);
            choose(Keys.ABSORBER_WIDTH, 0.0);
            return innerRadius;
        }
        double open = Math.max(openRadius(), innerRadius + 2 * RadialGrid.GRANULE * spacing);
        Optional<Double> given = Plan.find(input, Keys.OUTER_RADIUS);
        double usual = needs.absorberWidth(Math.min(needs.boundRadius(), given.orElse(open)));
        double width = choose(
                Keys.ABSORBER_WIDTH,
                round(
                        Math.max(
                                0,
                                Math.min(
                                        usual,
                                        given.map(radius -> 0.45 * (radius - innerRadius))
                                                .orElse(usual))),
                        RoundingMode.UP));
        double unabsorbed =
                needs.flightRadius(topEnergy(), needs.laser().field().duration() + get(Keys.AFTER_PULSE));
        double radius = choose(
                Keys.OUTER_RADIUS, round(width > 0 ? open + width : Math.max(open, unabsorbed), RoundingMode.UP));
        if (width > 0) {
            choose(Keys.ABSORBER_STRENGTH, round(needs.absorberStrength(width), RoundingMode.UP));
        }
        boolean electrons = get(Keys.PHOTOELECTRONS) || !get(Keys.SNAPSHOTS).isEmpty() || get(Keys.HARMONICS);
        choose(Keys.WINDOW_THRESHOLD, round(needs.windowThreshold(electrons), RoundingMode.DOWN));
        return radius - width;
    }

    private void waves(double openRadius, double innerRadius) {
        int usual = needs.waves(get(Keys.PHOTOELECTRONS), openRadius);
        if (is(Keys.GAUGE, "length")) {
            usual += needs.lengthGaugeWaves(
                    get(Keys.PHOTOELECTRONS) ? openRadius : Math.min(openRadius, needs.boundRadius()));
        }
        int waves = choose(Keys.PARTIAL_WAVES, usual);
        choose(Keys.RESPONSE_ORDER, is(Keys.GAUGE, "length") ? 1 : needs.responseOrder());
        choose(Keys.MAX_M, needs.maxM(waves));
        if (!target.isAtom()) {
            int mixed = needs.mixedWaves(Math.sqrt(2 * get(Keys.ENERGY_CUT)));
            boolean fewCuspWaves = Plan.find(input, Keys.CUSP_WAVES).orElse(waves) < waves;
            choose(Keys.CUSP_WAVES, Math.max(needs.cuspWaves(), 2 * Math.min(waves, mixed)));
            // Without cusp waves to stand in for them, all the waves must meet the nuclei.
            choose(Keys.MIXED_WAVES, fewCuspWaves || is(Keys.METHOD, "grid") ? waves : Math.min(waves, mixed));
            choose(Keys.MULTIPOLES, needs.multipoles(innerRadius));
            choose(Keys.COUPLING_RADIUS, round(needs.couplingRadius(innerRadius), RoundingMode.UP));
        }
    }
}
