package jrmt.plan;

import static jrmt.plan.Choices.round;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import jrmt.input.Keys;
import jrmt.input.NumericsKeys;
import jrmt.input.TargetKeys;
import jrmt.outer.RadialGrid;
import jrmt.physics.InitialState;
import jrmt.physics.StateLabel;
import jrmt.physics.Target;

/** Fills in the settings that follow from the target: the gauge, the inner region and the couplings. */
final class InnerDefaults {
    /** With this order, three knots to a wavelength give the energies below the cut to the accuracy of either preset. */
    private static final int SPLINE_ORDER = 8;

    /** An atom's waves are smooth at the nucleus, so the first gap need only be small against 1/Z. */
    private static final double FIRST_ATOMIC_GAP = 0.3;

    /** A molecule's cusps are not smooth in the splines, so the gaps next to them are far smaller, also in units of 1/Z. */
    private static final ByPreset FIRST_MOLECULAR_GAP = new ByPreset(0.04, 0.02);

    /** Radians of a wave at the energy cut in the widest gap. */
    private static final ByPreset KNOT_PHASE = new ByPreset(2.2, 2);

    private final Choices choices;
    private final Needs needs;
    private final Target target;
    private final InitialState initial;
    private final boolean filledIn;
    private List<StateLabel> frozen = List.of();

    InnerDefaults(Choices choices, Needs needs, InitialState initial) {
        this.choices = choices;
        this.needs = needs;
        this.initial = initial;
        target = needs.target();
        filledIn = Targets.isFilledIn(choices.input());
    }

    /** Chooses the gauge, and what becomes of the core. */
    void modes() {
        if (!target.occupied().isEmpty()) {
            choices.set(TargetKeys.CORE, target.coreStates().isEmpty() ? "kept" : "removed");
        }
        CoreNeeds core = new CoreNeeds(needs);
        if (core.isKept()) {
            frozen = core.frozen(
                    initial.labels(), choices.choose(NumericsKeys.CORE_DEPTH, round(core.depth(), RoundingMode.UP)));
        }
        boolean length = !target.coreStates().isEmpty()
                || needs.inner().isTunnelling()
                || (!frozen.isEmpty() && choices.is(Keys.METHOD, "grid"));
        choices.choose(Keys.GAUGE, length ? "length" : "velocity");
        choices.spellOutFixedDefaults();
        double spacing = RadialGrid.JOINED_PHASE / mixedGaugeMomentum();
        if (spacing < needs.steps().gridSpacing(Plan.topEnergy(choices.input(), needs))) {
            choices.choose(Keys.GRID_SPACING, round(spacing, RoundingMode.DOWN));
        }
    }

    /** The momentum that the inner states, and so the grid that joins them, must reach for a mixed gauge; else 0. */
    private double mixedGaugeMomentum() {
        return frozen.isEmpty() || choices.is(Keys.GAUGE, "length")
                ? 0
                : new CoreNeeds(needs).cutMomentum(choices.get(Keys.HARMONICS));
    }

    /** Where the mixed gauge ends, or 0 if there is none. It gives way to an inner radius that the input fixes. */
    private double gaugeRadius(double blend) {
        if (frozen.isEmpty() || choices.is(Keys.GAUGE, "length")) {
            return 0;
        }
        double room = choices.find(Keys.INNER_RADIUS).orElse(Double.POSITIVE_INFINITY) - blend;
        double usual = Math.max(0, Math.min(room, new CoreNeeds(needs).gaugeRadius(frozen)));
        return choices.choose(NumericsKeys.GAUGE_RADIUS, round(usual, RoundingMode.DOWN));
    }

    private boolean isContracted() {
        return !target.isAtom()
                && choices.find(NumericsKeys.CONTRACTION_CUT)
                        .map(cut -> cut > 0)
                        .orElse(!filledIn
                                && choices.is(Keys.METHOD, "rmt")
                                && needs.inner().isWide());
    }

    /** Returns the inner radius, given the radius inside which nothing may be absorbed. */
    double innerRegion(double spacing, double openRadius) {
        double blend = RadialGrid.BLEND_DEPTH * spacing;
        double room = (isContracted() ? 1 : 2) * target.offset() + (RadialGrid.BLEND_DEPTH + 4) * spacing;
        double usual = Math.max(
                Math.max(room, needs.inner().innerRadius(isContracted())),
                Math.max(target.structureRadius(), gaugeRadius(blend)) + blend);
        if (choices.is(Keys.METHOD, "basis")) {
            double flight = 0.7 * needs.mainMomentum() * needs.laser().field().duration();
            usual = choices.find(Keys.OUTER_RADIUS).orElse(Math.max(needs.boundRadius(), Math.max(flight, openRadius)));
        } else if (choices.is(Keys.METHOD, "grid")) {
            usual = Math.max(room, 3 * target.offset() + 3 / needs.unit());
        }
        Optional<List<Double>> given = choices.find(Keys.KNOTS);
        double radius = choices.choose(
                Keys.INNER_RADIUS,
                given.map(knots -> knots.get(knots.size() - 1))
                        .filter(last -> last >= room)
                        .orElse(round(usual, RoundingMode.UP)));
        if (choices.is(Keys.METHOD, "grid")) {
            radius = spacing * Math.ceil(radius / spacing - 1e-9);
            choices.set(Keys.INNER_RADIUS, radius);
        }
        double cut = Math.max(
                needs.inner().cutMomentum(spacing, Plan.topEnergy(choices.input(), needs)),
                Math.min(RadialGrid.JOINED_PHASE / spacing, mixedGaugeMomentum()));
        double energyCut = choices.choose(Keys.ENERGY_CUT, round(cut * cut / 2, RoundingMode.DOWN));
        if (isContracted()) {
            double momentum = needs.inner().contractionMomentum(Plan.topEnergy(choices.input(), needs));
            choices.choose(
                    NumericsKeys.CONTRACTION_CUT,
                    round(Math.min(energyCut, momentum * momentum / 2), RoundingMode.DOWN));
        }
        int order = choices.choose(Keys.SPLINE_ORDER, SPLINE_ORDER);
        double gap = choices.choose(
                Keys.KNOT_SPACING, round(needs.at(KNOT_PHASE) / Math.sqrt(2 * energyCut), RoundingMode.DOWN));
        double nearest = (target.isAtom() ? FIRST_ATOMIC_GAP : needs.at(FIRST_MOLECULAR_GAP)) / target.nuclearCharge();
        choices.set(
                Keys.KNOTS,
                given.isPresent()
                        ? Knots.completed(given.get(), radius, gap)
                        : Knots.following(
                                target,
                                Knots.around(target, radius, gap, order, nearest),
                                needs.inner().knotTolerance()));
        if (needs.inner().isTunnelling() && choices.is(Keys.GAUGE, "length")) {
            new TunnellingNeeds(needs).fill(choices, needs, radius);
        }
        return radius;
    }

    void couplings(int waves, double innerRadius) {
        choices.choose(
                Keys.RESPONSE_ORDER,
                choices.is(Keys.GAUGE, "length") || !frozen.isEmpty()
                        ? 1
                        : needs.inner().responseOrder());
        int maxM = needs.waves().maxM(waves);
        if (target.isAtom()
                && choices.find(Keys.MAX_M).isEmpty()
                && !needs.inner().isTunnelling()) {
            FieldSymmetry symmetry = new FieldSymmetry(needs.laser());
            if (choices.is(Keys.GAUGE, "velocity")) {
                symmetry.polarNodes(needs, waves)
                        .ifPresent(nodes -> choices.choose(NumericsKeys.MAX_POLAR_NODES, nodes));
                maxM = Math.min(maxM, symmetry.maxM(needs, waves));
            }
        }
        choices.choose(Keys.MAX_M, maxM);
        if (!target.isAtom()) {
            int mixed = needs.inner().mixedWaves(Math.sqrt(2 * choices.get(Keys.ENERGY_CUT)));
            boolean fewCuspWaves = choices.find(Keys.CUSP_WAVES).orElse(waves) < waves;
            choices.choose(Keys.CUSP_WAVES, Math.max(needs.inner().cuspWaves(), 2 * Math.min(waves, mixed)));
            // Without cusp waves to stand in for them, all the waves must meet the nuclei.
            choices.choose(
                    Keys.MIXED_WAVES, fewCuspWaves || choices.is(Keys.METHOD, "grid") ? waves : Math.min(waves, mixed));
            choices.choose(Keys.MULTIPOLES, needs.inner().multipoles(innerRadius));
            choices.choose(Keys.COUPLING_RADIUS, round(needs.inner().couplingRadius(innerRadius), RoundingMode.UP));
        }
    }
}
