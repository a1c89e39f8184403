package jrmt.study;

import io.jhdf.api.Node;
import java.util.ArrayList;
import java.util.List;
import jrmt.math.Matrices;
import jrmt.physics.StateLabel;
import jrmt.physics.Target;

/**
 * The degenerate states of the initial level: every m of an atom's shell, or both signs of a molecule's.
 *
 * <p>Any basis gives the same mean, so the real one is taken. Its state that goes as sin(mφ) is the one that goes as
 * cos(mφ), turned by 90°/m about z.
 *
 * @param frame the frame in which m is counted
 * @param axial whether the light is linear along that frame's z, so that the turned state needs no run of its own
 */
@SuppressWarnings("ArrayRecordComponent")
record ShellEnsemble(Target target, StateLabel initial, double[][] frame, boolean axial) implements Ensemble {
    private int states() {
        return target.isAtom() ? 2 * initial.l() + 1 : initial.m() == 0 ? 1 : 2;
    }

    @Override
    public String name() {
        return "m";
    }

    @Override
    public String normalisation() {
        return "the mean per electron over the level's " + states() + " values of m; for a full shell, multiply by its "
                + 2 * states() + " electrons";
    }

    @Override
    public List<Node> nodes(int level) {
        List<Node> nodes = new ArrayList<>();
        for (int m = target.isAtom() ? 0 : initial.m(); m <= (target.isAtom() ? initial.l() : initial.m()); m++) {
            List<String> state =
                    List.of("target.initial_state=" + new StateLabel(initial.n(), initial.l(), m).text(target));
            nodes.add(new Node("m_" + m, (m > 0 && axial ? 2.0 : 1.0) / states(), state, frame));
            if (m > 0 && !axial) {
                nodes.add(new Node(
                        "m_" + m + "s", 1.0 / states(), state, Matrices.times(Frames.towards(0, 90.0 / m), frame)));
            }
        }
        return nodes;
    }

    @Override
    public int finestLevel() {
        return 0;
    }
}
