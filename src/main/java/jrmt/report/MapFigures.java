package jrmt.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import jrmt.data.Column;
import jrmt.data.Field2D;
import jrmt.data.Results;

/** The figures of one run that are maps. */
final class MapFigures {
    private static final double MOMENTUM_DECADES = 5;
    private static final double DENSITY_DECADES = 12;
    private static final double EMISSION_DECADES = 5;

    /** The colours end at the level above which a map holds this share of its sum, each pixel weighted by its p. */
    private static final double SPIKE = 0.05;

    private final Results results;
    private final PlotOptions options;

    MapFigures(Results results, PlotOptions options) {
        this.results = results;
        this.options = options;
    }

    private Optional<Field2D> map(String name) {
        return Optional.ofNullable(results.maps().get(name)).filter(map -> map.values().length > 1);
    }

    private static Column label(String text, Column axis, double factor) {
        return new Column(text, "", Curves.times(axis.values(), factor));
    }

    /** dP/d³p grows as 1/p towards the threshold of a Coulomb potential, in a spot that holds few electrons. */
    Optional<Figure> momenta(String name, String title, String quantity) {
        return map(name).map(map -> {
            double top = withoutSpike(map);
            double decades = options.decades().orElse(MOMENTUM_DECADES);
            Field2D labelled = new Field2D(
                    label("p along the minor axis (a.u.)", map.rows(), 1),
                    label("p along the major axis (a.u.)", map.columns(), 1),
                    quantity + " (a.u.)",
                    map.values());
            return new MapFigure(name, title, labelled)
                    .top(top)
                    .decades(decades)
                    .square(options.momentum().orElse(reach(map, top * Math.pow(10, -decades))));
        });
    }

    private static double withoutSpike(Field2D map) {
        double[] axis = map.columns().values();
        int size = axis.length;
        IntToDoubleFunction value = pixel -> map.values()[pixel / size][pixel % size];
        IntToDoubleFunction weight =
                pixel -> value.applyAsDouble(pixel) * Math.hypot(axis[pixel / size], axis[pixel % size]);
        double left =
                SPIKE * IntStream.range(0, size * size).mapToDouble(weight).sum();
        for (int pixel : IntStream.range(0, size * size)
                .boxed()
                .sorted(Comparator.comparingDouble(each -> -value.applyAsDouble(each)))
                .toList()) {
            left -= weight.applyAsDouble(pixel);
            if (left <= 0) {
                return value.applyAsDouble(pixel);
            }
        }
        return 0;
    }

    /** The half width of the square outside which a map is below a level, with a margin. */
    private static double reach(Field2D map, double level) {
        double[] axis = map.columns().values();
        double reach = 2 * (axis[1] - axis[0]);
        for (int row = 0; row < axis.length; row++) {
            for (int column = 0; column < axis.length; column++) {
                reach = map.values()[row][column] > level
                        ? Math.max(reach, Math.max(Math.abs(axis[row]), Math.abs(axis[column])))
                        : reach;
            }
        }
        return Math.min(axis[axis.length - 1], 1.08 * reach);
    }

    Optional<Figure> density(String name, String title) {
        return map(name).map(map -> {
            double decades = options.decades().orElse(DENSITY_DECADES);
            Field2D labelled = new Field2D(
                    label("x (bohr)", map.rows(), 1),
                    label("z (bohr)", map.columns(), 1),
                    "|ψ|² (1/bohr³)",
                    map.values());
            return new MapFigure(name, title, labelled)
                    .decades(decades)
                    .square(reach(map, Curves.greatest(rowPeaks(map)) * Math.pow(10, -decades)));
        });
    }

    private static double[] rowPeaks(Field2D map) {
        return Arrays.stream(map.values()).mapToDouble(Curves::greatest).toArray();
    }

    Optional<Figure> energyAngle() {
        return map("energy_angle").map(map -> {
            double decades = options.decades().orElse(MOMENTUM_DECADES);
            Column energy = label("energy (" + options.energyUnit() + ")", map.rows(), options.perHartree());
            double[] peaks = rowPeaks(map);
            double end = Curves.reach(energy.values(), peaks, Curves.greatest(peaks) * Math.pow(10, -decades));
            double[][] values = Arrays.stream(map.values())
                    .map(row -> Curves.times(row, 1 / options.perHartree()))
                    .toArray(double[][]::new);
            return new MapFigure(
                            "energy_angle",
                            "Photoelectrons in the plane of polarisation",
                            new Field2D(
                                    energy,
                                    label("angle from the major axis (degrees)", map.columns(), 1),
                                    "dP/dE dΩ (1/" + options.energyUnit() + " sr)",
                                    values))
                    .decades(decades)
                    .up(options.energies().or(() -> Optional.of(new PlotOptions.Range(energy.values()[0], end))));
        });
    }

    /** The colours end at the highest value above the binding energy, since the fundamental outshines all else. */
    Optional<Figure> timeFrequency() {
        return map("time_frequency").map(map -> {
            double photon = results.scales().getOrDefault("photon_energy", 1.0);
            double[] energies = map.rows().values();
            double lowest = Math.min(
                    energies[energies.length - 1],
                    Math.max(results.scales().getOrDefault("ionization_potential", 0.0), 12 * photon));
            double[] peaks = rowPeaks(map);
            double top = IntStream.range(0, peaks.length)
                    .filter(i -> energies[i] >= lowest)
                    .mapToDouble(i -> peaks[i])
                    .max()
                    .orElse(0);
            return new MapFigure(
                            "time_frequency",
                            "When the harmonics are emitted",
                            new Field2D(
                                    label("harmonic order", map.rows(), 1 / photon),
                                    label("time (" + options.timeUnit() + ")", map.columns(), options.perTime()),
                                    "Gabor transform of the acceleration (a.u.)",
                                    map.values()))
                    .top(top)
                    .decades(options.decades().orElse(EMISSION_DECADES))
                    .across(options.times())
                    .up(options.orders());
        });
    }
}
