package jrmt.observe;

import java.util.Arrays;
import jrmt.cluster.Packet;
import jrmt.outer.Kernel;
import jrmt.physics.Polarisation;
import org.apiguardian.api.API;

/**
 * What a detector records of the amplitudes a(E, l, m): dP/dE dΩ = |Σ a Y_lm|², and its sums and cuts. Any rank can
 * work on any block of energies, and {@link Distributions} puts the blocks together.
 */
@API(status = API.Status.INTERNAL)
public final class Detector {
    /** The map by energy and angle keeps one in so many of the angles. */
    static final int ANGLE_STRIDE = 4;

    /**
     * The share of one block of energies.
     *
     * @param angular its part of dP/dΩ
     * @param map its part of the momentum map
     * @param energyAngle dP/dE dΩ at those of its energies that the map keeps
     * @param amplitudes its values, or nothing if they are not kept
     */
    @API(status = API.Status.INTERNAL)
    @SuppressWarnings("ArrayRecordComponent")
    public record Reading(
            int first,
            double[] spectrum,
            double[][] anisotropy,
            double[] angular,
            double[] map,
            double[][] energyAngle,
            double[] amplitudes) {

        public void write(Packet packet) {
            packet.number(first)
                    .array(spectrum)
                    .matrix(anisotropy)
                    .array(angular)
                    .array(map)
                    .matrix(energyAngle)
                    .array(amplitudes);
        }

        public static Reading read(Packet.Reader from) {
            return new Reading(
                    from.whole(), from.array(), from.matrix(), from.array(), from.array(), from.matrix(), from.array());
        }
    }

    private final SpectrumGrid grid;
    private final RowTransform toAngles;
    private final Anisotropy anisotropy;

    /** Angles run in the plane of polarisation, from the major axis towards the minor. */
    public Detector(SpectrumGrid grid, Polarisation plane, Kernel kernel) {
        this.grid = grid;
        toAngles = new RowTransform(new SphericalHarmonics(grid.channels()).around(plane::direction), kernel);
        anisotropy = new Anisotropy(grid.channels(), plane.major());
    }

    /** Room for {@link #read} to work in. Each thread needs its own. */
    public static double[] workspace() {
        return new double[PolarImage.ANGLES * EnergyBlock.WIDTH];
    }

    public Reading read(EnergyBlock block, double[] workspace) {
        int first = block.first();
        int count = Math.min(EnergyBlock.ENERGIES, grid.size() - first);
        double[] widths = new double[count];
        double[] inverseMomenta = new double[count];
        for (int i = 0; i < count; i++) {
            widths[i] = grid.width(first + i);
            inverseMomenta[i] = 1 / Math.sqrt(2 * grid.energy(first + i));
        }
        toAngles.apply(block.values(), 0, workspace, 0, EnergyBlock.WIDTH);
        double[] angular = new double[PolarImage.ANGLES];
        for (int angle = 0; angle < angular.length; angle++) {
            angular[angle] = square(workspace, angle * EnergyBlock.WIDTH, widths, inverseMomenta);
        }
        double[][] energyAngle = new double[(count - 1) / grid.energyStride() + 1][];
        for (int row = 0; row < energyAngle.length; row++) {
            energyAngle[row] = byAngle(workspace, EnergyBlock.ENERGIES + row * grid.energyStride());
        }
        return new Reading(
                first,
                Arrays.copyOf(Anisotropy.products(block.values(), block.values()), count),
                anisotropy.of(block),
                angular,
                grid.image().share(first, count, workspace, EnergyBlock.WIDTH),
                energyAngle,
                grid.keepsAmplitudes() ? block.values() : new double[0]);
    }

    /** Puts dP/d³p in place of a row's real parts and dP/dE dΩ in place of its imaginary parts, and returns dP/dΩ. */
    private static double square(double[] rows, int row, double[] widths, double[] inverseMomenta) {
        double sum = 0;
        for (int i = 0; i < widths.length; i++) {
            double re = rows[row + i];
            double im = rows[row + EnergyBlock.ENERGIES + i];
            double density = re * re + im * im;
            rows[row + i] = density * inverseMomenta[i];
            rows[row + EnergyBlock.ENERGIES + i] = density;
            sum += widths[i] * density;
        }
        return sum;
    }

    private static double[] byAngle(double[] rows, int column) {
        double[] values = new double[PolarImage.ANGLES / ANGLE_STRIDE];
        for (int i = 0; i < values.length; i++) {
            values[i] = rows[i * ANGLE_STRIDE * EnergyBlock.WIDTH + column];
        }
        return values;
    }
}
