package jrmt.inner;

import java.util.List;
import jrmt.outer.OuterHamiltonian;
import jrmt.physics.StateLabel;

/**
 * What the inner basis is built from.
 *
 * @param knots the splines' knots from 0 to the inner radius; a knot given twice counts twice
 * @param mixedWaves a molecule's waves with l below this are diagonalised together, and each higher one alone
 * @param cuspWaves waves from mixedWaves up to this shape the states near the nuclei
 * @param responseOrder the basis holds the velocity gauge's phase on the initial state to this order in A
 * @param initial the state whose response to the field the basis must hold
 */
public record InnerSpec(
        OuterHamiltonian outer,
        Scheme scheme,
        List<Double> knots,
        int splineOrder,
        int mixedWaves,
        int cuspWaves,
        int responseOrder,
        StateLabel initial) {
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
}
