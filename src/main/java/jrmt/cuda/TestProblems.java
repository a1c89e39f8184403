package jrmt.cuda;

import java.util.List;
import java.util.SplittableRandom;
import jrmt.outer.Absorber;
import jrmt.outer.OuterHamiltonian;
import jrmt.outer.RadialGrid;
import jrmt.outer.SlabSpec;
import jrmt.physics.Axis;
import jrmt.physics.Channel;
import jrmt.physics.Channels;
import jrmt.physics.Gauge;
import jrmt.physics.Target;
import jrmt.physics.TwoCentre;

/** Slabs and matrices of any size to check and time a card with. */
final class TestProblems {
    private static final double INNER_RADIUS = 10;
    private static final double SPACING = 0.4;

    private TestProblems() {}

    /** H2+ in a field along its axis. */
    static SlabSpec aligned(Gauge gauge, int waves, int points) {
        return box(new TwoCentre(1, 1, 2), List.of(Axis.Z), gauge, waves, points);
    }

    /** HeH2+ in a field with all three components. It has the square of the waves as channels. */
    static SlabSpec tilted(Gauge gauge, int waves, int points) {
        return box(new TwoCentre(2, 1, 2), List.of(Axis.values()), gauge, waves, points);
    }

    private static SlabSpec box(Target target, List<Axis> axes, Gauge gauge, int waves, int points) {
        Channels channels = Channels.reachable(target, new Channel(0, 0), axes, waves, waves);
        RadialGrid grid = new RadialGrid(INNER_RADIUS, SPACING, points);
        OuterHamiltonian hamiltonian =
                new OuterHamiltonian(target, channels, grid, new OuterHamiltonian.Truncation(4, 40, 10));
        double width = points * SPACING / 4;
        Absorber absorber = new Absorber(INNER_RADIUS + 3 * width, width, 2);
        return new SlabSpec(hamiltonian, gauge, absorber, 0.1, 0, points);
    }

    static double[][] matrix(int rows, int columns) {
        SplittableRandom random = new SplittableRandom(rows);
        double[][] matrix = new double[rows][];
        for (int row = 0; row < rows; row++) {
            matrix[row] = random.doubles(columns, -1, 1).toArray();
        }
        return matrix;
    }
}
