package jrmt.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import jrmt.input.Keys;
import jrmt.input.NumericsKeys;
import jrmt.outer.RadialGrid;
import jrmt.physics.Target;

/** What is doubtful about a target's table, and about settings that do not follow its potential or its core. */
final class TargetWarnings {
    /** A table has reached its tail if -r V(r) changes by less than this over its last fifth. */
    private static final double SETTLED_CHARGE = 3e-3;

    /** A given setting draws a warning when it falls below this share of what jrmt would choose. */
    private static final double SHORTFALL = 0.7;

    /** The knots draw a warning when the potential changes this many times more between them than jrmt would allow. */
    private static final double ROUGHNESS_EXCESS = 30;

    /** Tunnelling changes by about this many times the relative change of the binding energy. */
    private static final double YIELD_PER_BINDING = 10;

    private final Plan plan;
    private final List<String> found = new ArrayList<>();

    private TargetWarnings(Plan plan) {
        this.plan = plan;
    }

    static List<String> of(Plan plan) {
        TargetWarnings warnings = new TargetWarnings(plan);
        warnings.structure();
        plan.settings().target().find(Keys.POTENTIAL_RADII).ifPresent(warnings::origin);
        warnings.tail();
        warnings.basis();
        return warnings.found;
    }

    private void structure() {
        Target target = plan.target();
        if (!target.isAtom() || !plan.is(Keys.METHOD, "rmt")) {
            return;
        }
        double blend = RadialGrid.BLEND_DEPTH * plan.get(Keys.GRID_SPACING);
        warn(
                plan.get(Keys.INNER_RADIUS) < target.structureRadius() + blend / 2,
                "the potential has structure out to %.3g bohr, where the regions are joined: numerics.inner_radius should be %.3g",
                target.structureRadius(),
                Math.ceil(target.structureRadius() + blend));
        List<Double> knots = plan.get(Keys.KNOTS);
        double tolerance = ROUGHNESS_EXCESS * plan.needs().inner().knotTolerance();
        for (int i = 1; i < knots.size(); i++) {
            if (Knots.missesStructure(target, knots.get(i - 1), knots.get(i), tolerance)) {
                warn(
                        true,
                        "the knots miss the potential's structure near %.3g bohr: leave numerics.knots to jrmt",
                        knots.get(i));
                return;
            }
        }
    }

    /**
     * Below its first row a table's charge Z(r) = -r V(r) goes on as a line, which misses Z'' (r - r0) (r - r1) / 2. That is
     * weighted here with an s state's density at the nucleus, Z κ³ / π, and compared with its binding energy, κ² / 2.
     */
    private void origin(List<Double> radii) {
        double r0 = radii.get(0);
        if (r0 == 0) {
            return;
        }
        double r1 = radii.get(1);
        double r2 = radii.get(2);
        double curvature =
                2 * ((chargeAt(r2) - chargeAt(r1)) / (r2 - r1) - (chargeAt(r1) - chargeAt(r0)) / (r1 - r0)) / (r2 - r0);
        double shift = plan.target().nuclearCharge()
                * Math.sqrt(2 * plan.needs().binding())
                * Math.abs(curvature)
                * Math.pow(r0, 3)
                * (2 * r1 - r0)
                / 3;
        warn(
                YIELD_PER_BINDING * shift > plan.needs().tolerance(),
                "the potential's table starts at %.3g bohr, and the guess below that may move the binding energy of an s"
                        + " state by a share of %.1g: add rows nearer to r = 0",
                r0,
                shift);
    }

    private double chargeAt(double r) {
        return -r * plan.target().multipole(0, r);
    }

    private void tail() {
        plan.settings().target().find(Keys.POTENTIAL_RADII).ifPresent(radii -> {
            double end = radii.get(radii.size() - 1);
            double before = chargeAt(0.8 * end);
            warn(
                    Math.abs(before - plan.target().charge()) > SETTLED_CHARGE
                            && !plan.settings().target().has(Keys.CHARGES),
                    "-r V(r) still changes where the table ends, from %.4g to %.4g over its last fifth, and the last value is"
                            + " taken as the ion's charge: extend the table, or confirm that with target.charges",
                    before,
                    plan.target().charge());
        });
    }

    private void basis() {
        InnerOptions options = plan.innerOptions();
        CoreNeeds core = new CoreNeeds(plan.needs());
        if (!options.frozen().isEmpty()) {
            double wanted = core.gaugeRadius(options.frozen());
            warn(
                    options.gaugeRadius() > 0 && options.gaugeRadius() < SHORTFALL * wanted,
                    "the length gauge does not cover the frozen core: numerics.gauge_radius should be about %.3g, with"
                            + " inner_radius %d grid spacings beyond it",
                    wanted,
                    RadialGrid.BLEND_DEPTH);
            warn(
                    plan.get(NumericsKeys.CORE_DEPTH) < SHORTFALL * core.depth(),
                    "a core state that the field can drive is frozen: numerics.core_depth should be about %.3g",
                    core.depth());
        }
        double momentum = Math.min(
                Math.sqrt(2 * plan.get(Keys.ENERGY_CUT)), plan.needs().inner().contractionMomentum(plan.topEnergy()));
        warn(
                options.contractionCut() > 0 && Math.sqrt(2 * options.contractionCut()) < SHORTFALL * momentum,
                "the contracted basis is too small for this pulse: numerics.contraction_cut should be about %.3g",
                momentum * momentum / 2);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void warn(boolean doubtful, String text, Object... values) {
        if (doubtful) {
            found.add(String.format(Locale.ROOT, text, values));
        }
    }
}
