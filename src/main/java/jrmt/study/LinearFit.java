package jrmt.study;

import java.util.Arrays;
import java.util.List;
import jrmt.math.Matrices;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.MathArrays;

/** A linear least-squares fit. The uncertainties are one standard deviation, judged by the scatter about the fit. */
final class LinearFit {
    private final double[] parameters;
    private final double[][] covariance;
    private final double[] fitted;
    private final double scatter;

    /** The data as a sum of the given functions, each sampled at the same points. There must be more points than functions. */
    LinearFit(double[] data, List<double[]> functions) {
        RealMatrix design =
                MatrixUtils.createRealMatrix(functions.toArray(double[][]::new)).transpose();
        RealMatrix inverse = new SingularValueDecomposition(design).getSolver().getInverse();
        parameters = inverse.operate(data);
        fitted = design.operate(parameters);
        scatter = MathArrays.distance(data, fitted) / Math.sqrt(data.length - functions.size());
        covariance = inverse.multiplyTransposed(inverse)
                .scalarMultiply(scatter * scatter)
                .getData();
    }

    double parameter(int index) {
        return parameters[index];
    }

    double[] fitted() {
        return fitted;
    }

    double scatter() {
        return scatter;
    }

    /** The uncertainty of a function of the first parameters, given its gradient. */
    double uncertainty(double... gradient) {
        double[] padded = Arrays.copyOf(gradient, parameters.length);
        return Math.sqrt(Matrices.dot(padded, Matrices.times(covariance, padded)));
    }
}
