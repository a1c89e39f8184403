package jrmt.inner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import jrmt.parallel.Team;

/** Couplings between blocks, made ready for a dense kernel. It acts on the padded vectors of {@link InnerOwner}. */
final class BlockOperator {
    /** The fewest matrix elements that are worth handing to another thread. */
    static final int LEAST_TASK = 20_000;

    /** With several tasks for each thread, one that is late does not hold up the rest. */
    static final int TASKS_PER_THREAD = 8;

    /** Some rows of one block. */
    private record Strip(int block, int from, int to) {}

    private record Term(DenseKernel.Product product, double scale, int sourceOffset) {}

    /** Prepares each matrix once, however many couplings share it. */
    static final class Products {
        private final DenseKernel kernel;
        private final IdentityHashMap<double[][], DenseKernel.Product> prepared = new IdentityHashMap<>();

        Products(DenseKernel kernel) {
            this.kernel = kernel;
        }

        DenseKernel.Product of(double[][] matrix) {
            return prepared.computeIfAbsent(matrix, kernel::prepare);
        }
    }

    private final int[] offsets;
    private final Term[][] terms;
    private final long elements;
    private final long[] blockElements;
    private final Team team;
    private final List<List<Strip>> tasks = new ArrayList<>();
    private final Team.Job job = this::addStrips;
    private boolean splitsBlocks;
    private double[] source = {};
    private double[] target = {};

    BlockOperator(List<BlockCoupling> couplings, int[] offsets, Products products, Team team) {
        this.offsets = offsets;
        this.team = team;
        blockElements = new long[offsets.length - 1];
        List<List<Term>> byTarget = new ArrayList<>();
        for (int block = 0; block + 1 < offsets.length; block++) {
            byTarget.add(new ArrayList<>());
        }

        for (BlockCoupling coupling : couplings) {
            byTarget.get(coupling.target())
                    .add(new Term(products.of(coupling.matrix()), coupling.scale(), offsets[coupling.source()]));
            blockElements[coupling.target()] += (long) coupling.matrix().length * coupling.matrix()[0].length;
        }
        elements = Arrays.stream(blockElements).sum();
        terms = new Term[byTarget.size()][];
        for (int block = 0; block < terms.length; block++) {
            terms[block] = byTarget.get(block).toArray(new Term[0]);
        }
        makeTasks();
    }

    /** Makes tasks of about equal work: small blocks together, and a large one in strips of rows. */
    private void makeTasks() {
        long perTask =
                team.size() == 1 ? Long.MAX_VALUE : Math.max(LEAST_TASK, elements / TASKS_PER_THREAD / team.size());
        long filled = perTask;
        for (int block = 0; block < terms.length; block++) {
            int panels = rows(block) / DenseKernel.PANEL;
            boolean divisible =
                    Arrays.stream(terms[block]).allMatch(term -> term.product() instanceof DenseKernel.RowProduct);
            int strips = divisible ? (int) Math.max(1, Math.min(panels, blockElements[block] / perTask)) : 1;
            splitsBlocks |= strips > 1;
            for (int strip = 0; strip < strips; strip++) {
                if (filled >= perTask) {
                    tasks.add(new ArrayList<>());
                    filled = 0;
                }
                tasks.get(tasks.size() - 1)
                        .add(new Strip(
                                block,
                                panels * strip / strips * DenseKernel.PANEL,
                                panels * (strip + 1) / strips * DenseKernel.PANEL));
                filled += blockElements[block] / strips;
            }
        }
    }

    private int rows(int block) {
        return (offsets[block + 1] - offsets[block]) / 2;
    }

    /** Whether some block is too large for one thread of the team, as a molecule's mixed blocks are. */
    boolean splitsBlocks() {
        return splitsBlocks;
    }

    /** Adds the whole operator times x to y, on all the team's threads. No bit depends on how many they are. */
    void addAll(double[] x, double[] y) {
        source = x;
        target = y;
        team.run(tasks.size(), job);
    }

    private void addStrips(int task, int worker) {
        List<Strip> strips = tasks.get(task);
        for (int index = 0; index < strips.size(); index++) {
            Strip strip = strips.get(index);
            for (Term term : terms[strip.block()]) {
                if (term.product() instanceof DenseKernel.RowProduct product) {
                    product.addRows(
                            strip.from(),
                            strip.to(),
                            term.scale(),
                            source,
                            term.sourceOffset(),
                            target,
                            offsets[strip.block()]);
                } else {
                    term.product().add(term.scale(), source, term.sourceOffset(), target, offsets[strip.block()]);
                }
            }
        }
    }

    /** How many matrix elements one application reads. */
    long elements() {
        return elements;
    }

    /** Adds one block of the operator times x to y. */
    void add(int block, double[] x, double[] y) {
        for (Term term : terms[block]) {
            term.product().add(term.scale(), x, term.sourceOffset(), y, offsets[block]);
        }
    }
}
