package jrmt.data;

/**
 * The photoelectrons' partial-wave amplitudes: {@code real[i][c]} and {@code imaginary[i][c]} belong to {@code
 * energies[i]} and to the channel of {@code l[c]} and {@code m[c]}.
 *
 * @param convention how the phases and the harmonics are defined
 */
@SuppressWarnings("ArrayRecordComponent")
public record Amplitudes(
        double[] energies, int[] l, int[] m, double[][] real, double[][] imaginary, String convention) {}
