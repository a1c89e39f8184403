package jrmt.simulation;

import jrmt.data.RunFailure;
import jrmt.inner.BasisCache;
import jrmt.inner.InnerBasis;
import jrmt.inner.InnerSpec;
import jrmt.observe.BoundStates;
import jrmt.outer.Absorber;
import jrmt.outer.Kernel;
import jrmt.outer.OuterHamiltonian;
import jrmt.outer.RadialGrid;
import jrmt.physics.Channels;
import jrmt.plan.Numerics;
import jrmt.plan.Plan;

/** The discrete Hamiltonian that a plan stands for. Every rank has its outer part, and rank 0 asks for the inner. */
final class Model {
    private final Plan plan;
    private final Numerics numerics;
    private final OuterHamiltonian outer;

    Model(Plan plan) {
        this(plan, plan.channels());
    }

    Model(Plan plan, Channels channels) {
        this.plan = plan;
        numerics = plan.numerics();
        outer = new OuterHamiltonian(
                plan.target(), channels, numerics.box().grid(), numerics.waves().truncation());
    }

    Numerics numerics() {
        return numerics;
    }

    Plan plan() {
        return plan;
    }

    OuterHamiltonian outer() {
        return outer;
    }

    RadialGrid grid() {
        return outer.grid();
    }

    int channels() {
        return outer.channels().size();
    }

    Absorber absorber() {
        return numerics.box().absorber();
    }

    Kernel kernel() {
        return numerics.kernel();
    }

    InnerSpec innerSpec(InnerSpec.Scheme scheme) {
        return new InnerSpec(
                outer,
                scheme,
                numerics.basis().knots(),
                numerics.basis().splineOrder(),
                numerics.waves().mixed(),
                numerics.waves().cusp(),
                numerics.basis().responseOrder(),
                plan.needs().initial(),
                plan.innerOptions());
    }

    InnerBasis basis(InnerSpec.Scheme scheme) {
        try {
            return new InnerBasis(innerSpec(scheme), BasisCache.usual());
        } catch (ArithmeticException e) {
            throw new RunFailure(
                    "the inner basis is singular (" + e.getMessage()
                            + "): lower numerics.energy_cut or numerics.spline_order,"
                            + " or move the closest numerics.knots apart",
                    e);
        }
    }

    /** The Hermitian basis of the run, with its bound states. */
    BoundStates boundStates() {
        return new BoundStates(
                basis(numerics.method() == Numerics.Method.GRID ? InnerSpec.Scheme.GRID : InnerSpec.Scheme.BLENDED));
    }
}
