package jrmt.input;

import static jrmt.input.Dimension.ENERGY;
import static jrmt.input.Dimension.LENGTH;
import static jrmt.input.Dimension.NUMBER;
import static jrmt.input.KeyTable.NONE;
import static jrmt.input.KeyTable.choice;
import static jrmt.input.KeyTable.list;
import static jrmt.input.KeyTable.real;
import static jrmt.input.Keys.MAX_ROWS;

import java.util.List;
import org.apiguardian.api.API;

/** The keys of [target], in the order of the manual. */
@API(status = API.Status.INTERNAL)
public final class TargetKeys {
    static final KeyTable TABLE = new KeyTable(Group.TARGET);
    private static final int MOST_STATES = 100;

    public static final Key<List<Double>> CHARGES = TABLE.open(
            "charges",
            list(real(NUMBER, 0, 100), 1, 2),
            "required",
            "The charges at z = -R/2 and +R/2, as a distant electron sees them; one entry is an atom");
    public static final Key<Double> SEPARATION = TABLE.open(
            "separation",
            real(LENGTH, 0, 100),
            "required for two charges; a molecule's bond length",
            "The distance R between the nuclei");
    public static final Key<String> INITIAL_STATE = TABLE.open(
            "initial_state",
            TextKind.LABEL,
            "the lowest state outside the core",
            "A label that `jrmt states` prints, perhaps with a signed m");
    public static final Key<List<String>> INITIAL_STATES = TABLE.open(
            "initial_states", list(TextKind.LABEL, 1, MOST_STATES), NONE, "A superposition, in place of initial_state");
    public static final Key<List<Double>> INITIAL_AMPLITUDES = TABLE.open(
            "initial_amplitudes",
            list(real(NUMBER, -1e6, 1e6), 1, MOST_STATES),
            "all equal",
            "One for each of initial_states; jrmt normalises them");
    public static final Key<List<Double>> INITIAL_PHASES = TABLE.open(
            "initial_phases",
            list(real(Dimension.ANGLE, -3600, 3600), 1, MOST_STATES),
            "all 0",
            "One for each of initial_states, at time 0");
    public static final Key<String> ATOM = TABLE.open(
            "atom",
            choice("H", "He", "Ne", "Ar", "Kr", "Xe", "H-", "F-"),
            NONE,
            "A one-electron model atom or negative ion, in place of charges");
    public static final Key<String> MOLECULE = TABLE.open(
            "molecule", choice("H2", "N2", "O2"), NONE, "A one-electron model molecule, in place of charges");
    public static final Key<List<Double>> MODEL_POTENTIAL = TABLE.open(
            "model_potential",
            list(real(NUMBER, -1e4, 1e4), 6, 12),
            NONE,
            "a1 to a6 in V = -(Z + a1 exp(-a2 r) + a3 r exp(-a4 r) + a5 exp(-a6 r))/r, about each charge");
    public static final Key<String> POTENTIAL_FILE =
            TABLE.open("potential_file", TextKind.PATH, NONE, "A table of r and V(r) for an atom");
    public static final Key<String> POTENTIAL_QUANTITY = TABLE.open(
            "potential_quantity",
            choice("V", "rV"),
            "what the table's header says, else V",
            "What the second column of potential_file holds");
    public static final Key<List<Integer>> POTENTIAL_COLUMNS = TABLE.open(
            "potential_columns",
            list(KeyTable.whole(1, TextTable.MOST_COLUMNS), 2, 2),
            "by the header",
            "The columns of r and of the potential in potential_file, counted from 1");
    public static final Key<List<String>> CORE_STATES = TABLE.open(
            "core_states",
            list(TextKind.LABEL, 0, 50),
            "an atom's inner shells",
            "The states that other electrons fill");
    public static final Key<String> CORE = TABLE.open(
            "core",
            choice("kept", "removed"),
            "kept; removed if the input lists core_states",
            "Whether the electron may enter the core states");
    public static final Key<List<Double>> POTENTIAL_RADII = TABLE.open(
            "potential_radii",
            list(real(LENGTH, 0, 1e6), 4, MAX_ROWS),
            NONE,
            "The first column of potential_file, written inline");
    public static final Key<List<Double>> POTENTIAL_VALUES = TABLE.open(
            "potential_values",
            list(real(ENERGY, -1e15, 1e15), 4, MAX_ROWS),
            NONE,
            "The second column of potential_file, written inline");

    private TargetKeys() {}
}
