package jrmt.outer;

/**
 * The four copies of a CPU slab's wavefunction, and its radial tables. Row 2c is the real part of channel c and row
 * 2c + 1 its imaginary part. Every row has {@link #PAD} places before the first point and after the last, for halos.
 */
@SuppressWarnings("checkstyle:VisibilityModifier")
final class Terms {
    static final int PAD = RadialGrid.GRANULE;

    final SlabSpec spec;
    final double[] radius;
    final double[] inverseRadius;
    final double[] inverseSquare;
    final double[] monopole;
    final double[][] multipoles;

    /** One past the last place at which the multipoles act. */
    final int coupledEnd;

    double[][] previous;
    double[][] current;
    double[][] next;
    double[][] sum;

    Terms(SlabSpec spec) {
        this.spec = spec;
        OuterHamiltonian hamiltonian = spec.hamiltonian();
        int length = spec.points() + 2 * PAD;
        radius = new double[length];
        inverseRadius = new double[length];
        inverseSquare = new double[length];
        monopole = new double[length];
        multipoles = new double[hamiltonian.multipoles()][length];
        coupledEnd = place(hamiltonian.coupledPoints());
        for (int point = 0; point < spec.points(); point++) {
            int at = PAD + point;
            radius[at] = spec.radius(point);
            inverseRadius[at] = 1 / radius[at];
            inverseSquare[at] = 1 / (radius[at] * radius[at]);
            monopole[at] = hamiltonian.monopole(spec.first() + point);
            for (int index = 0; at < coupledEnd && index < multipoles.length; index++) {
                multipoles[index][at] = hamiltonian.multipole(index, spec.first() + point);
            }
        }
        previous = new double[2 * spec.channels()][length];
        current = new double[2 * spec.channels()][length];
        next = new double[2 * spec.channels()][length];
        sum = new double[2 * spec.channels()][length];
    }

    /** The place in a row of a point of the whole grid, or the slab's nearer end if it lies outside. */
    int place(int point) {
        return PAD + Math.max(0, Math.min(spec.points(), point - spec.first()));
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

    void takeSum() {
        double[][] free = current;
        current = sum;
        sum = free;
    }
}
