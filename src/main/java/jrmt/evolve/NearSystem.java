package jrmt.evolve;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import jrmt.cluster.Transport;
import jrmt.data.RunFailure;
import jrmt.data.SlabValues;
import jrmt.inner.Device;
import jrmt.inner.InnerBasis;
import jrmt.inner.InnerOwner;
import jrmt.outer.Absorber;
import jrmt.outer.CpuSlab;
import jrmt.outer.Kernel;
import jrmt.outer.Slab;
import jrmt.outer.SlabSpec;
import jrmt.parallel.Team;
import jrmt.physics.Axis;
import jrmt.physics.FieldPeaks;
import jrmt.physics.Gauge;

/**
 * The inner region and the first outer points on one CPU, with no absorber. It serves the work before a run, through
 * the run's own step.
 */
public final class NearSystem {
    private static final double[] NO_FIELD = new double[Axis.COUNT];

    private final InnerBasis basis;
    private final InnerOwner inner;
    private final Slab slab;
    private final Propagator propagator;
    private final double[] absorbed = new double[Slab.MAX_PENDING_STEPS];

    public NearSystem(InnerBasis basis, Gauge gauge, int points, Kernel kernel) {
        this.basis = basis;
        Team team = new Team(1);
        inner = new InnerOwner(basis, gauge, Device.cpu().dense(kernel), team);
        slab = new CpuSlab(new SlabSpec(basis.outer(), gauge, Absorber.NONE, 1, 0, points), kernel, team);
        slab.setFront(points);
        propagator = new Propagator(Transport.alone(), slab.spec().channels(), inner);
        propagator.setSlab(points > 0 ? slab : null);
    }

    public NearState zeros() {
        return new NearState(
                basis.zeros(),
                SlabValues.zeros(0, slab.spec().points(), slab.spec().channels()));
    }

    /** The state after some steps in a constant field. */
    public NearState evolve(NearState state, TaylorScheme scheme, StepField field, double timeStep, int steps) {
        inner.load(state.inner());
        slab.load(state.outer());
        for (int step = 0; step < steps; step++) {
            propagator.step(scheme, field, timeStep);
            slab.drainAbsorbed(absorbed);
        }
        SlabValues outer = zeros().outer();
        slab.store(outer);
        return new NearState(inner.store(), outer);
    }

    /** The Hamiltonian times a state. */
    public NearState apply(NearState state, StepField field) {
        return evolve(state, TaylorScheme.HAMILTONIAN, field, 1, 1);
    }

    /** The field-free energy of a normalised state. */
    public double energy(NearState state) {
        return state.dot(apply(state, StepField.constant(NO_FIELD, 0)));
    }

    /**
     * Multiplies a state by exp(-i impulse·r), as a field too brief for H0 to act. The system must be in the length
     * gauge.
     */
    public NearState kick(NearState state, double[] impulse) {
        double brief = 1e-18;
        int steps = 1
                + (int) (2
                        * FieldPeaks.length(impulse)
                        * slab.spec().radius(slab.spec().points()));
        double[] field =
                Arrays.stream(impulse).map(part -> part / (brief * steps)).toArray();
        return evolve(state, TaylorScheme.plain(12), StepField.constant(field, 0), brief, steps);
    }

    /**
     * Propagates in imaginary time until the state stops changing.
     *
     * @param purifier removes every state below the wanted one, since the least trace of one would grow
     * @param radius an upper bound on the field-free spectrum
     */
    public NearState relax(NearState guess, UnaryOperator<NearState> purifier, double radius) {
        TaylorScheme scheme = TaylorScheme.imaginaryTime(4);
        NearState state = guess;
        double change = 1;
        for (int round = 0; round < 20_000 && change > 1e-11; round++) {
            state.normalise();
            double energy = energy(state);
            NearState later =
                    purifier.apply(evolve(state, scheme, StepField.constant(NO_FIELD, -energy), 2.5 / radius, 32));
            later.normalise();
            state.addScaled(-1, later);
            change = Math.sqrt(state.dot(state));
            state = later;
        }
        if (!(change <= 1e-11)) {
            throw new RunFailure(
                    "the initial state did not settle in imaginary time: set numerics.initial_method = \"diagonalise\"");
        }
        return state;
    }
}
