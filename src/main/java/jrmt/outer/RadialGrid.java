package jrmt.outer;

/** The outer grid. Point 0 is one spacing beyond the inner radius, and the wavefunction vanishes past the last. */
public record RadialGrid(double innerRadius, double spacing, int points) {
    /** Slabs, and the active part of the grid, begin and end on multiples of this many points. */
    public static final int GRANULE = 8;

    /** The join takes up this many spacings inside the inner radius. */
    public static final int BLEND_DEPTH = 14;

    /** The greatest momentum of an inner state, times the spacing, that is safe to join. */
    public static final double JOINED_PHASE = 2.3;

    public double radius(int point) {
        return innerRadius + (point + 1) * spacing;
    }

    /** The fewest whole granules, in points, that reach a radius. It may lie beyond the grid. */
    public int pointsWithin(double radius) {
        return roundUp((int) Math.max(0, Math.ceil((radius - innerRadius) / spacing - 1e-6)));
    }

    public static int roundUp(int points) {
        return (points + GRANULE - 1) / GRANULE * GRANULE;
    }
}
