package jrmt.simulation;

import java.util.LinkedHashMap;
import java.util.Map;
import jrmt.data.RunFailure;

/** Named arrays, as a checkpoint holds them. */
public record SavedState(Map<String, double[]> arrays) {
    /** The array is not copied, so it must stay as it is until the next step. */
    public void put(String name, double... values) {
        arrays.put(name, values);
    }

    public double[] get(String name) {
        double[] values = arrays.get(name);
        if (values == null) {
            throw new RunFailure("the checkpoint does not fit its own input: it has no " + name);
        }
        return values;
    }

    public boolean has(String name) {
        return arrays.containsKey(name);
    }

    /** Puts each of some arrays under its name with a prefix. */
    public void putAll(String prefix, Map<String, double[]> named) {
        named.forEach((name, values) -> arrays.put(prefix + name, values));
    }

    /** The arrays whose names begin with a prefix, by the rest of their names. */
    public Map<String, double[]> under(String prefix) {
        Map<String, double[]> named = new LinkedHashMap<>();
        arrays.forEach((name, values) -> {
            if (name.startsWith(prefix)) {
                named.put(name.substring(prefix.length()), values);
            }
        });
        return named;
    }
}
