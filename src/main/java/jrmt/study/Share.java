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

    /**
     * This task's share in a Slurm job array, and otherwise all.
     *
     * @throws InputException if the array's indices are unevenly spaced, since a task cannot then know its place
     */
    public static Share ofJobArray(Map<String, String> environment) {
        int[] task = Stream.of("ID", "MIN", "MAX", "STEP", "COUNT")
                .map(name -> environment.getOrDefault("SLURM_ARRAY_TASK_" + name, ""))
                .mapToInt(text -> text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1)
                .toArray();
        if (task[1] < 0 || task[0] < task[1] || task[2] < task[0]) {
            return new Share(0, 1);
        }
        int step = Math.max(1, task[3]);
        int count = (task[2] - task[1]) / step + 1;
        if ((task[4] >= 0 && task[4] != count) || (task[0] - task[1]) % step != 0 || (task[2] - task[1]) % step != 0) {
            throw new InputException("the indices of this job array, from " + task[1] + " to " + task[2]
                    + ", have gaps, so some points would belong to no task; submit a range such as --array=1-"
                    + (task[4] > 0 ? task[4] : count)
                    + ", which skips the finished points, or give each task its --part K/N");
        }
        return new Share((task[0] - task[1]) / step, count);
    }

    boolean has(int point) {
        return point % count == index;
    }
}
