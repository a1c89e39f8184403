package jrmt.observe;

import java.util.Arrays;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;
import jrmt.physics.Polarisation;

/** The photoelectrons that leave in the plane of polarisation. Angles run from the major axis towards the minor. */
public final class MomentumPlane {
    private static final int MAP_SIZE = 401;

    private final double[] angular = new double[PolarImage.ANGLES];
    private final PolarImage image;

    public MomentumPlane(Photoelectrons electrons, Polarisation plane) {
        double[][] harmonics = new double[electrons.channels().size()][];
        Arrays.setAll(harmonics, c -> PolarImage.harmonic(electrons.channels().get(c), plane::direction));
        double[] energies = electrons.energies();
        double[] momenta =
                Arrays.stream(energies).map(energy -> Math.sqrt(2 * energy)).toArray();
        double[][] density = new double[energies.length][PolarImage.ANGLES];
        for (int i = 0; i < energies.length; i++) {
            ComplexVector amplitude = electrons.amplitudes(i).mappedByTranspose(harmonics);
            Arrays.setAll(density[i], amplitude::square);
            Matrices.addScaled(angular, electrons.width(i), density[i]);
            Matrices.scale(density[i], 1 / momenta[i]);
        }
        image = new PolarImage(momenta, density);
    }

    /** dP/dΩ at evenly spaced angles from 0 up to, but without, a full turn. */
    public double[] angularDistribution() {
        return angular.clone();
    }

    /** The momenta along either side of the map. */
    public double[] mapAxis() {
        return PolarImage.axis(image.radii()[image.radii().length - 1], MAP_SIZE);
    }

    /** dP/d³p, with a row for each momentum along the minor axis. */
    public double[] map() {
        return image.onSquare(mapAxis());
    }
}
