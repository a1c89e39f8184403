package jrmt.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import jrmt.cluster.Transport;
import jrmt.data.Results;
import jrmt.data.RunFailure;
import jrmt.data.SlabValues;
import jrmt.evolve.NearState;
import jrmt.evolve.Propagator;
import jrmt.evolve.SpectralRange;
import jrmt.evolve.StepField;
import jrmt.inner.InnerOwner;
import jrmt.input.Input;
import jrmt.input.Keys;
import jrmt.outer.SlabSpec;
import jrmt.parallel.Team;
import jrmt.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A run, as one rank takes part in it. All ranks make the same calls in the same order, but for those marked as rank
 * 0's. The numbers do not depend on where the run is stopped, and depend on the number of ranks only by rounding.
 */
public final class Simulation implements AutoCloseable {
    /** The front moves, and the ranks report, at multiples of this many steps. */
    private static final int STRETCH_STEPS = 16;

    private static final String CLOCK = "clock";
    private static final String PLACE = "place";

    private final Plan plan;
    private final Model model;
    private final Transport transport;
    private final Team team;
    private final @Nullable Observer observer;
    private final Clock clock;
    private final double zeroOfEnergy;
    private final Propagator propagator;
    private final Window window;
    private final OuterShare share;
    private final StepField field = new StepField();
    private final List<Double> snapshots;
    private final double innerPoints;
    private long step;

    /** Builds the basis and the initial state, and takes the first sample. */
    public static Simulation start(Plan plan, Transport transport, Hardware hardware) {
        Simulation simulation = new Simulation(plan, transport, hardware);
        try {
            simulation.begin();
            return simulation;
        } catch (RuntimeException e) {
            simulation.close();
            throw e;
        }
    }

    private Simulation(Plan plan, Transport transport, Hardware hardware) {
        this.plan = plan;
        this.transport = transport;
        model = new Model(plan);
        announceLargestSlab(hardware);
        innerPoints = Workload.innerPoints(model);
        team = new Team(hardware.threads());
        snapshots = plan.get(Keys.SNAPSHOTS);
        double[] packedClock = {};
        if (transport.rank() == 0) {
            Preparation preparation = new Preparation(model);
            SpectralRange range = preparation.range();
            Clock chosen = Clock.choose(plan, range);
            packedClock = chosen.pack();
            InnerOwner inner = new InnerOwner(
                    preparation.stepBasis(), plan.gauge(), hardware.device().dense(model.kernel()), team);
            observer = new Observer(model, preparation, inner, chosen.scheme().stableStep(range));
        } else {
            observer = null;
        }
        clock = Clock.unpack(plan, Messages.broadcast(transport, packedClock));
        zeroOfEnergy = Messages.broadcast(
                transport, observer == null ? 0 : observer.preparation().energy())[0];
        propagator = new Propagator(transport, model.channels(), observer == null ? null : observer.inner());
        window = new Window(model, clock.time(STRETCH_STEPS));
        share = new OuterShare(
                transport,
                new SlabSpec(model.outer(), plan.gauge(), model.absorber(), clock.timeStep(), 0, 0),
                spec -> hardware.device().slab(spec, model.kernel(), team),
                outerPart(observer == null ? null : observer.preparation().reference()));
    }

    private void announceLargestSlab(Hardware hardware) {
        Layout last = new Layout(model.outer(), transport.size(), model.grid().points());
        int first = last.first(transport.rank());
        int points = last.end(transport.rank()) - first;
        if (points > 0) {
            hardware.device().expect(new SlabSpec(model.outer(), plan.gauge(), model.absorber(), 0, first, points));
        }
    }

    /** Gives every rank the outer values of a state that rank 0 has. */
    private SlabValues outerPart(@Nullable NearState state) {
        double[] flat = Messages.broadcast(transport, state == null ? new double[0] : Messages.flatten(state.outer()));
        return Messages.unflatten(flat, 0, model.channels());
    }

    private void begin() {
        NearState start = null;
        if (observer != null) {
            start = observer.preparation().start();
            observer.inner().load(start.inner());
        }
        SlabValues outer = outerPart(start);
        int front = window.around(outer);
        share.fill(front, share.coverFor(front), values -> values.copyFrom(outer));
        Stretch stretch = new Stretch(0, model.channels());
        sample(stretch);
        stretch.report(transport, share.slab(), observer, clock, 0);
        inspect();
    }

    /** Takes a few steps: no more than reach the given time, but at least one. */
    public void advance(double stopAtTime) {
        long end = Math.min(clock.totalSteps(), (step / STRETCH_STEPS + 1) * STRETCH_STEPS);
        Stretch stretch = new Stretch(step, model.channels());
        propagator.setSlab(share.slab());
        do {
            field.fit(plan.field(), plan.gauge(), time(), clock.timeStep(), zeroOfEnergy);
            propagator.step(clock.scheme(), field, clock.timeStep());
            step++;
            if (step % clock.sampleSteps() == 0) {
                sample(stretch);
            }
        } while (step < end && time() < stopAtTime && !inspectionDue());
        stretch.report(transport, share.slab(), observer, clock, step);
        if (step % STRETCH_STEPS == 0) {
            window.follow(transport, share, observer);
        }
        inspect();
    }

    private void sample(Stretch stretch) {
        boolean moments = plan.get(Keys.HARMONICS);
        if (moments) {
            propagator.setSlab(share.slab());
            propagator.exchange();
        }
        stretch.sample(step, share.slab(), observer, moments);
    }

    private boolean inspectionDue() {
        boolean due = step == clock.pulseSteps();
        for (int number = 0; number < snapshots.size(); number++) {
            due |= clock.stepAt(snapshots.get(number)) == step;
        }
        return due;
    }

    /** Takes the snapshots that are due, and at the end of the pulse analyses the wavefunction. */
    private void inspect() {
        if (!inspectionDue()) {
            return;
        }
        if (observer == null) {
            RowService.serve(transport, share);
            return;
        }
        RowService rows = new RowService(
                transport,
                share,
                observer.preparation().forAnalysis(observer.inner().store()));
        for (int number = 0; number < snapshots.size(); number++) {
            if (clock.stepAt(snapshots.get(number)) == step) {
                observer.snapshot(number, time(), rows);
            }
        }
        if (step == clock.pulseSteps()) {
            observer.analyse(rows, team);
        }
        rows.release();
    }

    /** The input with every chosen setting filled in. Running it gives the same result. */
    public Input settings() {
        return clock.writtenInto(plan.settings());
    }

    public long step() {
        return step;
    }

    public long totalSteps() {
        return clock.totalSteps();
    }

    public double time() {
        return clock.time(step);
    }

    public boolean finished() {
        return step >= clock.totalSteps();
    }

    /** The share of the work that is done, if the front goes on as it has so far. */
    public double progress() {
        return Workload.progress(model, innerPoints, share.front(), (double) step / clock.totalSteps());
    }

    /** How many outer points are stepped now. */
    public int activePoints() {
        return share.front();
    }

    /** Rank 0: all that a checkpoint needs beside the slabs. */
    public Map<String, double[]> saveShared() {
        Map<String, double[]> arrays = new LinkedHashMap<>();
        arrays.put(CLOCK, clock.pack());
        arrays.put(PLACE, new double[] {(double) step, share.front(), share.covered()});
        recorder().save(arrays);
        return arrays;
    }

    /** This rank's part of the outer wavefunction. It is zero wherever no rank gives values. */
    public SlabValues saveSlab() {
        return share.values();
    }

    /**
     * Goes back to a checkpoint that was written on any number of ranks.
     *
     * @param shared what {@link #saveShared} gave; only rank 0 reads it
     * @param fill copies the stored outer values into the range that it is handed
     */
    public void restore(Map<String, double[]> shared, Consumer<SlabValues> fill) {
        double[] place = {};
        if (observer != null) {
            Saved saved = new Saved(shared);
            if (!Arrays.equals(saved.get(CLOCK), clock.pack())) {
                throw new RunFailure("the checkpoint was written with another time step than its input gives");
            }
            observer.restore(saved);
            place = saved.get(PLACE);
        }
        place = Messages.broadcast(transport, place);
        step = (long) place[0];
        propagator.setSlab(null);
        share.fill((int) place[1], (int) place[2], fill);
    }

    /** Rank 0: the results of a finished run. */
    public Results results() {
        return recorder().results(step);
    }

    private Observer recorder() {
        if (observer == null) {
            throw new IllegalStateException("only rank 0 keeps the record of a run");
        }
        return observer;
    }

    @Override
    public void close() {
        share.close();
        team.close();
    }
}
