package jrmt.plan;

import java.util.List;
import jrmt.physics.InitialState;
import jrmt.physics.StateLabel;
import org.apiguardian.api.API;

/**
 * How the inner basis is fitted to the target and its initial state.
 *
 * @param initial the state whose response to the field the basis must hold, in the frame of the channels
 * @param frozen the deep core states, which are not stepped but follow the field at once
 * @param gaugeRadius where the length gauge around the core has given way to the velocity gauge; 0 if there is no such zone
 * @param contractionCut the energy up to which each of a molecule's waves keeps its own states; 0 keeps all the splines
 */
@API(status = API.Status.INTERNAL)
public record InnerOptions(InitialState initial, List<StateLabel> frozen, double gaugeRadius, double contractionCut) {
    /** One real state, no frozen core and no contraction. */
    public static InnerOptions plain(StateLabel initial) {
        return new InnerOptions(InitialState.of("", initial), List.of(), 0, 0);
    }

    /** How many of the lowest states of a wave are frozen. */
    public int frozenCount(int l) {
        return frozen.stream()
                .filter(state -> state.l() == l)
                .mapToInt(state -> state.n() - l)
                .max()
                .orElse(0);
    }
}
