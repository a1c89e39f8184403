package jrmt.cuda;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import jrmt.inner.DenseKernel;

/** Dense products by cuBLAS. A matrix stays on the card until the resources are closed; only the vectors travel. */
final class CublasKernel implements DenseKernel {
    /** Lanes are made at least this large, so that one serves matrices of all the usual sizes. */
    private static final int LEAST_CAPACITY = 4096;

    private final Card card;
    private final DriverResources resources;
    private final List<CublasWorkspace> idle = new ArrayList<>();

    CublasKernel(Card card, DriverResources resources) {
        JcudaLibrary.CUBLAS.load();
        this.card = card;
        this.resources = resources;
    }

    @Override
    public Product prepare(double[][] matrix) {
        int rows = matrix.length;
        int columns = matrix[0].length;
        long length = (long) rows * columns;
        card.requireMemory(length * Double.BYTES, "a matrix of " + rows + " by " + columns);
        CublasWorkspace lane = borrow(Math.max(rows, columns));
        try {
            return new OnCard(lane.stream().table(length, out -> putRows(matrix, out), resources), rows, columns);
        } finally {
            giveBack(lane);
        }
    }

    private static void putRows(double[][] matrix, ByteBuffer out) {
        DoubleBuffer numbers = out.asDoubleBuffer();
        for (double[] row : matrix) {
            numbers.put(row);
        }
    }

    private synchronized CublasWorkspace borrow(int size) {
        for (int i = idle.size() - 1; i >= 0; i--) {
            if (idle.get(i).capacity() >= size) {
                return idle.remove(i);
            }
        }
        return new CublasWorkspace(Math.max(size, LEAST_CAPACITY), resources);
    }

    private synchronized void giveBack(CublasWorkspace lane) {
        idle.add(lane);
    }

    /** The CPU is no way out once the run has begun, since its sums round differently. */
    private CublasWorkspace borrowDuringRun(int size) {
        try {
            return borrow(size);
        } catch (GpuUnavailable e) {
            throw CudaDevice.refusal(e);
        }
    }

    private final class OnCard implements Product {
        private final DeviceMemory matrix;
        private final int rows;
        private final int columns;

        OnCard(DeviceMemory matrix, int rows, int columns) {
            this.matrix = matrix;
            this.rows = rows;
            this.columns = columns;
        }

        @Override
        public void add(double scale, double[] x, int xOffset, double[] y, int yOffset) {
            card.enter();
            CublasWorkspace lane = borrowDuringRun(Math.max(rows, columns));
            DoubleBuffer vector = lane.vector().doubles();
            vector.put(0, x, xOffset, columns).put(columns, x, xOffset + DenseKernel.padded(columns), columns);
            lane.multiply(matrix, rows, columns);
            int imaginary = yOffset + DenseKernel.padded(rows);
            for (int i = 0; i < rows; i++) {
                y[yOffset + i] += scale * vector.get(i);
                y[imaginary + i] += scale * vector.get(rows + i);
            }
            giveBack(lane);
        }
    }
}
