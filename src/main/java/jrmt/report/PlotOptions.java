package jrmt.report;

import java.util.Optional;
import java.util.OptionalDouble;
import jrmt.input.InputException;
import jrmt.input.Units;
import org.apiguardian.api.API;

/**
 * How figures are drawn. The ranges are in the units that are shown.
 *
 * @param atomicUnits whether energies and times are in atomic units, and not in eV and fs
 * @param decades how many a logarithmic scale spans; when empty, it ends above the noise
 */
@API(status = API.Status.INTERNAL)
public record PlotOptions(
        boolean atomicUnits,
        Optional<Range> energies,
        Optional<Range> times,
        Optional<Range> orders,
        OptionalDouble momentum,
        OptionalDouble decades) {
    public static final PlotOptions USUAL = new PlotOptions(
            false,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty());

    /** A part of an axis. */
    @API(status = API.Status.INTERNAL)
    public record Range(double from, double to) {
        /** Reads "FROM:TO". */
        public static Range parse(String option, String text) {
            String number = "\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d\\d?)?\\s*";
            if (text.matches(number + ":" + number)) {
                String[] ends = text.split(":", -1);
                Range range = new Range(Double.parseDouble(ends[0]), Double.parseDouble(ends[1]));
                if (range.from < range.to) {
                    return range;
                }
            }
            throw new InputException(
                    option + " takes FROM:TO, rising and in the units of the figure, not \"" + text + "\"");
        }

        boolean holds(double value) {
            return value >= from && value <= to;
        }
    }

    /** The number that is shown for one hartree. */
    public double perHartree() {
        return atomicUnits ? 1 : Units.HARTREE_EV;
    }

    /** The number that is shown for one atomic unit of time. */
    public double perTime() {
        return atomicUnits ? 1 : Units.TIME_FS;
    }

    public String energyUnit() {
        return atomicUnits ? "hartree" : "eV";
    }

    public String timeUnit() {
        return atomicUnits ? "a.u." : "fs";
    }
}
