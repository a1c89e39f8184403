package jrmt.outer;

import jrmt.physics.Axis;

/**
 * One Taylor sub-step, which makes a new term from the current and the previous one:
 *
 * <pre>
 * next = -i scale [ (H0 + shift) current + Σ_axis D_axis (field[axis] current + slope[axis] previous) ]
 * sum  = base + currentWeight · current + nextWeight · next        (unless base is NONE)
 * </pre>
 *
 * D is -i∇ in the velocity gauge and r in the length gauge. The weights are complex. The step reuses one of these, so
 * that it allocates nothing.
 */
@SuppressWarnings("checkstyle:VisibilityModifier")
public final class SubStep {
    /** What the two weighted terms are added to. */
    public enum Base {
        NONE,
        CURRENT,
        PREVIOUS,
        SUM
    }

    public final double[] field = new double[Axis.COUNT];
    public final double[] slope = new double[Axis.COUNT];
    public double scale;
    public double shift;
    public Base base = Base.NONE;
    public double currentWeightRe;
    public double currentWeightIm;
    public double nextWeightRe;
    public double nextWeightIm;

    /**
     * How many sub-steps of this step follow. Set it only for a slab that has the whole grid, and whose edges and halos are
     * the inner region's: the slab may then leave the waves that do not reach that region until the step ends.
     */
    public int termsLeft;

    void copyFrom(SubStep other) {
        System.arraycopy(other.field, 0, field, 0, Axis.COUNT);
        System.arraycopy(other.slope, 0, slope, 0, Axis.COUNT);
        scale = other.scale;
        shift = other.shift;
        base = other.base;
        currentWeightRe = other.currentWeightRe;
        currentWeightIm = other.currentWeightIm;
        nextWeightRe = other.nextWeightRe;
        nextWeightIm = other.nextWeightIm;
    }

    /** The real part of what one element adds to the sum. */
    public double addedRe(double currentRe, double currentIm, double nextRe, double nextIm) {
        return currentWeightRe * currentRe
                - currentWeightIm * currentIm
                + nextWeightRe * nextRe
                - nextWeightIm * nextIm;
    }

    public double addedIm(double currentRe, double currentIm, double nextRe, double nextIm) {
        return currentWeightRe * currentIm
                + currentWeightIm * currentRe
                + nextWeightRe * nextIm
                + nextWeightIm * nextRe;
    }
}
