package jrmt.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jrmt.cluster.Packet;
import jrmt.data.SlabValues;
import jrmt.inner.InnerBasis;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;
import jrmt.outer.Kernel;
import jrmt.outer.OuterHamiltonian;
import jrmt.outer.RadialGrid;
import jrmt.parallel.Team;
import jrmt.physics.Channel;
import jrmt.physics.Channels;
import org.apiguardian.api.API;

/**
 * The wavefunction along the z axis, and its density in the plane of x and z. The inner region and each slab work out
 * their own radii, and the parts are then put together.
 */
@API(status = API.Status.INTERNAL)
public final class SpatialCut {
    private static final int INNER_POINTS_PER_SPACING = 8;
    private static final int MAX_RINGS = 800;

    private final RadialGrid grid;
    private final Channels channels;
    private final int innerPoints;
    private final int stride;
    private final double[] radii;
    private final double[][] harmonics;
    private final RowTransform toAngles;
    private final PolarImage image;
    private final ComplexVector alongZ;
    private final double[] map = PolarImage.blank();

    /** The wavefunction is zero from the front on. */
    public SpatialCut(OuterHamiltonian outer, int front, Kernel kernel) {
        grid = outer.grid();
        channels = outer.channels();
        innerPoints = INNER_POINTS_PER_SPACING * (int) Math.round(grid.innerRadius() / grid.spacing());
        radii = new double[innerPoints + front];
        Arrays.setAll(
                radii,
                i -> i < innerPoints ? grid.innerRadius() * (i + 1) / innerPoints : grid.radius(i - innerPoints));
        stride = (radii.length + MAX_RINGS - 1) / MAX_RINGS;
        image = new PolarImage(IntStream.range(0, ringsBefore(radii.length))
                .mapToDouble(ring -> radii[ring * stride])
                .toArray());
        harmonics =
                new SphericalHarmonics(channels).around(angle -> new double[] {Math.sin(angle), 0, Math.cos(angle)});
        toAngles = new RowTransform(harmonics, kernel);
        alongZ = ComplexVector.zeros(2 * radii.length);
    }

    private int ringsBefore(int place) {
        return (place + stride - 1) / stride;
    }

    /** The inner region's part, for {@link #add}. A mixed block's cusp waves count where they are also channels. */
    public double[] inside(InnerBasis basis, List<ComplexVector> inner, Team team) {
        List<Channel> waves = new ArrayList<>();
        List<ComplexVector> expanded = new ArrayList<>();
        for (int block = 0; block < basis.blocks().size(); block++) {
            waves.addAll(basis.blocks().get(block).states().waves());
            expanded.addAll(basis.expand(block, inner.get(block)));
        }
        Channels all = new Channels(waves, List.of());
        double[][] rows = new double[2 * all.size()][innerPoints];
        team.run(waves.size(), (wave, thread) -> {
            int row = 2 * all.indexOf(waves.get(wave));
            for (int i = 0; i < innerPoints; i++) {
                double[] value = basis.valueAt(expanded.get(wave), radii[i]);
                rows[row][i] += value[0];
                rows[row + 1][i] += value[1];
            }
        });
        double[][] values =
                new SphericalHarmonics(all).around(angle -> new double[] {Math.sin(angle), 0, Math.cos(angle)});
        return part(0, rows, 1, values, new RowTransform(values, Kernel.SCALAR), team);
    }

    /** A slab's part, for {@link #add}. */
    public double[] outside(SlabValues slab, Team team) {
        if (slab.points() == 0) {
            return new double[0];
        }
        return part(innerPoints + slab.first(), slab.rows(), 1 / Math.sqrt(grid.spacing()), harmonics, toAngles, team);
    }

    /** The rows times the scale are r times the radial functions, from one of the radii on. */
    private double[] part(
            int first, double[][] rows, double scale, double[][] angular, RowTransform transform, Team team) {
        int count = rows[0].length;
        double[][] axis = new double[4][count];
        team.run(axis.length, (task, thread) -> {
            double[] factors = angular[task / 2 * PolarImage.ANGLES / 2];
            for (int c = 0; c < factors.length; c++) {
                Matrices.addScaled(axis[task], scale * factors[c], rows[2 * c + task % 2]);
            }
            for (int i = 0; i < count; i++) {
                axis[task][i] /= radii[first + i];
            }
        });
        int firstRing = ringsBefore(first);
        int endRing = ringsBefore(first + count);
        double[][] shares = new double[EnergyBlock.count(endRing - firstRing)][];
        team.run(shares.length, (task, thread) -> {
            int ring = firstRing + task * EnergyBlock.ENERGIES;
            shares[task] = rings(ring, Math.min(EnergyBlock.ENERGIES, endRing - ring), first, rows, scale, transform);
        });
        return new Packet().number(first).matrix(axis).matrix(shares).values();
    }

    private double[] rings(int firstRing, int count, int first, double[][] rows, double scale, RowTransform transform) {
        double[] block = new double[rows.length * EnergyBlock.ENERGIES];
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < count; i++) {
                int place = (firstRing + i) * stride;
                block[row * EnergyBlock.ENERGIES + i] = scale * rows[row][place - first] / radii[place];
            }
        }
        double[] density = Detector.workspace();
        transform.apply(block, 0, density, 0, EnergyBlock.WIDTH);
        for (int row = 0; row < density.length; row += EnergyBlock.WIDTH) {
            for (int i = row; i < row + count; i++) {
                density[i] =
                        density[i] * density[i] + density[i + EnergyBlock.ENERGIES] * density[i + EnergyBlock.ENERGIES];
            }
        }
        return image.share(firstRing, count, density, EnergyBlock.WIDTH);
    }

    public void add(double[] part) {
        Packet.Reader packet = new Packet.Reader(part);
        if (!packet.hasMore()) {
            return;
        }
        int first = packet.whole();
        double[][] axis = packet.matrix();
        for (int i = 0; i < axis[0].length; i++) {
            alongZ.set(radii.length + first + i, axis[0][i], axis[1][i]);
            alongZ.set(radii.length - 1 - first - i, axis[2][i], axis[3][i]);
        }
        double[][] shares = packet.matrix();
        for (int block = 0; block < shares.length; block++) {
            image.add(map, ringsBefore(first) + block * EnergyBlock.ENERGIES, shares[block]);
        }
    }

    /** The places on the z axis, rising. */
    public double[] z() {
        double[] z = new double[2 * radii.length];
        Arrays.setAll(z, i -> i < radii.length ? -radii[radii.length - 1 - i] : radii[i - radii.length]);
        return z;
    }

    public ComplexVector alongZ() {
        return alongZ;
    }

    /** The coordinates along either side of the map. */
    public double[] mapAxis() {
        return image.axis();
    }

    /** The density, with a row for each x and a column for each z. */
    public double[] map() {
        return map;
    }
}
