package jrmt.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import jrmt.data.Results;
import jrmt.data.RunFailure;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.input.NumericsKeys;
import jrmt.plan.Plan;

/**
 * Measures what each default should be: {@code src/build/tool study.DefaultsStudy [SETTING...]}.
 *
 * <p>In each case one setting is made coarser, step by step, until the results have moved from those of a finer value by
 * their share of the preset. The last value that passed is what the case needs, and the default over that is its margin. A
 * rule's factor in {@code jrmt.plan}, divided by the least margin that it has in any case, is the least that it may be.
 */
final class DefaultsStudy {
    /** Several settings err at once, so each may use this much of the preset. */
    private static final double SHARE = 0.5;

    /** One step, and the furthest, as turns of a {@link Refinement}. */
    private static final double STEP = 0.5;

    private static final double FURTHEST = 3;

    private static final String SPECTRUM = "[output]\nphotoelectrons = true\n";
    private static final String H2PLUS = "[target]\ncharges = [1, 1]\nseparation = 2\n";

    /** A setting, the way to turn it, and the constants that stand for it in the source. */
    enum Rule {
        PARTIAL_WAVES(Refinement.PARTIAL_WAVES, Keys.PARTIAL_WAVES, "WaveNeeds"),
        CUSP_WAVES(Refinement.CUSP_WAVES, Keys.CUSP_WAVES, "InnerNeeds.CUSP_WAVES"),
        GRID_SPACING(Refinement.GRID_SPACING, Keys.GRID_SPACING, "StepNeeds.SPACING_FOR_TARGET, MAIN_PHASE, TOP_PHASE"),
        OUTER_RADIUS(Refinement.OUTER_RADIUS, Keys.OUTER_RADIUS, "BoxNeeds.CLIMB_MARGIN, ABSORBER_WAVELENGTHS"),
        HANDOFF_RADIUS(Refinement.HANDOFF_RADIUS, NumericsKeys.HANDOFF_RADIUS, "HandOffNeeds.QUIVERS, SLOW_FACTOR"),
        INNER_RADIUS(Refinement.INNER_RADIUS, Keys.INNER_RADIUS, "InnerNeeds.INNER_DECAY_LENGTHS"),
        COUPLING_RADIUS(Refinement.MULTIPOLES, Keys.COUPLING_RADIUS, "InnerNeeds.COUPLING_RANGE, LAST_MULTIPOLE"),
        WINDOW_THRESHOLD(Refinement.WINDOW, Keys.WINDOW_THRESHOLD, "BoxNeeds.FRONT_FOR_POPULATIONS, FRONT_FOR_SPECTRA");

        private final Refinement refinement;
        private final Key<? extends Number> key;
        private final String constants;

        Rule(Refinement refinement, Key<? extends Number> key, String constants) {
            this.refinement = refinement;
            this.key = key;
            this.constants = constants;
        }
    }

    record Case(String name, String toml) {}

    /**
     * What one case needs of one setting.
     *
     * @param used the share of the preset by which the default's results differ from the finer ones
     * @param margin the factor between the default and the coarsest value that passes
     */
    record Need(double chosen, double used, double margin) {}

    static final Case ULTRAVIOLET = new Case("H, 0.2 hartree", Runner.HYDROGEN + pulse(0.2, 2e14, 5));

    private static final List<Case> CASES = List.of(
            new Case("H, 2 hartree", Runner.HYDROGEN + pulse(2, 1e16, 8)),
            ULTRAVIOLET,
            new Case("H, 800 nm", Runner.HYDROGEN + pulse(0.057, 2e14, 3)),
            new Case("H, 800 nm, spectrum", Runner.HYDROGEN + pulse(0.057, 7e13, 5) + SPECTRUM),
            new Case("H, 1300 nm", Runner.HYDROGEN + pulse(0.035, 8e13, 2)),
            new Case("He, 400 nm", "[target]\natom = \"He\"\n" + pulse(0.114, 6e14, 4)),
            new Case("H2+, 60 eV", H2PLUS + pulse(2.2, 1e15, 6)),
            new Case("H2+, 400 nm", H2PLUS + pulse(0.114, 3e14, 3)));

    private DefaultsStudy() {}

    private static String pulse(double photonEnergy, double intensity, int cycles) {
        return "[pulse]\nphoton_energy = \"" + photonEnergy + " hartree\"\nintensity = " + intensity + "\ncycles = "
                + cycles + "\n";
    }

    public static void main(String[] arguments) {
        List<Rule> rules = arguments.length == 0
                ? List.of(Rule.values())
                : Arrays.stream(arguments)
                        .map(name -> Rule.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList();
        for (Rule rule : rules) {
            System.out.println(rule.name().toLowerCase(Locale.ROOT) + ", from " + rule.constants);
            double least = Double.POSITIVE_INFINITY;
            for (Case each : CASES) {
                if (rule.refinement.appliesTo(Plan.of(Input.parse(each.toml())))) {
                    Need need = measure(rule, each);
                    least = Math.min(least, need.margin());
                    System.out.printf(
                            "  %-20s default %-8.3g uses %.1e of the preset; margin %.3g%n",
                            each.name(), need.chosen(), need.used(), need.margin());
                }
            }
            System.out.printf("  the least margin is %.3g%n", least);
        }
    }

    static Need measure(Rule rule, Case input) {
        Plan plan = Plan.of(Input.parse(input.toml()));
        double chosen = plan.get(rule.key).doubleValue();
        Results finer = Runner.run(rule.refinement.turn(plan, plan.settings(), 1));
        double used = excess(Runner.run(plan.settings()), finer, plan);
        double margin = 1;
        for (double turn = STEP; used <= SHARE && turn <= FURTHEST; turn += STEP) {
            try {
                Input coarser = rule.refinement.turn(plan, plan.settings(), -turn);
                if (excess(Runner.run(coarser), finer, plan) > SHARE) {
                    break;
                }
                double ratio = Plan.of(coarser).get(rule.key).doubleValue() / chosen;
                margin = Math.max(ratio, 1 / ratio);
            } catch (InputException | RunFailure tooCoarseToRun) {
                break;
            }
        }
        return new Need(chosen, used, margin);
    }

    private static double excess(Results found, Results finer, Plan plan) {
        return ComparedResult.of(finer).stream()
                .mapToDouble(result -> result.excess(
                        result.distance(found, finer), finer, plan.needs().tolerance()))
                .max()
                .orElseThrow();
    }
}
