package jrmt.observe;

import java.util.Arrays;
import java.util.List;
import jrmt.data.SlabValues;
import jrmt.evolve.NearState;
import jrmt.inner.InnerBasis;
import jrmt.math.ComplexVector;
import jrmt.physics.Channel;
import jrmt.physics.StateLabel;

/**
 * A bound state over both regions. It is real.
 *
 * @param inner the coefficients in each block of the symmetry
 * @param outer the values on the outer grid in each of its channels
 */
@SuppressWarnings("ArrayRecordComponent")
public record BoundState(StateLabel label, double energy, Symmetry symmetry, double[][] inner, double[][] outer) {
    /** The samples crowd towards the nucleus as a cube, so that several fall into the first lobe even for xenon. */
    private static final int RAY_SAMPLES = 80;

    /** A lobe lower than this share of the highest is taken for noise. */
    private static final double LEAST_LOBE = 2e-3;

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

    /**
     * The sign that makes an atom's radial function positive near the origin, and a molecule's state positive next to
     * the nucleus at +R/2, which is the same as R goes to 0. The state is followed outwards at 45° to the axis.
     */
    public int sign() {
        InnerBasis basis = symmetry.basis();
        List<Channel> waves = basis.blocks().get(symmetry.blocks()[0]).states().waves();
        List<ComplexVector> radial = basis.expand(symmetry.blocks()[0], ComplexVector.real(inner[0]));
        double offset = basis.outer().target().offset();
        double[] values = new double[RAY_SAMPLES];
        for (int i = 0; i < values.length; i++) {
            double across = (basis.outer().grid().innerRadius() - offset) * Math.pow((i + 1.0) / RAY_SAMPLES, 3) / 2;
            double r = Math.hypot(across, offset + across);
            double[] direction = {across / r, 0, (offset + across) / r};
            for (int wave = 0; wave < waves.size(); wave++) {
                Channel channel =
                        new Channel(waves.get(wave).l(), waves.get(wave).absM());
                values[i] += (offset == 0 ? 1 : channel.valueAt(direction)) * basis.valueAt(radial.get(wave), r)[0];
            }
        }
        double floor = LEAST_LOBE * Arrays.stream(values).map(Math::abs).max().orElse(0);
        return Arrays.stream(values)
                                .filter(value -> Math.abs(value) > floor)
                                .findFirst()
                                .orElse(1)
                        > 0
                ? 1
                : -1;
    }
}
