package jrmt.study;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import jrmt.data.Results;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Keys;
import jrmt.plan.Plan;
import jrmt.report.Format;
import jrmt.run.Resources;
import jrmt.simulation.Estimate;
import jrmt.store.ResultStore;
import org.apiguardian.api.API;

/**
 * Tests the default numerics on random inputs. Each is run as it is and with much finer numerics, and must either agree
 * to its preset, with spectra to ten times that, or carry a warning.
 */
@API(status = API.Status.INTERNAL)
public final class Survey {
    /** Turned on top of the next preset, so that the finer run does not rest on the same formulas alone. */
    private static final List<Refinement> TURNED =
            List.of(Refinement.PARTIAL_WAVES, Refinement.OUTER_RADIUS, Refinement.HANDOFF_RADIUS);

    private static final double TURN = 0.6;
    private static final int MOST_DRAWS = 400;

    private final Path directory;
    private final Trials trials;
    private final String accuracy;
    private final double mostSeconds;

    /** Inputs whose finer run is expected to take longer than {@code mostSeconds} are passed over. */
    public Survey(Path directory, Resources resources, String accuracy, double mostSeconds) {
        this.directory = directory;
        this.accuracy = accuracy;
        this.mostSeconds = mostSeconds;
        trials = new Trials(directory.resolve("trials"), Batch.local(resources), true);
    }

    /** Prints a line for each input of the share, and returns how many were off without a warning. */
    public int run(long seed, int count, Share share) {
        int[] verdicts = new int[3];
        for (int index = 0; index < count; index++) {
            if (share.has(index)) {
                verdicts[judge(index + 1, draw(new RandomInputs(seed * 1_000_003 + index), index))]++;
            }
        }
        System.out.println(verdicts[0] + " within the preset, " + verdicts[1] + " outside it with a warning, "
                + verdicts[2] + " outside it with none");
        return verdicts[2];
    }

    private String draw(RandomInputs inputs, int index) {
        String cause = "none is expected to take under " + Format.duration(mostSeconds);
        for (int draw = 0; draw < MOST_DRAWS; draw++) {
            String toml = inputs.next(index) + "[numerics]\naccuracy = \"" + accuracy + "\"\n";
            try {
                if (Estimate.of(Plan.of(finer(Input.parse(toml)))).seconds() <= mostSeconds) {
                    return toml;
                }
            } catch (InputException beyondTheLimits) {
                cause += draw == 0 ? "; one was refused with: " + beyondTheLimits.getMessage() : "";
            }
        }
        throw new InputException("of " + MOST_DRAWS + " random inputs, " + cause + "; raise --most-seconds");
    }

    private static Input finer(Input input) {
        Input finer =
                input.with(Keys.ACCURACY, input.numerics().get(Keys.ACCURACY).equals("draft") ? "standard" : "high");
        for (Refinement refinement : TURNED) {
            Plan plan = Plan.of(finer);
            finer = refinement.appliesTo(plan) ? refinement.turn(plan, finer, TURN) : finer;
        }
        return finer;
    }

    /** 0 if the input is within its preset, 1 if it is not and has a warning, and 2 if it has none. */
    private int judge(int number, String toml) {
        Path file = directory.resolve("input_" + number + ".toml");
        ResultStore.writeText(file, toml);
        Input input = Input.parse(toml);
        Trials.Trial usual = trials.run("Input " + number, input);
        Results results = usual.results();
        Results finer = trials.run("Input " + number + ", finer", finer(input)).results();
        ToDoubleFunction<ComparedResult> excess = each -> each.excess(
                each.distance(results, finer), finer, usual.plan().needs().tolerance());
        ComparedResult worst = ComparedResult.of(results).stream()
                .max(Comparator.comparingDouble(excess))
                .orElseThrow();
        int verdict = excess.applyAsDouble(worst) <= 1 ? 0 : results.warnings().isEmpty() ? 2 : 1;
        System.out.println(file.getFileName() + ": " + worst.name() + " uses "
                + Format.number(excess.applyAsDouble(worst), 2) + " of its allowance"
                + (verdict == 2
                        ? ", WITH NO WARNING"
                        : results.warnings().isEmpty() ? "" : "; warned: " + String.join(" | ", results.warnings())));
        return verdict;
    }
}
