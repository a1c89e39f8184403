package jrmt.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import jrmt.input.Keys;
import jrmt.input.NumericsKeys;
import jrmt.physics.FieldPeaks;
import jrmt.physics.Gauge;

/**
 * What can be said against the settings before a run, so that nobody waits for a result that was bound to be wrong. These
 * rest on the rules that choose the defaults. {@code AccuracyChecks} adds what the run itself measures.
 */
final class SettingWarnings {
    /** The defaults have some margin, so a number of waves or a radius draws a warning only below this share of them. */
    private static final double SHORTFALL = 0.7;

    /** The same for the settings whose errors grow faster or slower than those. */
    private static final double CUSP_SHORTFALL = 0.6;

    private static final double CUT_SHORTFALL = 0.75;
    private static final double COUPLING_SHORTFALL = 0.5;
    private static final double BARRIER_SHORTFALL = 0.55;
    private static final double HAND_OFF_SHORTFALL = 0.85;
    private static final double STRENGTH_SHORTFALL = 0.4;
    private static final double WIDTH_SHORTFALL = 0.35;

    /** And the factors by which these may exceed their defaults. */
    private static final double SPACING_EXCESS = 1.25;

    private static final double STRENGTH_EXCESS = 30;
    private static final double THRESHOLD_EXCESS = 1e3;

    /** The most radians of the light in a step, and of an inner state between two knots. */
    private static final double MOST_FIELD_PHASE = 0.8;

    private static final double MOST_KNOT_PHASE = 3.2;

    /** A net impulse below this share of the peak of A is the rounding of a table. */
    private static final double LEAST_IMPULSE = 1e-5;

    private final Plan plan;
    private final Needs needs;
    private final List<String> found = new ArrayList<>();

    private SettingWarnings(Plan plan) {
        this.plan = plan;
        needs = plan.needs();
    }

    static List<String> of(Plan plan) {
        SettingWarnings warnings = new SettingWarnings(plan);
        warnings.field();
        warnings.found.addAll(PulseWarnings.of(plan));
        warnings.grid();
        warnings.basis();
        if (warnings.isTunnelling()) {
            warnings.found.addAll(new TunnellingNeeds(plan.needs()).warnings(plan));
        } else {
            warnings.box();
        }
        warnings.found.addAll(TargetWarnings.of(plan));
        warnings.harmonics();
        warnings.handOff();
        return warnings.found;
    }

    private boolean isTunnelling() {
        return needs.inner().isTunnelling() && plan.gauge() == Gauge.LENGTH;
    }

    private void field() {
        double impulse = FieldPeaks.length(plan.field().impulse());
        warn(
                impulse > LEAST_IMPULSE * plan.laser().peakPotential()
                        && plan.field().plateau().isEmpty(),
                "the field's integral is %.3g a.u., not zero, so A does not return to its start; the run allows for it,"
                        + " but light that has travelled has no such part",
                impulse);
        warn(
                plan.find(Keys.TIME_STEP).orElse(0.0) * plan.laser().topFrequency() > MOST_FIELD_PHASE,
                "the time step is too long to follow the field: lower numerics.time_step");
    }

    private void grid() {
        double open = plan.openRadius();
        int waves = needs.waves().count(false, open)
                + (plan.gauge() == Gauge.LENGTH
                        ? needs.waves().forLengthGauge(Math.min(open, needs.boundRadius()))
                        : 0);
        double wanted = needs.steps().gridSpacing(plan.topEnergy());
        warn(
                plan.topEnergy() > Math.max(10, 5 * needs.spectrumEnergy()),
                "output.max_energy is %.4g hartree, far above any electron of this pulse: a bare number is in hartree, not eV",
                plan.topEnergy());
        warn(
                plan.get(Keys.GRID_SPACING) > SPACING_EXCESS * wanted,
                "the grid is too coarse for the electrons that this pulse makes: numerics.grid_spacing should be about %.3g",
                wanted);
        warn(
                plan.get(Keys.PARTIAL_WAVES) < SHORTFALL * waves && !isTunnelling(),
                "there are too few partial waves for this pulse: numerics.partial_waves should be about %d",
                waves);
        warn(
                plan.get(Keys.PHOTOELECTRONS)
                        && plan.get(Keys.PARTIAL_WAVES)
                                < SHORTFALL * needs.waves().count(true, open),
                "the photoelectron spectrum holds only on average above 2 Up: its fine structure needs numerics.partial_waves = %d",
                needs.waves().count(true, open));
        warn(
                plan.is(Keys.METHOD, "grid"),
                "method = \"grid\" converges slowly at the nuclei and does not meet numerics.accuracy: compare two grid spacings");
        warn(
                plan.is(Keys.JOIN, "surface"),
                "join = \"surface\" is not Hermitian and does not meet numerics.accuracy; it is there for comparison");
        warn(
                !plan.target().isAtom()
                        && Math.max(plan.get(Keys.CUSP_WAVES), plan.get(Keys.MIXED_WAVES))
                                < CUSP_SHORTFALL * needs.inner().cuspWaves(),
                "too few waves meet the nuclei for this accuracy: numerics.cusp_waves should be about %d",
                needs.inner().cuspWaves());
    }

    private void basis() {
        double topEnergy = plan.topEnergy();
        double wanted = needs.inner().cutMomentum(needs.steps().gridSpacing(topEnergy), topEnergy);
        double cut = Math.sqrt(2 * plan.get(Keys.ENERGY_CUT));
        warn(
                cut < CUT_SHORTFALL * wanted,
                "the inner basis is too small for this pulse: numerics.energy_cut should be about %.3g",
                wanted * wanted / 2);
        List<Double> knots = plan.get(Keys.KNOTS);
        double widest = IntStream.range(1, knots.size())
                .mapToDouble(i -> knots.get(i) - knots.get(i - 1))
                .max()
                .orElse(0);
        warn(
                widest * Math.min(cut, wanted) > MOST_KNOT_PHASE,
                "the knots are too far apart: numerics.knot_spacing should be about %.2g",
                2.2 / wanted);
        warn(
                plan.gauge() == Gauge.VELOCITY
                        && plan.get(Keys.RESPONSE_ORDER) < needs.inner().responseOrder() - 1,
                "the velocity gauge needs numerics.response_order = %d in this field",
                needs.inner().responseOrder());
        double inner = plan.get(Keys.INNER_RADIUS);
        warn(
                !plan.target().isAtom()
                        && !plan.is(Keys.METHOD, "basis")
                        && (plan.get(Keys.MULTIPOLES) < 2
                                || plan.get(Keys.COUPLING_RADIUS)
                                        < COUPLING_SHORTFALL * needs.inner().couplingRadius(inner)),
                "too little of the molecule's potential is kept outside the inner region: it needs numerics.multipoles = %d"
                        + " and coupling_radius = %.0f",
                needs.inner().multipoles(inner),
                needs.inner().couplingRadius(inner));
    }

    private void handOff() {
        double barrier = new HandOffNeeds(needs, plan.topEnergy()).barrier(plan.get(Keys.ENERGY_CUT));
        warn(
                plan.find(NumericsKeys.BARRIER_CUT).orElse(barrier) < BARRIER_SHORTFALL * barrier,
                "the high waves are cut off where fast electrons still are: numerics.barrier_cut should be about %.3g",
                barrier);
        if (plan.numerics().handOff().isEmpty()) {
            return;
        }
        double radius = plan.numerics().handOff().get().radius();
        double wanted = new HandOffNeeds(needs, plan.topEnergy()).radius(plan.get(Keys.INNER_RADIUS));
        warn(
                radius < HAND_OFF_SHORTFALL * wanted,
                "the hand-off takes electrons that could still return or end up bound, which spoils the slow end of the"
                        + " spectrum first: numerics.handoff_radius should be about %.0f",
                wanted);
    }

    private void harmonics() {
        if (!plan.get(Keys.HARMONICS)) {
            return;
        }
        double interval = Math.max(
                plan.find(Keys.SAMPLE_INTERVAL).orElse(0.0),
                plan.find(Keys.TIME_STEP).orElse(0.0));
        warn(
                interval > Math.PI / needs.harmonicEnergy(),
                "the highest harmonics fold back onto lower ones: output.sample_interval and numerics.time_step must be below %.3g",
                Math.PI / needs.harmonicEnergy());
        warn(
                !plan.target().coreStates().isEmpty(),
                "with core states kept out, the acceleration lacks the core's reaction: use the velocity form of the harmonics");
    }

    private void box() {
        double width = plan.get(Keys.ABSORBER_WIDTH);
        double open = plan.openRadius();
        warn(
                open < SHORTFALL * needs.box().initialRadius(),
                "the box cuts off the initial state: numerics.outer_radius should be %.0f or more",
                needs.box().initialRadius() + width);
        warn(
                width > 0 && open < SHORTFALL * needs.boundRadius(),
                "the absorber eats electrons that would end in Rydberg states, so ionization_yield may be too high and"
                        + " the bound populations too low: they need numerics.outer_radius = %.0f",
                needs.boundRadius() + width);
        double threshold = needs.box().windowThreshold(needs.spectra());
        warn(
                plan.find(Keys.WINDOW_THRESHOLD).orElse(0.0) > THRESHOLD_EXCESS * threshold,
                "the active window may cut off electrons that matter: numerics.window_threshold should be about %.0e",
                threshold);
        if (width > 0) {
            double strength = plan.get(Keys.ABSORBER_STRENGTH);
            warn(
                    strength < STRENGTH_SHORTFALL * needs.box().absorberStrength(width),
                    "the absorber lets fast electrons come back: numerics.absorber_strength should be about %.3g",
                    needs.box().absorberStrength(width));
            double wanted = needs.box().absorberWidth(Math.min(open, needs.boundRadius()));
            warn(
                    width < WIDTH_SHORTFALL * wanted
                            || strength > STRENGTH_EXCESS * needs.box().absorberStrength(width),
                    "the absorber is steep enough to reflect slow electrons: numerics.absorber_width should be about %.0f,"
                            + " and absorber_strength %.3g",
                    wanted,
                    needs.box().absorberStrength(wanted));
        }
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void warn(boolean doubtful, String text, Object... values) {
        if (doubtful) {
            found.add(String.format(Locale.ROOT, text, values));
        }
    }
}
