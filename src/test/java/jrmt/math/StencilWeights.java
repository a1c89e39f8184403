package jrmt.math;

import java.util.Arrays;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * Makes the central differences of {@link Stencil} as exact fractions: {@code src/build/tool math.StencilWeights [REACH]}.
 * They follow from asking that the difference be exact for every power of r that its points can tell apart:
 *
 * <pre>
 * 2 Σ_k c_k k^p = p! if p is the derivative's order, and else 0,
 * </pre>
 *
 * for the first REACH powers p of that order's parity. Stencil itself uses a closed form.
 */
final class StencilWeights {
    private StencilWeights() {}

    public static void main(String[] arguments) {
        int reach = arguments.length == 0 ? Stencil.REACH : Integer.parseInt(arguments[0]);
        System.out.println("first derivative:  " + Arrays.toString(of(1, reach)));
        System.out.println("second derivative: " + Arrays.toString(of(2, reach)));
    }

    /** c_1 to c_reach, for the derivative of order 1 or 2. */
    static BigFraction[] of(int order, int reach) {
        BigFraction[][] powers = new BigFraction[reach][reach];
        BigFraction[] wanted = new BigFraction[reach];
        for (int row = 0; row < reach; row++) {
            for (int k = 1; k <= reach; k++) {
                powers[row][k - 1] = new BigFraction(k).pow(order + 2 * row).multiply(2);
            }
            wanted[row] = new BigFraction(row == 0 ? order : 0);
        }
        return new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(powers))
                .getSolver()
                .solve(MatrixUtils.createFieldVector(wanted))
                .toArray();
    }
}
