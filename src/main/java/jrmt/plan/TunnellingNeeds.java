package jrmt.plan;

import static jrmt.plan.Choices.round;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import jrmt.input.Input;
import jrmt.input.Keys;
import jrmt.input.PulseKeys;
import jrmt.math.Matrices;
import jrmt.physics.FieldPeaks;

/**
 * What a static field asks of the numerics, or one so slow that it is static for the electron.
 *
 * <p>There the vector potential and the quiver motion are huge, and mean nothing. The electron tunnels out at about
 * r = Ip/F, runs downhill in a beam that narrows as 1/√(κr), and never returns. So the length gauge serves, in a box that
 * ends soon after the tunnel.
 *
 * @param field F, at its peak
 */
record TunnellingNeeds(double binding, double field) {
    /** Below this Keldysh parameter under 1e-4 of the electrons end in Rydberg states, so all may be absorbed early. */
    private static final double QUASI_STATIC = 0.04;

    /** A ramp lasts this many times 1/Ip. For hydrogen it then excites 1e-10 of the electrons. */
    private static final double RAMP_PER_BINDING = 50;

    /** The gap to the next level may be far less than Ip, so no ramp is shorter than hydrogen's. */
    private static final double SHORTEST_RAMP = 100;

    /** Through a tunnel of more decay lengths 1/κ than this, the rate is lost in rounding errors anyway. */
    private static final double LONGEST_TUNNEL = 40;

    /** The absorber starts twice as far out as the tunnel ends, and this many decay lengths more. */
    private static final double CLEAR_DECAY_LENGTHS = 12;

    /** The room that each preset adds to that radius. */
    private static final ByPreset OPEN_MARGIN = new ByPreset(1, 1.2);

    /** An absorber of four wavelengths reflects under 1e-5 of the amplitude. */
    private static final ByPreset ABSORBER_WAVELENGTHS = new ByPreset(4, 5);

    /** With this S, the wave that comes back from the wall has fallen by exp(-2S/5), which is below the tolerance. */
    private static final ByPreset ABSORBER_ACTION = new ByPreset(26, 32);

    /** The beam's waves fall off as a Gaussian of width √(κr) in l, and this many widths are kept. */
    private static final ByPreset BEAM_WIDTHS = new ByPreset(2, 2.8, 3.3);

    /** The waves that are always kept, and those for each decay length between the origin and a nucleus. */
    private static final int SPARE_WAVES = 4;

    private static final double WAVES_PER_OFFSET = 3.5;

    /** A given setting draws a warning when it falls below this share of what jrmt would choose. */
    private static final double SHORTFALL = 0.7;

    TunnellingNeeds(Needs needs) {
        this(needs.binding(), needs.laser().peakField());
    }

    static boolean apply(Laser laser, double binding, boolean spectra) {
        double keldysh = laser.topFrequency() * Math.sqrt(2 * binding) / laser.peakField();
        // In a field of κ³ there is no barrier left to tunnel through.
        boolean barrier = laser.peakField() < Math.pow(2 * binding, 1.5);
        return laser.plateau().isPresent() || (keldysh < QUASI_STATIC && barrier && !spectra);
    }

    /** Gives static fields whose timing is left open a ramp that is slow for this target. */
    static Input withRamps(Input input, double binding) {
        boolean open = input.pulses().stream()
                .allMatch(pulse ->
                        Pulse.isStatic(pulse) && !pulse.has(PulseKeys.DURATION) && !pulse.has(PulseKeys.RAMP_DURATION));
        double ramp = round(RAMP_PER_BINDING / binding, RoundingMode.HALF_UP);
        return open && ramp > SHORTEST_RAMP ? input.with(PulseKeys.RAMP_DURATION, ramp) : input;
    }

    private double decay() {
        return Math.sqrt(2 * binding);
    }

    private double openRadius(Needs needs) {
        double exit = Math.min(binding / field, LONGEST_TUNNEL / decay());
        return needs.target().structureRadius() + needs.at(OPEN_MARGIN) * (2 * exit + CLEAR_DECAY_LENGTHS / decay());
    }

    /** The momentum that the electron has gained when it reaches the absorber. */
    private double momentum() {
        return Math.sqrt(2 * (binding + field * CLEAR_DECAY_LENGTHS / decay()));
    }

    /** The same light, with the electron's real momentum in place of the peak of A, to choose the other numerics by. */
    Laser asFelt(Laser laser) {
        double[] momentum = laser.peaks().electric().clone();
        Matrices.scale(momentum, momentum() / field);
        FieldPeaks peaks = new FieldPeaks(
                momentum, laser.peaks().electric(), 0, laser.peaks().onset());
        return new Laser(
                laser.field(),
                peaks,
                laser.plane(),
                laser.frequency(),
                laser.topFrequency(),
                laser.bandwidth(),
                laser.onset());
    }

    private double absorberWidth(Needs needs) {
        return needs.at(ABSORBER_WAVELENGTHS) * 2 * Math.PI / momentum();
    }

    private double absorberStrength(Needs needs, double width) {
        return needs.at(ABSORBER_ACTION) * Math.sqrt(momentum() * momentum() + 2 * field * width) / width;
    }

    private int waves(Needs needs) {
        double forBeam = needs.at(BEAM_WIDTHS) * Math.sqrt(decay() * openRadius(needs));
        return (int) Math.ceil(SPARE_WAVES
                + needs.initial().l()
                + forBeam
                + WAVES_PER_OFFSET * needs.target().offset() * needs.unit());
    }

    /** Chooses the box and the waves, given the inner radius. */
    void fill(Choices choices, Needs needs, double innerRadius) {
        choices.choose(Keys.PARTIAL_WAVES, waves(needs));
        if (!choices.is(Keys.METHOD, "basis")) {
            double usual = absorberWidth(needs);
            double room = choices.find(Keys.OUTER_RADIUS).orElse(Double.POSITIVE_INFINITY) - innerRadius;
            double width =
                    choices.choose(Keys.ABSORBER_WIDTH, round(Math.max(0, Math.min(usual, room / 2)), RoundingMode.UP));
            double open = Math.max(openRadius(needs), innerRadius + usual / 4);
            choices.choose(Keys.OUTER_RADIUS, round(open + width, RoundingMode.UP));
            if (width > 0) {
                choices.choose(Keys.ABSORBER_STRENGTH, round(absorberStrength(needs, width), RoundingMode.UP));
            }
            choices.choose(Keys.WINDOW_THRESHOLD, 0.0);
        }
    }

    List<String> warnings(Plan plan) {
        Needs needs = plan.needs();
        double width = plan.get(Keys.ABSORBER_WIDTH);
        List<String> warnings = new ArrayList<>();
        warnIfShort(warnings, "partial_waves", plan.get(Keys.PARTIAL_WAVES), waves(needs));
        warnIfShort(warnings, "outer_radius", plan.get(Keys.OUTER_RADIUS), openRadius(needs) + width);
        warnIfShort(warnings, "absorber_width", width, absorberWidth(needs));
        if (width > 0) {
            warnIfShort(
                    warnings, "absorber_strength", plan.get(Keys.ABSORBER_STRENGTH), absorberStrength(needs, width));
        }
        return warnings;
    }

    private static void warnIfShort(List<String> warnings, String setting, double given, double wanted) {
        if (given < SHORTFALL * wanted) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the electrons that tunnel out of this field need numerics.%s = %.3g",
                    setting,
                    wanted));
        }
    }
}
