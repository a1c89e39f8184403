package jrmt.observe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jrmt.data.Amplitudes;
import jrmt.data.Column;
import jrmt.data.Field2D;
import jrmt.data.Table;
import jrmt.math.Matrices;
import jrmt.physics.Channels;
import org.apiguardian.api.API;

/** The photoelectron distributions, as named arrays that are filled block by block and that a checkpoint keeps. */
@API(status = API.Status.INTERNAL)
public final class Distributions {
    private static final String CONVENTION = "The amplitude to leave with energy E along n is the sum of a(E, l, m)"
            + " Y_lm(n) over the channels, and its squared modulus is dP/dE dOmega. Y_lm is real, with no"
            + " Condon-Shortley sign: cos(m phi) for m >= 0 and sin(|m| phi) for m < 0. a is exp(iEt) times the overlap"
            + " with the scattering state of incoming-wave boundary conditions, at any time t after the pulse, with t"
            + " counted from the start of the run and E from the threshold. So it holds (-i)^l exp(i sigma_l), the"
            + " Coulomb phase, and any phase shift of the core. The Hamiltonian includes A^2/2.";

    private final Map<String, double[]> arrays;

    /** Takes the arrays of a checkpoint, or an empty map. */
    public Distributions(Map<String, double[]> arrays) {
        this.arrays = arrays;
    }

    public Map<String, double[]> arrays() {
        return arrays;
    }

    private double[] array(String name, long length) {
        return arrays.computeIfAbsent(name, absent -> new double[Math.toIntExact(length)]);
    }

    double[] get(String name) {
        return arrays.getOrDefault(name, new double[0]);
    }

    /** Adds a block. The blocks must come in their order, so that the sums do not depend on who worked on them. */
    public void add(SpectrumGrid grid, Detector.Reading reading) {
        int first = reading.first();
        int count = reading.spectrum().length;
        arrays.putIfAbsent("energy", grid.energies());
        arrays.putIfAbsent("momenta", grid.image().axis());
        System.arraycopy(reading.spectrum(), 0, array("spectrum", grid.size()), first, count);
        for (int i = 0; i < count; i++) {
            array("area", 1)[0] += grid.width(first + i) * reading.spectrum()[i];
        }
        Matrices.addScaled(array("angular", PolarImage.ANGLES), 1, reading.angular());
        grid.image().add(array("map", PolarImage.SIZE * PolarImage.SIZE), first, reading.map());
        for (int order = 0; order < Anisotropy.ORDERS; order++) {
            System.arraycopy(reading.anisotropy()[order], 0, array("beta" + (order + 1), grid.size()), first, count);
        }
        int rows = (grid.size() - 1) / grid.energyStride() + 1;
        for (int i = 0; i < reading.energyAngle().length; i++) {
            double[] values = reading.energyAngle()[i];
            int row = first / grid.energyStride() + i;
            array("angle_energy", rows)[row] = grid.energy(row * grid.energyStride());
            System.arraycopy(
                    values, 0, array("by_angle", (long) rows * values.length), row * values.length, values.length);
        }
        if (reading.amplitudes().length > 0) {
            arrays.put("amplitudes_" + first, reading.amplitudes());
        }
    }

    /** The integral of dP/dE. */
    public double area() {
        return get("area")[0];
    }

    public double[] spectrum() {
        return get("spectrum");
    }

    /** A checkpoint of format 1 has no anisotropy. */
    public Map<String, Table> tables() {
        Column energy = new Column("energy", "hartree", get("energy"));
        Map<String, Table> tables = new LinkedHashMap<>();
        tables.put("photoelectrons", new Table(List.of(energy, new Column("dP_dE", "1/hartree", spectrum()))));
        tables.put(
                "angular_distribution",
                new Table(List.of(angles(get("angular").length), new Column("dP_dOmega", "1/sr", get("angular")))));
        if (arrays.containsKey("beta1")) {
            List<Column> columns = new ArrayList<>(List.of(energy));
            for (int order = 1; order <= Anisotropy.ORDERS; order++) {
                columns.add(new Column("beta" + order, "1", get("beta" + order)));
            }
            tables.put("anisotropy", new Table(columns));
        }
        return tables;
    }

    private static Column angles(int count) {
        double[] angles = new double[count];
        for (int i = 0; i < count; i++) {
            angles[i] = 360.0 * i / count;
        }
        return new Column("angle", "degree", angles);
    }

    public Map<String, Field2D> maps() {
        Map<String, Field2D> maps = new LinkedHashMap<>();
        Column minor = new Column("p_minor", "a.u.", get("momenta"));
        Column major = new Column("p_major", "a.u.", get("momenta"));
        maps.put("momentum_map", Field2D.ofRows(minor, major, "a.u.", get("map")));
        if (arrays.containsKey("by_angle")) {
            maps.put(
                    "energy_angle",
                    Field2D.ofRows(
                            new Column("energy", "hartree", get("angle_energy")),
                            angles(PolarImage.ANGLES / Detector.ANGLE_STRIDE),
                            "1/(hartree sr)",
                            get("by_angle")));
        }
        return maps;
    }

    public Optional<Amplitudes> amplitudes(Channels channels) {
        if (!arrays.containsKey("amplitudes_0")) {
            return Optional.empty();
        }
        double[] energies = get("energy");
        double[][] real = new double[energies.length][];
        double[][] imaginary = new double[energies.length][];
        for (int first = 0; first < energies.length; first += EnergyBlock.ENERGIES) {
            double[] block = get("amplitudes_" + first);
            for (int i = first; i < Math.min(energies.length, first + EnergyBlock.ENERGIES); i++) {
                real[i] = column(block, i - first);
                imaginary[i] = column(block, i - first + EnergyBlock.ENERGIES);
            }
        }
        int[] l = new int[channels.size()];
        int[] m = new int[channels.size()];
        for (int c = 0; c < l.length; c++) {
            l[c] = channels.get(c).l();
            m[c] = channels.get(c).m();
        }
        return Optional.of(new Amplitudes(energies, l, m, real, imaginary, CONVENTION));
    }

    private static double[] column(double[] block, int column) {
        double[] values = new double[block.length / EnergyBlock.WIDTH];
        for (int c = 0; c < values.length; c++) {
            values[c] = block[c * EnergyBlock.WIDTH + column];
        }
        return values;
    }
}
