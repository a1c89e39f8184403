package jrmt.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jrmt.input.Group;
import jrmt.input.Input;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.plan.Plan;
import jrmt.simulation.Estimate;
import org.apiguardian.api.API;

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

    /** The same for a script. Each setting is named as for --set, and its value is in the unit of a bare number. */
    @API(status = API.Status.INTERNAL)
    public static Map<String, Object> fields(Plan plan, Estimate estimate, List<String> warnings) {
        Map<String, Object> settings = new LinkedHashMap<>();
        for (Key<?> key : Keys.all()) {
            int tables = key.group() == Group.PULSE ? plan.settings().pulses().size() : 1;
            for (int table = 1; table <= tables; table++) {
                String path = table == 1 ? key.toString() : "pulse." + table + "." + key.name();
                plan.settings().valueAt(path).filter(PlanReport::isPlain).ifPresent(value -> settings.put(path, value));
            }
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("settings", settings);
        fields.put("cpu_seconds", estimate.seconds());
        fields.put("megabytes", estimate.bytes() / 1e6);
        fields.put("warnings", warnings);
        return fields;
    }

    private static boolean isPlain(Object value) {
        return value instanceof List<?> list
                ? list.stream().allMatch(PlanReport::isPlain)
                : value instanceof Number || value instanceof String || value instanceof Boolean;
    }

    private static String brief(Key<?> key, Object value) {
        if (value instanceof List<?> list) {
            return list.size() + " values";
        }
        String text = value instanceof Double number ? Format.number(number, 6) : value.toString();
        return (text + " " + key.dimension().bareUnit()).strip();
    }
}
