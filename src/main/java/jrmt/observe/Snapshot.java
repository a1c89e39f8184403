package jrmt.observe;

import java.util.Arrays;
import java.util.List;
import jrmt.inner.InnerBasis;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;
import jrmt.outer.RadialGrid;
import jrmt.physics.Channel;

/** The wavefunction along the z axis, and its density in the plane of x and z. */
public final class Snapshot {
    private static final int INNER_POINTS_PER_SPACING = 8;
    private static final int MAX_RINGS = 800;
    private static final int MAP_SIZE = 401;

    private final InnerBasis basis;
    private final int innerPoints;
    private final int stride;
    private final double[] radii;
    private final ComplexVector up;
    private final ComplexVector down;
    private final ComplexVector[] rings;

    public Snapshot(InnerBasis basis, Wavefunction wavefunction) {
        this.basis = basis;
        RadialGrid grid = basis.outer().grid();
        innerPoints = INNER_POINTS_PER_SPACING * (int) Math.round(grid.innerRadius() / grid.spacing());
        radii = new double[innerPoints + wavefunction.points()];
        Arrays.setAll(
                radii,
                i -> i < innerPoints ? grid.innerRadius() * (i + 1) / innerPoints : grid.radius(i - innerPoints));
        stride = (radii.length + MAX_RINGS - 1) / MAX_RINGS;
        up = ComplexVector.zeros(radii.length);
        down = ComplexVector.zeros(radii.length);
        rings = new ComplexVector[(radii.length + stride - 1) / stride];
        Arrays.setAll(rings, ring -> ComplexVector.zeros(PolarImage.ANGLES));
        for (int block = 0; block < basis.blocks().size(); block++) {
            List<ComplexVector> waves = basis.expand(block, wavefunction.inner().get(block));
            for (int wave = 0; wave < waves.size(); wave++) {
                add(basis.blocks().get(block).states().waves().get(wave), inside(waves.get(wave)));
            }
        }
        for (int channel = 0; channel < basis.outer().channels().size(); channel++) {
            add(basis.outer().channels().get(channel), outside(wavefunction.row(channel, wavefunction.points())));
        }
    }

    private ComplexVector inside(ComplexVector wave) {
        ComplexVector values = ComplexVector.zeros(radii.length);
        for (int i = 0; i < innerPoints; i++) {
            double[] value = basis.valueAt(wave, radii[i]);
            values.set(i, value[0] / radii[i], value[1] / radii[i]);
        }
        return values;
    }

    private ComplexVector outside(ComplexVector row) {
        ComplexVector values = ComplexVector.zeros(radii.length);
        double root = Math.sqrt(basis.outer().grid().spacing());
        for (int i = innerPoints; i < radii.length; i++) {
            values.addProduct(i, 1 / (root * radii[i]), 0, row, i - innerPoints);
        }
        return values;
    }

    private void add(Channel channel, ComplexVector radial) {
        double[] harmonic = PolarImage.harmonic(channel, angle -> new double[] {Math.sin(angle), 0, Math.cos(angle)});
        up.addScaled(harmonic[0], radial);
        down.addScaled(harmonic[PolarImage.ANGLES / 2], radial);
        for (int ring = 0; ring < rings.length; ring++) {
            Matrices.addScaled(rings[ring].re(), radial.re()[ring * stride], harmonic);
            Matrices.addScaled(rings[ring].im(), radial.im()[ring * stride], harmonic);
        }
    }

    /** The places on the z axis, rising. */
    public double[] z() {
        return bothWays(Arrays.stream(radii).map(r -> -r).toArray(), radii);
    }

    public ComplexVector alongZ() {
        return new ComplexVector(bothWays(down.re(), up.re()), bothWays(down.im(), up.im()));
    }

    private static double[] bothWays(double[] down, double[] up) {
        double[] both = new double[2 * up.length];
        Arrays.setAll(both, i -> i < up.length ? down[up.length - 1 - i] : up[i - up.length]);
        return both;
    }

    /** The coordinates along either side of the map. */
    public double[] mapAxis() {
        return PolarImage.axis(radii[(rings.length - 1) * stride], MAP_SIZE);
    }

    /** The density, with a row for each x and a column for each z. */
    public double[] map() {
        double[] ringRadii = new double[rings.length];
        double[][] density = new double[rings.length][PolarImage.ANGLES];
        for (int ring = 0; ring < rings.length; ring++) {
            ringRadii[ring] = radii[ring * stride];
            Arrays.setAll(density[ring], rings[ring]::square);
        }
        return new PolarImage(ringRadii, density).onSquare(mapAxis());
    }
}
