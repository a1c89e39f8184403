package jrmt.math;

import java.util.Arrays;

/** Complex numbers, as an array of real parts and one of imaginary parts. */
@SuppressWarnings("ArrayRecordComponent")
public record ComplexVector(double[] re, double[] im) {
    public static ComplexVector zeros(int size) {
        return new ComplexVector(new double[size], new double[size]);
    }

    public static ComplexVector real(double[] values) {
        return new ComplexVector(values.clone(), new double[values.length]);
    }

    public int size() {
        return re.length;
    }

    /** A copy that is cut or filled with zeros to the given size. */
    public ComplexVector resized(int size) {
        return new ComplexVector(Arrays.copyOf(re, size), Arrays.copyOf(im, size));
    }

    public ComplexVector copy() {
        return resized(size());
    }

    public void set(int i, double valueRe, double valueIm) {
        re[i] = valueRe;
        im[i] = valueIm;
    }

    public void multiply(int i, double factorRe, double factorIm) {
        set(i, re[i] * factorRe - im[i] * factorIm, re[i] * factorIm + im[i] * factorRe);
    }

    /** Adds a factor times element k of another vector to element i. */
    public void addProduct(int i, double factorRe, double factorIm, ComplexVector other, int k) {
        set(
                i,
                re[i] + factorRe * other.re[k] - factorIm * other.im[k],
                im[i] + factorRe * other.im[k] + factorIm * other.re[k]);
    }

    /** Adds a real multiple of a vector that is no longer than this one. */
    public void addScaled(double factor, ComplexVector other) {
        Matrices.addScaled(re, factor, other.re);
        Matrices.addScaled(im, factor, other.im);
    }

    /** The product of a real matrix with this vector. */
    public ComplexVector mappedBy(double[][] matrix) {
        return new ComplexVector(Matrices.times(matrix, re), Matrices.times(matrix, im));
    }

    /** The product of a real matrix's transpose with this vector. */
    public ComplexVector mappedByTranspose(double[][] matrix) {
        return new ComplexVector(Matrices.combine(re, matrix), Matrices.combine(im, matrix));
    }

    public double square(int i) {
        return re[i] * re[i] + im[i] * im[i];
    }

    /** The sum of the squared moduli. */
    public double norm() {
        return Matrices.dot(re, re) + Matrices.dot(im, im);
    }
}
