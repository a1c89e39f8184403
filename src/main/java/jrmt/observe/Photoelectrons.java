package jrmt.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import jrmt.inner.InnerBasis;
import jrmt.outer.Kernel;
import jrmt.parallel.Team;
import jrmt.physics.Polarisation;

/** A {@link ScatteringProjection} in one process, which {@link FinalState#of} fills. */
public final class Photoelectrons {
    private final double[] energies;
    private final InnerBasis splines;
    private final Team team;
    private final Kernel kernel;
    private final List<EnergyBlock> blocks = new ArrayList<>();

    /** Takes a basis of splines for the R-matrix: the run's own, unless that is a grid. */
    public Photoelectrons(double[] energies, InnerBasis splines, Team team, Kernel kernel) {
        this.energies = energies.clone();
        this.splines = splines;
        this.team = team;
        this.kernel = kernel;
        for (int first = 0; first < energies.length; first += EnergyBlock.ENERGIES) {
            blocks.add(EnergyBlock.zeros(first, splines.outer().channels().size()));
        }
    }

    InnerBasis splines() {
        return splines;
    }

    void project(ResidualWave remainder) {
        new ScatteringProjection(remainder, energies, kernel).project(blocks, team);
    }

    Distributions detected(Polarisation plane) {
        SpectrumGrid grid = new SpectrumGrid(energies, splines.outer().channels(), false);
        Detector detector = new Detector(grid, plane, kernel);
        Distributions distributions = new Distributions(new HashMap<>());
        double[] workspace = Detector.workspace();
        blocks.forEach(block -> distributions.add(grid, detector.read(block, workspace)));
        return distributions;
    }

    public double[] energies() {
        return energies.clone();
    }

    /** dP/dE. */
    public double[] spectrum() {
        return blocks.stream()
                .flatMapToDouble(block -> Arrays.stream(Anisotropy.products(block.values(), block.values())))
                .limit(energies.length)
                .toArray();
    }

    /** The integral of dP/dE. */
    public double area() {
        double[] spectrum = spectrum();
        return IntStream.range(0, energies.length)
                .mapToDouble(i -> SpectrumGrid.width(energies, i) * spectrum[i])
                .sum();
    }
}
