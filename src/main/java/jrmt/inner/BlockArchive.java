package jrmt.inner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import jrmt.physics.Channel;

/** A contracted block as a list of matrices, for the {@link BasisCache}. Its two sets of states share their primitives. */
final class BlockArchive {
    private static final int GHOSTS = 0;
    private static final int WAVES = 1;
    private static final int STATES = 2;
    private static final int BLOCH_STATES = 4;
    private static final int PRIMITIVES = 6;

    private BlockArchive() {}

    static List<double[][]> pack(Block block) {
        States states = block.states();
        List<double[][]> matrices = new ArrayList<>();
        matrices.add(block.ghosts());
        matrices.add(states.waves().stream()
                .map(wave -> new double[] {wave.l(), wave.m()})
                .toArray(double[][]::new));
        for (States set : List.of(states, block.bloch())) {
            matrices.add(new double[][] {set.energies()});
            matrices.add(Objects.requireNonNull(set.expansion()).weights());
        }
        int[][] primitives = Objects.requireNonNull(states.expansion()).primitives();
        for (int wave = 0; wave < primitives.length; wave++) {
            matrices.add(new double[][] {
                IntStream.of(primitives[wave]).asDoubleStream().toArray()
            });
            matrices.add(states.coefficients()[wave]);
        }
        return matrices;
    }

    static Block unpack(int[] channels, List<double[][]> matrices) {
        return new Block(
                channels,
                states(matrices, STATES, channels.length),
                states(matrices, BLOCH_STATES, channels.length),
                matrices.get(GHOSTS),
                true);
    }

    private static States states(List<double[][]> matrices, int place, int open) {
        List<Channel> waves = Arrays.stream(matrices.get(WAVES))
                .map(wave -> new Channel((int) wave[0], (int) wave[1]))
                .toList();
        int[][] primitives = new int[waves.size()][];
        double[][][] coefficients = new double[waves.size()][][];
        for (int wave = 0; wave < primitives.length; wave++) {
            primitives[wave] = Arrays.stream(matrices.get(PRIMITIVES + 2 * wave)[0])
                    .mapToInt(number -> (int) number)
                    .toArray();
            coefficients[wave] = matrices.get(PRIMITIVES + 2 * wave + 1);
        }
        return new States(
                waves,
                open,
                coefficients,
                matrices.get(place)[0],
                new States.Expansion(primitives, matrices.get(place + 1)));
    }
}
