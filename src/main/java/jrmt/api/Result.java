package jrmt.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jrmt.data.Population;
import jrmt.data.Results;
import jrmt.store.ResultStore;

/**
 * The results of a finished run, in atomic units. docs/output.md says what each means.
 *
 * @param all every number, table and map by its name, those of added observables among them
 */
public record Result(Results all) {
    /** A function of energy, in hartree. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Spectrum(double[] energies, double[] values) {}

    /** Reads the results.h5 of a run's directory. */
    public static Result read(Path directory) {
        return new Result(ResultStore.read(directory).results());
    }

    /** A number of summary.json. */
    public double number(String name) {
        Double value = all.summary().get(name);
        if (value == null) {
            throw new IllegalArgumentException(
                    "this run has no " + name + "; it has " + all.summary().keySet());
        }
        return value;
    }

    public double ionizationYield() {
        return number("ionization_yield");
    }

    /** What is left in the initial state. */
    public double groundPopulation() {
        return number("ground_population");
    }

    /** The bound levels that are found one by one, lowest first. */
    public List<Population> populations() {
        return all.populations();
    }

    /** dP/dE, if the input asked for photoelectrons. */
    public Optional<Spectrum> photoelectrons() {
        return spectrum("photoelectrons", "dP_dE");
    }

    /** The emitted spectrum in the acceleration form, if the input asked for harmonics. */
    public Optional<Spectrum> harmonics() {
        return spectrum("harmonics", "acceleration");
    }

    private Optional<Spectrum> spectrum(String name, String column) {
        return Optional.ofNullable(all.tables().get(name))
                .map(table -> new Spectrum(table.values("energy"), table.values(column)));
    }

    /** Read these before you trust a number. */
    public List<String> warnings() {
        return all.warnings();
    }
}
