package jrmt.data;

/**
 * The outer wavefunction on the grid points {@code first} to {@code first + points - 1}. Row 2c is the real part of
 * channel c, and row 2c + 1 its imaginary part.
 */
@SuppressWarnings("ArrayRecordComponent")
public record SlabValues(int first, int points, double[][] rows) {
    public static SlabValues zeros(int first, int points, int channels) {
        return new SlabValues(first, points, new double[2 * channels][points]);
    }

    public int end() {
        return first + points;
    }

    /** Takes over the points that both hold. */
    public void copyFrom(SlabValues source) {
        int from = Math.max(first, source.first);
        int count = Math.min(end(), source.end()) - from;
        for (int row = 0; count > 0 && row < rows.length; row++) {
            System.arraycopy(source.rows[row], from - source.first, rows[row], from - first, count);
        }
    }
}
