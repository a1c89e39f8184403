package jrmt.plan;

import static jrmt.plan.Choices.round;

import java.math.RoundingMode;
import java.util.Optional;
import jrmt.input.Input;
import jrmt.input.Keys;
import jrmt.input.OutputKeys;
import jrmt.outer.RadialGrid;
import jrmt.physics.InitialState;
import jrmt.physics.Target;

/** Fills in each setting that the user left out, from the {@link Needs} and the settings before it. */
final class Defaults {
    private static final int SPECTRUM_POINTS = 5000;

    /** Energies in the narrowest fringe that a pulse can make, 2π over its length. */
    private static final int POINTS_PER_FRINGE = 8;

    /** Radians of the binding energy for which the dipole is followed. They keep the lines out of the continuum. */
    private static final double ABSORPTION_WAIT = 120;

    /** Electrons slower than this, in the target's units, cannot come back from the absorber within that time. */
    private static final double ABSORPTION_MOMENTUM = 0.35;

    /**
     * The force of a core weighs the highest inner states, so its harmonics need a higher cut, and this much finer a grid
     * to join them. {@code jrmt survey} found argon's off by 2e-2 without it.
     */
    private static final double CORE_HARMONICS_SPACING = 0.75;

    /** The share of those energies that each preset takes. */
    private static final ByPreset SHARE_OF_POINTS = new ByPreset(0.4, 1, 1);

    /** The spacing of a grid that runs to the origin, in units of 1/Z. It is as fine as is affordable, and misses the preset. */
    private static final ByPreset SPACING_TO_ORIGIN = new ByPreset(0.1, 0.05);

    /** An electron that returns to emit a harmonic stays within two quiver amplitudes. The third is for its spread. */
    private static final int HARMONIC_QUIVERS = 3;

    /** The absorber takes at most this share of an outer region whose size the input gives. */
    private static final double MOST_ABSORBER_SHARE = 0.45;

    private final Needs needs;
    private final Target target;
    private final Choices choices;

    private Defaults(Input input, Needs needs) {
        choices = new Choices(input);
        this.needs = needs;
        target = needs.target();
    }

    /** The time step is left open: it follows from the measured spectrum of the Hamiltonian. */
    static Input fill(Input input, Needs needs, InitialState initial) {
        Defaults defaults = new Defaults(input, needs);
        InnerDefaults inner = new InnerDefaults(defaults.choices, needs, initial);
        if (defaults.choices.get(OutputKeys.ABSORPTION)) {
            defaults.choices.choose(Keys.AFTER_PULSE, round(ABSORPTION_WAIT / needs.binding(), RoundingMode.UP));
        }
        inner.modes();
        double spacing = defaults.grid();
        double innerRadius = inner.innerRegion(spacing, defaults.openRadius());
        inner.couplings(defaults.waves(defaults.box(innerRadius, spacing)), innerRadius);
        return defaults.choices.input();
    }

    private double topEnergy() {
        return Plan.topEnergy(choices.input(), needs);
    }

    private double grid() {
        if (choices.get(Keys.PHOTOELECTRONS)) {
            double top = choices.choose(Keys.MAX_ENERGY, round(topEnergy(), RoundingMode.UP));
            double fringes = top * needs.laser().field().duration() / (2 * Math.PI);
            choices.choose(Keys.ENERGY_POINTS, (int) Math.min(
                    100_000, needs.at(SHARE_OF_POINTS) * Math.max(SPECTRUM_POINTS, POINTS_PER_FRINGE * fringes)));
        }
        double spacing = needs.steps().gridSpacing(topEnergy());
        if (choices.get(Keys.HARMONICS)
                && new CoreNeeds(needs).isKept()
                && choices.find(Keys.GRID_SPACING).isEmpty()) {
            spacing *= CORE_HARMONICS_SPACING;
            choices.choose(
                    Keys.ENERGY_CUT, round(Math.pow(RadialGrid.JOINED_PHASE / spacing, 2) / 2, RoundingMode.DOWN));
        }
        if (!choices.is(Keys.METHOD, "grid")) {
            return choices.choose(Keys.GRID_SPACING, round(spacing, RoundingMode.DOWN));
        }
        double fine = Math.min(spacing, needs.at(SPACING_TO_ORIGIN) / target.nuclearCharge());
        return choices.choose(
                Keys.GRID_SPACING, target.isAtom() ? fine : target.offset() / Math.ceil(target.offset() / fine));
    }

    /** The radius inside which nothing may be absorbed. */
    private double openRadius() {
        double radius = Math.max(needs.boundRadius(), needs.box().initialRadius());
        if (choices.get(OutputKeys.ABSORPTION)) {
            radius = Math.max(
                    radius,
                    needs.box().initialRadius()
                            + ABSORPTION_MOMENTUM * needs.unit() * choices.get(Keys.AFTER_PULSE) / 2);
        }
        double duration = needs.laser().field().duration();
        double latest = choices.get(Keys.PHOTOELECTRONS) ? duration : 0;
        for (double time : choices.get(Keys.SNAPSHOTS)) {
            latest = Math.max(latest, time);
        }
        if (latest > 0) {
            radius = Math.max(radius, needs.box().flightRadius(topEnergy(), latest));
        }
        return choices.get(Keys.HARMONICS)
                ? Math.max(
                        radius,
                        HARMONIC_QUIVERS * needs.laser().peaks().excursion()
                                + needs.box().initialRadius())
                : radius;
    }

    /** Returns the radius at which the absorber starts. */
    private double box(double innerRadius, double spacing) {
        if (choices.is(Keys.METHOD, "basis")) {
            new HandOffDefaults(choices, needs, innerRadius).isChosen(innerRadius);
            choices.choose(Keys.OUTER_RADIUS, innerRadius);
            choices.choose(Keys.ABSORBER_WIDTH, 0.0);
            return innerRadius;
        }
        double open = Math.max(openRadius(), innerRadius + 2 * RadialGrid.GRANULE * spacing);
        HandOffDefaults handOff = new HandOffDefaults(choices, needs, innerRadius);
        if (handOff.isChosen(open)) {
            chooseWindow();
            return handOff.box();
        }
        Optional<Double> given = choices.find(Keys.OUTER_RADIUS);
        // The dipole is linear in a reflected wave, where a yield is quadratic, so absorption needs twice the absorber.
        double care = choices.get(OutputKeys.ABSORPTION) ? 2 : 1;
        double usual = care * needs.box().absorberWidth(Math.min(care * needs.boundRadius(), given.orElse(open)));
        double width = choices.choose(
                Keys.ABSORBER_WIDTH,
                round(
                        Math.max(
                                0,
                                Math.min(
                                        usual,
                                        given.map(radius -> MOST_ABSORBER_SHARE * (radius - innerRadius))
                                                .orElse(usual))),
                        RoundingMode.UP));
        double unabsorbed =
                needs.box().flightRadius(topEnergy(), needs.laser().field().duration() + choices.get(Keys.AFTER_PULSE));
        double radius = choices.choose(
                Keys.OUTER_RADIUS, round(width > 0 ? open + width : Math.max(open, unabsorbed), RoundingMode.UP));
        if (width > 0) {
            choices.choose(Keys.ABSORBER_STRENGTH, round(care * needs.box().absorberStrength(width), RoundingMode.UP));
        }
        chooseWindow();
        return radius - width;
    }

    private void chooseWindow() {
        boolean electrons = choices.get(Keys.PHOTOELECTRONS)
                || !choices.get(Keys.SNAPSHOTS).isEmpty()
                || choices.get(Keys.HARMONICS)
                || choices.get(OutputKeys.ABSORPTION);
        choices.choose(Keys.WINDOW_THRESHOLD, round(needs.box().windowThreshold(electrons), RoundingMode.DOWN));
    }

    private int waves(double openRadius) {
        int usual = needs.waves().count(choices.get(Keys.PHOTOELECTRONS), openRadius);
        if (choices.is(Keys.GAUGE, "length")) {
            usual += needs.waves()
                    .forLengthGauge(
                            choices.get(Keys.PHOTOELECTRONS) ? openRadius : Math.min(openRadius, needs.boundRadius()));
        }
        return choices.choose(Keys.PARTIAL_WAVES, usual);
    }
}
