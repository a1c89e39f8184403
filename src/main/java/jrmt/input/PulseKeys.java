package jrmt.input;

import static jrmt.input.Dimension.ENERGY;
import static jrmt.input.Dimension.FIELD;
import static jrmt.input.Dimension.NUMBER;
import static jrmt.input.Dimension.TIME;
import static jrmt.input.KeyTable.NONE;
import static jrmt.input.KeyTable.choice;
import static jrmt.input.KeyTable.list;
import static jrmt.input.KeyTable.real;
import static jrmt.input.KeyTable.whole;
import static jrmt.input.Keys.MAX_ROWS;

import java.util.List;
import org.apiguardian.api.API;

/** The keys of [pulse], in the order of the manual. */
@API(status = API.Status.INTERNAL)
public final class PulseKeys {
    static final KeyTable TABLE = new KeyTable(Group.PULSE);

    public static final Key<Double> PHOTON_ENERGY =
            TABLE.open("photon_energy", real(ENERGY, 1e-4, 1e3), "required, or wavelength", "The carrier frequency ω");
    public static final Key<Double> WAVELENGTH =
            TABLE.open("wavelength", real(Dimension.WAVELENGTH, 0.05, 4e5), NONE, "In place of photon_energy");
    public static final Key<Double> FREQUENCY =
            TABLE.open("frequency", real(Dimension.FREQUENCY, 0.66, 6e6), NONE, "ω/2π, in place of photon_energy");
    public static final Key<Double> INTENSITY = TABLE.open(
            "intensity", real(Dimension.INTENSITY, 0, 1e22), "required, or field_amplitude", "The peak intensity");
    public static final Key<Double> FIELD_AMPLITUDE =
            TABLE.open("field_amplitude", real(FIELD, 0, 1e3), NONE, "The peak field, in place of intensity");
    public static final Key<Double> CYCLES =
            TABLE.open("cycles", real(NUMBER, 0.1, 1e5), "required, or duration", "The whole pulse, ramps included");
    public static final Key<Double> DURATION =
            TABLE.open("duration", real(TIME, 1e-3, 1e7), NONE, "The whole pulse as a time, in place of cycles");
    public static final Key<String> ENVELOPE = TABLE.fixed(
            "envelope", choice("sin2", "trapezoid", "gaussian", "file", "static"), "sin2", "The shape of the pulse");
    public static final Key<Double> RAMP_CYCLES = TABLE.open(
            "ramp_cycles", real(NUMBER, 0.01, 5e4), "required for trapezoid", "The length of each sin² ramp");
    public static final Key<Double> RAMP_DURATION = TABLE.open(
            "ramp_duration",
            real(TIME, 1e-3, 1e7),
            NONE,
            "A ramp as a time: in place of ramp_cycles, or of a static field");
    public static final Key<Double> FWHM = TABLE.open(
            "fwhm",
            real(TIME, 0.01, 1e6),
            NONE,
            "Full width at half maximum of a gaussian's intensity, in place of cycles");
    public static final Key<Double> CHIRP = TABLE.fixed("chirp", real(Dimension.CHIRP, -100, 100), 0.0, "dω/dt");
    public static final Key<String> FILE = TABLE.open("file", TextKind.PATH, NONE, "A table of time and field");
    public static final Key<String> FILE_QUANTITY = TABLE.open(
            "file_quantity",
            choice("E", "A"),
            "what the header says, else E",
            "Whether the table holds the field or the vector potential");
    public static final Key<List<Integer>> FILE_COLUMNS = TABLE.open(
            "file_columns",
            list(whole(1, TextTable.MOST_COLUMNS), 2, 4),
            "by the header",
            "The columns of time, and of one component or of x, y and z, counted from 1");
    public static final Key<Double> FILE_SCALE = TABLE.open(
            "file_scale", real(NUMBER, -1e30, 1e30), NONE, "A factor on the table's field, in place of intensity");
    public static final Key<String> FILE_CLOCK = TABLE.open(
            "file_clock", choice("dropped", "kept"), "dropped", "Whether the table's first time is added to delay");
    public static final Key<String> ENVELOPE_ON = TABLE.fixed(
            "envelope_on", choice("A", "E"), "a", "Whether the envelope shapes the vector potential or the field");
    public static final Key<Double> CEP =
            TABLE.fixed("cep", real(Dimension.ANGLE, -3600, 3600), 0.0, "The phase in sin(ωt + cep)");
    public static final Key<Double> ANGLE = TABLE.fixed(
            "angle",
            real(Dimension.ANGLE, -360, 360),
            0.0,
            "Between the field (its major axis) and the molecular axis z");
    public static final Key<Double> AZIMUTH =
            TABLE.fixed("azimuth", real(Dimension.ANGLE, -360, 360), 0.0, "Turns the field about z, from the xz plane");
    public static final Key<Double> ROLL =
            TABLE.fixed("roll", real(Dimension.ANGLE, -360, 360), 0.0, "Turns the ellipse about its major axis");
    public static final Key<Double> ELLIPTICITY = TABLE.fixed(
            "ellipticity", real(NUMBER, -1, 1), 0.0, "Minor axis over major axis; the sign is the helicity");
    public static final Key<Double> DELAY =
            TABLE.fixed("delay", real(TIME, 0, 1e7), 0.0, "The time at which this pulse starts");
    public static final Key<Double> PEAK_AT = TABLE.open(
            "peak_at",
            real(TIME, -1e7, 1e7),
            NONE,
            "This pulse's centre, counted from the first pulse's, in place of delay");
    public static final Key<List<Double>> FIELD_TIMES = TABLE.open(
            "field_times", list(real(TIME, -1e7, 1e7), 4, MAX_ROWS), NONE, "The times of file, written inline");
    public static final Key<List<Double>> FIELD_VALUES = column("field_values", "The one component");
    public static final Key<List<Double>> FIELD_X = column("field_x", "The x component");
    public static final Key<List<Double>> FIELD_Y = column("field_y", "The y component");
    public static final Key<List<Double>> FIELD_Z = column("field_z", "The z component");

    /** The keys of a table's components, by {@link jrmt.physics.Axis}. */
    static final List<Key<List<Double>>> COMPONENTS = List.of(FIELD_X, FIELD_Y, FIELD_Z);

    private PulseKeys() {}

    /** A table that is scaled may be in any unit, so the limit on its field is checked once that is known. */
    private static Key<List<Double>> column(String name, String what) {
        return TABLE.open(name, list(real(FIELD, -1e30, 1e30), 4, MAX_ROWS), NONE, what + " of file, written inline");
    }
}
