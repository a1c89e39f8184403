package jrmt.simulation;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jrmt.data.RunFailure;
import jrmt.inner.InnerBasis;
import jrmt.inner.InnerSpec;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.observe.BoundStates;
import jrmt.outer.Absorber;
import jrmt.outer.Kernel;
import jrmt.outer.OuterHamiltonian;
import jrmt.outer.RadialGrid;
import jrmt.physics.Channels;
import jrmt.plan.Plan;
import org.jspecify.annotations.Nullable;

/** The discrete Hamiltonian that a plan stands for. Every rank has its outer part, and rank 0 asks for the inner. */
final class Model {
    private static final List<Key<?>> BASIS_KEYS = List.of(
            Keys.METHOD,
            Keys.INNER_RADIUS,
            Keys.GRID_SPACING,
            Keys.PARTIAL_WAVES,
            Keys.MAX_M,
            Keys.CUSP_WAVES,
            Keys.MIXED_WAVES,
            Keys.MULTIPOLES,
            Keys.COUPLING_RADIUS,
            Keys.KNOTS,
            Keys.SPLINE_ORDER,
            Keys.RESPONSE_ORDER,
            Keys.ENERGY_CUT);

    /** The last basis that was built, under all that it depends on. The points of a scan often share it. */
    private static SoftReference<Map.@Nullable Entry<List<Object>, BoundStates>> last = new SoftReference<>(null);

    private final Plan plan;
    private final OuterHamiltonian outer;

    Model(Plan plan) {
        this(plan, plan.channels());
    }

    Model(Plan plan, Channels channels) {
        this.plan = plan;
        RadialGrid bare = new RadialGrid(plan.get(Keys.INNER_RADIUS), plan.get(Keys.GRID_SPACING), 0);
        RadialGrid grid =
                new RadialGrid(bare.innerRadius(), bare.spacing(), bare.pointsWithin(plan.get(Keys.OUTER_RADIUS)));
        OuterHamiltonian.Truncation truncation = new OuterHamiltonian.Truncation(
                plan.find(Keys.MULTIPOLES).orElse(0),
                plan.find(Keys.COUPLING_RADIUS).orElse(0.0),
                plan.get(Keys.ENERGY_CUT));
        outer = new OuterHamiltonian(plan.target(), channels, grid, truncation);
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
        double width = plan.get(Keys.ABSORBER_WIDTH);
        return width == 0 ? Absorber.NONE : new Absorber(plan.openRadius(), width, plan.get(Keys.ABSORBER_STRENGTH));
    }

    Kernel kernel() {
        return plan.is(Keys.KERNEL, "vector") && Kernel.vectorsAvailable() ? Kernel.VECTOR : Kernel.SCALAR;
    }

    InnerSpec innerSpec(InnerSpec.Scheme scheme) {
        return new InnerSpec(
                outer,
                scheme,
                plan.get(Keys.KNOTS),
                plan.get(Keys.SPLINE_ORDER),
                plan.find(Keys.MIXED_WAVES).orElse(0),
                plan.find(Keys.CUSP_WAVES).orElse(0),
                plan.get(Keys.RESPONSE_ORDER),
                plan.needs().initial());
    }

    InnerBasis basis(InnerSpec.Scheme scheme) {
        try {
            return new InnerBasis(innerSpec(scheme));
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
        List<Object> key = new ArrayList<>();
        BASIS_KEYS.forEach(setting -> key.add(plan.find(setting)));
        key.add(plan.settings().target());
        key.add(outer.channels().axes());
        key.add(channels());
        synchronized (Model.class) {
            Map.Entry<List<Object>, BoundStates> kept = last.get();
            if (kept == null || !kept.getKey().equals(key)) {
                InnerBasis basis =
                        basis(plan.is(Keys.METHOD, "grid") ? InnerSpec.Scheme.GRID : InnerSpec.Scheme.BLENDED);
                kept = Map.entry(key, new BoundStates(basis));
                last = new SoftReference<>(kept);
            }
            return kept.getValue();
        }
    }
}
