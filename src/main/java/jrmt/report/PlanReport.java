package jrmt.report;

import java.util.List;
import jrmt.input.Group;
import jrmt.input.Input;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.plan.Plan;
import jrmt.simulation.Estimate;

/** What {@code check} shows: the pulse, the settings with who chose them, and the cost. */
public final class PlanReport {
    private PlanReport() {}

    public static String text(Input input, Plan plan, Estimate estimate) {
        StringBuilder text = new StringBuilder("Target and pulse\n");
        plan.describe().forEach(line -> text.append("  ").append(line).append('\n'));
        TextColumns settings = new TextColumns();
        for (Key<?> key : Keys.all()) {
            if (key.group() == Group.NUMERICS || key.group() == Group.OUTPUT) {
                String source = input.valueAt(key.toString()).isPresent() ? "given" : "";
                plan.find(key).ifPresent(value -> settings.row(key.toString(), brief(key, value), source));
            }
        }
        TextColumns cost = new TextColumns()
                .row("channels", Integer.toString(plan.channels().size()))
                .row("steps", "about " + Format.number((double) estimate.steps(), 2))
                .row("time", "about " + Format.duration(estimate.seconds()))
                .row("memory", "about " + Format.bytes(estimate.bytes()));
        return text + "Settings\n" + settings + "To expect, in one process on one thread\n" + cost;
    }

    private static String brief(Key<?> key, Object value) {
        if (value instanceof List<?> list) {
            return list.size() + " values";
        }
        String text = value instanceof Double number ? Format.number(number, 6) : value.toString();
        return (text + " " + key.dimension().bareUnit()).strip();
    }
}
