package jrmt.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The keys of the input. Each is declared in the class of its table, such as {@link PulseKeys}. Values are held in
 * atomic units, but intensities in W/cm², wavelengths in nm, angles in degrees and wall times in seconds.
 */
public final class Keys {
    static final int MAX_ROWS = 200_000;

    public static final Key<List<Double>> CHARGES = TargetKeys.CHARGES;
    public static final Key<Double> SEPARATION = TargetKeys.SEPARATION;
    public static final Key<String> INITIAL_STATE = TargetKeys.INITIAL_STATE;
    public static final Key<String> ATOM = TargetKeys.ATOM;
    public static final Key<List<Double>> MODEL_POTENTIAL = TargetKeys.MODEL_POTENTIAL;
    public static final Key<String> POTENTIAL_FILE = TargetKeys.POTENTIAL_FILE;
    public static final Key<List<String>> CORE_STATES = TargetKeys.CORE_STATES;
    public static final Key<List<Double>> POTENTIAL_RADII = TargetKeys.POTENTIAL_RADII;
    public static final Key<List<Double>> POTENTIAL_VALUES = TargetKeys.POTENTIAL_VALUES;

    public static final Key<Double> PHOTON_ENERGY = PulseKeys.PHOTON_ENERGY;
    public static final Key<Double> WAVELENGTH = PulseKeys.WAVELENGTH;
    public static final Key<Double> INTENSITY = PulseKeys.INTENSITY;
    public static final Key<Double> CYCLES = PulseKeys.CYCLES;
    public static final Key<String> ENVELOPE = PulseKeys.ENVELOPE;
    public static final Key<Double> RAMP_CYCLES = PulseKeys.RAMP_CYCLES;
    public static final Key<Double> FWHM = PulseKeys.FWHM;
    public static final Key<Double> CHIRP = PulseKeys.CHIRP;
    public static final Key<String> FILE = PulseKeys.FILE;
    public static final Key<String> ENVELOPE_ON = PulseKeys.ENVELOPE_ON;
    public static final Key<Double> CEP = PulseKeys.CEP;
    public static final Key<Double> ANGLE = PulseKeys.ANGLE;
    public static final Key<Double> AZIMUTH = PulseKeys.AZIMUTH;
    public static final Key<Double> ROLL = PulseKeys.ROLL;
    public static final Key<Double> ELLIPTICITY = PulseKeys.ELLIPTICITY;
    public static final Key<Double> DELAY = PulseKeys.DELAY;
    public static final Key<List<Double>> FIELD_TIMES = PulseKeys.FIELD_TIMES;
    public static final Key<List<Double>> FIELD_VALUES = PulseKeys.FIELD_VALUES;

    public static final Key<String> ACCURACY = NumericsKeys.ACCURACY;
    public static final Key<String> METHOD = NumericsKeys.METHOD;
    public static final Key<String> GAUGE = NumericsKeys.GAUGE;
    public static final Key<String> JOIN = NumericsKeys.JOIN;
    public static final Key<Double> INNER_RADIUS = NumericsKeys.INNER_RADIUS;
    public static final Key<Double> OUTER_RADIUS = NumericsKeys.OUTER_RADIUS;
    public static final Key<Double> GRID_SPACING = NumericsKeys.GRID_SPACING;
    public static final Key<Integer> PARTIAL_WAVES = NumericsKeys.PARTIAL_WAVES;
    public static final Key<Integer> CUSP_WAVES = NumericsKeys.CUSP_WAVES;
    public static final Key<Integer> MIXED_WAVES = NumericsKeys.MIXED_WAVES;
    public static final Key<Integer> MAX_M = NumericsKeys.MAX_M;
    public static final Key<Integer> MULTIPOLES = NumericsKeys.MULTIPOLES;
    public static final Key<List<Double>> KNOTS = NumericsKeys.KNOTS;
    public static final Key<Double> KNOT_SPACING = NumericsKeys.KNOT_SPACING;
    public static final Key<Integer> SPLINE_ORDER = NumericsKeys.SPLINE_ORDER;
    public static final Key<Double> ENERGY_CUT = NumericsKeys.ENERGY_CUT;
    public static final Key<Integer> RESPONSE_ORDER = NumericsKeys.RESPONSE_ORDER;
    public static final Key<Double> COUPLING_RADIUS = NumericsKeys.COUPLING_RADIUS;
    public static final Key<Double> TIME_STEP = NumericsKeys.TIME_STEP;
    public static final Key<Integer> TAYLOR_ORDER = NumericsKeys.TAYLOR_ORDER;
    public static final Key<String> TAYLOR_WEIGHTS = NumericsKeys.TAYLOR_WEIGHTS;
    public static final Key<Double> AFTER_PULSE = NumericsKeys.AFTER_PULSE;
    public static final Key<Double> ABSORBER_WIDTH = NumericsKeys.ABSORBER_WIDTH;
    public static final Key<Double> ABSORBER_STRENGTH = NumericsKeys.ABSORBER_STRENGTH;
    public static final Key<Double> WINDOW_THRESHOLD = NumericsKeys.WINDOW_THRESHOLD;
    public static final Key<String> INITIAL_METHOD = NumericsKeys.INITIAL_METHOD;
    public static final Key<String> KERNEL = NumericsKeys.KERNEL;

    public static final Key<Boolean> PHOTOELECTRONS = OutputKeys.PHOTOELECTRONS;
    public static final Key<Boolean> HARMONICS = OutputKeys.HARMONICS;
    public static final Key<Double> CHECKPOINT_EVERY = OutputKeys.CHECKPOINT_EVERY;
    public static final Key<Double> SAMPLE_INTERVAL = OutputKeys.SAMPLE_INTERVAL;
    public static final Key<List<Double>> SNAPSHOTS = OutputKeys.SNAPSHOTS;
    public static final Key<Double> MAX_ENERGY = OutputKeys.MAX_ENERGY;
    public static final Key<Integer> ENERGY_POINTS = OutputKeys.ENERGY_POINTS;

    private Keys() {}

    public static List<Key<?>> all() {
        return Arrays.stream(Group.values())
                .flatMap(group -> of(group).stream())
                .toList();
    }

    public static List<Key<?>> of(Group group) {
        return switch (group) {
            case TARGET -> TargetKeys.TABLE.keys();
            case PULSE -> PulseKeys.TABLE.keys();
            case NUMERICS -> NumericsKeys.TABLE.keys();
            case OUTPUT -> OutputKeys.TABLE.keys();
        };
    }

    static Optional<Key<?>> named(Group group, String name) {
        return of(group).stream().filter(key -> key.name().equals(name)).findFirst();
    }
}
