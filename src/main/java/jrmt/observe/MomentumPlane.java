package jrmt.observe;

import jrmt.physics.Polarisation;

/** The photoelectrons that leave in the plane of polarisation. Angles run from the major axis towards the minor. */
public final class MomentumPlane {
    private final Distributions distributions;

    public MomentumPlane(Photoelectrons electrons, Polarisation plane) {
        distributions = electrons.detected(plane);
    }

    /** dP/dΩ at evenly spaced angles from 0 up to, but without, a full turn. */
    public double[] angularDistribution() {
        return distributions.get("angular").clone();
    }

    /** The momenta along either side of the map. */
    public double[] mapAxis() {
        return distributions.get("momenta").clone();
    }

    /** dP/d³p, with a row for each momentum along the minor axis. */
    public double[] map() {
        return distributions.get("map").clone();
    }
}
