package jrmt.report;

import java.util.ArrayList;
import java.util.List;

/** Rows of text, indented and lined up in columns. */
public final class TextColumns {
    private final List<List<String>> rows = new ArrayList<>();

    /** The header may be empty. */
    public TextColumns(String... header) {
        if (header.length > 0) {
            rows.add(List.of(header));
        }
    }

    public TextColumns row(String... cells) {
        return row(List.of(cells));
    }

    public TextColumns row(List<String> cells) {
        rows.add(cells);
        return this;
    }

    @Override
    public String toString() {
        int columns = 0;
        for (List<String> row : rows) {
            columns = Math.max(columns, row.size());
        }
        int[] widths = new int[columns];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append("  ")
                        .append(row.get(i))
                        .append(" ".repeat(widths[i] - row.get(i).length()));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
