package jrmt.inner;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import jrmt.parallel.Team;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockOperatorTest {
    /** Two large blocks that are coupled to each other, as a molecule's are, and a chain of small ones. */
    private static final int[] SIZES = {403, 397, 20, 21, 19, 8};

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void threadsShareTheLargeBlocksAndChangeNoBit(int threads) {
        Random random = new Random(1);
        int[] offsets = new int[SIZES.length + 1];
        List<BlockCoupling> couplings = new ArrayList<>();
        for (int block = 0; block < SIZES.length; block++) {
            offsets[block + 1] = offsets[block] + 2 * DenseKernel.padded(SIZES[block]);
            for (int source : new int[] {block - 1, block + 1}) {
                if (source >= 0 && source < SIZES.length) {
                    double[][] matrix = new double[SIZES[block]][];
                    Arrays.setAll(matrix, row -> random.doubles(SIZES[source]).toArray());
                    couplings.add(new BlockCoupling(block, source, 0.7, matrix));
                }
            }
        }
        double[] x = random.doubles(offsets[SIZES.length]).toArray();
        double[] blockByBlock = new double[x.length];
        double[] shared = new double[x.length];
        try (Team team = new Team(threads)) {
            BlockOperator operator =
                    new BlockOperator(couplings, offsets, new BlockOperator.Products(new VectorDenseKernel()), team);
            IntStream.range(0, SIZES.length).forEach(block -> operator.add(block, x, blockByBlock));
            operator.addAll(x, shared);
            assertEquals(threads > 1, operator.splitsBlocks());
        }
        assertArrayEquals(blockByBlock, shared);
    }
}
