package jrmt.outer;

import java.util.Arrays;
import java.util.List;
import jrmt.physics.Channels.Coupling;
import jrmt.physics.Gauge;

/**
 * The sub-step as a few SIMD passes over each real row.
 *
 * <p>The field's term is linear in the neighbouring channels, so they are summed first and the sum is differentiated
 * once. Multiplying by -i swaps the real and imaginary rows, and costs nothing.
 */
final class VectorKernel implements SlabKernel {
    private final Terms terms;
    private final OuterHamiltonian hamiltonian;
    private final VectorLoops loops = new VectorLoops();
    private final VectorStencils stencils;
    private final double[] ones;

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
        hamiltonian = terms.spec.hamiltonian();
        stencils = new VectorStencils(terms);
        differentiated = new double[terms.radius.length];
        local = new double[terms.radius.length];
        ones = new double[terms.radius.length];
        Arrays.fill(ones, 1);
        velocity = terms.spec.gauge() == Gauge.VELOCITY;
        int channels = terms.spec.channels();
        couplings = new Coupling[channels][];
        mixings = new OuterHamiltonian.Mixing[channels][hamiltonian.multipoles()][];
        barriers = new double[channels];
        for (int c = 0; c < channels; c++) {
            List<Coupling> row = hamiltonian.channels().couplings(c);
            couplings[c] = row.toArray(new Coupling[0]);
            barriers[c] = hamiltonian.channels().get(c).centrifugal();
            for (int index = 0; index < hamiltonian.multipoles(); index++) {
                mixings[c][index] = hamiltonian.mixings(c, index).toArray(new OuterHamiltonian.Mixing[0]);
            }
        }
    }

    @Override
    public void advance(SubStep step, int channel, int from, int to) {
        stencils.simdDiagonal(step.shift, barriers[channel], from, to);
        for (int part = 0; part < 2; part++) {
            double scale = part == 0 ? step.scale : -step.scale;
            double[] out = terms.next[2 * channel + part];
            gatherField(step, channel, part, from, to);
            if (from < terms.coupledEnd) {
                gatherMultipoles(channel, 1 - part, scale, from, Math.min(to, terms.coupledEnd));
            }
            stencils.addCentral(scale, terms.current[2 * channel + 1 - part], local, velocity ? local : out, from, to);
            if (velocity) {
                stencils.addDerivative(differentiated, local, out, from, to);
            }
        }
        for (int part = 0; step.base != SubStep.Base.NONE && part < 2; part++) {
            accumulate(step, 2 * channel, part, from, to);
        }
    }

    /** Two couplings go into each pass, with the current and the previous term of each. */
    private void gatherField(SubStep step, int channel, int part, int from, int to) {
        double[] radial = velocity ? terms.inverseRadius : terms.radius;
        setPair(step, 0, couplings[channel], 0, part);
        setPair(step, 1, couplings[channel], 1, part);
        loops.simdBegin(differentiated, local, radial, from - Terms.PAD, to + Terms.PAD);
        for (int next = 2; next < couplings[channel].length; next += 2) {
            setPair(step, 0, couplings[channel], next, part);
            setPair(step, 1, couplings[channel], next + 1, part);
            loops.simdContinue(differentiated, local, radial, from - Terms.PAD, to + Terms.PAD);
        }
    }

    private void setPair(SubStep step, int pair, Coupling[] row, int index, int part) {
        if (index >= row.length) {
            loops.source(2 * pair, ones, 0);
            loops.source(2 * pair + 1, ones, 0);
            return;
        }
        Coupling coupling = row[index];
        int source = 2 * coupling.source() + (velocity ? part : 1 - part);
        double strength = (velocity || part == 1 ? -step.scale : step.scale) * coupling.strength();
        loops.source(
                2 * pair,
                terms.current[source],
                strength * step.field[coupling.axis().index()]);
        loops.source(
                2 * pair + 1,
                terms.previous[source],
                strength * step.slope[coupling.axis().index()]);
        loops.pairFactor(pair, velocity ? coupling.kappa() : 1);
    }

    private void gatherMultipoles(int channel, int part, double scale, int from, int to) {
        for (int index = 0; index < terms.multipoles.length; index++) {
            OuterHamiltonian.Mixing[] row = mixings[channel][index];
            for (int first = 0; first < row.length; first += VectorLoops.SOURCES) {
                for (int slot = 0; slot < VectorLoops.SOURCES; slot++) {
                    OuterHamiltonian.Mixing mixing = row[Math.min(first + slot, row.length - 1)];
                    double weight = first + slot < row.length ? scale * mixing.strength() : 0;
                    loops.source(slot, terms.current[2 * mixing.source() + part], weight);
                }
                loops.simdCombine(local, terms.multipoles[index], local, from, to);
            }
        }
    }

    private void accumulate(SubStep step, int realRow, int part, int from, int to) {
        double sign = part == 0 ? -1 : 1;
        loops.source(0, terms.current[realRow + part], step.currentWeightRe);
        loops.source(1, terms.current[realRow + 1 - part], sign * step.currentWeightIm);
        loops.source(2, terms.next[realRow + part], step.nextWeightRe);
        loops.source(3, terms.next[realRow + 1 - part], sign * step.nextWeightIm);
        loops.simdCombine(terms.base(step)[realRow + part], ones, terms.sum[realRow + part], from, to);
    }
}
