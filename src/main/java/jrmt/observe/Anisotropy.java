package jrmt.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jrmt.physics.Axis;
import jrmt.physics.Channel;
import jrmt.physics.Channels;

/**
 * The anisotropy parameters about an axis n, in dP/dE dΩ = dP/dE / 4π · (1 + Σ β_L P_L(n·k̂)) after an average over the
 * turns about n. They follow from the moments of n·k̂, whose matrix between the channels is that of a dipole.
 */
final class Anisotropy {
    static final int ORDERS = 4;

    /** One element of n·k̂. */
    private record Element(int target, int source, double value) {}

    private final Map<Channel, Integer> places = new HashMap<>();
    private final List<Channel> extended = new ArrayList<>();
    private final List<Element> elements = new ArrayList<>();

    /** Two steps of n·k̂ lead out of the run's channels, so the channels that they reach are numbered too. */
    Anisotropy(Channels channels, double[] axis) {
        for (int c = 0; c < channels.size(); c++) {
            place(channels.get(c));
        }
        int source = 0;
        for (int step = 0; step < 2; step++) {
            for (int end = extended.size(); source < end; source++) {
                for (Axis along : Axis.values()) {
                    addElements(source, along, axis[along.index()]);
                }
            }
        }
    }

    private void addElements(int source, Axis along, double component) {
        if (component != 0) {
            Channel from = extended.get(source);
            for (Channel to : Channels.neighbours(from, along)) {
                elements.add(new Element(place(to), source, component * to.direction(along, from)));
            }
        }
    }

    private int place(Channel channel) {
        if (places.putIfAbsent(channel, extended.size()) == null) {
            extended.add(channel);
        }
        return places.getOrDefault(channel, 0);
    }

    /** β1 to β4 at each energy of a block; 0 where there are no electrons. */
    double[][] of(EnergyBlock block) {
        double[] plain = Arrays.copyOf(block.values(), extended.size() * EnergyBlock.WIDTH);
        double[] once = applied(plain);
        double[] twice = applied(once);
        double[] norm = products(plain, plain);
        double[][] moments = {products(plain, once), products(once, once), products(once, twice), products(twice, twice)
        };
        double[][] betas = new double[ORDERS][EnergyBlock.ENERGIES];
        for (int i = 0; i < EnergyBlock.ENERGIES; i++) {
            if (norm[i] > 0) {
                betas[0][i] = 3 * moments[0][i] / norm[i];
                betas[1][i] = 5 * (3 * moments[1][i] / norm[i] - 1) / 2;
                betas[2][i] = 7 * (5 * moments[2][i] - 3 * moments[0][i]) / norm[i] / 2;
                betas[3][i] = 9 * ((35 * moments[3][i] - 30 * moments[1][i]) / norm[i] + 3) / 8;
            }
        }
        return betas;
    }

    private double[] applied(double[] rows) {
        double[] result = new double[rows.length];
        for (Element element : elements) {
            add(
                    result,
                    element.target() * EnergyBlock.WIDTH,
                    element.value(),
                    rows,
                    element.source() * EnergyBlock.WIDTH);
        }
        return result;
    }

    private static void add(double[] sum, int to, double factor, double[] rows, int from) {
        for (int i = 0; i < EnergyBlock.WIDTH; i++) {
            sum[to + i] += factor * rows[from + i];
        }
    }

    /** Re ⟨left|right⟩ at each energy. */
    static double[] products(double[] left, double[] right) {
        double[] sums = new double[EnergyBlock.ENERGIES];
        for (int row = 0; row < left.length; row += EnergyBlock.ENERGIES) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += left[row + i] * right[row + i];
            }
        }
        return sums;
    }
}
