package jrmt.simulation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import jrmt.cluster.Packet;
import jrmt.cluster.Transport;
import jrmt.data.RankCost;
import jrmt.data.Results;
import jrmt.data.RunFailure;
import jrmt.data.SlabValues;
import jrmt.input.Input;
import jrmt.observe.TopWaveLag;
import jrmt.parallel.Team;
import jrmt.plan.Numerics;
import jrmt.plan.Plan;
import jrmt.plan.Pulses;
import org.apiguardian.api.API;

/**
 * A run, as one rank takes part in it. All ranks make the same calls in the same order, but for those marked as the
 * leader's, which is rank 0. The numbers do not depend on where the run is stopped, and depend on the number of ranks
 * only by rounding.
 */
public final class Simulation implements AutoCloseable {
    /** The front moves, and the ranks report, at multiples of this many steps. */
    private static final int BATCH_STEPS = 16;

    private static final String STEPS = "clock";
    private static final String PLACE = "place";
    private static final String PENDING = "pending/";

    private final Plan plan;
    private final CostMeter meter;
    private final RankState state;
    private final TimeSteps steps;
    private final Window window;
    private final List<Observable> observables;
    private final double innerPoints;

    /** The observables that are due at this step and have not finished. */
    private final Deque<Observable> pending = new ArrayDeque<>();

    private double pendingDone;

    /** Builds the basis and the initial state, and takes the first sample. */
    public static Simulation start(Plan plan, Transport transport, Hardware hardware) {
        return start(plan, transport, hardware, List.of(), (stage, seconds) -> true);
    }

    /**
     * The same, with observables beside those that the input asks for.
     *
     * @throws SetUpWatcher.CalledOff if the leader's watcher says so
     */
    @API(status = API.Status.INTERNAL)
    public static Simulation start(
            Plan plan,
            Transport transport,
            Hardware hardware,
            List<Class<? extends Observable>> added,
            SetUpWatcher watcher) {
        CostMeter meter = new CostMeter(transport);
        RankState state = new SetUp(new Model(plan), meter, hardware).state(new Team(hardware.threads()), watcher);
        try {
            return new Simulation(meter, state, added);
        } catch (RuntimeException e) {
            state.share().close();
            state.team().close();
            throw e;
        }
    }

    private Simulation(CostMeter meter, RankState state, List<Class<? extends Observable>> added) {
        this.meter = meter;
        this.state = state;
        plan = state.plan();
        steps = state.steps();
        innerPoints = Workload.innerPoints(state.model());
        window = new Window(state.model(), steps.time(BATCH_STEPS));
        observables = Observables.of(state, added);
        SetUp.begin(state, window);
        SampleBatch batch = new SampleBatch(state, observables);
        batch.sample();
        batch.record();
        findDue();
    }

    /** Takes a few steps, no more than reach the given time but at least one, and does what is then due. */
    public void advance(double stopAtTime) {
        actToTheEnd();
        if (!finished()) {
            takeSteps(stopAtTime);
            actToTheEnd();
        }
        gather();
    }

    private void actToTheEnd() {
        while (!pending.isEmpty()) {
            act();
        }
    }

    /** Does a short piece of the run: some of what is due, or else a few steps, as in {@link #advance}. */
    @API(status = API.Status.INTERNAL)
    public void proceed(double stopAtTime) {
        if (pending.isEmpty()) {
            takeSteps(stopAtTime);
        } else {
            act();
        }
    }

    private void takeSteps(double stopAtTime) {
        meter.enter(CostMeter.Phase.STEPPING);
        long end = Math.min(steps.totalSteps(), (step() / BATCH_STEPS + 1) * BATCH_STEPS);
        SampleBatch batch = new SampleBatch(state, observables);
        do {
            state.takeStep();
            if (step() % steps.sampleSteps() == 0) {
                batch.sample();
            }
            findDue();
        } while (step() < end && time() < stopAtTime && pending.isEmpty());
        batch.record();
        if (step() % BATCH_STEPS == 0) {
            window.follow(state);
        }
    }

    private void findDue() {
        for (Observable observable : observables) {
            if (observable.isDue(step())) {
                pending.add(observable);
            }
        }
    }

    private void act() {
        meter.enter(CostMeter.Phase.ANALYSIS);
        pendingDone = pending.element().act();
        if (pendingDone >= 1) {
            pending.remove();
            pendingDone = 0;
        }
        if (pending.isEmpty()) {
            state.last().forget();
        }
    }

    /** What is due and not yet done, in a few words, or nothing if the next thing is a step. */
    @API(status = API.Status.INTERNAL)
    public Optional<String> activity() {
        return pending.isEmpty()
                ? Optional.empty()
                : Optional.of(pending.element().activity());
    }

    /** Whether the analysis at the end of the pulse, or any other long action, is under way. */
    @API(status = API.Status.INTERNAL)
    public boolean isAnalysing() {
        return pendingDone > 0 || (!pending.isEmpty() && step() == steps.pulseSteps());
    }

    /** The fraction of the activity that is done. */
    @API(status = API.Status.INTERNAL)
    public double activityProgress() {
        return pendingDone;
    }

    /** The input with every chosen setting filled in. Running it gives the same result. */
    public Input settings() {
        return steps.writtenInto(plan.settings());
    }

    public long step() {
        return state.step();
    }

    public long totalSteps() {
        return steps.totalSteps();
    }

    public double time() {
        return state.time();
    }

    public boolean finished() {
        return step() >= steps.totalSteps() && pending.isEmpty();
    }

    /** The share of the steps' work that is done, if the front goes on as it has so far. */
    public double progress() {
        return Workload.progress(state.model(), innerPoints, activePoints(), (double) step() / steps.totalSteps());
    }

    /** How many outer points are stepped now. */
    public int activePoints() {
        return state.share().front();
    }

    /** Sends the leader what it needs for {@link #saveShared}. After {@link #advance} that is already done. */
    @API(status = API.Status.INTERNAL)
    public void gather() {
        observables.forEach(Observable::gather);
    }

    /** Sends the leader each rank's cost so far, for {@link #costs} and {@link #saveShared}. */
    @API(status = API.Status.INTERNAL)
    public void gatherCosts() {
        meter.gather();
    }

    /** The leader: each rank's cost. */
    @API(status = API.Status.INTERNAL)
    public List<RankCost> costs() {
        return meter.costs();
    }

    /** The leader: all that a checkpoint needs beside the slabs. */
    public Map<String, double[]> saveShared() {
        SavedState saved = new SavedState(new LinkedHashMap<>());
        saved.put(STEPS, steps.pack());
        saved.put(PLACE, (double) step(), activePoints(), state.share().covered());
        state.leader().save(saved);
        meter.save(saved);
        observables.forEach(observable -> observable.save(saved));
        pending.forEach(observable -> saved.put(pendingName(observable)));
        return saved.arrays();
    }

    private static String pendingName(Observable observable) {
        return PENDING + observable.getClass().getSimpleName();
    }

    /** This rank's part of the outer wavefunction. It is zero wherever no rank gives values. */
    public SlabValues saveSlab() {
        return state.outerValues();
    }

    /**
     * Goes back to a checkpoint that was written on any number of ranks.
     *
     * @param shared what {@link #saveShared} gave; only the leader reads it
     * @param fill copies the stored outer values into the range that it is handed
     */
    public void restore(Map<String, double[]> shared, Consumer<SlabValues> fill) {
        SavedState saved = new SavedState(state.isLeader() ? shared : Map.of());
        Packet news = new Packet();
        if (state.isLeader()) {
            if (!Arrays.equals(saved.get(STEPS), steps.pack())) {
                throw new RunFailure("the checkpoint was written with another time step than its input gives");
            }
            state.leader().restore(saved);
            meter.restore(saved);
            news.array(saved.get(PLACE));
            observables.forEach(observable -> news.flag(saved.has(pendingName(observable))));
        }
        Packet.Reader heard = state.ranks().broadcast(news);
        Packet.Reader place = new Packet.Reader(heard.array());
        state.jumpTo((long) place.number());
        state.share().fill(place.whole(), place.whole(), fill);
        pending.clear();
        for (Observable observable : observables) {
            observable.restore(saved);
            if (heard.flag()) {
                pending.add(observable);
            }
        }
    }

    /** The leader: the results of a finished run. */
    public Results results() {
        Report report = new Report(state.leader().series(), plan.warnings());
        observables.forEach(observable -> observable.report(report));
        report.number("steps", (double) step());
        Map<String, Double> scales = new LinkedHashMap<>();
        scales.put("photon_energy", plan.laser().frequency());
        scales.put("ponderomotive_energy", plan.laser().ponderomotiveEnergy());
        scales.put(
                "quoted_ponderomotive_energy",
                new Pulses(plan.settings().pulses())
                        .quotedPonderomotiveEnergy()
                        .orElse(plan.laser().ponderomotiveEnergy()));
        scales.put("ionization_potential", -state.zeroOfEnergy());
        scales.put("pulse_duration", plan.field().duration());
        scales.put("inner_radius", state.grid().innerRadius());
        scales.put(TopWaveLag.SCALE, TopWaveLag.of(plan));
        boolean amplitudesAskedFor = plan.numerics()
                .spectrum()
                .flatMap(Numerics.Spectrum::amplitudes)
                .orElse(false);
        return InputFrame.restore(report.results(scales), plan.frame(), amplitudesAskedFor);
    }

    @Override
    public void close() {
        state.share().close();
        state.team().close();
    }
}
