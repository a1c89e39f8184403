package jrmt.input;

import java.util.ArrayList;
import java.util.List;

/** The keys of one TOML table, in the order in which they are declared. */
final class KeyTable {
    static final String CHOSEN = "chosen";
    static final String NONE = "none";

    private final Group group;
    private final List<Key<?>> keys = new ArrayList<>();

    KeyTable(Group group) {
        this.group = group;
    }

    List<Key<?>> keys() {
        return new ArrayList<>(keys);
    }

    /** Declares a key with a default that never changes. */
    <T> Key<T> fixed(String name, Kind<T> kind, T value, String meaning) {
        return register(new Key<>(group, name, kind, value, "", meaning));
    }

    /** Declares a key that has no value when it is left out. */
    <T> Key<T> open(String name, Kind<T> kind, String whenAbsent, String meaning) {
        return register(new Key<>(group, name, kind, null, whenAbsent, meaning));
    }

    private <T> Key<T> register(Key<T> key) {
        keys.add(key);
        return key;
    }

    static Kind<Double> real(Dimension dimension, double least, double most) {
        return new RealKind(dimension, least, most);
    }

    static Kind<Integer> whole(int least, int most) {
        return new WholeKind(least, most);
    }

    static Kind<String> choice(String... choices) {
        return new ChoiceKind(List.of(choices));
    }

    static <T> Kind<List<T>> list(Kind<T> element, int shortest, int longest) {
        return new ListKind<>(element, shortest, longest);
    }
}
