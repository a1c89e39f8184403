package jrmt.simulation;

import jrmt.observe.SpectrumGrid;
import jrmt.plan.Numerics;
import jrmt.plan.Plan;
import org.apiguardian.api.API;

/**
 * About how large a run's files will be, when its wave has filled the box.
 *
 * @param checkpointBytes one checkpoint, over all ranks
 * @param resultBytes results.h5 and the tables beside it
 */
@API(status = API.Status.INTERNAL)
public record FileSizes(double checkpointBytes, double resultBytes) {
    private static final int COMPLEX_BYTES = 2 * Double.BYTES;

    /** A number takes this much in results.h5 and in a table together. */
    private static final int TABLE_BYTES = 30;

    /** The time series has four columns, and for each axis of the field two more, or five with harmonics. */
    private static final int SERIES_COLUMNS = 4;

    /** The maps and the tables of angles, whose sizes are fixed. */
    private static final double MAP_BYTES = 1.4e6;

    /** The map by energy and angle, and the tables by energy, for each energy that they keep. */
    private static final double BYTES_PER_ENERGY = 1500;

    /** The pictures that are worked out from the spectra only when the results are written. */
    private static final double DERIVED_BYTES = 0.8e6;

    private static final double SNAPSHOT_BYTES = 1.3e6;

    public static FileSizes of(Plan plan) {
        Model model = new Model(plan);
        Numerics numerics = plan.numerics();
        double innerValues = plan.radialFunctions() + Workload.statesPerWave(plan);
        double wavefunction = COMPLEX_BYTES * (model.grid().points() + innerValues) * model.channels();
        TimeSteps steps = Estimate.roughSteps(model);
        double series = (double) steps.totalSteps()
                / steps.sampleSteps()
                * (SERIES_COLUMNS + (numerics.harmonics() ? 5 : 2) * plan.axes().size());
        double found = SNAPSHOT_BYTES * numerics.snapshots().size()
                + numerics.spectrum()
                        .map(spectrum -> spectrumBytes(spectrum, model.channels()))
                        .orElse(0.0);
        double derived = numerics.spectrum().isPresent() || numerics.harmonics() ? DERIVED_BYTES : 0;
        return new FileSizes(
                wavefunction + new AnalysisCost(model).escapedBytes() + found + Double.BYTES * series,
                found + derived + TABLE_BYTES * series);
    }

    private static double spectrumBytes(Numerics.Spectrum spectrum, int channels) {
        boolean amplitudes = PhotoelectronSpectrum.keepsAmplitudes(spectrum, channels);
        return MAP_BYTES
                + spectrum.points()
                        * (BYTES_PER_ENERGY / SpectrumGrid.energyStride(spectrum.points())
                                + (amplitudes ? COMPLEX_BYTES * (double) channels : 0));
    }
}
