package jrmt.observe;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jrmt.data.Column;
import jrmt.data.Field2D;
import jrmt.data.Table;
import jrmt.physics.Axis;
import jrmt.physics.Field;
import jrmt.physics.Polarisation;
import jrmt.plan.Laser;
import org.hipparchus.complex.Complex;

/**
 * The harmonic spectrum S(ω) = |a(ω)|², where a(ω) = ∫ w(t) a(t) exp(iω(t − t0)) dt / √2π, a is the dipole's
 * acceleration, w is the {@link EmissionWindow} and t0 its middle.
 *
 * <p>The velocity and the dipole forms are the same integral taken by parts once and twice, the window's derivatives
 * included. The dipole is given back its {@link TopWaveLag}. So the three differ only by numerical error.
 */
public final class Harmonics {

    /** The Gabor window's σ times the driving frequency. It parts the short trajectories from the long ones. */
    private static final double GABOR_WIDTH = 1.0 / 3;

    /** The Gabor window is cut at this many σ, where it is 2e-8. */
    private static final double GABOR_REACH = 6;

    private static final int MOST_TIMES = 1200;
    private static final int GABOR_ENERGIES = 200;

    private final Table series;
    private final EmissionWindow window;
    private final double lag;
    private final double step;
    private final int from;
    private final int to;

    private Harmonics(Table series, List<Field.Interval> lit, double lag) {
        this.lag = lag;
        this.series = series;
        window = EmissionWindow.over(lit);
        step = series.values("time")[1];
        to = (int) Math.min(series.rows(), window.light().end() / step + 2);
        from = (int) Math.min(to, window.light().start() / step);
    }

    /** As {@link #of(Table, Laser, double, double)}, for light along z that fills the whole series, and no lag. */
    public static Table of(Table series, double photonEnergy, double topEnergy) {
        Field.Interval all = new Field.Interval(0, series.values("time")[series.rows() - 1]);
        return new Harmonics(series, List.of(all), 0)
                .emission(photonEnergy, topEnergy)
                .table(Polarisation.of(0, 0, 0));
    }

    /** The spectrum up to an energy, from a time series that is evenly spaced and its run's {@link TopWaveLag}. */
    public static Table of(Table series, Laser laser, double topEnergy, double lag) {
        return emission(series, laser, topEnergy, lag).table(laser.plane());
    }

    /** The amplitudes of that spectrum, which can be turned and added to those of other runs. */
    public static Emission emission(Table series, Laser laser, double topEnergy, double lag) {
        return new Harmonics(series, laser.field().lit(), lag).emission(laser.frequency(), topEnergy);
    }

    private Emission emission(double photonEnergy, double topEnergy) {
        // A whole number of cycles must not be rounded up, or the grid would depend on the last bit of a delay.
        double perOrder =
                Math.max(10, Math.ceil(2 * photonEnergy * window.light().length() / Math.PI - 1e-9));
        double[] energies = new double[(int) (Math.min(topEnergy, Math.PI / step) / photonEnergy * perOrder)];
        Arrays.setAll(energies, i -> (i + 1) / perOrder * photonEnergy);
        return new Emission(
                photonEnergy,
                perOrder,
                Emission.FORMS.stream().map(form -> amplitudes(form, energies)).toList());
    }

    /** The vector a(ω) at each energy, but for its sign in the velocity form. */
    private Complex[][] amplitudes(String form, double[] energies) {
        int derivative = 2 - Emission.FORMS.indexOf(form);
        Complex[][] amplitudes = new Complex[energies.length][Axis.COUNT];
        for (Axis axis : Axis.values()) {
            double[][] own = windowed(column(series, form, axis));
            double[][] missed = windowed(derivative == 2 ? missedVelocity(axis) : new double[0]);
            for (int i = 0; i < energies.length; i++) {
                amplitudes[i][axis.index()] = integral(own, derivative, energies[i])
                        .subtract(integral(missed, 1, energies[i]))
                        .divide(Math.sqrt(2 * Math.PI));
            }
        }
        return amplitudes;
    }

    /** A signal's integral with a derivative of w(t) exp(iωt), by Leibniz's rule and Horner's scheme in iω. */
    private Complex integral(double[][] windowed, int derivative, double energy) {
        double first = from * step - window.light().middle();
        Complex sum = Complex.ZERO;
        for (int order = 0; order <= derivative; order++) {
            sum = sum.multiplyPlusI()
                    .multiply(energy)
                    .add(Fourier.integral(windowed[order], first, step, energy).multiply(order == 1 ? derivative : 1));
        }
        return sum;
    }

    /** It is empty if the series lacks it. */
    private static double[] column(Table series, String quantity, Axis axis) {
        String name = quantity + "_" + axis.letter();
        return series.has(name) ? series.values(name) : new double[0];
    }

    private double[] missedVelocity(Axis axis) {
        if (lag == 0) {
            return new double[0];
        }
        double[] potential = column(series, "potential", axis);
        double[] topWave = series.values("top_wave");
        return IntStream.range(0, potential.length)
                .mapToDouble(i -> lag * potential[i] * topWave[i])
                .toArray();
    }

    /** A signal times w, w′ and w″. These are empty if it is. */
    private double[][] windowed(double[] signal) {
        double[][] windowed = new double[3][signal.length > 0 ? to - from : 0];
        for (int i = 0; i < windowed[0].length; i++) {
            double[] weights = window.at((from + i) * step);
            for (int order = 0; order < weights.length; order++) {
                windowed[order][i] = weights[order] * signal[from + i];
            }
        }
        return windowed;
    }

    /** The Gabor transform |∫ w(τ) a(τ) exp(−(τ − t)²/2σ² + iωτ) dτ|² / 2π, summed over the axes, by energy and time. */
    public static Field2D timeFrequency(Table series, Laser laser, double topEnergy) {
        double step = series.values("time")[1];
        EmissionWindow window = EmissionWindow.over(laser.field().lit());
        double sigma = GABOR_WIDTH / laser.frequency();
        Field.Interval light = laser.field().light();
        double[] times = new double[(int) Math.min(MOST_TIMES, 100 + 4 * light.length() / sigma)];
        Arrays.setAll(times, i -> light.start() + light.length() * i / (times.length - 1));
        double[] energies = new double[GABOR_ENERGIES];
        Arrays.setAll(energies, i -> Math.min(topEnergy, Math.PI / step) * (i + 1) / energies.length);
        double[][] values = new double[energies.length][times.length];
        for (Axis axis : Axis.values()) {
            double[] signal = column(series, "acceleration", axis);
            for (int j = 0; signal.length > 0 && j < times.length; j++) {
                double centre = times[j];
                double[] gated = IntStream.range((int) Math.max(0, (centre - GABOR_REACH * sigma) / step), (int)
                                Math.min(signal.length, (centre + GABOR_REACH * sigma) / step + 1))
                        .mapToDouble(i -> signal[i]
                                * window.at(i * step)[0]
                                * Math.exp(-Math.pow((i * step - centre) / sigma, 2) / 2))
                        .toArray();
                for (int i = 0; i < energies.length; i++) {
                    values[i][j] += Emission.square(Fourier.integral(gated, 0, step, energies[i])) / (2 * Math.PI);
                }
            }
        }
        return new Field2D(
                new Column("energy", "hartree", energies), new Column("time", "a.u.", times), "a.u.", values);
    }
}
