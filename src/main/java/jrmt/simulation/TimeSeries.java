package jrmt.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jrmt.data.Column;
import jrmt.data.Table;

/** The samples of a run so far, on the leader. Each observable adds its own columns to each row. */
public final class TimeSeries {
    private static final String PREFIX = "timeseries/";

    private final Map<String, double[]> columns = new LinkedHashMap<>();
    private final Map<String, String> units = new HashMap<>();
    private int rows;

    TimeSeries() {}

    void beginRow(double time) {
        rows++;
        put("time", "a.u.", time);
    }

    /** Sets a column of the newest row. The unit of a pure number is "1". */
    public void put(String name, String unit, double value) {
        double[] column = columns.get(name);
        if (column == null || column.length < rows) {
            column = Arrays.copyOf(column == null ? new double[0] : column, 2 * rows);
            columns.put(name, column);
            units.put(name, unit);
        }
        column[rows - 1] = value;
    }

    private double[] stored(String name) {
        double[] column = columns.get(name);
        if (column == null) {
            throw new IllegalArgumentException("the time series has no column " + name);
        }
        return column;
    }

    /** A column's value in the newest row. */
    public double last(String name) {
        return stored(name)[rows - 1];
    }

    public double[] column(String name) {
        return Arrays.copyOf(stored(name), rows);
    }

    public Table table() {
        List<Column> all = new ArrayList<>();
        for (String name : columns.keySet()) {
            all.add(new Column(name, units.getOrDefault(name, "1"), column(name)));
        }
        return new Table(all);
    }

    void save(SavedState state) {
        columns.keySet().forEach(name -> state.put(PREFIX + name, column(name)));
    }

    /** The first row must have been recorded, which names the columns. One that an older jrmt lacked is left as NaN. */
    void restore(SavedState state) {
        rows = state.get(PREFIX + "time").length;
        double[] unknown = new double[rows];
        Arrays.fill(unknown, Double.NaN);
        columns.replaceAll((name, old) ->
                state.arrays().getOrDefault(PREFIX + name, unknown).clone());
    }
}
