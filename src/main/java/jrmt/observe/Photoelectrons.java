package jrmt.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jrmt.inner.InnerBasis;
import jrmt.inner.States;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;
import jrmt.outer.Kernel;
import jrmt.parallel.Team;
import jrmt.physics.Channels;

/**
 * The projection of a wavefunction on the target's scattering states, as an amplitude per channel and energy.
 *
 * <p>It is taken as the outgoing wave of (H0 - E) x = ψ, matched to Coulomb waves. So it is right for the slowest
 * electrons as soon as the pulse ends, and it reads the wavefunction one channel at a time.
 */
public final class Photoelectrons {
    private static final int ENERGIES_PER_TASK = 128;

    private final double[] energies;
    private final InnerBasis splines;
    private final Team team;
    private final Kernel kernel;
    private final ComplexVector[] amplitudes;
    private final OutgoingWaves[] outgoing;

    /** Takes a basis of splines for the R-matrix: the run's own, unless that is a grid. */
    public Photoelectrons(double[] energies, InnerBasis splines, Team team, Kernel kernel) {
        this.kernel = kernel;
        this.energies = energies.clone();
        this.splines = splines;
        this.team = team;
        outgoing = new OutgoingWaves[energies.length];
        amplitudes = new ComplexVector[energies.length];
        Arrays.setAll(amplitudes, i -> ComplexVector.zeros(channels().size()));
    }

    Channels channels() {
        return splines.outer().channels();
    }

    public double[] energies() {
        return energies.clone();
    }

    /** The amplitudes by channel at one of the energies. */
    ComplexVector amplitudes(int index) {
        return amplitudes[index];
    }

    /** dP/dE. */
    public double[] spectrum() {
        return Arrays.stream(amplitudes).mapToDouble(ComplexVector::norm).toArray();
    }

    /** The share of the energy axis that one of the energies stands for, by the trapezoid rule from the threshold. */
    double width(int index) {
        return (energies[Math.min(index + 1, energies.length - 1)] - (index > 0 ? energies[index - 1] : -energies[0]))
                / 2;
    }

    /** The integral of dP/dE. */
    public double area() {
        return IntStream.range(0, energies.length)
                .mapToDouble(i -> width(i) * amplitudes[i].norm())
                .sum();
    }

    private interface Range {
        void run(int from, int to);
    }

    private void overEnergies(Range range) {
        team.run(
                (energies.length + ENERGIES_PER_TASK - 1) / ENERGIES_PER_TASK,
                (task, worker) ->
                        range.run(task * ENERGIES_PER_TASK, Math.min(energies.length, (task + 1) * ENERGIES_PER_TASK)));
    }

    void add(Remainder remainder) {
        Symmetry symmetry = remainder.symmetry();
        int near = remainder.nearPoints();
        prepareOutgoing(remainder.points() - 1);
        List<ComplexVector> rows = new ArrayList<>();
        List<FarSweep> sweeps = new ArrayList<>();
        double[][] potentials = new double[symmetry.channels().length][];
        for (int wave = 0; wave < potentials.length; wave++) {
            ComplexVector row = remainder.row(wave);
            rows.add(row.resized(near));
            sweeps.add(sweep(symmetry, wave, row, near));
            potentials[wave] = symmetry.potential(wave, near);
        }
        NearScattering.Problem problem = new NearScattering.Problem(
                symmetry, surfaces(remainder), rows, potentials, sweeps, new Multipoles(symmetry, near));
        overEnergies((from, to) -> {
            for (int i = from; i < to; i++) {
                ComplexVector found = new NearScattering(problem, i, energies[i]).amplitudes();
                for (int wave = 0; wave < found.size(); wave++) {
                    amplitudes[i].set(symmetry.channels()[wave], found.re()[wave], found.im()[wave]);
                }
            }
        });
    }

    private void prepareOutgoing(int point) {
        if (outgoing[0] != null) {
            return;
        }
        double radius = splines.outer().grid().radius(point);
        double charge = splines.outer().target().charge();
        int waves = channels().waves();
        overEnergies((from, to) -> {
            for (int i = from; i < to; i++) {
                outgoing[i] = new OutgoingWaves(charge, Math.sqrt(2 * energies[i]), radius, waves);
            }
        });
    }

    private FarSweep sweep(Symmetry symmetry, int wave, ComplexVector row, int near) {
        double factor = 2 * symmetry.spacing() * symmetry.spacing();
        FarSweep sweep = new FarSweep(
                Arrays.stream(energies).map(energy -> factor * energy).toArray(), kernel);
        double[] potential = symmetry.potential(wave, row.size());
        Matrices.scale(potential, factor);
        int innermost = Math.max(near, symmetry.outer().start(symmetry.channels()[wave]));
        overEnergies((from, to) -> {
            for (int i = from; i < to && innermost < row.size(); i++) {
                sweep.start(symmetry, wave, row.size() - 1, i, energies[i], outgoing[i]);
            }
            sweep.sweep(potential, row, innermost, from, to);
        });
        return sweep;
    }

    private List<NearScattering.Surface> surfaces(Remainder remainder) {
        InnerBasis own = remainder.symmetry().basis();
        List<NearScattering.Surface> surfaces = new ArrayList<>();
        for (int b = 0; b < remainder.inner().size(); b++) {
            int block = remainder.symmetry().blocks()[b];
            States bloch = splines.blocks().get(block).bloch();
            List<ComplexVector> waves = own.expand(block, remainder.inner().get(b));
            ComplexVector overlaps = own == splines ? own.overlaps(bloch, waves) : overlapsOnGrid(bloch, waves);
            double radius = own.outer().grid().innerRadius();
            surfaces.add(NearScattering.Surface.of(bloch, splines.space().at(radius), overlaps));
        }
        return surfaces;
    }

    private ComplexVector overlapsOnGrid(States bloch, List<ComplexVector> waves) {
        double h = splines.outer().grid().spacing();
        ComplexVector overlaps = ComplexVector.zeros(bloch.size());
        for (int wave = 0; wave < waves.size(); wave++) {
            for (int point = 0; point < waves.get(wave).size(); point++) {
                double[] values = bloch.valuesAt(wave, splines.space().at((point + 1) * h));
                Matrices.addScaled(overlaps.re(), Math.sqrt(h) * waves.get(wave).re()[point], values);
                Matrices.addScaled(overlaps.im(), Math.sqrt(h) * waves.get(wave).im()[point], values);
            }
        }
        return overlaps;
    }
}
