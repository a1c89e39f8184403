package jrmt.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import jrmt.data.Column;
import jrmt.data.Table;
import jrmt.input.Keys;
import jrmt.input.Units;
import jrmt.physics.Axis;
import jrmt.physics.Field;
import jrmt.physics.SmoothStep;
import jrmt.plan.Plan;
import jrmt.plan.Pulses;
import org.apiguardian.api.API;
import org.hipparchus.complex.Complex;

/**
 * The absorption cross-section σ(ω) = (4πω/c) Im[E*(ω)·d(ω)] / |E(ω)|², where E is the first pulse alone, d = −⟨r⟩ is
 * the dipole that all the pulses drive, and f(ω) = ∫ f(t) exp(iωt) dt.
 *
 * <p>Bound states ring for ever, so d is faded out over the time after_pulse that follows the first pulse. The fade is
 * flat at its start, which leaves a smooth cross-section as it is and a line its area.
 */
@API(status = API.Status.INTERNAL)
public final class Absorption {

    /** The pulse has light where |E(ω)|² is above this share of its peak. */
    private static final double FAINTEST = 1e-4;

    /** Where the other pulses have this share of the probe's power, the dipole answers them and not the probe. */
    private static final double OUTSHONE = 1e-3;

    /** The harmonics of a dressing pulse with this many times the probe's field were seen to rival the probe's signal. */
    private static final double STRONG_DRESSING = 30;

    /** The energies reach this many bandwidths above the carrier, past the last side lobe that has light. */
    private static final double BANDWIDTHS = 4;

    /** Energies in a width 2π/T of the narrowest line that a fade of length T allows. */
    private static final double POINTS_PER_LINE = 4;

    /** With fewer radians of the binding energy than this in the fade, the lines spill over the threshold. */
    private static final double SHORTEST_FADE = 50;

    private Absorption() {}

    /** From a time series that is evenly spaced and has the dipole. */
    public static Table of(Table series, Plan plan) {
        Pulses pulses = new Pulses(plan.settings().pulses());
        Field probe = pulses.field(0).rotated(plan.frame().axes());
        double[] times = series.values("time");
        double step = times[1];
        double end = probe.light().end();
        double fade = Math.max(step, fade(plan, end));
        double top = Math.min(Math.PI / step, pulses.topFrequency(0) + BANDWIDTHS * pulses.bandwidth(0));
        double spacing = 2 * Math.PI / (POINTS_PER_LINE * (probe.light().length() + fade));
        double[] energies = IntStream.rangeClosed(1, (int) (top / spacing))
                .mapToDouble(i -> i * spacing)
                .toArray();
        double[] absorbed = new double[energies.length];
        double[] power = new double[energies.length];
        double[] dressing = new double[energies.length];
        for (Axis axis : probe.axes()) {
            double[] position = series.values("dipole_" + axis.letter());
            double[] dipole = new double[(int) Math.min(times.length, (end + fade) / step + 1)];
            IntToDoubleFunction window = i -> 1 - SmoothStep.value((times[i] - end) / fade);
            Arrays.setAll(dipole, i -> (position[0] - position[i]) * window.applyAsDouble(i));
            double[] others = new double[pulses.size() > 1 ? dipole.length : 0];
            double[] total = series.values("field_" + axis.letter());
            double[] own = new double[Axis.COUNT];
            for (int i = 0; i < others.length; i++) {
                probe.electric(times[i], own);
                others[i] = (total[i] - own[axis.index()]) * window.applyAsDouble(i);
            }
            // A is one derivative smoother than E, so its samples give the spectrum E(ω) = iω A(ω) more exactly.
            double[] potential = potential(probe, axis, step / 4);
            for (int i = 0; i < energies.length; i++) {
                double energy = energies[i];
                Complex field = Fourier.integral(potential, probe.light().start(), step / 4, energy)
                        .multiplyPlusI()
                        .multiply(energy)
                        .add(new Complex(0, energy * probe.light().start())
                                .exp()
                                .multiply(potential[0] * 2));
                absorbed[i] += field.conjugate()
                        .multiply(Fourier.integral(dipole, 0, step, energy))
                        .getImaginary();
                power[i] += field.norm() * field.norm();
                dressing[i] += Emission.square(Fourier.integral(others, 0, step, energy));
            }
        }
        double least = FAINTEST * Arrays.stream(power).max().orElse(0);
        int[] lit = IntStream.range(0, energies.length)
                .filter(i -> power[i] > least && dressing[i] < OUTSHONE * power[i])
                .toArray();
        return new Table(List.of(
                new Column(
                        "energy",
                        "hartree",
                        Arrays.stream(lit).mapToDouble(i -> energies[i]).toArray()),
                new Column(
                        "cross_section",
                        "bohr^2",
                        Arrays.stream(lit)
                                .mapToDouble(
                                        i -> 4 * Math.PI * energies[i] / Units.SPEED_OF_LIGHT * absorbed[i] / power[i])
                                .toArray())));
    }

    /** The same for every delay of a dressing pulse. With no wait, it is whatever is left of the run. */
    private static double fade(Plan plan, double probeEnd) {
        double wait = plan.get(Keys.AFTER_PULSE);
        return wait > 0 ? wait : plan.field().duration() - probeEnd;
    }

    /** The samples of A over the light, the first with the trapezoidal rule's half weight. The last is zero. */
    private static double[] potential(Field probe, Axis axis, double step) {
        double[] samples = new double[(int) (probe.light().length() / step) + 1];
        double[] vector = new double[Axis.COUNT];
        for (int i = 0; i < samples.length; i++) {
            probe.potential(probe.light().start() + i * step, vector);
            samples[i] = vector[axis.index()] / (i == 0 ? 2 : 1);
        }
        return samples;
    }

    /** What may keep the cross-section from being that of a weak probe, well resolved. */
    public static List<String> warnings(Plan plan, double depletion) {
        Pulses pulses = new Pulses(plan.settings().pulses());
        List<String> warnings = new ArrayList<>();
        double binding = plan.needs().binding();
        if (fade(plan, pulses.field(0).light().end()) * binding < SHORTEST_FADE) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the dipole is followed too briefly to resolve the absorption: numerics.after_pulse should be %.0f or more",
                    SHORTEST_FADE / binding));
        }
        if (IntStream.range(1, pulses.size())
                .anyMatch(i -> pulses.amplitude(i) > 0
                        && pulses.amplitude(i) < pulses.amplitude(0)
                        && pulses.frequency(i) > pulses.frequency(0))) {
            warnings.add(
                    "the absorption is that of the first pulse, but a later one looks like the probe: put the probe first");
        }
        if (IntStream.range(1, pulses.size())
                .anyMatch(i -> pulses.amplitude(i) > STRONG_DRESSING * pulses.amplitude(0))) {
            warnings.add(
                    "the probe is so weak that the dressing pulse's own harmonics may show in the absorption: see that it stays the same at a higher pulse.1.intensity");
        }
        if (pulses.size() == 1 && depletion > plan.needs().tolerance()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the pulse empties %.2g of the initial state, and the cross-section is off that of weak light by about as much: lower pulse.intensity",
                    depletion));
        }
        return warnings;
    }
}
