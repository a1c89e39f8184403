package jrmt.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import io.jhdf.HdfFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import jrmt.data.Column;
import jrmt.data.Results;
import jrmt.data.SlabValues;
import jrmt.input.Input;
import jrmt.plan.Plan;
import jrmt.store.Checkpoint;
import jrmt.store.CheckpointStore;
import jrmt.store.ResultStore;

/**
 * Every number that a finished run left: its results, and the wavefunction of its last checkpoint.
 *
 * @param slabs the number of points of each rank
 */
record Finished(Map<String, double[]> arrays, List<Integer> slabs) {
    private static final double ROUNDING = 1e-12;

    static Finished in(Path directory) {
        Checkpoint last = new CheckpointStore(directory).newestSound(warning -> fail(warning));
        assertEquals(last.head().totalSteps(), last.head().step());
        List<Integer> slabs;
        try (HdfFile file = new HdfFile(last.directory().resolve(last.name() + "-rank-0000.h5"))) {
            slabs = Arrays.stream((int[][]) file.getDatasetByPath("parts").getData())
                    .map(range -> range[1])
                    .toList();
        }
        int channels = Plan.of(Input.parse(last.head().input())).channels().size();
        SlabValues outer = SlabValues.zeros(0, slabs.stream().reduce(0, Integer::sum), channels);
        last.fill(outer);
        Map<String, double[]> arrays = new LinkedHashMap<>();
        arrays.put("inner", last.state().get("inner/splines"));
        arrays.put("outer", flat(outer.rows()));
        assertTrue(peak(arrays.get("outer")) > 1e-4, "the field must drive a wave into the outer region");
        Results results = ResultStore.read(directory).results();
        results.summary().forEach((name, value) -> arrays.put(name, new double[] {value}));
        results.maps().forEach((name, map) -> arrays.put(name, flat(map.values())));
        results.tables().forEach((name, table) -> {
            for (Column column : table.columns()) {
                arrays.put(name + "/" + column.name(), column.values());
            }
        });
        for (int order = 1; order <= 4; order++) {
            weigh(arrays, "anisotropy/beta" + order, "photoelectrons/dP_dE");
        }
        weigh(arrays, "harmonics/phase", "harmonics/parallel");
        results.amplitudes().ifPresent(amplitudes -> {
            arrays.put("amplitudes/real", flat(amplitudes.real()));
            arrays.put("amplitudes/imaginary", flat(amplitudes.imaginary()));
        });
        assertEvenlySpaced(arrays.get("timeseries/time"), last.head().time());
        return new Finished(arrays, slabs);
    }

    /** A ratio or a phase means nothing where its signal is rounding noise, so it is compared times that signal. */
    private static void weigh(Map<String, double[]> arrays, String ratio, String signal) {
        arrays.computeIfPresent(
                ratio,
                (name, values) -> IntStream.range(0, values.length)
                        .mapToDouble(i -> values[i] * arrays.get(signal)[i])
                        .toArray());
    }

    private static void assertEvenlySpaced(double[] times, double end) {
        for (int row = 0; row < times.length; row++) {
            assertEquals(end * row / (times.length - 1), times[row], 1e-9, "a gap or a repeat in the time series");
        }
    }

    private static double[] flat(double[][] rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }

    private static double peak(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    void assertIdentical(Path directory) {
        Finished other = in(directory);
        assertEquals(arrays.keySet(), other.arrays.keySet());
        arrays.forEach((name, values) -> assertArrayEquals(values, other.arrays.get(name), name));
    }

    Finished assertAgrees(Path directory) {
        return assertAgrees(directory, ROUNDING);
    }

    /** The tolerance is in units of an array's largest value, where that is above 1. */
    Finished assertAgrees(Path directory, double tolerance) {
        Finished other = in(directory);
        assertEquals(arrays.keySet(), other.arrays.keySet());
        arrays.forEach((name, values) ->
                assertArrayEquals(values, other.arrays.get(name), tolerance * Math.max(1, peak(values)), name));
        return other;
    }
}
