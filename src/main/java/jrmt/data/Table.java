package jrmt.data;

import java.util.List;

/** Columns of one length. The first is the abscissa. */
public record Table(List<Column> columns) {
    public Table {
        columns = List.copyOf(columns);
    }

    public int rows() {
        return columns.get(0).values().length;
    }

    public boolean has(String name) {
        return columns.stream().anyMatch(column -> column.name().equals(name));
    }

    public double[] values(String name) {
        for (Column column : columns) {
            if (column.name().equals(name)) {
                return column.values();
            }
        }
        throw new IllegalArgumentException("no column " + name);
    }
}
