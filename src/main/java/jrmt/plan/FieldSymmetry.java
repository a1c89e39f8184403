package jrmt.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import jrmt.input.Input;
import jrmt.input.Keys;
import jrmt.input.NumericsKeys;
import jrmt.math.Matrices;
import jrmt.physics.Axis;
import jrmt.physics.Field;
import jrmt.physics.FieldPeaks;
import jrmt.physics.Rotation;
import jrmt.physics.Target;

/**
 * The frame in which an atom needs the fewest channels, and which of them the field leaves empty there.
 *
 * <ul>
 *   <li>About its own axis, a linear field conserves m. A slim ellipse changes m only by its minor component, so m stays
 *       well below l.
 *   <li>A round ellipse throws the electron out within its plane, and never brings it back. About the plane's normal,
 *       the waves that it fills have few nodes between the poles: l - |m| stays small.
 * </ul>
 */
final class FieldSymmetry {
    static final String INPUT = "input";
    static final String MAJOR_AXIS = "major_axis";
    static final String NORMAL = "normal";

    private static final int SAMPLES_PER_CYCLE = 24;
    private static final int MOST_SAMPLES = 100_000;

    /** Frequencies further apart than this factor are two colours, and not a chirp. */
    private static final double TWO_COLOURS = 1.4;

    /** Electrons tunnel out while the field is within this share of its peak. */
    private static final double IONIZING_FIELD = 0.85;

    /** The widest fan out of the plane, in radians squared, for which counting polar nodes saves channels. */
    private static final double WIDEST_FAN = 0.3;

    /** With this fan, exp(-1/fan) = 5e-5 of the electrons that a linear field would bring back still return. */
    private static final double FAN_WITHOUT_RETURN = 0.1;

    /** An ellipse this round brings no electron back, however wide the fan. */
    private static final double ROUND = 0.7;

    /** A slimmer ellipse needs no more waves than a linear field. */
    private static final double LEAST_TURNING = 0.15;

    /** The waves cover this many widths of the drift's spread. */
    private static final ByPreset DRIFT_WIDTHS = new ByPreset(0.5, 1.8, 1.8);

    /** The polar nodes that are always kept, and those for each wave and unit of the fan. */
    private static final ByPreset SPARE_NODES = new ByPreset(2, 3, 5);

    private static final ByPreset NODES_PER_FAN = new ByPreset(0.4, 0.8, 1.1);

    /** The values of |m| that are always kept, and those for each wave of the field's share across z. */
    private static final ByPreset SPARE_M = new ByPreset(3, 4, 6);

    private static final ByPreset M_PER_WAVE = new ByPreset(0.8, 1, 1.2);

    /** Rescattered electrons, which only a spectrum shows, fly off the axis this much faster. */
    private static final double RESCATTERED_SHARE = 1.5;

    private final Laser laser;
    private final double[] major;
    private final Optional<double[]> normal;
    private final boolean linear;
    private final int samples;

    FieldSymmetry(Laser laser) {
        this.laser = laser;
        double cycles = laser.field().duration() * laser.topFrequency() / (2 * Math.PI);
        samples = (int) Math.min(MOST_SAMPLES, SAMPLES_PER_CYCLE * (10 + cycles));
        List<Field.Component> components = laser.field().components();
        double[] strongest = components.stream()
                .max(Comparator.comparingDouble(this::peakPotential))
                .map(Field.Component::direction)
                .orElse(laser.plane().major());
        major = strongest;
        double[] across = components.stream()
                .map(component -> Rotation.cross(strongest, component.direction()))
                .max(Comparator.comparingDouble(FieldPeaks::length))
                .orElse(new double[Axis.COUNT]);
        linear = FieldPeaks.length(across) < Rotation.ROUNDING;
        Matrices.scale(across, linear ? 0 : 1 / FieldPeaks.length(across));
        boolean planar = components.stream()
                .allMatch(component -> Math.abs(Matrices.dot(across, component.direction())) < Rotation.ROUNDING);
        normal = planar && !linear ? Optional.of(across) : Optional.empty();
    }

    private double peakPotential(Field.Component component) {
        double step = component.waveform().duration() / samples;
        return IntStream.range(0, samples)
                .mapToDouble(i -> Math.abs(component.waveform().potential(i * step)))
                .max()
                .orElse(0);
    }

    /** The value of numerics.frame. A given max_m counts about the input's z, and snapshots are cuts in its xz plane. */
    String frame(Input input, Target target, double binding) {
        Optional<String> given = input.numerics().find(NumericsKeys.FRAME);
        boolean free = target.isAtom() && Plan.get(input, Keys.SNAPSHOTS).isEmpty();
        if (given.isPresent() && !given.get().equals(INPUT) && !free) {
            throw Targets.problem(input.numerics(), NumericsKeys.FRAME, "only an atom without snapshots can be turned");
        }
        if (given.orElse(INPUT).equals(NORMAL) && normal.isEmpty()) {
            throw Targets.problem(input.numerics(), NumericsKeys.FRAME, "this field does not span one plane");
        }
        if (given.isPresent() || !free || input.numerics().has(Keys.MAX_M)) {
            return given.orElse(INPUT);
        }
        String best = staysInPlane(binding, Plan.wantsSpectra(input)) ? NORMAL : MAJOR_AXIS;
        return rotation(best).turns() ? best : INPUT;
    }

    Rotation rotation(String frame) {
        double[] z = frame.equals(NORMAL) ? normal.orElseThrow() : major;
        if (frame.equals(INPUT) || isAlongZ(z)) {
            return Rotation.NONE;
        }
        // The input's z stays in the xz plane if it can, so that a state of m = 0 keeps its mirror symmetry.
        double[] x = normal.map(across -> Rotation.cross(across, major)).orElse(new double[] {0, 0, 1});
        return Rotation.of(z, frame.equals(NORMAL) ? major : x);
    }

    private static boolean isAlongZ(double[] direction) {
        return Math.hypot(direction[0], direction[1]) < Rotation.ROUNDING;
    }

    private boolean staysInPlane(double binding, boolean spectra) {
        if (normal.isEmpty() || laser.topFrequency() > binding / 2) {
            return false;
        }
        boolean noReturn = fan(binding) < FAN_WITHOUT_RETURN || leastDrift() > ROUND * laser.peakPotential();
        return fan(binding) < WIDEST_FAN && (noReturn || !spectra);
    }

    /** An electron leaves the tunnel with a momentum across the plane of about √(E/κ). This is its square over the drift's. */
    private double fan(double binding) {
        return laser.peakField() / Math.sqrt(2 * binding) / Math.pow(leastDrift(), 2);
    }

    /** The least |A| at the times when electrons are freed, which is the momentum that they end with. */
    private double leastDrift() {
        double[] vector = new double[Axis.COUNT];
        double least = laser.peakPotential();
        for (int i = 0; i < samples; i++) {
            double time = laser.field().duration() * i / samples;
            laser.field().electric(time, vector);
            if (FieldPeaks.length(vector) > IONIZING_FIELD * laser.peakField()) {
                laser.field().potential(time, vector);
                least = Math.min(least, FieldPeaks.length(vector));
            }
        }
        return least;
    }

    /**
     * The waves that a turning field needs. An electron that leaves a tunnel of length Ip/E with the drift p across the
     * field starts with the angular momentum p Ip/E, and its quiver about the origin adds up to 2αp. The drift is spread
     * by √(E/κ).
     */
    double turningWaves(Needs needs) {
        double drift = linear ? 0 : leastDrift() / IONIZING_FIELD;
        if (drift < LEAST_TURNING * laser.peakPotential() || laser.topFrequency() > needs.binding() / 2) {
            return 0;
        }
        // Two colours ionize over a wide range of A, and their faster electrons fill the top wave too.
        if (laser.topFrequency() > TWO_COLOURS * laser.frequency()) {
            drift = Math.sqrt(drift * laser.peakPotential());
        }
        // A spectrum shows the far tail of that spread, and a yield does not.
        double spreads = needs.at(DRIFT_WIDTHS) + (needs.spectra() ? 1 : 0);
        double fastest = drift + spreads * Math.sqrt(laser.peakField() / Math.sqrt(2 * needs.binding()));
        return needs.initial().l()
                + needs.binding() * drift / laser.peakField()
                + 2 * laser.peaks().excursion() * fastest;
    }

    /**
     * The largest l - |m| that a field in the xy plane fills, if that is a saving. A wave with n polar nodes spreads
     * over an angle of √(n/l) out of the plane, which must cover the fan several times.
     */
    OptionalInt polarNodes(Needs needs, int waves) {
        if (!normal.map(FieldSymmetry::isAlongZ).orElse(false) || !staysInPlane(needs.binding(), needs.spectra())) {
            return OptionalInt.empty();
        }
        double nodes =
                needs.initial().l() + needs.at(SPARE_NODES) + needs.at(NODES_PER_FAN) * waves * fan(needs.binding());
        return nodes < waves - 2 ? OptionalInt.of((int) Math.ceil(nodes)) : OptionalInt.empty();
    }

    /** The largest |m| that a field mostly along z fills. It is to the waves as the field across z is to the whole. */
    int maxM(Needs needs, int waves) {
        double[] vector = new double[Axis.COUNT];
        double across = 0;
        for (int i = 0; i < samples; i++) {
            laser.field().potential(laser.field().duration() * i / samples, vector);
            across = Math.max(across, Math.hypot(vector[0], vector[1]));
        }
        double share = (needs.spectra() ? RESCATTERED_SHARE : 1) * across / laser.peakPotential();
        double filled = needs.at(SPARE_M) + needs.at(M_PER_WAVE) * waves * share;
        return linear ? waves - 1 : (int) Math.min(waves - 1, needs.initial().m() + Math.ceil(filled));
    }
}
