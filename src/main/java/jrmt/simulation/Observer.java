package jrmt.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jrmt.data.Field2D;
import jrmt.data.Population;
import jrmt.data.Results;
import jrmt.data.Table;
import jrmt.inner.InnerBasis;
import jrmt.inner.InnerOwner;
import jrmt.inner.InnerSpec;
import jrmt.input.Keys;
import jrmt.math.ComplexVector;
import jrmt.observe.FinalState;
import jrmt.observe.Harmonics;
import jrmt.observe.MomentumPlane;
import jrmt.observe.Photoelectrons;
import jrmt.observe.Snapshot;
import jrmt.observe.Wavefunction;
import jrmt.outer.Sums;
import jrmt.parallel.Team;
import jrmt.plan.Plan;

/** Rank 0's record of a run: the time series, the analyses, and at last the results. */
final class Observer {
    private static final String TOTALS = "totals";

    private final Model model;
    private final Plan plan;
    private final Preparation preparation;
    private final InnerOwner inner;
    private final double[] reference;
    private final double stableStep;
    private final TimeSeries series;
    private final Findings findings = new Findings();
    private double absorbed;
    private boolean reachedWall;

    Observer(Model model, Preparation preparation, InnerOwner inner, double stableStep) {
        this.model = model;
        this.preparation = preparation;
        this.inner = inner;
        this.stableStep = stableStep;
        plan = model.plan();
        reference = inner.pack(preparation.reference().inner());
        series = new TimeSeries(plan, model.outer().channels());
    }

    Preparation preparation() {
        return preparation;
    }

    InnerOwner inner() {
        return inner;
    }

    /** Adds the inner region to this rank's sums, and returns the norm that they do not count, and its population. */
    double[] measureInner(double[] sums) {
        inner.addOverlap(sums, reference);
        if (plan.get(Keys.HARMONICS)) {
            inner.addMoments(sums);
        }
        double counted = model.grid().points() == 0 ? addFarNorms(sums) : 0;
        return new double[] {inner.norm() - counted, inner.population()};
    }

    /** With no outer grid, the far part of the inner region shows how full each channel is. Returns its norm. */
    private double addFarNorms(double[] sums) {
        InnerBasis basis = preparation.stepBasis();
        List<ComplexVector> coefficients = inner.store();
        double total = 0;
        for (int block = 0; block < coefficients.size(); block++) {
            List<ComplexVector> waves = basis.expand(block, coefficients.get(block));
            int[] channels = basis.blocks().get(block).channels();
            for (int wave = 0; wave < channels.length; wave++) {
                double norm = basis.normBeyond(
                        waves.get(wave),
                        2 * plan.target().offset() + 8 / plan.target().charge());
                sums[Sums.CHANNEL_NORM + channels[wave]] += norm;
                total += norm;
            }
        }
        return total;
    }

    void addAbsorbed(double lost) {
        absorbed += lost;
    }

    void addSample(double time, double[] sums, double[] innerNorms) {
        series.add(new TimeSeries.Sample(time, sums, innerNorms[0], innerNorms[1], absorbed));
        Checks.norm(plan, series, stableStep);
        // With no outer grid, the inner region ends in a wall one spacing beyond its boundary.
        reachedWall |=
                model.grid().points() == 0 && series.last("norm") - series.last("inner_population") > wallThreshold();
    }

    /** The density at the wall, per point and wave, above which its reflection would matter. */
    double wallThreshold() {
        return 0.01 * plan.needs().tolerance() * Math.max(1e-9, 1 - series.last("ground_population"));
    }

    void noteWall() {
        reachedWall = true;
    }

    void snapshot(int number, double time, Wavefunction wavefunction) {
        findings.addSnapshot(number, time, new Snapshot(preparation.bound().basis(), wavefunction));
    }

    void analyse(Wavefunction wavefunction, Team team) {
        Photoelectrons electrons = plan.get(Keys.PHOTOELECTRONS)
                ? new Photoelectrons(energies(), splineBasis(), team, model.kernel())
                : null;
        FinalState state =
                FinalState.of(preparation.bound(), wavefunction, plan.field().duration(), electrons);
        findings.addFinalState(state, series.last("norm"), absorbed);
        if (electrons != null) {
            findings.addElectrons(
                    electrons, new MomentumPlane(electrons, plan.laser().plane()));
        }
    }

    private InnerBasis splineBasis() {
        return plan.is(Keys.METHOD, "grid")
                ? model.basis(InnerSpec.Scheme.BLENDED)
                : preparation.bound().basis();
    }

    /** Evenly spaced, but that the first lies just above the threshold rather than on it. */
    private double[] energies() {
        double[] energies = new double[plan.get(Keys.ENERGY_POINTS)];
        double step = plan.get(Keys.MAX_ENERGY) / (energies.length - 1);
        Arrays.setAll(energies, i -> Math.max(0.02, i) * step);
        return energies;
    }

    Results results(long steps) {
        List<Population> populations = findings.populations(plan.target());
        double named = populations.stream().mapToDouble(Population::probability).sum();
        Map<String, Double> summary = new LinkedHashMap<>();
        summary.put("ground_energy", preparation.energy());
        summary.put("ground_population", series.last("ground_population"));
        summary.put("ionization_yield", findings.number("yield"));
        summary.put(
                "rydberg_population", Math.max(0, 1 - findings.number("damped") - findings.number("yield") - named));
        for (String name : List.of("inner_population", "norm", "absorbed")) {
            summary.put(name, series.last(name));
        }
        summary.put("steps", (double) steps);
        Map<String, Table> tables = new LinkedHashMap<>();
        Table samples = series.table();
        tables.put("timeseries", samples);
        List<String> warnings = new ArrayList<>(plan.warnings());
        warnings.addAll(Checks.warnings(plan, series, findings, reachedWall));
        if (plan.get(Keys.HARMONICS)) {
            double photon = plan.laser().frequency();
            Table spectrum = Harmonics.of(samples, photon, plan.needs().harmonicEnergy());
            tables.put("harmonics", spectrum);
            if (plan.target().coreStates().isEmpty()) {
                warnings.addAll(Checks.harmonics(
                        spectrum, (3.17 * plan.laser().ponderomotiveEnergy() - preparation.energy()) / photon));
            }
        }
        Map<String, Field2D> maps = new LinkedHashMap<>();
        List<Double> snapshotTimes = findings.addTo(tables, maps);
        return new Results(summary, scales(), tables, maps, snapshotTimes, populations, warnings);
    }

    private Map<String, Double> scales() {
        Map<String, Double> scales = new LinkedHashMap<>();
        scales.put("photon_energy", plan.laser().frequency());
        scales.put("ponderomotive_energy", plan.laser().ponderomotiveEnergy());
        scales.put("ionization_potential", -preparation.energy());
        scales.put("pulse_duration", plan.field().duration());
        scales.put("inner_radius", model.grid().innerRadius());
        return scales;
    }

    void save(Map<String, double[]> arrays) {
        InnerArchive.save(preparation.stepBasis(), inner.store(), arrays);
        arrays.put(TOTALS, new double[] {absorbed, reachedWall ? 1 : 0});
        series.save(arrays);
        findings.save(arrays);
    }

    void restore(Saved saved) {
        inner.load(InnerArchive.restore(preparation.stepBasis(), saved));
        absorbed = saved.get(TOTALS)[0];
        reachedWall = saved.get(TOTALS)[1] != 0;
        series.restore(saved);
        findings.restore(saved);
    }
}
