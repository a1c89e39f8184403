package jrmt.inner;

import java.util.List;
import jrmt.outer.OuterHamiltonian;
import jrmt.physics.StateLabel;
import jrmt.plan.InnerOptions;

/**
 * What the inner basis is built from.
 *
 * @param knots the splines' knots from 0 to the inner radius; a knot given twice counts twice
 * @param mixedWaves a molecule's waves with l below this are diagonalised together, and each higher one alone
 * @param cuspWaves waves from mixedWaves up to this shape the states near the nuclei
 * @param responseOrder the basis holds the velocity gauge's phase on the initial state to this order in A
 * @param initial the initial state, or the one that stands for a superposition; the options have all its terms
 */
public record InnerSpec(
        OuterHamiltonian outer,
        Scheme scheme,
        List<Double> knots,
        int splineOrder,
        int mixedWaves,
        int cuspWaves,
        int responseOrder,
        StateLabel initial,
        InnerOptions options) {
    /** A basis for one real initial state, with no frozen core and no contraction. */
    public InnerSpec(
            OuterHamiltonian outer,
            Scheme scheme,
            List<Double> knots,
            int splineOrder,
            int mixedWaves,
            int cuspWaves,
            int responseOrder,
            StateLabel initial) {
        this(
                outer,
                scheme,
                knots,
                splineOrder,
                mixedWaves,
                cuspWaves,
                responseOrder,
                initial,
                InnerOptions.plain(initial));
    }

    /** How the inner region is represented and joined to the grid. */
    public enum Scheme {
        /** B-splines, and the Hermitian join. */
        BLENDED,
        /** B-splines, and the paper's surface term. */
        SURFACE,
        /** The outer grid itself, continued to the origin. */
        GRID
    }

    public double energyCut() {
        return outer.truncation().energyCut();
    }

    /** Whether the mixed waves are solved in a {@link Contraction}. */
    boolean isContracted() {
        return options.contractionCut() > 0 && scheme != Scheme.GRID;
    }
}
