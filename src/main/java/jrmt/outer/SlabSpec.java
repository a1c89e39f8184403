package jrmt.outer;

import jrmt.physics.Gauge;

/** What a slab holds: the grid points first to first + points - 1, in whole granules, of every channel. */
public record SlabSpec(
        OuterHamiltonian hamiltonian, Gauge gauge, Absorber absorber, double timeStep, int first, int points) {
    public int channels() {
        return hamiltonian.channels().size();
    }

    /** The radius of one of the slab's own points, counted from 0. */
    public double radius(int point) {
        return hamiltonian.grid().radius(first + point);
    }

    /** The absorber's factor on one of the slab's own points, applied after each step. */
    public double mask(int point) {
        return absorber.mask(radius(point), timeStep);
    }

    public SlabSpec over(int otherFirst, int otherPoints) {
        return new SlabSpec(hamiltonian, gauge, absorber, timeStep, otherFirst, otherPoints);
    }
}
