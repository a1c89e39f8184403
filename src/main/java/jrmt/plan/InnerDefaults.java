package jrmt.plan;

import static jrmt.plan.Choices.round;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import jrmt.input.Keys;
import jrmt.outer.RadialGrid;
import jrmt.physics.Target;

/** Fills in the settings that follow from the target: the gauge, the inner region and the couplings. */
final class InnerDefaults {
    private final Choices choices;
    private final Needs needs;
    private final Target target;

    InnerDefaults(Choices choices, Needs needs) {
        this.choices = choices;
        this.needs = needs;
        target = needs.target();
    }

    void modes() {
        choices.choose(Keys.GAUGE, target.coreStates().isEmpty() ? "velocity" : "length");
        choices.spellOutFixedDefaults();
    }

    /** Returns the inner radius, given the radius inside which nothing may be absorbed. */
    double innerRegion(double spacing, double openRadius) {
        double room = target.offset() * 2 + (RadialGrid.BLEND_DEPTH + 4) * spacing;
        double usual = Math.max(room, Math.max(4 * target.offset(), target.offset() + 11 / needs.unit()));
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
        double cut = needs.inner().cutMomentum(spacing, Plan.topEnergy(choices.input(), needs));
        double energyCut = choices.choose(Keys.ENERGY_CUT, round(cut * cut / 2, RoundingMode.DOWN));
        int order = choices.choose(Keys.SPLINE_ORDER, 8);
        double gap = choices.choose(
                Keys.KNOT_SPACING, round(needs.pick(2.2, 2) / Math.sqrt(2 * energyCut), RoundingMode.DOWN));
        double nearest =
                target.isAtom() ? 0.3 / target.nuclearCharge() : needs.pick(0.04, 0.02) / target.nuclearCharge();
        choices.set(
                Keys.KNOTS,
                given.isPresent()
                        ? Knots.completed(given.get(), radius, gap)
                        : Knots.around(target, radius, gap, order, nearest));
        return radius;
    }

    void couplings(int waves, double innerRadius) {
        choices.choose(
                Keys.RESPONSE_ORDER,
                choices.is(Keys.GAUGE, "length") ? 1 : needs.inner().responseOrder());
        choices.choose(Keys.MAX_M, needs.maxM(waves));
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
