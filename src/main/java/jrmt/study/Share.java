package jrmt.study;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jrmt.input.InputException;

/** Which points of a scan this process takes: those whose index leaves {@code index} when divided by {@code count}. */
public record Share(int index, int count) {
    /** Reads "K/N", where K counts from 1. */
    public static Share parse(String text) {
        Matcher parts = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})").matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw new InputException("--part takes K/N with K from 1 to N, not \"" + text + "\"");
        }
        return new Share(Integer.parseInt(parts.group(1)) - 1, Integer.parseInt(parts.group(2)));
    }

    /** This task's share in a Slurm job array, and otherwise all. */
    public static Share ofJobArray(Map<String, String> environment) {
        int[] task = Stream.of("ID", "MIN", "MAX", "STEP")
                .map(name -> environment.getOrDefault("SLURM_ARRAY_TASK_" + name, ""))
                .mapToInt(text -> text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1)
                .toArray();
        if (task[1] < 0 || task[0] < task[1] || task[2] < task[0]) {
            return new Share(0, 1);
        }
        int step = Math.max(1, task[3]);
        return new Share((task[0] - task[1]) / step, (task[2] - task[1]) / step + 1);
    }

    boolean has(int point) {
        return point % count == index;
    }
}
