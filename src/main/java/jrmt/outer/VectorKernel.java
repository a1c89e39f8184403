package jrmt.outer;

import java.util.List;
import jrmt.physics.Channels.Coupling;
import jrmt.physics.Gauge;

/**
 * The sub-step as a few SIMD passes over each real row, short enough to stay in the first-level cache.
 *
 * <p>The field's term is linear in the neighbouring channels, so they are summed first and the sum is differentiated
 * once. Multiplying by -i swaps the real and imaginary rows, and costs nothing.
 */
final class VectorKernel implements SlabKernel {
    private final Terms terms;
    private final OuterHamiltonian hamiltonian;
    private final VectorLoops loops;
    private final boolean velocity;
    private final Coupling[][] couplings;
    private final OuterHamiltonian.Mixing[][][] mixings;
    private final double[] barriers;

    VectorKernel(Terms terms) {
        this.terms = terms;
        hamiltonian = terms.spec.hamiltonian();
        loops = new VectorLoops(terms);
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
        for (int part = 0; part < 2; part++) {
            double scale = part == 0 ? step.scale : -step.scale;
            loops.diagonal(scale, step.shift, barriers[channel]);
            gatherField(step, channel, part, from, to);
            if (from < terms.coupledEnd) {
                gatherMultipoles(channel, 1 - part, scale, from, Math.min(to, terms.coupledEnd));
            }
            loops.stencil(terms.current[2 * channel + 1 - part], terms.next[2 * channel + part], from, to);
        }
        if (step.base != SubStep.Base.NONE) {
            loops.accumulate(step, 2 * channel, from, to);
        }
    }

    /** Two couplings go into each pass, with the current and the previous term of each. */
    private void gatherField(SubStep step, int channel, int part, int from, int to) {
        double scale = velocity || part == 1 ? -step.scale : step.scale;
        Coupling[] row = couplings[channel];
        double[] radial = velocity ? terms.inverseRadius : terms.radius;
        int first = 0;
        do {
            for (int slot = 0; slot < VectorLoops.SOURCES; slot += 2) {
                int index = first + slot / 2;
                if (index < row.length) {
                    Coupling coupling = row[index];
                    int source = 2 * coupling.source() + (velocity ? part : 1 - part);
                    double field = scale
                            * coupling.strength()
                            * step.field[coupling.axis().index()];
                    double slope = scale
                            * coupling.strength()
                            * step.slope[coupling.axis().index()];
                    double differentiated = velocity ? 1 : 0;
                    double local = velocity ? coupling.kappa() : 1;
                    loops.source(slot, terms.current[source], differentiated * field, local * field);
                    loops.source(slot + 1, terms.previous[source], differentiated * slope, local * slope);
                } else {
                    loops.source(slot, radial, 0, 0);
                    loops.source(slot + 1, radial, 0, 0);
                }
            }
            if (first == 0) {
                loops.simdBegin(terms.current[2 * channel + 1 - part], radial, from - Terms.PAD, to + Terms.PAD);
            } else {
                loops.simdGather(radial, from - Terms.PAD, to + Terms.PAD);
            }
            first += 2;
        } while (first < row.length);
    }

    private void gatherMultipoles(int channel, int part, double scale, int from, int to) {
        for (int index = 0; index < terms.multipoles.length; index++) {
            OuterHamiltonian.Mixing[] row = mixings[channel][index];
            double[] radial = terms.multipoles[index];
            for (int first = 0; first < row.length; first += VectorLoops.SOURCES) {
                for (int slot = 0; slot < VectorLoops.SOURCES; slot++) {
                    if (first + slot < row.length) {
                        OuterHamiltonian.Mixing mixing = row[first + slot];
                        loops.source(slot, terms.current[2 * mixing.source() + part], 0, scale * mixing.strength());
                    } else {
                        loops.source(slot, radial, 0, 0);
                    }
                }
                loops.simdGather(radial, from, to);
            }
        }
    }
}
