package jrmt.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jrmt.data.Column;
import jrmt.data.Table;
import jrmt.physics.Axis;

/**
 * The harmonic spectrum, S(ω) = |∫ w(t) a(t) exp(iωt) dt|² / 2π summed over the axes, where a is the dipole's
 * acceleration. The window w is flat over the middle half of the run, and rises and falls with three smooth
 * derivatives.
 *
 * <p>The velocity and the dipole forms are the same integral taken by parts once and twice, the window's derivatives
 * included. So the three differ only by numerical error and by what the absorber took.
 */
public final class Harmonics {
    private static final List<String> FORMS = List.of("dipole", "velocity", "acceleration");

    private final double[] times;
    private final double[][] window;

    private Harmonics(double[] times) {
        this.times = times;
        double duration = times[times.length - 1];
        double ramp = duration / 4;
        window = new double[3][times.length];
        for (int i = 0; i < times.length; i++) {
            double x = Math.min(1, Math.min(times[i], duration - times[i]) / ramp);
            double hump = x * (1 - x);
            window[0][i] = x * x * x * x * (35 + x * (-84 + x * (70 - 20 * x)));
            window[1][i] = Math.signum(duration - 2 * times[i]) * 140 * hump * hump * hump / ramp;
            window[2][i] = 420 * hump * hump * (1 - 2 * x) / (ramp * ramp);
        }
    }

    /** The spectrum up to an energy, from a time series that is evenly spaced. */
    public static Table of(Table series, double photonEnergy, double topEnergy) {
        double[] times = series.values("time");
        Harmonics harmonics = new Harmonics(times);
        double perOrder = Math.max(10, Math.ceil(2 * photonEnergy * times[times.length - 1] / Math.PI));
        double[] orders = new double[(int) (Math.min(topEnergy, Math.PI / times[1]) / photonEnergy * perOrder)];
        Arrays.setAll(orders, i -> (i + 1) / perOrder);
        double[] energies =
                Arrays.stream(orders).map(order -> order * photonEnergy).toArray();
        List<Column> columns =
                new ArrayList<>(List.of(new Column("order", "1", orders), new Column("energy", "hartree", energies)));
        for (int form = 0; form < FORMS.size(); form++) {
            double[] spectrum = new double[orders.length];
            for (Axis axis : Axis.values()) {
                String name = FORMS.get(form) + "_" + axis.letter();
                for (int i = 0; series.has(name) && i < spectrum.length; i++) {
                    spectrum[i] += harmonics.power(series.values(name), 2 - form, energies[i]);
                }
            }
            columns.add(new Column(FORMS.get(form), "a.u.", spectrum));
        }
        return new Table(columns);
    }

    /** Integrates a signal against the given derivative of w(t) exp(iωt). */
    private double power(double[] signal, int derivative, double frequency) {
        double step = times[1];
        double turnRe = Math.cos(frequency * step);
        double turnIm = Math.sin(frequency * step);
        double waveRe = 1;
        double waveIm = 0;
        double re = 0;
        double im = 0;
        for (int i = 0; i < times.length; i++) {
            double kernelRe = window[derivative][i] - (derivative == 2 ? frequency * frequency * window[0][i] : 0);
            double kernelIm = derivative == 0 ? 0 : derivative * frequency * window[derivative - 1][i];
            re += signal[i] * (kernelRe * waveRe - kernelIm * waveIm);
            im += signal[i] * (kernelRe * waveIm + kernelIm * waveRe);
            double turned = waveRe * turnRe - waveIm * turnIm;
            waveIm = waveRe * turnIm + waveIm * turnRe;
            waveRe = turned;
        }
        return (re * re + im * im) * step * step / (2 * Math.PI);
    }
}
