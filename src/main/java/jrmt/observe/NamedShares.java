package jrmt.observe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jrmt.math.ComplexVector;
import jrmt.physics.Rotation;
import jrmt.physics.StateLabel;

/** The amplitudes of the named bound states, and their probabilities in the input's frame. */
final class NamedShares {
    private record Found(BoundState state, ComplexVector amplitude) {}

    private final List<Found> found = new ArrayList<>();

    void add(BoundState state, ComplexVector amplitude) {
        found.add(new Found(state, amplitude));
    }

    /** In a turned frame the states of an atom's shell mix as the harmonics do, since they share a radial function. */
    List<FinalState.Share> in(Rotation frame) {
        List<FinalState.Share> shares = new ArrayList<>();
        Map<StateLabel, List<Found>> shells = new LinkedHashMap<>();
        for (Found each : found) {
            StateLabel label = each.state().label();
            if (frame.turns()) {
                shells.computeIfAbsent(new StateLabel(label.n(), label.l(), 0), key -> new ArrayList<>())
                        .add(each);
            } else {
                shares.add(new FinalState.Share(
                        label, each.state().energy(), each.amplitude().square(0)));
            }
        }
        shells.forEach((shell, states) -> addShell(shares, shell, states, frame.harmonics(shell.l())));
        return shares;
    }

    private static void addShell(List<FinalState.Share> shares, StateLabel shell, List<Found> states, double[][] turn) {
        int l = shell.l();
        for (int m = -l; m <= l; m++) {
            ComplexVector sum = ComplexVector.zeros(1);
            boolean reached = false;
            for (Found each : states) {
                double overlap =
                        turn[l + m][l + each.state().symmetry().waves().get(0).m()];
                sum.addScaled(overlap * each.state().sign(), each.amplitude());
                reached |= Math.abs(overlap) > Rotation.ROUNDING;
            }
            if (reached) {
                StateLabel label = new StateLabel(shell.n(), l, Math.abs(m));
                shares.add(new FinalState.Share(label, states.get(0).state().energy(), sum.square(0)));
            }
        }
    }
}
