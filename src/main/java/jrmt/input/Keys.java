package jrmt.input;

import static jrmt.input.Dimension.ENERGY;
import static jrmt.input.Dimension.FIELD;
import static jrmt.input.Dimension.LENGTH;
import static jrmt.input.Dimension.NUMBER;
import static jrmt.input.Dimension.TIME;
import static jrmt.input.Dimension.WALL_TIME;
import static jrmt.input.Group.NUMERICS;
import static jrmt.input.Group.OUTPUT;
import static jrmt.input.Group.PULSE;
import static jrmt.input.Group.TARGET;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Every key of the input, in the order of the manual. Values are held in atomic units, but intensities in W/cm²,
 * wavelengths in nm, angles in degrees and wall times in seconds.
 */
public final class Keys {
    static final int MAX_ROWS = 200_000;

    private static final String CHOSEN = "chosen";
    private static final String NONE = "none";
    private static final List<Key<?>> ALL = new ArrayList<>();

    public static final Key<List<Double>> CHARGES = open(
            TARGET,
            "charges",
            list(real(NUMBER, 0.01, 100), 1, 2),
            "required",
            "Nuclear charges at z = -R/2 and +R/2; one entry is an atom");
    public static final Key<Double> SEPARATION = open(
            TARGET,
            "separation",
            real(LENGTH, 0, 100),
            "required for two charges",
            "The distance R between the nuclei");
    public static final Key<String> INITIAL_STATE =
            open(TARGET, "initial_state", TextKind.LABEL, "the ground state", "A label that `jrmt states` prints");
    public static final Key<String> ATOM =
            open(TARGET, "atom", choice("H", "He", "Ne", "Ar"), NONE, "A one-electron model atom, in place of charges");
    public static final Key<List<Double>> MODEL_POTENTIAL = open(
            TARGET,
            "model_potential",
            list(real(NUMBER, -1e4, 1e4), 6, 6),
            NONE,
            "a1 to a6 in V = -(Z + a1 exp(-a2 r) + a3 r exp(-a4 r) + a5 exp(-a6 r))/r");
    public static final Key<String> POTENTIAL_FILE =
            open(TARGET, "potential_file", TextKind.PATH, NONE, "A table of r and V(r) for an atom");
    public static final Key<List<String>> CORE_STATES = open(
            TARGET,
            "core_states",
            list(TextKind.LABEL, 0, 50),
            NONE,
            "Occupied states that the electron is kept out of");
    public static final Key<List<Double>> POTENTIAL_RADII = open(
            TARGET,
            "potential_radii",
            list(real(LENGTH, 0, 1e6), 4, MAX_ROWS),
            NONE,
            "The first column of potential_file, written inline");
    public static final Key<List<Double>> POTENTIAL_VALUES = open(
            TARGET,
            "potential_values",
            list(real(ENERGY, -1e15, 1e15), 4, MAX_ROWS),
            NONE,
            "The second column of potential_file, written inline");

    public static final Key<Double> PHOTON_ENERGY =
            open(PULSE, "photon_energy", real(ENERGY, 1e-4, 1e3), "required, or wavelength", "The carrier frequency ω");
    public static final Key<Double> WAVELENGTH =
            open(PULSE, "wavelength", real(Dimension.WAVELENGTH, 0.05, 4e5), NONE, "In place of photon_energy");
    public static final Key<Double> INTENSITY =
            open(PULSE, "intensity", real(Dimension.INTENSITY, 0, 1e22), "required", "The peak intensity");
    public static final Key<Double> CYCLES =
            open(PULSE, "cycles", real(NUMBER, 0.1, 1e5), "required", "The whole pulse, ramps included");
    public static final Key<String> ENVELOPE =
            fixed(PULSE, "envelope", choice("sin2", "trapezoid", "gaussian", "file"), "sin2", "The shape of the pulse");
    public static final Key<Double> RAMP_CYCLES = open(
            PULSE, "ramp_cycles", real(NUMBER, 0.01, 5e4), "required for trapezoid", "The length of each sin² ramp");
    public static final Key<Double> FWHM = open(
            PULSE,
            "fwhm",
            real(TIME, 0.01, 1e6),
            NONE,
            "Full width at half maximum of a gaussian's intensity, in place of cycles");
    public static final Key<Double> CHIRP = fixed(PULSE, "chirp", real(Dimension.CHIRP, -100, 100), 0.0, "dω/dt");
    public static final Key<String> FILE =
            open(PULSE, "file", TextKind.PATH, NONE, "A table of time and electric field");
    public static final Key<String> ENVELOPE_ON = fixed(
            PULSE,
            "envelope_on",
            choice("A", "E"),
            "a",
            "Whether the envelope shapes the vector potential or the field");
    public static final Key<Double> CEP =
            fixed(PULSE, "cep", real(Dimension.ANGLE, -3600, 3600), 0.0, "The phase in sin(ωt + cep)");
    public static final Key<Double> ANGLE = fixed(
            PULSE,
            "angle",
            real(Dimension.ANGLE, -360, 360),
            0.0,
            "Between the field (its major axis) and the molecular axis z");
    public static final Key<Double> AZIMUTH = fixed(
            PULSE, "azimuth", real(Dimension.ANGLE, -360, 360), 0.0, "Turns the field about z, from the xz plane");
    public static final Key<Double> ROLL =
            fixed(PULSE, "roll", real(Dimension.ANGLE, -360, 360), 0.0, "Turns the ellipse about its major axis");
    public static final Key<Double> ELLIPTICITY = fixed(
            PULSE, "ellipticity", real(NUMBER, -1, 1), 0.0, "Minor axis over major axis; the sign is the helicity");
    public static final Key<Double> DELAY =
            fixed(PULSE, "delay", real(TIME, 0, 1e7), 0.0, "The time at which this pulse starts");
    public static final Key<List<Double>> FIELD_TIMES = open(
            PULSE,
            "field_times",
            list(real(TIME, -1e7, 1e7), 4, MAX_ROWS),
            NONE,
            "The first column of file, written inline");
    public static final Key<List<Double>> FIELD_VALUES = open(
            PULSE,
            "field_values",
            list(real(FIELD, -1e3, 1e3), 4, MAX_ROWS),
            NONE,
            "The second column of file, written inline");

    public static final Key<String> ACCURACY = fixed(
            NUMERICS,
            "accuracy",
            choice("standard", "high"),
            "standard",
            "Yields and populations to 1e-3 relative, or to 1e-4");
    public static final Key<String> METHOD = fixed(
            NUMERICS,
            "method",
            choice("rmt", "basis", "grid"),
            "rmt",
            "Both regions, eigenstates of one box, or finite differences alone");
    public static final Key<String> GAUGE =
            fixed(NUMERICS, "gauge", choice("velocity", "length"), "velocity", "The form of the coupling to the field");
    public static final Key<String> JOIN = fixed(
            NUMERICS,
            "join",
            choice("blended", "surface"),
            "blended",
            "The Hermitian join of the regions, or the paper's boundary term");
    public static final Key<Double> INNER_RADIUS =
            open(NUMERICS, "inner_radius", real(LENGTH, 0.05, 1e4), CHOSEN, "Where the inner region ends");
    public static final Key<Double> OUTER_RADIUS =
            open(NUMERICS, "outer_radius", real(LENGTH, 0.1, 1e6), CHOSEN, "Where the box ends, absorber included");
    public static final Key<Double> GRID_SPACING =
            open(NUMERICS, "grid_spacing", real(LENGTH, 1e-4, 5), CHOSEN, "Of the outer radial grid");
    public static final Key<Integer> PARTIAL_WAVES =
            open(NUMERICS, "partial_waves", whole(2, 2000), CHOSEN, "The number of angular momenta, from l = 0");
    public static final Key<Integer> CUSP_WAVES = open(
            NUMERICS, "cusp_waves", whole(0, 1000), CHOSEN, "Angular momenta that describe the cusps at the nuclei");
    public static final Key<Integer> MIXED_WAVES =
            open(NUMERICS, "mixed_waves", whole(0, 2000), CHOSEN, "Angular momenta that the molecular potential mixes");
    public static final Key<Integer> MAX_M =
            open(NUMERICS, "max_m", whole(0, 2000), CHOSEN, "The largest magnetic quantum number");
    public static final Key<Integer> MULTIPOLES = open(
            NUMERICS,
            "multipoles",
            whole(0, 200),
            CHOSEN,
            "The highest multipole of the potential in the outer region");
    public static final Key<List<Double>> KNOTS =
            open(NUMERICS, "knots", list(real(LENGTH, 0, 1e4), 2, 20000), CHOSEN, "The breakpoints of the B-splines");
    public static final Key<Double> KNOT_SPACING =
            open(NUMERICS, "knot_spacing", real(LENGTH, 1e-3, 20), CHOSEN, "The widest gap between knots");
    public static final Key<Integer> SPLINE_ORDER =
            open(NUMERICS, "spline_order", whole(3, 20), CHOSEN, "The order of the B-splines (degree + 1)");
    public static final Key<Double> ENERGY_CUT = open(
            NUMERICS,
            "energy_cut",
            real(ENERGY, 0.01, 1e9),
            CHOSEN,
            "Inner eigenstates above this energy are left out");
    public static final Key<Integer> RESPONSE_ORDER = open(
            NUMERICS,
            "response_order",
            whole(1, 8),
            CHOSEN,
            "The order in A to which the dropped inner states are made up for");
    public static final Key<Double> COUPLING_RADIUS = open(
            NUMERICS, "coupling_radius", real(LENGTH, 0, 1e6), CHOSEN, "How far out the molecular couplings reach");
    public static final Key<Double> TIME_STEP =
            open(NUMERICS, "time_step", real(TIME, 1e-7, 100), CHOSEN, "The length of a Taylor step");
    public static final Key<Integer> TAYLOR_ORDER =
            open(NUMERICS, "taylor_order", whole(3, 64), CHOSEN, "The number of terms in a step");
    public static final Key<String> TAYLOR_WEIGHTS = open(
            NUMERICS,
            "taylor_weights",
            choice("plain", "stretched", "wide"),
            CHOSEN,
            "The Taylor series itself, or weights that allow a longer step");
    public static final Key<Double> AFTER_PULSE =
            fixed(NUMERICS, "after_pulse", real(TIME, 0, 1e7), 0.0, "Time propagated after the last pulse ends");
    public static final Key<Double> ABSORBER_WIDTH = open(
            NUMERICS,
            "absorber_width",
            real(LENGTH, 0, 1e6),
            CHOSEN,
            "The part of outer_radius that absorbs; 0 is no absorber");
    public static final Key<Double> ABSORBER_STRENGTH = open(
            NUMERICS,
            "absorber_strength",
            real(ENERGY, 0, 1e4),
            CHOSEN,
            "The absorbing potential at the edge of the box");
    public static final Key<Double> WINDOW_THRESHOLD = open(
            NUMERICS,
            "window_threshold",
            real(NUMBER, 0, 1e-2),
            CHOSEN,
            "Parts of the box below this are not propagated; 0 keeps it all active");
    public static final Key<String> INITIAL_METHOD = fixed(
            NUMERICS,
            "initial_method",
            choice("diagonalise", "imaginary_time"),
            "diagonalise",
            "How the initial state is found");
    public static final Key<String> KERNEL = fixed(
            NUMERICS,
            "kernel",
            choice("vector", "scalar"),
            "vector",
            "SIMD kernels, or the plain ones that they are tested against");

    public static final Key<Boolean> PHOTOELECTRONS = fixed(
            OUTPUT, "photoelectrons", new FlagKind(), false, "Energy spectrum, angular distribution and momentum map");
    public static final Key<Boolean> HARMONICS =
            fixed(OUTPUT, "harmonics", new FlagKind(), false, "The dipole in three forms, and its spectrum");
    public static final Key<Double> CHECKPOINT_EVERY =
            fixed(OUTPUT, "checkpoint_every", real(WALL_TIME, 0.001, 1e7), 600.0, "Wall time between checkpoints");
    public static final Key<Double> SAMPLE_INTERVAL =
            open(OUTPUT, "sample_interval", real(TIME, 1e-6, 1e7), CHOSEN, "Between the rows of timeseries.csv");
    public static final Key<List<Double>> SNAPSHOTS = fixed(
            OUTPUT,
            "snapshots",
            list(real(TIME, 0, 1e8), 0, 200),
            List.of(),
            "Times at which the wavefunction is saved");
    public static final Key<Double> MAX_ENERGY =
            open(OUTPUT, "max_energy", real(ENERGY, 1e-3, 1e4), CHOSEN, "The top of the photoelectron spectrum");
    public static final Key<Integer> ENERGY_POINTS = open(
            OUTPUT, "energy_points", whole(2, 100000), CHOSEN, "The number of energies in the photoelectron spectrum");

    private Keys() {}

    public static List<Key<?>> all() {
        return List.copyOf(ALL);
    }

    public static List<Key<?>> of(Group group) {
        List<Key<?>> keys = new ArrayList<>();
        for (Key<?> key : ALL) {
            if (key.group() == group) {
                keys.add(key);
            }
        }
        return keys;
    }

    static Optional<Key<?>> named(Group group, String name) {
        for (Key<?> key : ALL) {
            if (key.group() == group && key.name().equals(name)) {
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    /** A key with a default that never changes. */
    private static <T> Key<T> fixed(Group group, String name, Kind<T> kind, T value, String meaning) {
        return register(new Key<>(group, name, kind, value, "", meaning));
    }

    /** A key that has no value when it is left out. */
    private static <T> Key<T> open(Group group, String name, Kind<T> kind, String whenAbsent, String meaning) {
        return register(new Key<>(group, name, kind, null, whenAbsent, meaning));
    }

    private static <T> Key<T> register(Key<T> key) {
        ALL.add(key);
        return key;
    }

    private static Kind<Double> real(Dimension dimension, double least, double most) {
        return new RealKind(dimension, least, most);
    }

    private static Kind<Integer> whole(int least, int most) {
        return new WholeKind(least, most);
    }

    private static Kind<String> choice(String... choices) {
        return new ChoiceKind(List.of(choices));
    }

    private static <T> Kind<List<T>> list(Kind<T> element, int shortest, int longest) {
        return new ListKind<>(element, shortest, longest);
    }
}
