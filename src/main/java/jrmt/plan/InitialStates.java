package jrmt.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.input.Section;
import jrmt.input.TargetKeys;
import jrmt.physics.Atom;
import jrmt.physics.InitialState;
import jrmt.physics.StateLabel;
import jrmt.physics.Target;

/** Reads the initial state of the [target] table: one label, with or without a sign of m, or a sum of them. */
final class InitialStates {
    private static final Pattern SIGNED = Pattern.compile("(.+)([+-])(\\d+)");

    private InitialStates() {}

    static InitialState of(Section section, Target target) {
        Optional<List<String>> several = section.find(TargetKeys.INITIAL_STATES);
        if (several.isEmpty() && !section.has(Keys.INITIAL_STATE)) {
            StateLabel usual = section.find(TargetKeys.MOLECULE)
                    .flatMap(
                            name -> StateLabel.parse(BuiltInTarget.named(name).highestOccupied(), Atom.hydrogenLike(1)))
                    .orElseGet(() -> Targets.ground(target));
            return InitialState.of(usual.text(target), usual);
        }
        Key<?> key = several.isPresent() ? TargetKeys.INITIAL_STATES : Keys.INITIAL_STATE;
        List<String> labels = several.orElseGet(() -> List.of(section.get(Keys.INITIAL_STATE)));
        List<Double> moduli =
                section.find(TargetKeys.INITIAL_AMPLITUDES).orElse(Collections.nCopies(labels.size(), 1.0));
        List<Double> phases = section.find(TargetKeys.INITIAL_PHASES).orElse(Collections.nCopies(labels.size(), 0.0));
        List<InitialState.Term> terms = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            Matcher signed = SIGNED.matcher(labels.get(i));
            int sign = !signed.matches() || signed.group(3).equals("0")
                    ? 0
                    : signed.group(2).equals("+") ? 1 : -1;
            StateLabel label = named(section, key, target, labels.get(i));
            terms.addAll(InitialState.terms(label, sign, moduli.get(i), Math.toRadians(phases.get(i))));
        }
        InitialState state = InitialState.normalised(String.join(" with ", labels), terms);
        if (state.terms().isEmpty()) {
            throw Targets.problem(section, key, "these states, with their amplitudes and phases, add up to nothing");
        }
        return state;
    }

    /** The state that a label names, without the sign of its m. */
    private static StateLabel named(Section section, Key<?> key, Target target, String text) {
        Matcher signed = SIGNED.matcher(text);
        String unsigned = !signed.matches() ? text : signed.group(1) + (target.isAtom() ? signed.group(3) : "");
        StateLabel label = StateLabel.parse(unsigned, target)
                .orElseThrow(() -> Targets.problem(
                        section,
                        key,
                        "this target has no state \"" + text + "\"; `jrmt states` lists its labels, such as \""
                                + Targets.ground(target).text(target) + "\""));
        if (signed.matches() && Integer.parseInt(signed.group(3)) != label.m()) {
            throw Targets.problem(
                    section, key, "\"" + unsigned + "\" has |m| = " + label.m() + ", not " + signed.group(3));
        }
        if (label.n() - label.l() <= target.coreCount(label.l())) {
            throw Targets.problem(
                    section,
                    key,
                    "\"" + text + "\" is in the core, which is kept out; set core = \"kept\" to start there");
        }
        if (target.roughBinding(label) == 0) {
            throw Targets.problem(
                    section,
                    key,
                    "this potential has no Coulomb tail and does not bind \"" + text + "\"; see `jrmt states`");
        }
        return label;
    }

    /** The label that stands for a whole state when numerics are chosen: it has the largest n, l and |m| of any term. */
    static StateLabel widest(InitialState state) {
        StateLabel widest = new StateLabel(1, 0, 0);
        for (StateLabel label : state.labels()) {
            widest = new StateLabel(
                    Math.max(widest.n(), label.n()), Math.max(widest.l(), label.l()), Math.max(widest.m(), label.m()));
        }
        return widest;
    }
}
