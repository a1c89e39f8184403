package jrmt.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import jrmt.data.RunFailure;
import jrmt.data.SlabValues;
import jrmt.evolve.NearState;
import jrmt.evolve.NearSystem;
import jrmt.evolve.SpectralRange;
import jrmt.evolve.StepField;
import jrmt.inner.Block;
import jrmt.inner.InnerBasis;
import jrmt.inner.InnerSpec;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;
import jrmt.observe.BoundState;
import jrmt.observe.BoundStates;
import jrmt.observe.Symmetry;
import jrmt.outer.RadialGrid;
import jrmt.physics.Axis;
import jrmt.physics.FieldPeaks;
import jrmt.physics.Gauge;
import jrmt.physics.InitialState;
import jrmt.physics.StateLabel;
import jrmt.plan.Plan;

/** What rank 0 works out before the first step: the inner basis, the initial state and the spectrum's range. */
final class Preparation {
    /** The spectrum's ends belong to the first outer points, where the centrifugal barrier is highest. */
    private static final int MEASURED_POINTS = 8 * RadialGrid.GRANULE;

    private final Model model;
    private final Plan plan;
    private final BoundStates bound;
    private final InnerBasis stepBasis;
    private final int points;
    private final NearState initial;
    private final double energy;
    private final List<Term> terms = new ArrayList<>();

    /** A bound state in the initial one, with its energy and its probability. */
    private record Term(NearState state, double energy, double weight) {}

    /** The stage is told what is being worked on. */
    Preparation(Model model, Consumer<String> stage) {
        this.model = model;
        plan = model.plan();
        bound = model.boundStates();
        stepBasis = model.numerics().basis().surfaceJoin() ? model.basis(InnerSpec.Scheme.SURFACE) : bound.basis();
        stage.accept("the bound states");
        bound.symmetries().forEach(bound::of);
        points = Math.min(bound.points(), model.grid().points());
        initial = new NearState(bound.basis().zeros(), SlabValues.zeros(0, points, model.channels()));
        double lowest = Double.POSITIVE_INFINITY;
        for (InitialState.Term term : plan.initialState().terms()) {
            lowest = Math.min(lowest, add(term));
        }
        energy = lowest;
    }

    /** Adds a term to the initial state, and returns its energy. */
    private double add(InitialState.Term term) {
        StateLabel label = term.label();
        List<BoundState> states = bound.containing(term.channel());
        BoundState state = states.stream()
                .filter(candidate -> candidate.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new RunFailure("no bound state " + label.text(plan.target())
                        + " was found: `jrmt states` lists them; raise numerics.partial_waves if it should be there"));
        NearState real = state.asNearState(points);
        real.normalise();
        double own = state.energy();
        // The sign matters only between terms. A lone state's snapshots keep the one that earlier versions gave them.
        boolean alone = plan.initialState().terms().size() == 1;
        int sign = alone && !model.numerics().snapshots().isEmpty() ? 1 : state.sign();
        if (model.numerics().basis().imaginaryTime()) {
            NearSystem system = new NearSystem(bound.basis(), Gauge.LENGTH, points, model.kernel());
            NearState relaxed = relax(system, states.subList(0, states.indexOf(state)), state.symmetry());
            sign *= relaxed.dot(real) < 0 ? -1 : 1;
            real = relaxed;
            own = system.energy(relaxed);
        }
        terms.add(new Term(real, own, term.re() * term.re() + term.im() * term.im()));
        initial.addReal(sign * term.re(), sign * term.im(), real);
        return own;
    }

    /** Starts from equal parts of all the inner states of the right symmetry, and keeps the lower states out. */
    private NearState relax(NearSystem system, List<BoundState> lower, Symmetry symmetry) {
        NearState guess = system.zeros();
        Arrays.fill(guess.inner().get(symmetry.blocks()[0]).re(), 1);
        double radius = SpectralRange.measure(system, model.outer(), StepField.constant(new double[Axis.COUNT], 0))
                .highest();
        List<NearState> excluded =
                lower.stream().map(state -> state.asNearState(points)).toList();
        return system.relax(
                guess,
                state -> purified(state, system.zeros(), symmetry, excluded),
                radius + plan.needs().binding());
    }

    /** Keeps the real part in one symmetry, less some states. */
    private static NearState purified(NearState state, NearState kept, Symmetry symmetry, List<NearState> excluded) {
        for (int block : symmetry.blocks()) {
            kept.inner().set(block, ComplexVector.real(state.inner().get(block).re()));
        }
        for (int channel : symmetry.channels()) {
            kept.outer().rows()[2 * channel] = state.outer().rows()[2 * channel];
        }
        excluded.forEach(lower -> kept.addScaled(-lower.dot(kept), lower));
        return kept;
    }

    /**
     * About how much of the initial state is continuum, because it is not quite an eigenstate of the grid. That part is
     * r/(H - E) for the residual r = (H - E)ψ. Its norm lies between |r|² over the squares of the binding energy and of
     * r's own mean energy, and the geometric mean of the two is taken.
     */
    double impurity() {
        NearSystem system = new NearSystem(bound.basis(), plan.gauge(), points, model.kernel());
        double impurity = 0;
        for (Term term : terms) {
            StepField shifted = StepField.constant(new double[Axis.COUNT], -term.energy());
            NearState residual = system.apply(term.state(), shifted);
            double square = residual.dot(residual);
            double mean = residual.dot(system.apply(residual, shifted)) / Math.max(Double.MIN_NORMAL, square);
            impurity += term.weight() * square / (-term.energy() * Math.max(mean, -term.energy()));
        }
        return impurity;
    }

    BoundStates bound() {
        return bound;
    }

    /** The basis in which the wavefunction is stepped. It is that of the bound states unless the join is the paper's. */
    InnerBasis stepBasis() {
        return stepBasis;
    }

    /** The initial state's energy, or the lowest in a superposition. */
    double energy() {
        return energy;
    }

    /** The initial bound state, in the basis of the step. */
    NearState reference() {
        return forStepping(initial);
    }

    /** The wavefunction at time 0. */
    NearState start() {
        if (plan.gauge() == Gauge.LENGTH || !plan.laser().hasImpulse()) {
            return reference();
        }
        return forStepping(new NearSystem(bound.basis(), Gauge.LENGTH, points, model.kernel())
                .kick(initial, plan.field().impulse()));
    }

    private NearState forStepping(NearState state) {
        return new NearState(convert(state.inner(), bound.basis(), stepBasis), state.outer());
    }

    /** Inner coefficients of the step, in the basis of the bound states. */
    List<ComplexVector> forAnalysis(List<ComplexVector> inner) {
        return convert(inner, stepBasis, bound.basis());
    }

    @SuppressWarnings("ReferenceEquality")
    private static List<ComplexVector> convert(List<ComplexVector> inner, InnerBasis from, InnerBasis to) {
        List<ComplexVector> converted = new ArrayList<>();
        for (int block = 0; block < inner.size(); block++) {
            converted.add(from == to ? inner.get(block) : to.project(block, from.expand(block, inner.get(block))));
        }
        return converted;
    }

    /** The range of the Hamiltonian at the field's peak, counted from the initial state's energy. */
    SpectralRange range() {
        int measured = MEASURED_POINTS;
        for (int channel = 0; channel < model.channels(); channel++) {
            measured = Math.max(measured, model.outer().start(channel) + MEASURED_POINTS);
        }
        measured = Math.min(measured, model.grid().points());
        NearSystem system = new NearSystem(stepBasis, plan.gauge(), measured, model.kernel());
        boolean velocity = plan.gauge() == Gauge.VELOCITY;
        SpectralRange range = new SpectralRange(lowestEnergy() - energy, 0);
        for (double[] field : fieldsToTry(
                velocity
                        ? plan.laser().peaks().potential()
                        : plan.laser().peaks().electric())) {
            double shift = (velocity ? Matrices.dot(field, field) / 2 : 0) - energy;
            range = range.including(SpectralRange.measure(system, model.outer(), StepField.constant(field, shift)));
        }
        double beyond = velocity
                ? 0
                : plan.laser().peakField()
                        * (model.grid().points() - measured)
                        * model.grid().spacing();
        double surface = model.numerics().basis().surfaceJoin() ? 0.2 * range.highest() : 0;
        return range.widened(beyond + surface + 0.002 * range.highest());
    }

    private double lowestEnergy() {
        double lowest = energy;
        for (Block block : stepBasis.blocks()) {
            lowest = Math.min(lowest, block.energies()[0]);
        }
        return lowest;
    }

    /** The field at its peak, and as strong along z if it turns, since a limit on m makes z the stiffest direction. */
    private List<double[]> fieldsToTry(double[] peak) {
        List<Axis> axes = plan.field().axes();
        if (axes.size() == 1) {
            return List.of(peak);
        }
        double[] alongLast = new double[Axis.COUNT];
        alongLast[axes.get(axes.size() - 1).index()] = FieldPeaks.length(peak);
        return List.of(peak, alongLast);
    }
}
