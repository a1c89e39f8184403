package jrmt.simulation;

import java.util.Map;
import jrmt.data.RunFailure;

/** Named arrays, as a checkpoint holds them. */
record Saved(Map<String, double[]> arrays) {
    double[] get(String name) {
        double[] values = arrays.get(name);
        if (values == null) {
            throw new RunFailure("the checkpoint does not fit its own input: it has no " + name);
        }
        return values;
    }

    boolean has(String name) {
        return arrays.containsKey(name);
    }
}
