package jrmt.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import jrmt.data.Amplitudes;
import jrmt.math.GaussLegendre;
import jrmt.math.Matrices;
import jrmt.physics.Channel;
import jrmt.physics.Polarisation;
import org.hipparchus.util.MathArrays;

/**
 * A photoelectron distribution that is symmetric about an axis: dP/dE dΩ = Σ b_L(E) P_L(cos θ) / 4π. A run's amplitudes
 * are taken to the frame of that axis, where the mean over the azimuth is Σ_m |Σ_l a_lm Θ_lm(θ)|² / 2π.
 */
final class AxialDistribution {
    /** Steps along the line of sight for each pixel of a map. */
    private static final int STEPS_PER_PIXEL = 2;

    private static final int RING_ANGLES = 360;

    private double[] energies = {};

    /** b_L at each energy, by L. */
    private final List<double[]> moments = new ArrayList<>();

    /** Adds the mean of a run over its turns about an axis. */
    void add(double weight, Amplitudes run, Polarisation plane) {
        energies = run.energies();
        int top = Arrays.stream(run.l()).max().orElse(0);
        Map<Channel, double[][]> turned = turned(run, plane, top);
        GaussLegendre rule = new GaussLegendre(2 * top + 1);
        while (moments.size() <= 2 * top) {
            moments.add(new double[energies.length]);
        }
        for (int node = 0; node < rule.size(); node++) {
            double cosine = 2 * rule.node(node) - 1;
            double[] direction = {Math.sqrt(1 - cosine * cosine), 0, cosine};
            Map<Integer, double[][]> byM = new TreeMap<>();
            turned.forEach((channel, parts) -> {
                double polar = new Channel(channel.l(), channel.absM()).valueAt(direction)
                        * Math.sqrt(channel.m() == 0 ? 2 * Math.PI : Math.PI);
                double[][] sum = byM.computeIfAbsent(channel.m(), absent -> new double[2][energies.length]);
                Matrices.addScaled(sum[0], polar, parts[0]);
                Matrices.addScaled(sum[1], polar, parts[1]);
            });
            double[] ring = new double[energies.length];
            byM.values()
                    .forEach(sum -> Arrays.setAll(ring, i -> ring[i] + sum[0][i] * sum[0][i] + sum[1][i] * sum[1][i]));
            double[] legendre = legendre(cosine, 2 * top + 1);
            for (int order = 0; order < legendre.length; order++) {
                Matrices.addScaled(
                        moments.get(order), weight * 2 * rule.weight(node) * (2 * order + 1) * legendre[order], ring);
            }
        }
    }

    /** The real and the imaginary parts by energy, for the channels of the frame whose z is the major axis. */
    private Map<Channel, double[][]> turned(Amplitudes run, Polarisation plane, int top) {
        double[][] real = Matrices.transpose(run.real());
        double[][] imaginary = Matrices.transpose(run.imaginary());
        Map<Channel, double[][]> turned = new TreeMap<>();
        for (int l = 0; l <= top; l++) {
            int wave = l;
            int[] sources = IntStream.range(0, real.length)
                    .filter(c -> run.l()[c] == wave)
                    .toArray();
            double[][] overlaps =
                    overlaps(l, Arrays.stream(sources).map(c -> run.m()[c]).toArray(), plane);
            for (int m = -l; m <= l; m++) {
                for (int source = 0; source < sources.length; source++) {
                    if (Math.abs(overlaps[m + l][source]) > 1e-12) {
                        double[][] parts =
                                turned.computeIfAbsent(new Channel(l, m), absent -> new double[2][energies.length]);
                        Matrices.addScaled(parts[0], overlaps[m + l][source], real[sources[source]]);
                        Matrices.addScaled(parts[1], overlaps[m + l][source], imaginary[sources[source]]);
                    }
                }
            }
        }
        return turned;
    }

    /** ⟨l m| in the axis' frame with |l m′⟩ in the run's, by a quadrature that is exact for them. */
    private static double[][] overlaps(int l, int[] sources, Polarisation plane) {
        double[][] overlaps = new double[2 * l + 1][sources.length];
        if (plane.major()[2] == 1) {
            IntStream.range(0, sources.length).forEach(source -> overlaps[sources[source] + l][source] = 1);
            return overlaps;
        }
        double[][] back = Matrices.transpose(Frames.of(plane));
        GaussLegendre rule = new GaussLegendre(l + 1);
        for (int point = 0; point < rule.size() * overlaps.length; point++) {
            int node = point % rule.size();
            int turn = point / rule.size();
            double[] direction = Polarisation.of(
                            Math.toDegrees(Math.acos(2 * rule.node(node) - 1)), 360.0 * turn / overlaps.length, 0)
                    .major();
            double[] inRun = Matrices.times(back, direction);
            double[] values = Arrays.stream(sources)
                    .mapToDouble(m -> new Channel(l, m).valueAt(inRun))
                    .toArray();
            for (int m = -l; m <= l; m++) {
                Matrices.addScaled(
                        overlaps[m + l],
                        4 * Math.PI * rule.weight(node) / overlaps.length * new Channel(l, m).valueAt(direction),
                        values);
            }
        }
        return overlaps;
    }

    private static double[] legendre(double x, int count) {
        double[] values = new double[count];
        for (int n = 0; n < count; n++) {
            values[n] = n == 0 ? 1 : ((2 * n - 1) * x * values[n - 1] - (n > 1 ? (n - 1) * values[n - 2] : 0)) / n;
        }
        return values;
    }

    /** dP/dE dΩ at every energy, at an angle in degrees from the axis. */
    private double[] at(double angle) {
        double[] density = Matrices.combine(
                legendre(Math.cos(Math.toRadians(angle)), moments.size()), moments.toArray(double[][]::new));
        Arrays.setAll(density, i -> Math.max(0, density[i]) / (4 * Math.PI));
        return density;
    }

    /** dP/dΩ. The lowest energy stands for the stretch down to the threshold too. */
    double[] byAngle(double[] angles) {
        return Arrays.stream(angles)
                .map(angle -> {
                    double[] density = at(angle);
                    return new Curve(energies, density).integral(energy -> 1) + energies[0] * density[0];
                })
                .toArray();
    }

    /** dP/dE dΩ by energy and angle. */
    double[][] byEnergyAndAngle(double[] wanted, double[] angles) {
        return Matrices.transpose(Arrays.stream(angles)
                .mapToObj(angle -> new Curve(energies, at(angle)).at(wanted, 0))
                .toArray(double[][]::new));
    }

    /** dP/d³p in a plane through the axis, or its integral along the line of sight. The columns run along the axis. */
    double[][] map(double[] axis, boolean projected) {
        double[] momenta =
                Arrays.stream(energies).map(energy -> Math.sqrt(2 * energy)).toArray();
        double[][] rings = IntStream.rangeClosed(0, RING_ANGLES)
                .mapToObj(i -> MathArrays.ebeDivide(at(180.0 * i / RING_ANGLES), momenta))
                .toArray(double[][]::new);
        double step = (axis[1] - axis[0]) / STEPS_PER_PIXEL;
        double[][] map = new double[axis.length][axis.length];
        for (int column = 0; column < axis.length; column++) {
            double along = axis[column];
            double[] slice = IntStream.rangeClosed(0, STEPS_PER_PIXEL * axis.length)
                    .mapToDouble(i -> density(momenta, rings, along, i * step))
                    .toArray();
            for (int row = 0; row < axis.length; row++) {
                map[row][column] = projected
                        ? lineOfSight(slice, axis[row] / step) * step
                        : density(momenta, rings, along, Math.abs(axis[row]));
            }
        }
        return map;
    }

    /** The Abel transform of a slice that is sampled at whole distances from the axis. */
    private static double lineOfSight(double[] slice, double across) {
        double sum = 0;
        for (int depth = 0; depth < slice.length / 2; depth++) {
            double distance = Math.sqrt(across * across + (depth + 0.5) * (depth + 0.5));
            int below = (int) distance;
            sum += 2 * (slice[below] + (distance - below) * (slice[below + 1] - slice[below]));
        }
        return sum;
    }

    private static double density(double[] momenta, double[][] rings, double along, double across) {
        double momentum = Math.sqrt(along * along + across * across);
        if (momentum > momenta[momenta.length - 1]) {
            return 0;
        }
        int found = Arrays.binarySearch(momenta, momentum);
        int above = Math.max(1, found >= 0 ? found : -found - 1);
        double outwards = Math.max(0, (momentum - momenta[above - 1]) / (momenta[above] - momenta[above - 1]));
        double angle = Math.atan2(across, along) / Math.PI * RING_ANGLES;
        int before = Math.min(RING_ANGLES - 1, (int) angle);
        IntToDoubleFunction ring = i -> (1 - outwards) * rings[i][above - 1] + outwards * rings[i][above];
        return (before + 1 - angle) * ring.applyAsDouble(before) + (angle - before) * ring.applyAsDouble(before + 1);
    }
}
