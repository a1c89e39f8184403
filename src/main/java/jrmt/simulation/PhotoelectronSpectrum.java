package jrmt.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import jrmt.cluster.Collectives;
import jrmt.cluster.Packet;
import jrmt.math.Matrices;
import jrmt.observe.Detector;
import jrmt.observe.Distributions;
import jrmt.observe.EnergyBlock;
import jrmt.observe.EscapedElectrons;
import jrmt.observe.ResidualWave;
import jrmt.observe.ScatteringProjection;
import jrmt.observe.SpectrumGrid;
import jrmt.plan.Numerics;
import org.jspecify.annotations.Nullable;

/**
 * The photoelectrons at the end of the pulse. The workers take blocks of energies in turn. For each block a worker reads
 * the whole {@link ResidualWave}, finds the amplitudes, and sends the leader what a {@link Detector} makes of them.
 */
final class PhotoelectronSpectrum implements Observable {
    private static final String PREFIX = "found/electrons/";
    private static final String PROGRESS = "electrons/progress";

    /** The spectrum's area may be off the yield by this share. */
    private static final double AREA_TOLERANCE = 3e-3;

    /** A hand-off whose pieces change the yield by more than this share when they interfere began too near. */
    private static final double LARGEST_INTERFERENCE = 2e-2;

    /** Unless the input says otherwise, amplitudes are kept if they take no more than this. */
    private static final double AMPLITUDE_BYTES = 100e6;

    private final RankState state;
    private @Nullable Analysis analysis;
    private Distributions distributions = new Distributions(new LinkedHashMap<>());
    private int blocksDone;

    /** The leader, with a hand-off: the area of the spectrum of the box alone. */
    private double boxArea;

    PhotoelectronSpectrum(RankState state) {
        this.state = state;
    }

    static boolean keepsAmplitudes(Numerics.Spectrum spectrum, int channels) {
        return spectrum.amplitudes().orElse(2.0 * Double.BYTES * spectrum.points() * channels <= AMPLITUDE_BYTES);
    }

    @Override
    public boolean isWanted() {
        return state.numerics().spectrum().isPresent();
    }

    @Override
    public boolean isDue(long step) {
        return step == state.pulseSteps();
    }

    @Override
    public String activity() {
        return "Finding the photoelectrons";
    }

    @Override
    public double act() {
        Analysis work = analysis == null ? new Analysis() : analysis;
        Collectives workers = state.ranks().workers();
        int blocks = EnergyBlock.count(work.grid.size());
        double perPass = state.ranks()
                .broadcast(
                        (double) work.projection.blocksPerPass() * state.team().size() * workers.size())[0];
        int end = (int) Math.min(blocks, blocksDone + perPass);
        List<EnergyBlock> own = new ArrayList<>();
        for (int block = blocksDone + workers.index(); workers.index() >= 0 && block < end; block += workers.size()) {
            own.add(EnergyBlock.zeros(
                    block * EnergyBlock.ENERGIES, state.channels().size()));
        }
        if (workers.index() >= 0) {
            work.project(own);
        }
        work.noteBox(own, end);
        work.addEscaped(own, end);
        work.collect(work.detect(own));
        if (end == blocks) {
            state.find(HandOff.class).ifPresent(HandOff::release);
        }
        blocksDone = end;
        analysis = end < blocks ? work : null;
        return (double) end / blocks;
    }

    /** What is needed only while the analysis lasts. */
    private final class Analysis {
        private final SpectrumGrid grid;
        private final ScatteringProjection projection;
        private final double[][] workspaces = new double[state.team().size()][];
        private final Optional<EscapedElectrons> escaped =
                state.find(HandOff.class).map(HandOff::completed);
        private @Nullable Detector detector;

        Analysis() {
            Numerics.Spectrum spectrum = state.numerics().spectrum().orElseThrow();

            grid = new SpectrumGrid(
                    spectrum.energies(),
                    state.channels(),
                    keepsAmplitudes(spectrum, state.channels().size()));
            projection = new ScatteringProjection(
                    state.last().remainder(), grid.energies(), state.numerics().kernel());
        }

        /** Without a hand-off every energy is worked out, so that the projection stays a yardstick. */
        void project(List<EnergyBlock> own) {
            List<EnergyBlock> left = escaped.isPresent() ? projection.projectAtNodes(own, state.team()) : own;
            if (escaped.isEmpty() || state.ranks().workers().max(left.size()) > 0) {
                projection.project(left, state.team());
            }
        }

        void noteBox(List<EnergyBlock> own, int end) {
            if (escaped.isPresent()) {
                double[] areas = new double[end - blocksDone];
                own.forEach(block -> areas[block.first() / EnergyBlock.ENERGIES - blocksDone] = grid.area(block));
                for (double area : state.ranks().sum(areas)) {
                    boxArea += area;
                }
            }
        }

        /** Adds what was handed off, which the leader holds, to this rank's blocks of a pass. */
        void addEscaped(List<EnergyBlock> own, int end) {
            if (escaped.isEmpty()) {
                return;
            }
            Collectives ranks = state.ranks();
            if (ranks.size() == 1) {
                state.team().run(own.size(), (task, thread) -> escaped.get().addTo(own.get(task)));
                return;
            }
            int workers = ranks.size() - 1;
            for (int place = 0; place < end - blocksDone; place++) {
                int first = (blocksDone + place) * EnergyBlock.ENERGIES;
                int turn = place / workers;
                ranks.pass(
                        0,
                        1 + place % workers,
                        () -> {
                            EnergyBlock block =
                                    EnergyBlock.zeros(first, state.channels().size());
                            escaped.get().addTo(block);
                            return block.values();
                        },
                        values -> Matrices.addScaled(own.get(turn).values(), 1, values));
            }
        }

        List<Detector.Reading> detect(List<EnergyBlock> blocks) {
            if (blocks.isEmpty()) {
                return List.of();
            }
            Detector made = detector == null
                    ? new Detector(
                            grid, state.plan().laser().plane(), state.numerics().kernel())
                    : detector;
            detector = made;
            Detector.Reading[] readings = new Detector.Reading[blocks.size()];
            state.team().run(readings.length, (task, thread) -> {
                if (workspaces[thread] == null) {
                    workspaces[thread] = Detector.workspace();
                }
                grid.applyConvention(
                        blocks.get(task), state.plan().target().charge(), state.time(), state.zeroOfEnergy());
                readings[task] = made.read(blocks.get(task), workspaces[thread]);
            });
            return List.of(readings);
        }

        void collect(List<Detector.Reading> own) {
            List<Detector.Reading> all = new ArrayList<>();
            if (state.ranks().size() == 1) {
                all.addAll(own);
            } else {
                for (double[] sent : state.ranks()
                        .gather(new Packet().list(own, Detector.Reading::write).values())) {
                    all.addAll(new Packet.Reader(sent).list(Detector.Reading::read));
                }
            }
            all.sort(Comparator.comparingInt(Detector.Reading::first));
            all.forEach(reading -> distributions.add(grid, reading));
        }
    }

    @Override
    public void save(SavedState saved) {
        saved.putAll(PREFIX, distributions.arrays());
        saved.put(PROGRESS, blocksDone, boxArea);
    }

    @Override
    public void restore(SavedState saved) {
        analysis = null;
        boxArea = saved.has(PROGRESS) ? saved.get(PROGRESS)[1] : 0;
        distributions = new Distributions(saved.under(PREFIX));
        blocksDone = (int) state.ranks().broadcast(saved.has(PROGRESS) ? saved.get(PROGRESS)[0] : 0)[0];
    }

    @Override
    public void report(Report report) {
        distributions.tables().forEach(report::table);
        distributions.maps().forEach(report::map);
        report.amplitudes(distributions.amplitudes(state.channels()));
        double tolerance = state.plan().needs().tolerance();
        double yield = Math.max(1e-14, report.number("ionization_yield"));
        double handedOff = state.find(HandOff.class).map(HandOff::taken).orElse(0.0);
        double eaten = (report.number("absorbed_in_pulse") - handedOff) / yield;
        if (eaten > tolerance) {
            report.warn(
                    "the absorber took %.2g of the electrons before the pulse ended, and the spectrum lacks them:"
                            + " raise numerics.outer_radius",
                    eaten);
        }
        double excess = distributions.area() - report.number("continuum") - handedOff;
        if (handedOff > 0 && holdsEveryElectron()) {
            addPiecesAsAmplitudes(report, distributions.area() - boxArea - handedOff);
        } else if (Math.abs(excess) > Math.max(tolerance, AREA_TOLERANCE) * yield + 1e-16) {
            report.warn(
                    "the spectrum's area is off the yield by %.2g of it, and so is the angular distribution:"
                            + " raise output.max_energy or output.energy_points",
                    excess / yield);
        }
    }

    /** Whether the spectrum reaches the fastest electrons, with two energies or more to its narrowest fringe. */
    private boolean holdsEveryElectron() {
        Numerics.Spectrum spectrum = state.numerics().spectrum().orElseThrow();
        return spectrum.maxEnergy() >= state.plan().needs().spectrumEnergy()
                && spectrum.maxEnergy() / spectrum.points()
                        <= Math.PI / state.plan().field().duration();
    }

    /**
     * The yield so far counts the norm that the cuts took. But a cut spreads a slow electron's energy, a little of it to
     * below the threshold, and only the sum of the amplitudes undoes that. So that sum has the last word.
     */
    private void addPiecesAsAmplitudes(Report report, double change) {
        double yield = report.number("ionization_yield");
        report.number("ionization_yield", Math.max(0, yield + change));
        report.number("rydberg_population", Math.max(0, report.number("rydberg_population") - change));
        double allowed = Math.max(LARGEST_INTERFERENCE, state.plan().needs().tolerance());
        if (Math.abs(change) > allowed * yield + 1e-16) {
            report.warn(
                    "the spectrum's area is off the norm that was handed off by %.2g of the yield: raise"
                            + " numerics.handoff_radius, or output.max_energy",
                    change / yield);
        }
    }
}
