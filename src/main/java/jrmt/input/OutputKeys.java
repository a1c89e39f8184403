package jrmt.input;

import static jrmt.input.Dimension.ENERGY;
import static jrmt.input.Dimension.TIME;
import static jrmt.input.Dimension.WALL_TIME;
import static jrmt.input.KeyTable.CHOSEN;
import static jrmt.input.KeyTable.list;
import static jrmt.input.KeyTable.real;
import static jrmt.input.KeyTable.whole;

import java.util.List;
import org.apiguardian.api.API;

/** The keys of [output], in the order of the manual. */
@API(status = API.Status.INTERNAL)
public final class OutputKeys {
    static final KeyTable TABLE = new KeyTable(Group.OUTPUT);

    public static final Key<Boolean> PHOTOELECTRONS = TABLE.fixed(
            "photoelectrons", new FlagKind(), false, "Energy spectrum, angular distribution and momentum map");
    public static final Key<Boolean> HARMONICS =
            TABLE.fixed("harmonics", new FlagKind(), false, "The dipole in three forms, and its spectrum");
    public static final Key<Boolean> ABSORPTION =
            TABLE.fixed("absorption", new FlagKind(), false, "The cross-section against energy, from the first pulse");
    public static final Key<Double> CHECKPOINT_EVERY =
            TABLE.fixed("checkpoint_every", real(WALL_TIME, 0.001, 1e7), 600.0, "Wall time between checkpoints");
    public static final Key<Double> SAMPLE_INTERVAL =
            TABLE.open("sample_interval", real(TIME, 1e-6, 1e7), CHOSEN, "Between the rows of timeseries.csv");
    public static final Key<List<Double>> SNAPSHOTS = TABLE.fixed(
            "snapshots", list(real(TIME, 0, 1e8), 0, 200), List.of(), "Times at which the wavefunction is saved");
    public static final Key<Double> MAX_ENERGY =
            TABLE.open("max_energy", real(ENERGY, 1e-3, 1e4), CHOSEN, "The top of the photoelectron spectrum");
    public static final Key<Integer> ENERGY_POINTS = TABLE.open(
            "energy_points", whole(2, 100000), CHOSEN, "The number of energies in the photoelectron spectrum");

    public static final Key<Boolean> AMPLITUDES = TABLE.open(
            "amplitudes", new FlagKind(), "true up to 100 MB", "Keep the photoelectrons' partial-wave amplitudes");

    private OutputKeys() {}
}
