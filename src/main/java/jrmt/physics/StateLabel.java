package jrmt.physics;

import java.util.Optional;

/**
 * A bound state's quantum numbers, with m ≥ 0. A molecule's are those of its united atom: l - m counts the nodes
 * between the two ends of the axis, and n - l - 1 those on the way out.
 */
public record StateLabel(int n, int l, int m) {
    private static final String L_LETTERS = "spdfghiklmnoqrtuvwxyz";
    private static final String M_LETTERS = "σπδφγηικλμνξορτυχψω";

    /** The greatest n whose states all have a label. */
    public static final int MAX_N = M_LETTERS.length();

    /** The channel that gives the state its symmetry. */
    public Channel channel() {
        return new Channel(l, m);
    }

    /** "2pσu" for equal nuclei, "2pσ" for unequal ones, and "2p" or "2p1" for an atom. */
    public String text(Target target) {
        StringBuilder text = new StringBuilder().append(n).append(L_LETTERS.charAt(l));
        if (target.isAtom()) {
            return (m == 0 ? text : text.append(m)).toString();
        }
        text.append(M_LETTERS.charAt(m));
        return (target.has(1) ? text : text.append(l % 2 == 0 ? 'g' : 'u')).toString();
    }

    /** How many states of its symmetry lie below this one in the united atom, where n counts first and then l. */
    public int rank(Target target) {
        int rank = 0;
        while (!ranked(target, channel(), rank).equals(this)) {
            rank++;
        }
        return rank;
    }

    /** The state of a given {@link #rank} in the symmetry of a channel. */
    public static StateLabel ranked(Target target, Channel symmetry, int rank) {
        int below = 0;
        for (int n = 1; ; n++) {
            for (int l = symmetry.absM(); l < n; l++) {
                if (target.mixes(symmetry, new Channel(l, symmetry.m())) && below++ == rank) {
                    return new StateLabel(n, l, symmetry.absM());
                }
            }
        }
    }

    /** The state that a label names in this target, if there is one. */
    public static Optional<StateLabel> parse(String text, Target target) {
        for (int n = 1; n <= MAX_N; n++) {
            for (int l = 0; l < n; l++) {
                for (int m = 0; m <= l; m++) {
                    StateLabel label = new StateLabel(n, l, m);
                    if (label.text(target).equals(text)) {
                        return Optional.of(label);
                    }
                }
            }
        }
        return Optional.empty();
    }
}
