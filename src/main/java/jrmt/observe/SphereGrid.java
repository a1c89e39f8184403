package jrmt.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jrmt.math.GaussLegendre;
import jrmt.math.Matrices;
import jrmt.outer.Kernel;
import jrmt.physics.Axis;
import jrmt.physics.Channels;

/**
 * Takes a block of amplitudes from channels to directions, multiplies it by a phase for each direction and energy, and
 * takes it back. The directions are exactly L Gauss-Legendre nodes in cos θ for L waves, times just enough even steps in
 * φ for the m that the run has. Then the transform is orthogonal, and the phase acts as exp(i f(cos θ)) does with the
 * truncated matrix of cos θ, which is how a box with L waves would apply it.
 */
final class SphereGrid {
    private static final int WIDTH = EnergyBlock.WIDTH;

    /** The phases of one direction. */
    interface Phases {
        /** Gives the cosine and the sine at each energy. */
        void at(int direction, double[] cos, double[] sin);
    }

    /** The channels of one m, which stand together. */
    private record WavesOfOneM(int m, int firstChannel, RowTransform toNodes, RowTransform toWaves) {}

    private final List<WavesOfOneM> orders = new ArrayList<>();
    private final int polarNodes;
    private final int azimuths;
    private final boolean axial;
    private final double[][] directions;
    private final RowTransform toAzimuths;
    private final RowTransform toOrders;

    /** Takes the axes along which the field lies. */
    SphereGrid(Channels channels, List<Axis> axes, Kernel kernel) {
        polarNodes = channels.waves();
        GaussLegendre rule = new GaussLegendre(polarNodes);
        SphericalHarmonics harmonics = new SphericalHarmonics(channels);
        double[][] polar = new double[polarNodes][];
        for (int node = 0; node < polarNodes; node++) {
            double x = rule.node(node);
            polar[node] = harmonics.polar(2 * x - 1, 2 * Math.sqrt(x * (1 - x)));
            Matrices.scale(polar[node], Math.sqrt(2 * rule.weight(node)));
        }
        double[][] byChannel = Matrices.transpose(polar);
        int first = 0;
        for (int end = 1; end <= channels.size(); end++) {
            if (end == channels.size()
                    || channels.get(end).m() != channels.get(first).m()) {
                double[][] own = Arrays.copyOfRange(byChannel, first, end);
                orders.add(new WavesOfOneM(
                        channels.get(first).m(),
                        first,
                        new RowTransform(Matrices.transpose(own), kernel),
                        new RowTransform(own, kernel)));
                first = end;
            }
        }
        axial = axes.equals(List.of(Axis.Z));
        int lowM = orders.get(0).m();
        int highM = orders.get(orders.size() - 1).m();
        int topM = Math.max(-lowM, highM);
        boolean mirrored = !axes.contains(Axis.Y) && (lowM >= 0 || highM < 0);
        azimuths = axial ? 1 : mirrored ? topM + 1 : 2 * topM + 1;
        double[][] azimuthal = new double[azimuths][orders.size()];
        directions = new double[polarNodes * azimuths][];
        for (int step = 0; step < azimuths; step++) {
            double phi = (mirrored ? 1 : 2) * Math.PI * (step + 0.5) / azimuths;
            for (int order = 0; order < orders.size(); order++) {
                azimuthal[step][order] = Math.sqrt(2 * Math.PI / azimuths)
                        * SphericalHarmonics.azimuthal(orders.get(order).m(), phi);
            }
            for (int node = 0; node < polarNodes; node++) {
                double sin = 2 * Math.sqrt(rule.node(node) * (1 - rule.node(node)));
                directions[node * azimuths + step] =
                        new double[] {sin * Math.cos(phi), sin * Math.sin(phi), 2 * rule.node(node) - 1};
            }
        }
        toAzimuths = new RowTransform(azimuthal, kernel);
        toOrders = new RowTransform(Matrices.transpose(azimuthal), kernel);
    }

    double[][] directions() {
        return directions;
    }

    /** The places from one polar node to the next in a workspace. */
    private int nodeStride() {
        return (axial ? orders.size() : RowTransform.padded(orders.size())) * WIDTH;
    }

    /** Room for {@link #turn} to work in. Each thread needs its own. */
    double[] workspace() {
        return new double[RowTransform.padded(polarNodes) * nodeStride() + RowTransform.padded(azimuths) * WIDTH];
    }

    /** Works on rows laid out as an {@link EnergyBlock}, with {@link RowTransform#HEIGHT} spare ones after them. */
    void turn(double[] rows, Phases phases, double[] workspace) {
        int stride = nodeStride();
        int ring = RowTransform.padded(polarNodes) * stride;
        double[] cos = new double[EnergyBlock.ENERGIES];
        double[] sin = new double[EnergyBlock.ENERGIES];
        for (int order = 0; order < orders.size(); order++) {
            WavesOfOneM one = orders.get(order);
            one.toNodes().apply(rows, one.firstChannel() * WIDTH, WIDTH, workspace, order * WIDTH, stride, WIDTH);
        }
        for (int node = 0; node < polarNodes; node++) {
            if (axial) {
                phases.at(node, cos, sin);
                for (int order = 0; order < orders.size(); order++) {
                    EnergyBlock.turn(workspace, node * stride + order * WIDTH, cos, sin);
                }
                continue;
            }
            toAzimuths.apply(workspace, node * stride, workspace, ring, WIDTH);
            for (int step = 0; step < azimuths; step++) {
                phases.at(node * azimuths + step, cos, sin);
                EnergyBlock.turn(workspace, ring + step * WIDTH, cos, sin);
            }
            toOrders.apply(workspace, ring, workspace, node * stride, WIDTH);
        }
        for (int order = 0; order < orders.size(); order++) {
            WavesOfOneM one = orders.get(order);
            one.toWaves().apply(workspace, order * WIDTH, stride, rows, one.firstChannel() * WIDTH, WIDTH, WIDTH);
        }
    }
}
