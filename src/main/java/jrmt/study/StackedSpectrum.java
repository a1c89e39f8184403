package jrmt.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import jrmt.data.Column;
import jrmt.data.Results;

/** The curves that a scan stacks along its key. */
enum StackedSpectrum {
    PHOTOELECTRONS("dP_dE", "1/hartree", "Photoelectron spectra", "dP/dE"),
    FORWARD("dP_dE_dOmega", "1/(hartree sr)", "Photoelectrons along the major axis", "dP/dE dΩ"),
    BACKWARD("dP_dE_dOmega", "1/(hartree sr)", "Photoelectrons against the major axis", "dP/dE dΩ"),
    ANGULAR_DISTRIBUTION("dP_dOmega", "1/sr", "Photoelectrons in the plane of polarisation", "dP/dΩ"),
    HARMONICS("acceleration", "a.u.", "Harmonic spectra", "S(ω)"),
    ABSORPTION("cross_section", "bohr^2", "Absorption", "cross-section");

    final String column;
    final String unit;
    final String title;
    final String symbol;

    StackedSpectrum(String column, String unit, String title, String symbol) {
        this.column = column;
        this.unit = unit;
        this.title = title;
        this.symbol = symbol;
    }

    /** The name of its group in scan.h5, and of its figure. */
    String group() {
        return name().toLowerCase(Locale.ROOT);
    }

    Column abscissa(double[] values) {
        return this == ANGULAR_DISTRIBUTION
                ? new Column("angle", "degree", values)
                : new Column("energy", "hartree", values);
    }

    Optional<Curve> of(Results results) {
        if (this == FORWARD || this == BACKWARD) {
            return Optional.ofNullable(results.maps().get("energy_angle"))
                    .map(map -> new Curve(
                            map.rows().values(),
                            Arrays.stream(map.values())
                                    .mapToDouble(row -> row[this == FORWARD ? 0 : row.length / 2])
                                    .toArray()));
        }
        return Optional.ofNullable(results.tables().get(group()))
                .filter(table -> table.rows() > 1)
                .map(table -> Curve.of(table, abscissa(new double[0]).name(), column));
    }

    /** The abscissa of the row whose curve reaches furthest, on which all are stacked; empty if none has the curve. */
    double[] grid(List<ScanRow> rows) {
        return rows.stream()
                .flatMap(row -> row.curve(this).stream())
                .map(Curve::x)
                .max(Comparator.comparingDouble(x -> x[x.length - 1]))
                .orElse(new double[0]);
    }

    /** A row's curve on that grid. Beyond its end a spectrum is zero, and a cross-section unknown. */
    double[] on(double[] grid, ScanRow row) {
        return row.curve(this)
                .map(curve -> curve.at(grid, this == ABSORPTION ? Double.NaN : 0))
                .orElseGet(() -> Arrays.stream(grid).map(each -> Double.NaN).toArray());
    }
}
