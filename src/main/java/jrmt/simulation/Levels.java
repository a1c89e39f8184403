package jrmt.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import jrmt.data.BoundLevel;
import jrmt.data.RunFailure;
import jrmt.observe.BoundState;
import jrmt.observe.BoundStates;
import jrmt.observe.Symmetry;
import jrmt.physics.Channel;
import jrmt.physics.Channels;
import jrmt.physics.StateLabel;
import jrmt.plan.Plan;

/** The bound levels of a plan's target. */
public final class Levels {
    /** The highest |m| among the states that {@link BoundStates} finds. */
    private static final int TOP_M = 4;

    private Levels() {}

    /** The levels of every m ≥ 0, lowest first, without an atom's core. */
    public static List<BoundLevel> of(Plan plan) {
        List<Channel> all = new ArrayList<>();
        for (int l = 0; l < plan.numerics().waves().count(); l++) {
            for (int m = 0; m <= Math.min(l, TOP_M); m++) {
                all.add(new Channel(l, m));
            }
        }
        BoundStates bound = new Model(plan, new Channels(all, List.of())).boundStates();
        List<BoundLevel> levels = new ArrayList<>();
        for (Symmetry symmetry : bound.symmetries()) {
            for (BoundState state : bound.of(symmetry)) {
                if (state.label().n() - state.label().l()
                        <= plan.target().occupiedCount(state.label().l())) {
                    continue;
                }
                levels.add(new BoundLevel(
                        state.label().text(plan.target()), state.label().m(), state.energy()));
            }
        }
        levels.sort(Comparator.comparingDouble(BoundLevel::energy));
        return levels;
    }

    /** The energy of one level, for which only the channels of its symmetry are set up. */
    public static double energy(Plan plan, StateLabel label) {
        Channels channels = Channels.reachable(
                plan.target(),
                label.channel(),
                List.of(),
                plan.numerics().waves().count(),
                label.m());
        return new Model(plan, channels)
                .boundStates().containing(label.channel()).stream()
                        .filter(state -> state.label().equals(label))
                        .findFirst()
                        .orElseThrow(() -> new RunFailure("no bound state " + label.text(plan.target()) + " was found"))
                        .energy();
    }
}
