package jrmt.inner;

/**
 * The inner states of a group of waves, which diagonalise H0 within the group.
 *
 * @param channels the run's numbers for the open waves
 * @param states the basis in which the wavefunction is stepped
 * @param bloch the reduced Bloch states that it was made from, which give the R-matrix
 * @param ghosts the states' values on the last grid points of the inner region, scaled as in a slab: {@code
 *     Stencil.REACH} rows for each open wave
 * @param mixed whether the block holds all of a molecule's potential, rather than the monopole alone
 */
@SuppressWarnings("ArrayRecordComponent")
public record Block(int[] channels, States states, States bloch, double[][] ghosts, boolean mixed) {
    public int size() {
        return states.size();
    }

    public double[] energies() {
        return states.energies();
    }
}
