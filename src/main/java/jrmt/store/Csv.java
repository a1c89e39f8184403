package jrmt.store;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import jrmt.data.Column;
import jrmt.data.Table;

/** Comma-separated text with one header row. A number keeps every digit. */
public final class Csv {
    private Csv() {}

    static String write(Table table) {
        StringBuilder text = new StringBuilder();
        List<String> names = new ArrayList<>();
        for (Column column : table.columns()) {
            names.add(column.name());
        }
        text.append(row(names));
        for (int row = 0; row < table.rows(); row++) {
            for (Column column : table.columns()) {
                text.append(column.values()[row]).append(',');
            }
            text.setCharAt(text.length() - 1, '\n');
        }
        return text.toString();
    }

    /** One line, with quotes around the cells that need them. */
    public static String row(List<?> cells) {
        StringJoiner row = new StringJoiner(",", "", "\n");
        for (Object cell : cells) {
            String text = cell.toString();
            row.add(text.contains(",") || text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
        return row.toString();
    }
}
