package jrmt.outer;

import jrmt.math.Stencil;
import jrmt.physics.Channels.Coupling;
import jrmt.physics.Gauge;

/**
 * The sub-step as three SIMD passes over each real row.
 *
 * <p>The field's term is linear in the neighbouring channels, so the first pass sums them, the second adds the
 * field-free terms, and the third differentiates the sum once. Multiplying by -i swaps the real and imaginary rows, and costs nothing.
 */
final class VectorKernel implements SlabKernel {
    private final Terms terms;
    private final VectorCombinations combinations = new VectorCombinations();
    private final VectorStencil stencil;
    private final VectorSums sums = new VectorSums();

    /** What will be differentiated. */
    private final double[] differentiated;

    /** What will be added as it is. */
    private final double[] local;

    private final boolean velocity;
    private final Coupling[][] couplings;
    private final OuterHamiltonian.Mixing[][][] mixings;
    private final double[] barriers;

    VectorKernel(Terms terms) {
        this.terms = terms;
        OuterHamiltonian hamiltonian = terms.spec.hamiltonian();
        stencil = new VectorStencil(terms);
        differentiated = new double[terms.radius.length];
        local = new double[terms.radius.length];
        velocity = terms.spec.gauge() == Gauge.VELOCITY;
        int channels = terms.spec.channels();
        couplings = new Coupling[channels][];
        mixings = new OuterHamiltonian.Mixing[channels][hamiltonian.multipoles()][];
        barriers = new double[channels];
        for (int c = 0; c < channels; c++) {
            couplings[c] = hamiltonian.channels().couplings(c).toArray(new Coupling[0]);
            barriers[c] = hamiltonian.channels().get(c).centrifugal();
            for (int index = 0; index < hamiltonian.multipoles(); index++) {
                mixings[c][index] = hamiltonian.mixings(c, index).toArray(new OuterHamiltonian.Mixing[0]);
            }
        }
    }

    @Override
    public void advance(SubStep step, int channel, int from, int to) {
        advancePart(step, channel, 0, from, to);
        advancePart(step, channel, 1, from, to);
        if (step.base != SubStep.Base.NONE) {
            VectorCombinations.simdAccumulate(step, terms, 2 * channel, terms.layout.at(from), terms.layout.at(to));
        }
    }

    private void advancePart(SubStep step, int channel, int part, int from, int to) {
        LaneLayout layout = terms.layout;
        double scale = part == 0 ? step.scale : -step.scale;
        double[] source = terms.current[2 * channel + 1 - part];
        double[] out = terms.next[2 * channel + part];
        int reach = velocity ? Stencil.REACH : 0;
        stencil.prepare(scale, step.shift, barriers[channel]);
        gatherField(step, channel, part, layout.at(from - reach), layout.at(to + reach));
        if (from < terms.coupledPositions()) {
            gatherMultipoles(
                    channel, 1 - part, scale, layout.at(from), layout.at(Math.min(to, terms.coupledPositions())));
        }
        stencil.simdCentral(source, local, out, layout.at(from), layout.at(to));
        if (velocity) {
            stencil.simdDerivative(differentiated, out, out, layout.at(from), layout.at(to));
        }
    }

    /** Two couplings go into each pass, with the current and the previous term of each. */
    private void gatherField(SubStep step, int channel, int part, int from, int to) {
        double[] radial = velocity ? terms.inverseRadius : terms.radius;
        setPair(step, 0, couplings[channel], 0, part);
        setPair(step, 1, couplings[channel], 1, part);
        combinations.simdBegin(differentiated, local, radial, from, to);
        for (int next = 2; next < couplings[channel].length; next += 2) {
            setPair(step, 0, couplings[channel], next, part);
            setPair(step, 1, couplings[channel], next + 1, part);
            combinations.simdContinue(differentiated, local, radial, from, to);
        }
    }

    private void setPair(SubStep step, int pair, Coupling[] row, int index, int part) {
        if (index >= row.length) {
            combinations.source(2 * pair, terms.ones, 0);
            combinations.source(2 * pair + 1, terms.ones, 0);
            return;
        }
        Coupling coupling = row[index];
        int source = 2 * coupling.source() + (velocity ? part : 1 - part);
        int axis = coupling.axis().index();
        double strength = (velocity || part == 1 ? -step.scale : step.scale) * coupling.strength();
        combinations.source(2 * pair, terms.current[source], strength * step.field[axis]);
        combinations.source(2 * pair + 1, terms.previous[source], strength * step.slope[axis]);
        combinations.pairFactor(pair, velocity ? coupling.kappa() : 1);
    }

    private void gatherMultipoles(int channel, int part, double scale, int from, int to) {
        for (int index = 0; index < terms.multipoles.length; index++) {
            OuterHamiltonian.Mixing[] row = mixings[channel][index];
            for (int first = 0; first < row.length; first += VectorCombinations.SOURCES) {
                for (int slot = 0; slot < VectorCombinations.SOURCES; slot++) {
                    OuterHamiltonian.Mixing mixing = row[Math.min(first + slot, row.length - 1)];
                    double weight = first + slot < row.length ? scale * mixing.strength() : 0;
                    combinations.source(slot, terms.current[2 * mixing.source() + part], weight);
                }
                combinations.simdAdd(local, terms.multipoles[index], from, to);
            }
        }
    }

    private int end() {
        return terms.layout.at(terms.layout.positions());
    }

    @Override
    public double sum(double[] weights, double[] left, double[] right) {
        return sums.simdProducts(weights, left, right, terms.layout.at(0), end());
    }

    @Override
    public double sumWithSlope(double[] left, double[] right) {
        return sums.simdSlope(left, right, terms.layout.at(0), end());
    }

    @Override
    public double absorb(double[] row, double[] mask) {
        return sums.simdAbsorb(row, mask, terms.layout.at(0), end());
    }
}
