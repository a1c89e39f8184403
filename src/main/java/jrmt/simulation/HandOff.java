package jrmt.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import jrmt.cluster.Collectives;
import jrmt.cluster.Packet;
import jrmt.data.SlabValues;
import jrmt.math.Matrices;
import jrmt.observe.EscapedElectrons;
import jrmt.observe.FreeFlight;
import jrmt.observe.Quiver;
import jrmt.observe.Ramp;
import jrmt.outer.RadialGrid;
import jrmt.plan.Numerics;
import jrmt.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Takes the outgoing wave off the grid, so that a small box gives the spectrum of a large one. At intervals the piece
 * M(r)ψ beyond the hand-off radius is cut off, and the run goes on with (1 - M)ψ. Every worker gets the piece, and carries
 * it to the end of the pulse by {@link FreeFlight} at its own share of the momenta. After the pulse the cuts only absorb.
 */
final class HandOff implements Observable {
    private static final String PAGES = "handoff/page_";
    private static final String TAKEN = "handoff/taken";

    /** Up to this phase kh per spacing, the sum of an electron's product with a Coulomb wave needs every other point only. */
    private static final double PHASE_FOR_SKIPPING = 1.5;

    private final RankState state;
    private final Collectives workers;
    private final long intervalSteps;
    private final Ramp ramp;
    private final int firstPoint;
    private final int stride;
    private final double[] radii;
    private final Quiver quiver;
    private final EscapedElectrons escaped;
    private @Nullable FreeFlight flight;

    /** Whether the workers have amplitudes that the leader lacks. */
    private boolean ahead;

    private boolean spent;

    /** The leader: the norm that was handed off during the pulse. */
    private double taken;

    static Observable of(RankState state) {
        Numerics numerics = state.numerics();
        return numerics.handOff().isEmpty()
                ? new Observable() {}
                : new HandOff(
                        state,
                        numerics.spectrum().orElseThrow(),
                        numerics.handOff().get());
    }

    private HandOff(RankState state, Numerics.Spectrum spectrum, Numerics.HandOff settings) {
        this.state = state;
        workers = state.ranks().workers();
        RadialGrid grid = state.grid();
        double timeStep = state.steps().timeStep();
        intervalSteps = Math.max(1, (long) (settings.interval() / timeStep));
        ramp = new Ramp(settings.radius(), settings.ramp(), (double) intervalSteps * timeStep);
        firstPoint = Math.max(0, grid.pointsWithin(settings.radius()) - RadialGrid.GRANULE);
        double top = Math.max(spectrum.maxEnergy(), state.plan().needs().spectrumEnergy());
        stride = Math.sqrt(2 * top) * grid.spacing() <= PHASE_FOR_SKIPPING ? 2 : 1;
        radii = new double[(grid.points() - firstPoint) / stride];
        Arrays.setAll(radii, i -> grid.radius(firstPoint + i * stride));
        quiver = new Quiver(state.plan().field(), timeStep, state.pulseSteps());
        escaped = new EscapedElectrons(
                spectrum.energies(),
                state.channels().size(),
                grid.radius(grid.points()),
                quiver,
                workers.size(),
                workers.index());
    }

    @Override
    public boolean isDue(long step) {
        return step > 0 && step % intervalSteps == 0;
    }

    @Override
    public double act() {
        if (state.share().front() <= firstPoint) {
            return 1;
        }
        double[] before = state.outerMoments();
        SlabValues values = state.share().valuesFrom(firstPoint);
        double[] own = cut(values);
        state.load(values);
        double[] removed = state.outerMoments();
        Matrices.scale(removed, -1);
        Matrices.addScaled(removed, 1, before);
        double[] total = state.ranks().sum(removed);
        boolean inPulse = state.step() < state.pulseSteps();
        if (state.isLeader()) {
            state.leader().addAbsorbed(total[Outflow.NORM]);
            state.leader().outflow().add(state.time(), 1, total);
            taken += inPulse ? total[Outflow.NORM] : 0;
        }
        if (inPulse && workers.index() >= 0) {
            fly(workers.allGather(own));
        }
        ahead |= inPulse;
        return 1;
    }

    /** Leaves (1 - M)ψ in the values, and returns this rank's part of the piece. */
    private double[] cut(SlabValues values) {
        double[] mask = new double[values.points()];
        Arrays.setAll(mask, point -> ramp.mask(state.grid().radius(values.first() + point)));
        Packet packet = new Packet().number((values.first() - firstPoint) / (double) stride);
        double[] piece = new double[values.points() / stride];
        double weight = stride * Math.sqrt(state.grid().spacing());
        for (double[] row : values.rows()) {
            cut(row, mask, weight, piece);
            packet.array(piece);
        }
        return packet.values();
    }

    private void cut(double[] row, double[] mask, double weight, double[] piece) {
        for (int i = 0; i < piece.length; i++) {
            piece[i] = weight * mask[i * stride] * row[i * stride];
        }
        for (int point = 0; point < row.length; point++) {
            row[point] *= 1 - mask[point];
        }
    }

    private void fly(List<double[]> parts) {
        double[][] piece = new double[2 * state.channels().size()][radii.length];
        for (double[] part : parts) {
            Packet.Reader packet = new Packet.Reader(part);
            int first = packet.whole();
            for (double[] row : piece) {
                double[] values = packet.array();
                System.arraycopy(values, 0, row, values.length > 0 ? first : 0, values.length);
            }
        }
        if (flight == null) {
            Plan plan = state.plan();
            FreeFlight.Setting setting = new FreeFlight.Setting(
                    state.channels(),
                    plan.field().axes(),
                    plan.target().charge(),
                    plan.laser().topFrequency(),
                    state.zeroOfEnergy(),
                    quiver,
                    ramp,
                    radii,
                    state.numerics().kernel());
            flight = new FreeFlight(setting, escaped, state.team().size());
        }
        flight.add(piece, (state.share().front() - firstPoint) / stride, (int) state.step(), state.team());
    }

    /** The leader: the norm that was handed off during the pulse. */
    double taken() {
        return taken;
    }

    /** Gives the leader all the amplitudes, at the end of the pulse. All ranks call it together. */
    EscapedElectrons completed() {
        flight = null;
        gather();
        return escaped;
    }

    /** Frees the amplitudes, once the spectrum has them. */
    void release() {
        escaped.clear();
        spent = true;
    }

    @Override
    public void gather() {
        Collectives ranks = state.ranks();
        for (int worker = 0; ahead && worker < ranks.size() - 1; worker++) {
            for (Supplier<double[]> page : escaped.pagesOf(worker)) {
                ranks.pass(worker + 1, 0, page, escaped::take);
            }
        }
        ahead = false;
    }

    @Override
    public void save(SavedState saved) {
        saved.put(TAKEN, taken);
        List<Supplier<double[]>> pages = spent ? List.of() : escaped.pages();
        for (int page = 0; page < pages.size(); page++) {
            saved.put(PAGES + page, pages.get(page).get());
        }
    }

    @Override
    public void restore(SavedState saved) {
        escaped.clear();
        ahead = false;
        spent = false;
        taken = state.isLeader() ? saved.get(TAKEN)[0] : 0;
        saved.under(PAGES).values().forEach(escaped::take);
        Collectives ranks = state.ranks();
        for (int worker = 0; worker < ranks.size() - 1; worker++) {
            for (Supplier<double[]> page : escaped.pagesOf(worker)) {
                ranks.pass(0, worker + 1, page, escaped::take);
            }
        }
    }

    @Override
    public void report(Report report) {
        report.number("handed_off", taken);
    }
}
