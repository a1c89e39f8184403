package jrmt.outer;

import java.util.List;
import jrmt.math.Stencil;
import jrmt.physics.Channels.Coupling;
import jrmt.physics.Gauge;

/** The sub-step as the equations state it, one point at a time, in a layout of one lane. The other kernels are tested against it. */
final class ScalarKernel implements SlabKernel {
    private final Terms terms;
    private final OuterHamiltonian hamiltonian;
    private final double[] kinetic = new double[Stencil.REACH + 1];
    private final double[] derivative = new double[Stencil.REACH + 1];

    ScalarKernel(Terms terms) {
        this.terms = terms;
        hamiltonian = terms.spec.hamiltonian();
        for (int k = 0; k <= Stencil.REACH; k++) {
            kinetic[k] = Stencil.kinetic(k, hamiltonian.grid().spacing());
            derivative[k] = Stencil.first(k) / hamiltonian.grid().spacing();
        }
    }

    @Override
    public void advance(SubStep step, int channel, int from, int to) {
        boolean velocity = terms.spec.gauge() == Gauge.VELOCITY;
        for (int at = terms.layout.at(from); at < terms.layout.at(to); at++) {
            double dipoleRe = dipole(step, channel, 0, at);
            double dipoleIm = dipole(step, channel, 1, at);
            double re = fieldFree(step, channel, 0, at) + (velocity ? dipoleIm : dipoleRe);
            double im = fieldFree(step, channel, 1, at) + (velocity ? -dipoleRe : dipoleIm);
            terms.next[2 * channel][at] = step.scale * im;
            terms.next[2 * channel + 1][at] = -step.scale * re;
            if (step.base != SubStep.Base.NONE) {
                accumulate(step, 2 * channel, at);
            }
        }
    }

    private double fieldFree(SubStep step, int channel, int part, int at) {
        double[] f = terms.current[2 * channel + part];
        double barrier = hamiltonian.channels().get(channel).centrifugal() * terms.inverseSquare[at];
        double value = (kinetic[0] + barrier + terms.monopole[at] + step.shift) * f[at];
        for (int k = 1; k <= Stencil.REACH; k++) {
            value += kinetic[k] * (f[at + k] + f[at - k]);
        }
        for (int index = 0; at < terms.layout.at(terms.coupledPoints) && index < terms.multipoles.length; index++) {
            List<OuterHamiltonian.Mixing> mixings = hamiltonian.mixings(channel, index);
            for (int i = 0; i < mixings.size(); i++) {
                double other = terms.current[2 * mixings.get(i).source() + part][at];
                value += terms.multipoles[index][at] * mixings.get(i).strength() * other;
            }
        }
        return value;
    }

    /** The field's term, with ∇ in place of -i∇. */
    private double dipole(SubStep step, int channel, int part, int at) {
        List<Coupling> couplings = hamiltonian.channels().couplings(channel);
        double value = 0;
        for (int i = 0; i < couplings.size(); i++) {
            Coupling coupling = couplings.get(i);
            int row = 2 * coupling.source() + part;
            int axis = coupling.axis().index();
            value += coupling.strength()
                    * (step.field[axis] * radial(coupling, terms.current[row], at)
                            + step.slope[axis] * radial(coupling, terms.previous[row], at));
        }
        return value;
    }

    private double radial(Coupling coupling, double[] f, int at) {
        if (terms.spec.gauge() == Gauge.LENGTH) {
            return terms.radius[at] * f[at];
        }
        double value = coupling.kappa() * terms.inverseRadius[at] * f[at];
        for (int k = 1; k <= Stencil.REACH; k++) {
            value += derivative[k] * (f[at + k] - f[at - k]);
        }
        return value;
    }

    private void accumulate(SubStep step, int row, int at) {
        double currentRe = terms.current[row][at];
        double currentIm = terms.current[row + 1][at];
        double nextRe = terms.next[row][at];
        double nextIm = terms.next[row + 1][at];
        double[][] base = terms.base(step);
        terms.sum[row][at] = base[row][at] + step.addedRe(currentRe, currentIm, nextRe, nextIm);
        terms.sum[row + 1][at] = base[row + 1][at] + step.addedIm(currentRe, currentIm, nextRe, nextIm);
    }

    @Override
    public double sum(double[] weights, double[] left, double[] right) {
        double sum = 0;
        for (int at = terms.layout.at(0); at < terms.layout.at(terms.layout.points()); at++) {
            sum += weights[at] * left[at] * right[at];
        }
        return sum;
    }

    @Override
    public double sumWithSlope(double[] left, double[] right) {
        double sum = 0;
        for (int at = terms.layout.at(0); at < terms.layout.at(terms.layout.points()); at++) {
            for (int k = 1; k <= Stencil.REACH; k++) {
                sum += left[at] * Stencil.first(k) * (right[at + k] - right[at - k]);
            }
        }
        return sum;
    }

    @Override
    public double absorb(double[] row, double[] mask) {
        double lost = 0;
        for (int at = terms.layout.at(0); at < terms.layout.at(terms.layout.points()); at++) {
            double kept = mask[at] * row[at];
            lost += (row[at] - kept) * (row[at] + kept);
            row[at] = kept;
        }
        return lost;
    }
}
