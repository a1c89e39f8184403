package jrmt.study;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jrmt.data.Results;
import jrmt.store.ResultStore;

/**
 * What a scan keeps of a finished point.
 *
 * @param places its place along each axis
 * @param values its value on each axis: a number in the key's bare unit, or else what the input makes of the text
 */
record ScanRow(
        Point point,
        List<Integer> places,
        List<Object> values,
        Map<String, Double> summary,
        int warnings,
        Map<StackedSpectrum, Curve> curves) {
    static ScanRow read(List<ScanAxis> axes, int index, Point point) {
        Results results = ResultStore.read(point.directory()).results();
        Map<StackedSpectrum, Curve> curves = new EnumMap<>(StackedSpectrum.class);
        for (StackedSpectrum spectrum : StackedSpectrum.values()) {
            spectrum.of(results).ifPresent(curve -> curves.put(spectrum, curve));
        }
        List<String> texts = ScanAxis.valuesAt(axes, index);
        List<Object> values = IntStream.range(0, axes.size())
                .mapToObj(i -> point.input()
                        .valueAt(axes.get(i).path())
                        .map(Object.class::cast)
                        .orElse(texts.get(i)))
                .toList();
        return new ScanRow(
                point,
                ScanAxis.placesAt(axes, index),
                values,
                results.summary(),
                results.warnings().size(),
                curves);
    }

    double get(String name) {
        return summary.getOrDefault(name, Double.NaN);
    }

    Optional<Curve> curve(StackedSpectrum spectrum) {
        return Optional.ofNullable(curves.get(spectrum));
    }

    /** Where it is drawn along an axis: at its value, or at its place if the values are not numbers. */
    double position(int axis) {
        return values.get(axis) instanceof Number number ? number.doubleValue() : places.get(axis);
    }

    /** The lines of a scan along one axis, each in rising order: one for each value of the other axis. */
    static List<List<ScanRow>> lines(List<ScanRow> rows, int axis) {
        return List.copyOf(rows.stream()
                .sorted(Comparator.comparingDouble(row -> row.position(axis)))
                .collect(Collectors.groupingBy(
                        row -> row.places.size() == 1 ? 0 : row.places.get(1 - axis),
                        TreeMap::new,
                        Collectors.toList()))
                .values());
    }
}
