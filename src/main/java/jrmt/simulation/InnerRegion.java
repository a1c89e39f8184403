package jrmt.simulation;

import java.util.List;
import jrmt.inner.InnerBasis;
import jrmt.inner.InnerOwner;
import jrmt.math.ComplexVector;
import jrmt.outer.Sums;
import jrmt.physics.Axis;
import jrmt.physics.Target;

/** What the leader alone holds: the inner coefficients, what they were prepared from, and the run's running totals. */
final class InnerRegion {
    private static final String TOTALS = "totals";

    private final Model model;
    private final Preparation preparation;
    private final InnerOwner owner;
    private final double[] reference;
    private final double stableStep;
    private final TimeSeries series = new TimeSeries();
    private final Outflow outflow;
    private double absorbed;
    private boolean reachedWall;

    InnerRegion(Model model, Preparation preparation, InnerOwner owner, double stableStep) {
        this.model = model;
        this.preparation = preparation;
        this.owner = owner;
        this.stableStep = stableStep;
        outflow = new Outflow(model.plan());
        reference = owner.pack(preparation.reference().inner());
    }

    Preparation preparation() {
        return preparation;
    }

    InnerOwner owner() {
        return owner;
    }

    TimeSeries series() {
        return series;
    }

    Outflow outflow() {
        return outflow;
    }

    /** The longest step that the measured spectrum allows. */
    double stableStep() {
        return stableStep;
    }

    /** The coefficients in the basis of the bound states. */
    List<ComplexVector> coefficients() {
        return preparation.forAnalysis(owner.store());
    }

    /** Adds the inner region to the {@link Sums}. The halo must be set if moments are wanted. */
    void measure(double[] sums, boolean moments, double time) {
        owner.addOverlap(sums, reference);
        if (moments) {
            double[] potential = new double[Axis.COUNT];
            double[] electric = new double[Axis.COUNT];
            model.plan().field().potential(time, potential);
            model.plan().field().electric(time, electric);
            owner.addMoments(sums);
            owner.addCoreMoments(sums, potential, electric);
        }
    }

    /**
     * The norm that the sums do not count. With no outer grid, the far part of the inner region shows how full each
     * channel is, so that part is added to them.
     */
    double uncountedNorm(double[] sums) {
        if (model.grid().points() > 0) {
            return owner.norm();
        }
        InnerBasis basis = preparation.stepBasis();
        Target target = model.plan().target();
        List<ComplexVector> coefficients = owner.store();
        double counted = 0;
        for (int block = 0; block < coefficients.size(); block++) {
            List<ComplexVector> waves = basis.expand(block, coefficients.get(block));
            int[] channels = basis.blocks().get(block).channels();
            for (int wave = 0; wave < channels.length; wave++) {
                double norm = basis.normBeyond(waves.get(wave), 2 * target.offset() + 8 / Math.max(1, target.charge()));
                sums[Sums.CHANNEL_NORM + channels[wave]] += norm;
                counted += norm;
            }
        }
        return owner.norm() - counted;
    }

    /** The norm that has left the box. */
    double absorbed() {
        return absorbed;
    }

    void addAbsorbed(double lost) {
        absorbed += lost;
    }

    /** The density at the wall, per point and wave, above which its reflection would matter. */
    double wallThreshold() {
        return 0.01 * model.plan().needs().tolerance() * Math.max(1e-9, 1 - series.last("ground_population"));
    }

    boolean reachedWall() {
        return reachedWall;
    }

    void noteWall() {
        reachedWall = true;
    }

    void save(SavedState state) {
        InnerArchive.save(preparation.stepBasis(), owner.store(), state.arrays());
        state.put(TOTALS, absorbed, reachedWall ? 1 : 0);
        series.save(state);
        outflow.save(state);
    }

    void restore(SavedState state) {
        owner.load(InnerArchive.restore(preparation.stepBasis(), state));
        absorbed = state.get(TOTALS)[0];
        reachedWall = state.get(TOTALS)[1] != 0;
        series.restore(state);
        outflow.restore(state, series.last("time"));
    }
}
