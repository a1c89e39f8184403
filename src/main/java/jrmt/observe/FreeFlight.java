package jrmt.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jrmt.math.Matrices;
import jrmt.outer.Kernel;
import jrmt.parallel.Team;
import jrmt.physics.Axis;
import jrmt.physics.Channels;
import org.apiguardian.api.API;

/**
 * Carries the pieces that are handed off to the end of the pulse, at T, and adds them to the {@link EscapedElectrons}. A
 * piece that is cut off at t is projected on Coulomb waves, and its amplitude at momentum k is multiplied by
 *
 * <pre>
 * exp(-i [ (k²/2 - E0)(T - t) + ∫ A²/2 + k·s - δ ])
 * </pre>
 *
 * That is Volkov's phase, with s = ∫ A from t to T and with E0 the steps' zero of energy, and the {@link
 * CoulombCorrection}. Each rank does this for its own range of the stored momenta.
 */
@API(status = API.Status.INTERNAL)
public final class FreeFlight {
    /**
     * What the flight depends on.
     *
     * @param radii those of the pieces' points, evenly spaced and even in number
     * @param axes those along which the field lies
     */
    @API(status = API.Status.INTERNAL)
    @SuppressWarnings("ArrayRecordComponent")
    public record Setting(
            Channels channels,
            List<Axis> axes,
            double charge,
            double topFrequency,
            double zeroOfEnergy,
            Quiver quiver,
            Ramp ramp,
            double[] radii,
            Kernel kernel) {}

    /** What one thread works in. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Workspace(double[][] waves, double[] rows, double[] sphere, double[] interpolated) {}

    /** The interpolation to {@link RowTransform#HEIGHT} stored momenta, from the computed ones from the first on. */
    private record Group(int firstStored, int firstComputed, RowTransform weights) {}

    private final Setting setting;
    private final EscapedElectrons escaped;
    private final SphereGrid sphere;
    private final CoulombCorrection correction;
    private final int[][] byL;
    private final int firstComputed;
    private final List<Group> groups = new ArrayList<>();
    private final List<Momenta> blocks = new ArrayList<>();
    private final List<Workspace> workspaces = new ArrayList<>();

    /** The piece's amplitudes at each computed momentum, in rows like those of the escaped electrons. */
    private final double[] computed;

    public FreeFlight(Setting setting, EscapedElectrons escaped, int threads) {
        this.setting = setting;
        this.escaped = escaped;
        Channels channels = setting.channels();
        sphere = new SphereGrid(channels, setting.axes(), setting.kernel());
        correction = new CoulombCorrection(setting.quiver(), setting.ramp(), setting.charge(), setting.topFrequency());
        byL = channelsByL(channels);
        MomentumNodes nodes = escaped.nodes();
        firstComputed = escaped.firstOwn() < escaped.endOwn() ? nodes.firstComputed(escaped.firstOwn()) : 0;
        int endComputed = firstComputed;
        for (int first = escaped.firstOwn(); first < escaped.endOwn(); first += RowTransform.HEIGHT) {
            double[][] weights = weights(nodes, first, Math.min(escaped.endOwn(), first + RowTransform.HEIGHT));
            groups.add(new Group(first, nodes.firstComputed(first), new RowTransform(weights, setting.kernel())));
            endComputed = nodes.firstComputed(first) + weights[0].length;
        }
        for (int first = firstComputed; first < endComputed; first += EnergyBlock.ENERGIES) {
            blocks.add(new Momenta(first, Math.min(EnergyBlock.ENERGIES, endComputed - first)));
        }
        computed = new double[Math.multiplyExact(endComputed - firstComputed, escaped.width())];
        while (workspaces.size() < threads) {
            workspaces.add(new Workspace(
                    CoulombBasis.workspace(setting.radii().length),
                    new double[(channels.size() + RowTransform.HEIGHT) * EnergyBlock.WIDTH],
                    sphere.workspace(),
                    new double[RowTransform.HEIGHT * escaped.width()]));
        }
    }

    private static int[][] channelsByL(Channels channels) {
        int[][] byL = new int[channels.waves()][0];
        for (int c = 0; c < channels.size(); c++) {
            int l = channels.get(c).l();
            byL[l] = Arrays.copyOf(byL[l], byL[l].length + 1);
            byL[l][byL[l].length - 1] = c;
        }
        return byL;
    }

    private static double[][] weights(MomentumNodes nodes, int first, int end) {
        int from = nodes.firstComputed(first);
        int columns = nodes.firstComputed(end - 1) + nodes.computedWeights(end - 1).length - from;
        double[][] matrix = new double[end - first][columns];
        for (int node = first; node < end; node++) {
            double[] weights = nodes.computedWeights(node);
            System.arraycopy(weights, 0, matrix[node - first], nodes.firstComputed(node) - from, weights.length);
        }
        return matrix;
    }

    /**
     * Adds the piece of a step.
     *
     * @param piece its radial functions at the setting's radii, each point weighted by its share of the integral
     * @param points how many of the first points hold anything
     */
    public void add(double[][] piece, int points, int step, Team team) {
        int firstNode = Integer.MAX_VALUE;
        int endNode = 0;
        for (Momenta block : blocks) {
            for (int node : block.firstNodes) {
                firstNode = Math.min(firstNode, node);
                endNode = Math.max(endNode, node + 4);
            }
        }
        int first = Math.min(firstNode, endNode);
        double[][] corrections = new double[endNode][];
        team.run(
                endNode - first,
                (task, thread) -> corrections[first + task] = correction.at(first + task, sphere.directions(), step));
        team.run(
                blocks.size(),
                (task, thread) ->
                        blocks.get(task).fly(piece, (points + 1) / 2 * 2, corrections, step, workspaces.get(thread)));
        team.run(
                groups.size(),
                (task, thread) ->
                        store(groups.get(task), step, workspaces.get(thread).interpolated()));
    }

    private void store(Group group, int step, double[] interpolated) {
        int width = escaped.width();
        group.weights().apply(computed, (group.firstComputed() - firstComputed) * width, interpolated, 0, width);
        Quiver quiver = setting.quiver();
        double left = (quiver.steps() - step) * quiver.timeStep();
        int end = Math.min(escaped.endOwn(), group.firstStored() + RowTransform.HEIGHT);
        for (int node = group.firstStored(); node < end; node++) {
            double k = escaped.nodes().stored()[node];
            double phase =
                    setting.zeroOfEnergy() * left - quiver.phase(step) - k * k / 2 * (left - quiver.duration() / 2);
            escaped.add(node, phase, interpolated, (node - group.firstStored()) * width);
        }
    }

    /** Up to {@link EnergyBlock#ENERGIES} of the computed momenta. */
    private final class Momenta {
        private final int first;
        private final int count;
        private final double[] momenta = new double[EnergyBlock.ENERGIES];
        private final int[] firstNodes = new int[EnergyBlock.ENERGIES];
        private final double[][] nodeWeights = new double[EnergyBlock.ENERGIES][];
        private final List<CoulombBasis> bases = new ArrayList<>();

        Momenta(int first, int count) {
            this.first = first;
            this.count = count;
            for (int i = 0; i < momenta.length; i++) {
                momenta[i] = escaped.nodes().computed()[first + Math.min(i, count - 1)];
                firstNodes[i] = correction.firstNode(momenta[i]);
                nodeWeights[i] = correction.weights(momenta[i]);
            }
        }

        void fly(double[][] piece, int points, double[][] corrections, int step, Workspace workspace) {
            double[] rows = workspace.rows();
            for (int column = 0; column < count; column += CoulombBasis.MOMENTA) {
                if (bases.size() == column / CoulombBasis.MOMENTA) {
                    double[] own = Arrays.copyOfRange(momenta, column, column + CoulombBasis.MOMENTA);
                    bases.add(new CoulombBasis(own, setting.charge(), setting.radii(), setting.kernel()));
                }
                bases.get(column / CoulombBasis.MOMENTA).project(piece, points, byL, workspace.waves(), rows, column);
            }
            double[] shift = setting.quiver().shift(step);
            sphere.turn(
                    rows,
                    (direction, cos, sin) -> {
                        simdPhases(Matrices.dot(shift, sphere.directions()[direction]), corrections, direction, cos);
                        Circle.simdOf(cos, cos, sin);
                    },
                    workspace.sphere());
            for (int i = 0; i < count; i++) {
                simdTranspose(rows, i, (first + i - firstComputed) * escaped.width());
            }
        }

        private void simdPhases(double along, double[][] corrections, int direction, double[] phases) {
            for (int i = 0; i < phases.length; i++) {
                double[] weights = nodeWeights[i];
                int node = firstNodes[i];
                phases[i] = weights[0] * corrections[node][direction]
                        + weights[1] * corrections[node + 1][direction]
                        + weights[2] * corrections[node + 2][direction]
                        + weights[3] * corrections[node + 3][direction]
                        - momenta[i] * along;
            }
        }

        private void simdTranspose(double[] rows, int column, int to) {
            int half = escaped.width() / 2;
            for (int c = 0, channels = setting.channels().size(); c < channels; c++) {
                computed[to + c] = rows[c * EnergyBlock.WIDTH + column];
                computed[to + half + c] = rows[c * EnergyBlock.WIDTH + EnergyBlock.ENERGIES + column];
            }
        }
    }
}
