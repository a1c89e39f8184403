package jrmt.outer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The four copies of a CPU slab's wavefunction, and its radial tables, in a {@link LaneLayout} of the active points. Row
 * 2c is the real part of channel c and row 2c + 1 its imaginary part.
 */
@SuppressWarnings("checkstyle:VisibilityModifier")
final class Terms {
    final SlabSpec spec;
    final double[] ones;
    final double[] radius;
    final double[] inverseRadius;
    final double[] inverseSquare;
    final double[] monopole;
    final double[][] multipoles;

    /** How many of the slab's points the multipoles act on. */
    final int coupledPoints;

    LaneLayout layout;
    double[][] previous;
    double[][] current;
    double[][] next;
    double[][] sum;

    /** Each table, with its values in the order of the points. */
    private final List<double[][]> tables = new ArrayList<>();

    Terms(SlabSpec spec, int lanes) {
        this.spec = spec;
        OuterHamiltonian hamiltonian = spec.hamiltonian();
        layout = new LaneLayout(lanes, 0);
        int length = LaneLayout.rowLength(lanes, spec.points());
        ones = new double[length];
        Arrays.fill(ones, 1);
        double[][] values = new double[4 + hamiltonian.multipoles()][spec.points()];
        coupledPoints = own(hamiltonian.coupledPoints());
        for (int point = 0; point < spec.points(); point++) {
            double r = spec.radius(point);
            values[0][point] = r;
            values[1][point] = 1 / r;
            values[2][point] = 1 / (r * r);
            values[3][point] = hamiltonian.monopole(spec.first() + point);
            for (int index = 0; point < coupledPoints && index < hamiltonian.multipoles(); index++) {
                values[4 + index][point] = hamiltonian.multipole(index, spec.first() + point);
            }
        }
        radius = table(values[0]);
        inverseRadius = table(values[1]);
        inverseSquare = table(values[2]);
        monopole = table(values[3]);
        multipoles = new double[hamiltonian.multipoles()][];
        for (int index = 0; index < multipoles.length; index++) {
            multipoles[index] = table(values[4 + index]);
        }
        previous = new double[2 * spec.channels()][length];
        current = new double[2 * spec.channels()][length];
        next = new double[2 * spec.channels()][length];
        sum = new double[2 * spec.channels()][length];
    }

    /** A row that holds some values, one for each of the slab's points, in whatever layout is in use. */
    double[] table(double[] values) {
        double[] row = new double[ones.length];
        layout.spread(values, 0, row, 0, layout.points());
        tables.add(new double[][] {values, row});
        return row;
    }

    /** How many of the slab's points lie before a point of the whole grid. */
    int own(int point) {
        return Math.max(0, Math.min(spec.points(), point - spec.first()));
    }

    /** Lays the wavefunction and the tables out for another number of active points. */
    void layOut(int points) {
        if (points == layout.points()) {
            return;
        }
        LaneLayout old = layout;
        layout = new LaneLayout(old.lanes(), points);
        for (double[][] table : tables) {
            layout.spread(table[0], 0, table[1], 0, points);
        }
        double[] values = new double[points];
        for (double[] row : current) {
            old.collect(values, 0, row, 0, Math.min(points, old.points()));
            layout.spread(values, 0, row, 0, points);
        }
    }

    /** One past the last position at which the multipoles act. */
    int coupledPositions() {
        return Math.min(coupledPoints, layout.positions());
    }

    double[][] base(SubStep step) {
        return step.base == SubStep.Base.SUM ? sum : step.base == SubStep.Base.PREVIOUS ? previous : current;
    }

    void rotate() {
        double[][] free = previous;
        previous = current;
        current = next;
        next = free;
    }

    /** Notes which copies are the previous, the current and the next term. */
    void remember(double[][][] roles) {
        roles[0] = previous;
        roles[1] = current;
        roles[2] = next;
    }

    void recall(double[][][] roles) {
        previous = roles[0];
        current = roles[1];
        next = roles[2];
    }

    void takeSum() {
        double[][] free = current;
        current = sum;
        sum = free;
    }
}
