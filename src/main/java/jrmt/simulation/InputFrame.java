package jrmt.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import jrmt.data.Amplitudes;
import jrmt.data.Column;
import jrmt.data.Results;
import jrmt.data.Table;
import jrmt.math.Matrices;
import jrmt.physics.Axis;
import jrmt.physics.Channel;
import jrmt.physics.Rotation;

/**
 * Takes the results of an atom that was computed in a turned frame back to the input's. Spectra and maps are measured
 * against the pulse's own axes, and need nothing. What is left are the vectors in the time series, and the amplitudes.
 */
final class InputFrame {
    /** A turned wave has up to 2l + 1 channels. Unless the input asks for amplitudes, they are kept up to this size. */
    private static final double AMPLITUDE_BYTES = 100e6;

    /** An overlap of harmonics below this is the rounding error of one that symmetry forbids. */
    private static final double FORBIDDEN = 1e-13;

    private InputFrame() {}

    static Results restore(Results results, Rotation frame, boolean amplitudesAskedFor) {
        if (!frame.turns()) {
            return results;
        }
        Map<String, Table> tables = new LinkedHashMap<>(results.tables());
        tables.computeIfPresent("timeseries", (name, series) -> vectors(series, frame));
        return new Results(
                results.summary(),
                results.scales(),
                tables,
                results.maps(),
                results.snapshotTimes(),
                results.populations(),
                results.warnings(),
                results.amplitudes().flatMap(turned -> amplitudes(turned, frame, amplitudesAskedFor)));
    }

    /** A column whose name ends in _x, _y or _z is a vector's component. A component that has no column is zero. */
    private static Table vectors(Table series, Rotation frame) {
        List<Column> columns = new ArrayList<>();
        series.columns().stream().filter(column -> axisOf(column).isEmpty()).forEach(columns::add);
        for (Axis axis : Axis.values()) {
            Map<String, Column> components = new LinkedHashMap<>();
            for (Column turned : series.columns()) {
                double share = axisOf(turned)
                        .map(own -> frame.axes()[own.index()][axis.index()])
                        .orElse(0.0);
                if (share != 0) {
                    Column sum = components.computeIfAbsent(
                            turned.name().substring(0, turned.name().length() - 1) + axis.letter(),
                            name -> new Column(name, turned.unit(), new double[turned.values().length]));
                    Matrices.addScaled(sum.values(), share, turned.values());
                }
            }
            columns.addAll(components.values());
        }
        return new Table(columns);
    }

    private static Optional<Axis> axisOf(Column column) {
        return Arrays.stream(Axis.values())
                .filter(axis -> column.name().endsWith("_" + axis.letter()))
                .findFirst();
    }

    private record Share(int turnedChannel, double overlap) {}

    private static Optional<Amplitudes> amplitudes(Amplitudes turned, Rotation frame, boolean askedFor) {
        Map<Channel, List<Share>> shares = new TreeMap<>(Comparator.naturalOrder());
        Rotation.Harmonics harmonics = frame.harmonics();
        double mostChannels =
                askedFor ? Double.POSITIVE_INFINITY : AMPLITUDE_BYTES / (2.0 * Double.BYTES * turned.energies().length);
        for (int l = 0; l <= Arrays.stream(turned.l()).max().orElse(0) && shares.size() <= mostChannels; l++) {
            double[][] matrix = harmonics.next();
            for (int channel = 0; channel < turned.l().length; channel++) {
                for (int m = -l; turned.l()[channel] == l && m <= l; m++) {
                    double overlap = matrix[l + m][l + turned.m()[channel]];
                    if (Math.abs(overlap) > FORBIDDEN) {
                        shares.computeIfAbsent(new Channel(l, m), key -> new ArrayList<>())
                                .add(new Share(channel, overlap));
                    }
                }
            }
        }
        if (shares.size() > mostChannels) {
            return Optional.empty();
        }
        Share[][] byChannel =
                shares.values().stream().map(list -> list.toArray(new Share[0])).toArray(Share[][]::new);
        return Optional.of(new Amplitudes(
                turned.energies(),
                shares.keySet().stream().mapToInt(Channel::l).toArray(),
                shares.keySet().stream().mapToInt(Channel::m).toArray(),
                Arrays.stream(turned.real()).map(row -> mixed(row, byChannel)).toArray(double[][]::new),
                Arrays.stream(turned.imaginary())
                        .map(row -> mixed(row, byChannel))
                        .toArray(double[][]::new),
                turned.convention()));
    }

    private static double[] mixed(double[] turned, Share[][] byChannel) {
        double[] row = new double[byChannel.length];
        for (int channel = 0; channel < row.length; channel++) {
            for (Share share : byChannel[channel]) {
                row[channel] += share.overlap() * turned[share.turnedChannel()];
            }
        }
        return row;
    }
}
