package jrmt.outer;

import jrmt.data.SlabValues;
import jrmt.math.Stencil;
import jrmt.physics.Channels;
import jrmt.physics.Channels.Coupling;

/** The sums over a CPU slab, that of the absorber among them. Each takes the place at which the active part ends. */
final class SlabMeasures {
    private final Terms terms;
    private final SlabSpec spec;
    private final double[] mask;
    private final double[] force;
    private final double[] absorbed = new double[Slab.MAX_PENDING_STEPS];
    private final int absorberStart;
    private SlabValues reference;
    private int pendingSteps;

    SlabMeasures(Terms terms) {
        this.terms = terms;
        spec = terms.spec;
        mask = new double[terms.radius.length];
        force = new double[terms.radius.length];
        int start = mask.length;
        for (int point = spec.points() - 1; point >= 0; point--) {
            mask[Terms.PAD + point] = spec.mask(point);
            force[Terms.PAD + point] = spec.hamiltonian().force(spec.first() + point);
            start = mask[Terms.PAD + point] < 1 ? Terms.PAD + point : start;
        }
        absorberStart = start;
        reference = SlabValues.zeros(spec.first(), 0, spec.channels());
    }

    void setReference(SlabValues values) {
        reference = SlabValues.zeros(spec.first(), terms.place(values.end()) - Terms.PAD, spec.channels());
        reference.copyFrom(values);
    }

    void absorb(int end) {
        double lost = 0;
        for (int row = 0; absorberStart < end && row < terms.current.length; row++) {
            lost += absorb(terms.current[row], end);
        }
        absorbed[pendingSteps++] = lost;
    }

    private double absorb(double[] row, int end) {
        double lost = 0;
        for (int at = absorberStart; at < end; at++) {
            double kept = mask[at] * row[at];
            lost += (row[at] - kept) * (row[at] + kept);
            row[at] = kept;
        }
        return lost;
    }

    int drainAbsorbed(double[] perStep) {
        int steps = pendingSteps;
        System.arraycopy(absorbed, 0, perStep, 0, steps);
        pendingSteps = 0;
        return steps;
    }

    void addNorms(double[] sums, int end) {
        for (int row = 0; row < terms.current.length; row++) {
            double[] f = terms.current[row];
            sums[Sums.CHANNEL_NORM + row / 2] += dot(f, Terms.PAD, f, end - Terms.PAD);
            sums[Sums.OVERLAP_RE + row % 2] += dot(reference.rows()[row - row % 2], 0, f, reference.points());
        }
    }

    private static double dot(double[] other, int otherStart, double[] row, int points) {
        double even = 0;
        double odd = 0;
        for (int point = 0; point < points; point += 2) {
            even += other[otherStart + point] * row[Terms.PAD + point];
            odd += other[otherStart + point + 1] * row[Terms.PAD + point + 1];
        }
        return even + odd;
    }

    void addMoments(double[] sums, int end) {
        Channels channels = spec.hamiltonian().channels();
        for (int channel = 0; channel < channels.size(); channel++) {
            for (int i = 0; i < channels.couplings(channel).size(); i++) {
                Coupling coupling = channels.couplings(channel).get(i);
                if (coupling.kappa() > 0) {
                    addMoments(sums, channel, coupling, end);
                }
            }
        }
    }

    private void addMoments(double[] sums, int channel, Coupling coupling, int end) {
        double[] re = terms.current[2 * channel];
        double[] im = terms.current[2 * channel + 1];
        double[] sourceRe = terms.current[2 * coupling.source()];
        double[] sourceIm = terms.current[2 * coupling.source() + 1];
        double position = 0;
        double pull = 0;
        double turning = 0;
        double outward = 0;
        for (int at = Terms.PAD; at < end; at++) {
            double density = re[at] * sourceRe[at] + im[at] * sourceIm[at];
            position += terms.radius[at] * density;
            pull += force[at] * density;
            turning += terms.inverseRadius[at] * (re[at] * sourceIm[at] - im[at] * sourceRe[at]);
            outward += re[at] * difference(sourceIm, at) - im[at] * difference(sourceRe, at);
        }
        double momentum =
                coupling.kappa() * turning + outward / spec.hamiltonian().grid().spacing();
        int axis = coupling.axis().index();
        sums[Sums.POSITION + axis] += 2 * coupling.strength() * position;
        sums[Sums.MOMENTUM + axis] += 2 * coupling.strength() * momentum;
        sums[Sums.FORCE + axis] += 2 * coupling.strength() * pull;
    }

    private static double difference(double[] f, int at) {
        double sum = 0;
        for (int k = 1; k <= Stencil.REACH; k++) {
            sum += Stencil.first(k) * (f[at + k] - f[at - k]);
        }
        return sum;
    }

    int reach(double threshold, int end) {
        int reached = Terms.PAD;
        for (int row = 0; row < terms.current.length; row += 2) {
            reached = reach(terms.current[row], terms.current[row + 1], threshold, reached, end);
        }
        return reached == Terms.PAD ? 0 : spec.first() + reached - Terms.PAD;
    }

    private static int reach(double[] re, double[] im, double threshold, int from, int end) {
        int at = end;
        while (at > from && re[at - 1] * re[at - 1] + im[at - 1] * im[at - 1] <= threshold) {
            at--;
        }
        return at;
    }
}
