package jrmt.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jrmt.cluster.Collectives;
import jrmt.cluster.Transport;
import jrmt.data.SlabValues;
import jrmt.evolve.Propagator;
import jrmt.evolve.StepField;
import jrmt.math.ComplexVector;
import jrmt.outer.RadialGrid;
import jrmt.outer.Slab;
import jrmt.outer.Sums;
import jrmt.parallel.Team;
import jrmt.physics.Channels;
import jrmt.plan.Numerics;
import jrmt.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * One rank's part of the wavefunction, as an {@link Observable} sees it. The leader, rank 0, holds the inner
 * coefficients, and each worker holds a slab of the outer grid. A rank that is alone is both.
 */
public final class RankState {
    private final Model model;
    private final Collectives ranks;
    private final Team team;
    private final TimeSteps steps;
    private final OuterShare share;
    private final Propagator propagator;
    private final Optional<InnerRegion> inner;
    private final double zeroOfEnergy;
    private final FinalWavefunction last = new FinalWavefunction(this);
    private final StepField field = new StepField();
    private List<Observable> observables = List.of();
    private double @Nullable [] sums;
    private double @Nullable [] outerSums;
    private long step;

    RankState(
            Model model,
            Transport transport,
            Team team,
            TimeSteps steps,
            OuterShare share,
            Optional<InnerRegion> inner,
            double zeroOfEnergy) {
        this.model = model;
        this.team = team;
        this.steps = steps;
        this.share = share;
        this.inner = inner;
        this.zeroOfEnergy = zeroOfEnergy;
        ranks = new Collectives(transport);
        propagator = new Propagator(
                transport, model.channels(), inner.map(InnerRegion::owner).orElse(null));
    }

    public Plan plan() {
        return model.plan();
    }

    /** The group of all the ranks. */
    public Collectives ranks() {
        return ranks;
    }

    public boolean isLeader() {
        return ranks.isRoot();
    }

    /** This rank's threads. */
    public Team team() {
        return team;
    }

    /** The number of steps taken. */
    public long step() {
        return step;
    }

    public double time() {
        return steps.time(step);
    }

    /** The step on which the last pulse ends. */
    public long pulseSteps() {
        return steps.pulseSteps();
    }

    public RadialGrid grid() {
        return model.grid();
    }

    public Channels channels() {
        return model.outer().channels();
    }

    /** A copy of this rank's slab. The squares of its values sum to its norm. It has no points on a leader of others. */
    public SlabValues outerValues() {
        return share.values();
    }

    /** On the leader, a copy of the inner coefficients, block by block; on the other ranks, an empty list. */
    public List<ComplexVector> innerCoefficients() {
        return inner.map(InnerRegion::coefficients).orElse(List.of());
    }

    Model model() {
        return model;
    }

    Numerics numerics() {
        return model.numerics();
    }

    TimeSteps steps() {
        return steps;
    }

    OuterShare share() {
        return share;
    }

    /** The energy that the steps count from, which is the initial state's. */
    double zeroOfEnergy() {
        return zeroOfEnergy;
    }

    Optional<InnerRegion> inner() {
        return inner;
    }

    /** For the leader alone. */
    InnerRegion leader() {
        return inner.orElseThrow(() -> new IllegalStateException("only rank 0 keeps the record of a run"));
    }

    /** The wavefunction at the end of the pulse, prepared for analysis. */
    FinalWavefunction last() {
        return last;
    }

    void know(List<Observable> all) {
        observables = all;
    }

    /** Another of the run's observables, if the run has it. */
    <T extends Observable> Optional<T> find(Class<T> type) {
        return observables.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** This rank's share of the {@link Sums}, with the moments if the run records them. All ranks ask together. */
    double[] sums() {
        if (sums == null) {
            double[] all = outerSums().clone();
            inner.ifPresent(region -> region.measure(all, numerics().dipole(), time()));
            sums = all;
        }
        return sums;
    }

    private double[] outerSums() {
        if (outerSums == null) {
            outerSums = new double[Sums.length(model.channels())];
            if (numerics().dipole()) {
                propagator.setSlab(share.slab());
                propagator.exchange();
            }
            Slab slab = share.slab();
            if (slab != null) {
                slab.measure(outerSums, numerics().dipole());
            }
        }
        return outerSums;
    }

    /** The same for the slab alone, with its whole norm in the place {@link Outflow#NORM}, which is the last. */
    double[] outerMoments() {
        double[] measured = outerSums();
        double[] moments = Arrays.copyOf(measured, Outflow.NORM + 1);
        for (int i = moments.length; i < measured.length; i++) {
            moments[Outflow.NORM] += measured[i];
        }
        return moments;
    }

    /** Replaces a part of this rank's slab. All ranks call it together. */
    void load(SlabValues values) {
        Slab slab = share.slab();
        if (slab != null && values.points() > 0) {
            slab.load(values);
        }
        sums = null;
        outerSums = null;
    }

    void takeStep() {
        last.forget();
        field.fit(plan().field(), plan().gauge(), time(), steps.timeStep(), zeroOfEnergy);
        propagator.setSlab(share.slab());
        propagator.step(steps.scheme(), field, steps.timeStep());
        propagator.setSlab(null);
        step++;
        sums = null;
        outerSums = null;
    }

    /** Is told that the wavefunction has been replaced by that of some step. */
    void jumpTo(long restored) {
        last.forget();
        propagator.setSlab(null);
        step = restored;
        sums = null;
        outerSums = null;
    }
}
