package jrmt.simulation;

import java.util.ArrayList;
import java.util.List;
import jrmt.cluster.Collectives;
import jrmt.cluster.Packet;
import jrmt.data.SlabValues;
import jrmt.inner.InnerBasis;
import jrmt.inner.InnerSpec;
import jrmt.math.ComplexVector;
import jrmt.observe.BoundProjection;
import jrmt.observe.BoundStates;
import jrmt.observe.FinalState;
import jrmt.observe.ResidualWave;
import jrmt.plan.Numerics;
import org.jspecify.annotations.Nullable;

/**
 * The wavefunction at the end of the pulse, made ready for the observables that analyse it. The leader takes the named
 * bound states out, and gives the workers what is left of the inner region. From then on the workers trade their rows
 * among themselves, and the leader holds nothing that grows with the box.
 */
final class FinalWavefunction {
    private final RankState state;
    private @Nullable SlabValues own;
    private @Nullable ResidualWave remainder;
    private List<FinalState.Share> named = List.of();

    FinalWavefunction(RankState state) {
        this.state = state;
    }

    /** The first call after a step is made by all ranks together. Only a worker may read the remainder's rows. */
    ResidualWave remainder() {
        if (remainder == null) {
            Collectives ranks = state.ranks();
            Packet wanted = new Packet();
            state.inner().ifPresent(region -> {
                BoundStates bound = region.preparation().bound();
                wanted.wholes(BoundProjection.tailChannels(bound)).number(bound.points());
            });
            Packet.Reader asked = ranks.broadcast(wanted);
            int[] channels = asked.wholes();
            int points = asked.whole();
            List<double[]> pieces = ranks.gather(piece(channels, points));
            Packet projected = state.isLeader() ? project(joined(pieces, channels.length, points)) : new Packet();
            remainder = new ResidualWave(
                    state.model().outer(),
                    ranks.broadcast(projected),
                    state.share().front(),
                    this::fetch);
        }
        return remainder;
    }

    private Packet project(List<ComplexVector> tails) {
        BoundStates bound = state.leader().preparation().bound();
        InnerBasis splines = null;
        if (state.numerics().spectrum().isPresent()) {
            splines = state.numerics().method() == Numerics.Method.GRID
                    ? state.model().basis(InnerSpec.Scheme.BLENDED)
                    : bound.basis();
        }
        BoundProjection projection = new BoundProjection(bound, state.innerCoefficients(), tails, splines);
        named = projection.named(state.plan().frame());
        return projection.packet();
    }

    /** On the leader, once the remainder has been made. */
    List<FinalState.Share> named() {
        return named;
    }

    private List<ComplexVector> fetch(int[] channels, int points) {
        return joined(state.ranks().workers().allGather(piece(channels, points)), channels.length, points);
    }

    /** This rank's part of some channels' first points. */
    private double[] piece(int[] channels, int points) {
        if (own == null) {
            own = state.outerValues();
        }
        int count = Math.max(0, Math.min(own.points(), points - own.first()));
        Packet packet = new Packet().number(own.first());
        for (int i = 0; count > 0 && i < channels.length; i++) {
            packet.array(own.rows()[2 * channels[i]], 0, count).array(own.rows()[2 * channels[i] + 1], 0, count);
        }
        return packet.values();
    }

    private static List<ComplexVector> joined(List<double[]> pieces, int channels, int points) {
        List<ComplexVector> rows = new ArrayList<>();
        while (rows.size() < channels) {
            rows.add(ComplexVector.zeros(points));
        }
        for (double[] piece : pieces) {
            Packet.Reader packet = new Packet.Reader(piece);
            int first = packet.whole();
            for (int i = 0; packet.hasMore(); i++) {
                ComplexVector part = packet.complex();
                System.arraycopy(part.re(), 0, rows.get(i).re(), first, part.size());
                System.arraycopy(part.im(), 0, rows.get(i).im(), first, part.size());
            }
        }
        return rows;
    }

    /** Frees the copies, when the wavefunction has changed or the analysis is over. */
    void forget() {
        own = null;
        remainder = null;
    }
}
