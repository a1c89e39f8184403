package jrmt.study;

import java.util.List;
import java.util.Optional;
import jrmt.data.RunFailure;
import jrmt.input.Group;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.plan.Plan;
import jrmt.report.Format;
import jrmt.simulation.Estimate;
import jrmt.study.Trials.Trial;

/**
 * The same physics in the other gauge, with all its numerics chosen afresh. It can reveal an error that no single
 * refinement shows.
 */
final class OtherGauge {
    /** In a strong mid-infrared field the length gauge can cost a thousand times more. */
    private static final double MOST_COST = 40;

    private static final List<Key<?>> KEPT = List.of(Keys.AFTER_PULSE, Keys.KERNEL);

    private OtherGauge() {}

    /** Takes the high preset if that is affordable. Adds to the notes why there is no such run, if there is none. */
    static Optional<Trial> run(Trial base, Trials trials, List<String> notes) {
        if (base.plan().laser().plateau().isPresent()) {
            // A static field has only the length gauge.
            return Optional.empty();
        }
        String gauge = base.plan().is(Keys.GAUGE, "length") ? "velocity" : "length";
        Input input = base.plan().settings();
        for (Key<?> key : Keys.of(Group.NUMERICS)) {
            input = KEPT.contains(key) ? input : input.without(key);
        }
        String cause = "";
        for (String accuracy : List.of("high", "standard")) {
            try {
                Input other = input.with(Keys.GAUGE, gauge).with(Keys.ACCURACY, accuracy);
                double seconds = Estimate.of(Plan.of(other)).seconds();
                if (seconds <= MOST_COST * base.cost()) {
                    return Optional.of(trials.run("The " + gauge + " gauge", other));
                }
                cause = "the " + gauge + " gauge would take " + Format.duration(seconds);
            } catch (InputException | RunFailure failure) {
                cause = String.valueOf(failure.getMessage());
            }
        }
        notes.add("the gauges were not compared: " + cause);
        return Optional.empty();
    }
}
