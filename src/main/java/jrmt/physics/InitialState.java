package jrmt.physics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * The state that a run starts from, as a sum of real bound states with complex amplitudes. A signed m stands for the
 * factor exp(imφ) = cos(mφ) + i sin(mφ), with no Condon-Shortley sign, and so has two terms.
 *
 * @param name how the input gave it
 */
@API(status = API.Status.INTERNAL)
public record InitialState(String name, List<Term> terms) {
    /**
     * One real bound state and its amplitude.
     *
     * @param m positive for the state that goes as cos(mφ), and negative for sin(|m|φ), as in a {@link Channel}
     */
    @API(status = API.Status.INTERNAL)
    public record Term(int n, int l, int m, double re, double im) {
        public StateLabel label() {
            return new StateLabel(n, l, Math.abs(m));
        }

        public Channel channel() {
            return new Channel(l, m);
        }
    }

    /** The one real state that an unsigned label names. */
    public static InitialState of(String name, StateLabel label) {
        return new InitialState(name, terms(label, 0, 1, 0));
    }

    /** The terms of a state, whose m has the given sign or with 0 none, times modulus · exp(i phase). */
    public static List<Term> terms(StateLabel label, int sign, double modulus, double phase) {
        double share = sign == 0 ? modulus : modulus * Math.sqrt(0.5);
        double re = share * Math.cos(phase);
        double im = share * Math.sin(phase);
        Term cosine = new Term(label.n(), label.l(), label.m(), re, im);
        return sign == 0
                ? List.of(cosine)
                : List.of(cosine, new Term(label.n(), label.l(), -label.m(), -sign * im, sign * re));
    }

    /** Adds up the terms of the same state and scales the sum to norm 1. It has no terms if they all cancel. */
    public static InitialState normalised(String name, List<Term> terms) {
        Map<List<Integer>, Term> merged = new LinkedHashMap<>();
        for (Term term : terms) {
            merged.merge(
                    List.of(term.n, term.l, term.m),
                    term,
                    (one, other) -> new Term(one.n, one.l, one.m, one.re + other.re, one.im + other.im));
        }
        double floor = Rotation.ROUNDING * length(terms);
        List<Term> kept = merged.values().stream()
                .filter(term -> Math.hypot(term.re, term.im) > floor)
                .toList();
        double length = length(kept);
        return new InitialState(
                name,
                kept.stream()
                        .map(term -> new Term(term.n, term.l, term.m, term.re / length, term.im / length))
                        .toList());
    }

    private static double length(List<Term> terms) {
        return Math.sqrt(terms.stream()
                .mapToDouble(term -> term.re * term.re + term.im * term.im)
                .sum());
    }

    /** The same state of an atom, in a turned frame. */
    public InitialState turned(Rotation frame) {
        List<Term> turned = new ArrayList<>();
        for (Term term : terms) {
            double[] overlaps = frame.harmonics(term.l)[term.l + term.m];
            for (int m = -term.l; m <= term.l; m++) {
                turned.add(new Term(term.n, term.l, m, overlaps[term.l + m] * term.re, overlaps[term.l + m] * term.im));
            }
        }
        return normalised(name, turned);
    }

    /** The levels that the terms belong to, each once. */
    public List<StateLabel> labels() {
        return terms.stream().map(Term::label).distinct().toList();
    }
}
