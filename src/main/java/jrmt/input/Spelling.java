package jrmt.input;

import java.util.Optional;

/** Says what an unknown name was probably meant to be. */
final class Spelling {
    private Spelling() {}

    static String unknownKey(Optional<Group> group, String name) {
        Key<?> nearest = Keys.CHARGES;
        double least = Double.MAX_VALUE;
        for (Key<?> key : Keys.all()) {
            boolean related = name.length() > 3 && (key.name().contains(name) || name.contains(key.name()));
            double distance = Math.min(distance(name, key.name()), related ? 2 : Integer.MAX_VALUE)
                    + (group.equals(Optional.of(key.group())) ? 0 : 0.5);
            if (distance < least) {
                least = distance;
                nearest = key;
            }
        }
        String table = "[" + nearest.group().text() + "]";
        if (nearest.name().equals(name)) {
            return name + " belongs in " + table;
        }
        String unknown = "unknown key " + BadValue.quote(name)
                + group.map(in -> " in [" + in.text() + "]").orElse("");
        if (least > Math.max(2.5, 0.5 * name.length())) {
            return unknown + "; docs/input.md lists the keys";
        }
        return unknown + "; did you mean " + nearest.name()
                + (group.equals(Optional.of(nearest.group())) ? "" : ", in " + table) + "?";
    }

    static String unknownTable(String name) {
        Group nearest = Group.TARGET;
        for (Group group : Group.values()) {
            nearest = distance(name, group.text()) < distance(name, nearest.text()) ? group : nearest;
        }
        return "unknown table " + BadValue.quote(name)
                + (distance(name, nearest.text()) <= 3
                        ? "; did you mean [" + nearest.text() + "]?"
                        : "; the tables are [target], [pulse], [numerics] and [output]");
    }

    /** The Levenshtein distance, of the first letters of an overlong name. */
    private static int distance(String name, String known) {
        int[] row = new int[known.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < Math.min(name.length(), 100); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (name.charAt(i) == known.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[known.length()];
    }
}
