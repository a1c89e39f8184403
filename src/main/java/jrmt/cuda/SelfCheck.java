package jrmt.cuda;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import jrmt.data.RunFailure;
import jrmt.inner.DenseKernel;
import jrmt.inner.ScalarDenseKernel;
import jrmt.outer.Absorber;
import jrmt.outer.CpuSlab;
import jrmt.outer.Kernel;
import jrmt.outer.RadialGrid;
import jrmt.outer.Slab;
import jrmt.outer.SlabSpec;
import jrmt.parallel.Team;

/**
 * Compares a card with the scalar CPU kernels before a run trusts it. It takes the run's Hamiltonian but random values,
 * because the true first sub-step is zero nearly everywhere and would hide a fault.
 */
final class SelfCheck {
    /** The largest difference allowed, as a share of the largest value. */
    static final double TOLERANCE = 1e-12;

    /** Two edges, a full block and part of another. */
    private static final int POINTS = CudaSlab.TILE + 3 * RadialGrid.GRANULE;

    private SelfCheck() {}

    /** Returns the largest difference that it found. */
    static double ofSlab(KernelModule module, SlabSpec run) {
        RadialGrid grid = run.hamiltonian().grid();
        int points = Math.min(POINTS, grid.points());
        double width = points * grid.spacing() / 2;
        Absorber absorber = new Absorber(grid.innerRadius() + width, width, 1);
        SlabSpec spec = new SlabSpec(run.hamiltonian(), run.gauge(), absorber, 1, 0, points);
        try (Team team = new Team(1);
                Slab onCard = CudaSlab.create(module, spec);
                Slab onCpu = new CpuSlab(spec, Kernel.SCALAR, team)) {
            Map<String, double[][]> found = outcome(onCard);
            double largest = 0;
            for (Map.Entry<String, double[][]> expected : outcome(onCpu).entrySet()) {
                double[][] values = found.getOrDefault(expected.getKey(), new double[0][]);
                largest = Math.max(largest, require(module.card(), expected.getKey(), expected.getValue(), values));
            }
            return largest;
        }
    }

    private static Map<String, double[][]> outcome(Slab slab) {
        RandomSteps trial = new RandomSteps(slab, 1);
        trial.fill(slab.spec().points());
        Map<String, double[][]> outcome = new LinkedHashMap<>();
        outcome.put("halos", trial.step(true).toArray(new double[0][]));
        outcome.put("wavefunction", trial.wavefunction());
        outcome.put("absorbed norm", new double[][] {trial.absorbed()});
        outcome.put("sums", new double[][] {trial.sums()});
        outcome.put("reach", new double[][] {{slab.reach(0.5)}});
        return outcome;
    }

    static double ofProduct(Card card, DenseKernel.Product product, double[][] matrix) {
        double[] x = new SplittableRandom(1)
                .doubles(2L * DenseKernel.padded(matrix[0].length), -1, 1)
                .toArray();
        double[] expected = new double[2 * DenseKernel.padded(matrix.length)];
        double[] found = new double[expected.length];
        new ScalarDenseKernel().prepare(matrix).add(1, x, 0, expected, 0);
        product.add(1, x, 0, found, 0);
        return require(card, "dense product", new double[][] {expected}, new double[][] {found});
    }

    private static double require(Card card, String what, double[][] expected, double[][] found) {
        double difference = difference(expected, found);
        if (difference <= TOLERANCE) {
            return difference;
        }
        throw new RunFailure(String.format(
                Locale.ROOT,
                "%s disagrees with the CPU at start-up, by %.1e in the %s of a trial; use --device cpu",
                card.title(),
                difference,
                what));
    }

    /** The largest difference as a share of the largest expected value, or NaN if a value is. */
    static double difference(double[][] expected, double[][] found) {
        double size = Double.MIN_NORMAL;
        double difference = 0;
        for (int row = 0; row < expected.length; row++) {
            for (int i = 0; i < expected[row].length; i++) {
                size = Math.max(size, Math.abs(expected[row][i]));
                difference = Math.max(difference, Math.abs(expected[row][i] - found[row][i]));
            }
        }
        return difference / size;
    }
}
