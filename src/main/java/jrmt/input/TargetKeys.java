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

    public static final Key<List<Double>> CHARGES = TABLE.open(
            "charges",
            list(real(NUMBER, 0.01, 100), 1, 2),
            "required",
            "Nuclear charges at z = -R/2 and +R/2; one entry is an atom");
    public static final Key<Double> SEPARATION = TABLE.open(
            "separation", real(LENGTH, 0, 100), "required for two charges", "The distance R between the nuclei");
    public static final Key<String> INITIAL_STATE =
            TABLE.open("initial_state", TextKind.LABEL, "the ground state", "A label that `jrmt states` prints");
    public static final Key<String> ATOM =
            TABLE.open("atom", choice("H", "He", "Ne", "Ar"), NONE, "A one-electron model atom, in place of charges");
    public static final Key<List<Double>> MODEL_POTENTIAL = TABLE.open(
            "model_potential",
            list(real(NUMBER, -1e4, 1e4), 6, 6),
            NONE,
            "a1 to a6 in V = -(Z + a1 exp(-a2 r) + a3 r exp(-a4 r) + a5 exp(-a6 r))/r");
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
            "core_states", list(TextKind.LABEL, 0, 50), NONE, "Occupied states that the electron is kept out of");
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
