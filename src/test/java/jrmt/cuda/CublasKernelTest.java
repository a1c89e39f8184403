package jrmt.cuda;

import static jrmt.cuda.Rig.assertClose;
import static jrmt.cuda.Rig.assertMentions;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import jrmt.cuda.StandIn.Dial;
import jrmt.data.RunFailure;
import jrmt.inner.DenseKernel;
import jrmt.inner.ScalarDenseKernel;
import jrmt.outer.Kernel;
import jrmt.parallel.Team;

class CublasKernelTest {
    private static double[] apply(DenseKernel.Product product, double[][] matrix) {
        double[] x = TestProblems.matrix(1, 8 + 2 * DenseKernel.padded(matrix[0].length))[0];
        double[] y = TestProblems.matrix(2, 24 + 2 * DenseKernel.padded(matrix.length))[1];
        product.add(-0.7, x, 8, y, 16);
        return y;
    }

    private static DenseKernel.Product checked(Rig rig, double[][] matrix) {
        DenseKernel.Product product = rig.device().dense(Kernel.SCALAR).prepare(matrix);
        assertClose(apply(new ScalarDenseKernel().prepare(matrix), matrix), apply(product, matrix), "product");
        return product;
    }

    @OnStandIn(environment = "JRMT_CUBLAS_FROM=1")
    void agreesWithTheCpuInAnyShapeAndFromSeveralThreads() {
        try (Rig rig = new Rig(DeviceChoice.CUDA, 0, false);
                Team team = new Team(3)) {
            for (int[] shape : new int[][] {{1, 1}, {8, 24}, {25, 7}, {3, 4100}, {4099, 2}, {131, 257}}) {
                double[][] matrix = TestProblems.matrix(shape[0], shape[1]);
                DenseKernel.Product product = checked(rig, matrix);
                double[] alone = apply(product, matrix);
                Dial.GEMMS.set(0);
                team.run(60, (task, worker) -> assertArrayEquals(alone, apply(product, matrix)));
                assertEquals(60, Dial.GEMMS.get());
            }
        }
    }

    @OnStandIn
    void takesACardOnlyForALargeMatrixAndThenMovesOnlyVectors() {
        try (Rig rig = new Rig(DeviceChoice.CUDA, 0, false)) {
            checked(rig, TestProblems.matrix(8, 24));
            checked(rig, TestProblems.matrix(300, 300));
            assertEquals(0, Dial.HELD.get());
            double[][] large = TestProblems.matrix(700, 501);
            DenseKernel.Product product = checked(rig, large);
            assertMentions(rig.log(), "using cuBLAS on GPU 0");
            Dial.BYTES_UP.set(0);
            Dial.BYTES_DOWN.set(0);
            apply(product, large);
            assertEquals(2 * 501 * Double.BYTES, Dial.BYTES_UP.get());
            assertEquals(2 * 700 * Double.BYTES, Dial.BYTES_DOWN.get());

            Dial.WRONG_GEMM.set(1);
            RunFailure failure = assertThrows(RunFailure.class, () -> checked(rig, large));
            assertMentions(failure.getMessage(), "disagrees with the CPU", "dense product");
        }
    }

    @OnStandIn(libraries = "driver", needsBareMachine = true, environment = "JRMT_CUBLAS_FROM=1")
    void staysOnTheCpuWithoutCublasAndSaysSo() {
        try (Rig rig = new Rig(DeviceChoice.CUDA, 0, false)) {
            checked(rig, TestProblems.matrix(9, 9));
            assertMentions(rig.log(), "using the CPU for the inner region", "libcublas.so.12");
        }
    }
}
