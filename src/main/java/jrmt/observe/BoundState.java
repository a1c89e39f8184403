package jrmt.observe;

import java.util.List;
import jrmt.data.SlabValues;
import jrmt.evolve.NearState;
import jrmt.math.ComplexVector;
import jrmt.physics.StateLabel;

/**
 * A bound state over both regions. It is real.
 *
 * @param inner the coefficients in each block of the symmetry
 * @param outer the values on the outer grid in each of its channels
 */
@SuppressWarnings("ArrayRecordComponent")
public record BoundState(StateLabel label, double energy, Symmetry symmetry, double[][] inner, double[][] outer) {
    /** The state as a wavefunction on the given number of outer points. */
    public NearState asNearState(int points) {
        List<ComplexVector> blocks = symmetry.basis().zeros();
        for (int b = 0; b < inner.length; b++) {
            blocks.set(symmetry.blocks()[b], ComplexVector.real(inner[b]));
        }
        SlabValues values =
                SlabValues.zeros(0, points, symmetry.outer().channels().size());
        for (int wave = 0; wave < outer.length; wave++) {
            double[] row = values.rows()[2 * symmetry.channels()[wave]];
            System.arraycopy(outer[wave], 0, row, 0, Math.min(points, outer[wave].length));
        }
        return new NearState(blocks, values);
    }
}
