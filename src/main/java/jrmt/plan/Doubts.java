package jrmt.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import jrmt.input.Keys;
import jrmt.physics.FieldPeaks;

/** What can be said against a plan before it runs. The run adds what it measures. */
final class Doubts {
    private final Plan plan;
    private final Needs needs;
    private final List<String> found = new ArrayList<>();

    private Doubts(Plan plan) {
        this.plan = plan;
        needs = plan.needs();
    }

    static List<String> about(Plan plan) {
        Doubts doubts = new Doubts(plan);
        doubts.field();
        doubts.grid();
        doubts.box();
        return doubts.found;
    }

    private void field() {
        double impulse = FieldPeaks.length(plan.field().impulse());
        warn(
                impulse > 1e-5 * plan.laser().peakPotential(),
                "the field's integral is %.3g a.u., not zero, so A does not return to its start; the run allows for it,"
                        + " but light that has travelled has no such part",
                impulse);
        warn(
                plan.find(Keys.TIME_STEP).orElse(0.0) * plan.laser().topFrequency() > 0.8,
                "the time step is too long to follow the field: lower numerics.time_step");
    }

    private void grid() {
        int waves = needs.waves(false, plan.get(Keys.OUTER_RADIUS) - plan.get(Keys.ABSORBER_WIDTH));
        double wanted = needs.gridSpacing(plan.find(Keys.MAX_ENERGY).orElse(needs.spectrumEnergy()));
        warn(
                plan.get(Keys.GRID_SPACING) > 1.25 * wanted,
                "the grid is too coarse for the electrons that this pulse makes: numerics.grid_spacing should be about %.3g",
                wanted);
        warn(
                plan.get(Keys.PARTIAL_WAVES) < 0.7 * waves,
                "there are too few partial waves for this pulse: numerics.partial_waves should be about %d",
                waves);
        warn(
                plan.is(Keys.METHOD, "grid"),
                "method = \"grid\" converges slowly at the nuclei and does not meet numerics.accuracy: compare two grid spacings");
        warn(
                plan.is(Keys.JOIN, "surface"),
                "join = \"surface\" is not Hermitian and does not meet numerics.accuracy; it is there for comparison");
        warn(
                !plan.target().isAtom()
                        && Math.max(plan.get(Keys.CUSP_WAVES), plan.get(Keys.MIXED_WAVES)) < 0.6 * needs.cuspWaves(),
                "too few waves meet the nuclei for this accuracy: numerics.cusp_waves should be about %d",
                needs.cuspWaves());
    }

    private void box() {
        double width = plan.get(Keys.ABSORBER_WIDTH);
        double open = plan.get(Keys.OUTER_RADIUS) - width;
        warn(
                open < 0.7 * needs.initialRadius(),
                "the box cuts off the initial state: numerics.outer_radius should be %.0f or more",
                needs.initialRadius() + width);
        warn(
                width > 0 && open < 0.7 * needs.boundRadius(),
                "the absorber eats electrons that would end in Rydberg states, so ionization_yield may be too high and"
                        + " the bound populations too low: they need numerics.outer_radius = %.0f",
                needs.boundRadius() + width);
        if (width > 0) {
            double strength = plan.get(Keys.ABSORBER_STRENGTH);
            warn(
                    strength < 0.4 * needs.absorberStrength(width),
                    "the absorber lets fast electrons come back: numerics.absorber_strength should be about %.3g",
                    needs.absorberStrength(width));
            double wanted = needs.absorberWidth(Math.min(open, needs.boundRadius()));
            warn(
                    width < 0.35 * wanted || strength > 30 * needs.absorberStrength(width),
                    "the absorber is steep enough to reflect slow electrons: numerics.absorber_width should be about %.0f,"
                            + " and absorber_strength %.3g",
                    wanted,
                    needs.absorberStrength(wanted));
        }
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void warn(boolean doubtful, String text, Object... values) {
        if (doubtful) {
            found.add(String.format(Locale.ROOT, text, values));
        }
    }
}
