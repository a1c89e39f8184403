package jrmt.observe;

import jrmt.data.SlabValues;
import jrmt.inner.InnerBasis;
import jrmt.math.ComplexVector;
import jrmt.outer.Kernel;
import jrmt.parallel.Team;

/** A {@link SpatialCut} of a wavefunction in one process. */
public final class Snapshot {
    private final SpatialCut cut;

    public Snapshot(InnerBasis basis, Wavefunction wavefunction) {
        cut = new SpatialCut(basis.outer(), wavefunction.points(), Kernel.SCALAR);
        double[][] rows = new double[2 * basis.outer().channels().size()][];
        for (int row = 0; row < rows.length; row += 2) {
            ComplexVector values = wavefunction.row(row / 2, wavefunction.points());
            rows[row] = values.re();
            rows[row + 1] = values.im();
        }
        try (Team team = new Team(1)) {
            cut.add(cut.inside(basis, wavefunction.inner(), team));
            cut.add(cut.outside(new SlabValues(0, wavefunction.points(), rows), team));
        }
    }

    /** The places on the z axis, rising. */
    public double[] z() {
        return cut.z();
    }

    public ComplexVector alongZ() {
        return cut.alongZ().copy();
    }

    /** The coordinates along either side of the map. */
    public double[] mapAxis() {
        return cut.mapAxis();
    }

    /** The density, with a row for each x and a column for each z. */
    public double[] map() {
        return cut.map().clone();
    }
}
