package jrmt.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jrmt.cluster.Packet;
import jrmt.math.ComplexVector;
import jrmt.math.Stencil;
import jrmt.outer.OuterHamiltonian;
import jrmt.outer.RadialGrid;
import jrmt.parallel.Team;
import org.apiguardian.api.API;

/**
 * A wavefunction less its named bound states, as a rank that analyses it sees it. The inner region is at hand. The outer
 * rows are fetched a batch at a time, so that no rank holds the whole of a large box.
 */
@API(status = API.Status.INTERNAL)
public final class ResidualWave {
    /** The most points, over all its waves, that a batch has. It then takes about 100 MB. */
    private static final int BATCH_POINTS = 4_000_000;

    /** The source of the outer wavefunction. */
    @API(status = API.Status.INTERNAL)
    public interface Rows {
        /** Some channels on the first so many outer points, as copies. */
        List<ComplexVector> fetch(int[] channels, int points);
    }

    /**
     * One channel of the remainder.
     *
     * @param index its place in its symmetry
     * @param potential the monopole and the barrier, on one point more than the row has
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Wave(int symmetry, int index, ComplexVector row, double[] potential) {}

    /** A task that is shown the waves in their order. */
    interface Reader {
        void read(Wave wave);
    }

    private final OuterHamiltonian outer;
    private final List<InnerRemainder> symmetries;
    private final Rows rows;
    private final int points;
    private final double[] monopole;
    private List<Wave> whole = List.of();

    /** Takes a {@link BoundProjection#packet}, and the point from which the wavefunction is zero. */
    public ResidualWave(OuterHamiltonian outer, Packet.Reader projection, int front, Rows rows) {
        this.outer = outer;
        this.rows = rows;
        points = Math.max(projection.whole(), front) + RadialGrid.roundUp(3 * Stencil.REACH);
        symmetries = projection.list(packet -> InnerRemainder.read(packet, outer));
        monopole = new double[points + 1];
    }

    OuterHamiltonian outer() {
        return outer;
    }

    List<InnerRemainder> symmetries() {
        return symmetries;
    }

    /** The length of a row, which ends in zeros. It is the same in every symmetry, so their outgoing waves share a phase. */
    int points() {
        return points;
    }

    /** The points on which the waves must be treated together, because multipoles couple them. */
    int nearPoints() {
        return Math.max(RadialGrid.GRANULE, Math.min(outer.coupledPoints(), points - 2 * RadialGrid.GRANULE));
    }

    /** Shows the readers the waves of the symmetries from (inclusive) to (exclusive), on the team's threads. */
    void show(int from, int to, List<? extends Reader> readers, Team team) {
        if ((long) points * outer.channels().size() <= BATCH_POINTS) {
            whole = whole.isEmpty() ? fetch(places(0, symmetries.size())) : whole;
            show(whole, from, to, readers, team);
            return;
        }
        List<int[]> places = places(from, to);
        int batch = Math.max(1, BATCH_POINTS / points);
        for (int first = 0; first < places.size(); first += batch) {
            show(fetch(places.subList(first, Math.min(places.size(), first + batch))), from, to, readers, team);
        }
    }

    private static void show(List<Wave> waves, int from, int to, List<? extends Reader> readers, Team team) {
        team.run(readers.size(), (task, thread) -> {
            for (Wave wave : waves) {
                if (wave.symmetry() >= from && wave.symmetry() < to) {
                    readers.get(task).read(wave);
                }
            }
        });
    }

    /** Each wave as its symmetry, its place in that, and its channel. */
    private List<int[]> places(int from, int to) {
        List<int[]> places = new ArrayList<>();
        for (int symmetry = from; symmetry < to; symmetry++) {
            int[] channels = symmetries.get(symmetry).waves().channels();
            for (int index = 0; index < channels.length; index++) {
                places.add(new int[] {symmetry, index, channels[index]});
            }
        }
        return places;
    }

    private List<Wave> fetch(List<int[]> places) {
        if (monopole[0] == 0) {
            Arrays.setAll(monopole, outer::monopole);
        }
        List<ComplexVector> fetched =
                rows.fetch(places.stream().mapToInt(place -> place[2]).toArray(), points);
        List<Wave> waves = new ArrayList<>();
        for (int[] place : places) {
            ComplexVector row = fetched.get(waves.size());
            List<ComplexVector> boundRows = symmetries.get(place[0]).boundRows();
            if (place[1] < boundRows.size()) {
                row.addScaled(-1, boundRows.get(place[1]));
            }
            waves.add(new Wave(place[0], place[1], row, potential(place[2])));
        }
        return waves;
    }

    private double[] potential(int channel) {
        double barrier = outer.channels().get(channel).centrifugal();
        double[] potential = new double[monopole.length];
        for (int point = 0; point < potential.length; point++) {
            double r = outer.grid().radius(point);
            potential[point] = monopole[point] + barrier / (r * r);
        }
        return potential;
    }
}
