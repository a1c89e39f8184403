package jrmt.outer;

import java.util.Arrays;
import java.util.List;
import jrmt.data.SlabValues;
import jrmt.math.Matrices;
import jrmt.parallel.Team;
import jrmt.physics.Channels.Coupling;

/**
 * The sums over a CPU slab, that of the absorber among them. The threads share the channels, and the channels' sums are
 * added in their order, so the totals do not depend on the threads.
 */
final class SlabMeasures {
    /** The fewest points times channels that are worth handing to another thread. */
    private static final int LEAST_TASK = 4000;

    private static final int TASKS_PER_THREAD = 8;

    private final Terms terms;
    private final SlabSpec spec;
    private final SlabKernel[] kernels;
    private final Team team;
    private final double[] mask;
    private final double[] force;
    private final double[] absorbed = new double[Slab.MAX_PENDING_STEPS];
    private final int absorberStart;

    /** Each channel's share of the {@link Sums}, with its own norm in the last place. */
    private final double[][] shares;

    /** The rows of the reference state. A row of zeros is empty. */
    private final double[][] reference;

    private final Team.Job absorbJob = this::absorbGroup;
    private int groups;
    private int pendingSteps;

    SlabMeasures(Terms terms, SlabKernel[] kernels, Team team) {
        this.terms = terms;
        this.kernels = kernels;
        this.team = team;
        spec = terms.spec;
        double[] masks = new double[spec.points()];
        double[] forces = new double[spec.points()];
        int start = spec.points();
        for (int point = spec.points() - 1; point >= 0; point--) {
            masks[point] = spec.mask(point);
            forces[point] = spec.hamiltonian().force(spec.first() + point);
            start = masks[point] < 1 ? point : start;
        }
        absorberStart = start;
        mask = terms.table(masks);
        force = terms.table(forces);
        shares = new double[spec.channels()][Sums.CHANNEL_NORM + 1];
        reference = new double[2 * spec.channels()][0];
    }

    /** How many tasks are worth making of so many points in every channel. */
    int tasksFor(int points) {
        long worthwhile = (long) points * shares.length / LEAST_TASK;
        return team.size() == 1 ? 1 : (int) Math.max(1, Math.min(worthwhile, (long) TASKS_PER_THREAD * team.size()));
    }

    private void overChannels(Team.Job job) {
        groups = Math.min(shares.length, tasksFor(terms.layout.points()));
        team.run(groups, job);
    }

    private int firstChannel(int group) {
        return (int) ((long) shares.length * group / groups);
    }

    void setReference(SlabValues values) {
        int first = terms.own(values.first());
        int count = terms.own(values.end()) - first;
        int theirs = Math.max(0, spec.first() - values.first());
        for (int row = 0; row < reference.length; row++) {
            reference[row] = new double[0];
            if (count > 0 && Matrices.dot(values.rows()[row], values.rows()[row]) > 0) {
                double[] own = new double[spec.points()];
                System.arraycopy(values.rows()[row], theirs, own, first, count);
                reference[row] = terms.table(own);
            }
        }
    }

    void absorb() {
        double lost = 0;
        if (absorberStart < terms.layout.points()) {
            overChannels(absorbJob);
            for (double[] share : shares) {
                lost += share[0];
            }
        }
        absorbed[pendingSteps++] = lost;
    }

    private void absorbGroup(int group, int worker) {
        for (int channel = firstChannel(group); channel < firstChannel(group + 1); channel++) {
            shares[channel][0] = kernels[worker].absorb(terms.current[2 * channel], mask)
                    + kernels[worker].absorb(terms.current[2 * channel + 1], mask);
        }
    }

    int drainAbsorbed(double[] perStep) {
        int steps = pendingSteps;
        System.arraycopy(absorbed, 0, perStep, 0, steps);
        pendingSteps = 0;
        return steps;
    }

    void add(double[] sums, boolean moments) {
        overChannels((group, worker) -> {
            for (int channel = firstChannel(group); channel < firstChannel(group + 1); channel++) {
                measure(kernels[worker], channel, moments);
            }
        });
        for (int channel = 0; channel < shares.length; channel++) {
            Matrices.addScaled(sums, 1, shares[channel], 0, Sums.CHANNEL_NORM);
            sums[Sums.CHANNEL_NORM + channel] += shares[channel][Sums.CHANNEL_NORM];
        }
    }

    private void measure(SlabKernel kernel, int channel, boolean moments) {
        double[] share = shares[channel];
        double[] re = terms.current[2 * channel];
        double[] im = terms.current[2 * channel + 1];
        Arrays.fill(share, 0);
        share[Sums.CHANNEL_NORM] = kernel.sum(terms.ones, re, re) + kernel.sum(terms.ones, im, im);
        if (reference[2 * channel].length > 0) {
            share[Sums.OVERLAP_RE] += kernel.sum(terms.ones, reference[2 * channel], re);
            share[Sums.OVERLAP_IM] += kernel.sum(terms.ones, reference[2 * channel], im);
        }
        if (reference[2 * channel + 1].length > 0) {
            share[Sums.OVERLAP_RE] += kernel.sum(terms.ones, reference[2 * channel + 1], im);
            share[Sums.OVERLAP_IM] -= kernel.sum(terms.ones, reference[2 * channel + 1], re);
        }
        List<Coupling> couplings = spec.hamiltonian().channels().couplings(channel);
        for (int i = 0; moments && i < couplings.size(); i++) {
            if (couplings.get(i).kappa() > 0) {
                addMoments(kernel, share, re, im, couplings.get(i));
            }
        }
    }

    private void addMoments(SlabKernel kernel, double[] share, double[] re, double[] im, Coupling coupling) {
        double[] sourceRe = terms.current[2 * coupling.source()];
        double[] sourceIm = terms.current[2 * coupling.source() + 1];
        double position = kernel.sum(terms.radius, re, sourceRe) + kernel.sum(terms.radius, im, sourceIm);
        double pull = kernel.sum(force, re, sourceRe) + kernel.sum(force, im, sourceIm);
        double turning = kernel.sum(terms.inverseRadius, re, sourceIm) - kernel.sum(terms.inverseRadius, im, sourceRe);
        double outward = kernel.sumWithSlope(re, sourceIm) - kernel.sumWithSlope(im, sourceRe);
        double momentum =
                coupling.kappa() * turning + outward / spec.hamiltonian().grid().spacing();
        int axis = coupling.axis().index();
        share[Sums.POSITION + axis] += 2 * coupling.strength() * position;
        share[Sums.MOMENTUM + axis] += 2 * coupling.strength() * momentum;
        share[Sums.FORCE + axis] += 2 * coupling.strength() * pull;
    }

    int reach(double threshold) {
        int reached = 0;
        for (int row = 0; row < terms.current.length; row += 2) {
            reached = reach(terms.current[row], terms.current[row + 1], threshold, reached);
        }
        return reached == 0 ? 0 : spec.first() + reached;
    }

    private int reach(double[] re, double[] im, double threshold, int from) {
        for (int end = terms.layout.points(); end > from; end--) {
            int at = terms.layout.place(end - 1);
            if (re[at] * re[at] + im[at] * im[at] > threshold) {
                return end;
            }
        }
        return from;
    }
}
