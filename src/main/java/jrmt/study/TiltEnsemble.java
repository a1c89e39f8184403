package jrmt.study;

import io.jhdf.api.Node;
import java.util.List;
import java.util.stream.IntStream;
import jrmt.input.InputException;
import jrmt.math.Matrices;
import jrmt.report.Format;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The angle θ between the molecules and their axis of alignment, with the density exp(κ cos²θ) over the sphere. That is
 * the least ordered distribution which has a given ⟨cos²θ⟩, and has as many molecules pointing down as up.
 */
final class TiltEnsemble implements Ensemble {
    /** Between these ⟨cos²θ⟩, κ stays within the bound that follows. */
    private static final double[] ALIGNMENTS = {0.01, 0.99};

    private static final double STRONGEST = 200;

    private final double alignment;
    private final boolean invertible;
    private final GaussRule measure;

    /** A molecule that inversion leaves alone needs only θ up to 90°, and its results are smooth in cos²θ. */
    TiltEnsemble(double alignment, boolean invertible) {
        if (!(alignment >= ALIGNMENTS[0] && alignment <= ALIGNMENTS[1])) {
            throw new InputException(
                    "--alignment is the mean of cos²θ, and must be 0.01 to 0.99; for perfect alignment, run the input itself");
        }
        this.alignment = alignment;
        this.invertible = invertible;
        double kappa = isIsotropic(alignment)
                ? 0
                : new BrentSolver(1e-12)
                        .solve(
                                200,
                                each -> {
                                    GaussRule squares = GaussRule.fine(u -> u * u, u -> Math.exp(each * u * u));
                                    return Matrices.dot(squares.nodes(), squares.weights()) / squares.total()
                                            - alignment;
                                },
                                -STRONGEST,
                                STRONGEST);
        measure = invertible
                ? GaussRule.fine(u -> u * u, u -> Math.exp(kappa * u * u))
                : GaussRule.fine(s -> 2 * s - 1, s -> Math.exp(kappa * (2 * s - 1) * (2 * s - 1)));
    }

    /** 0.333 is taken for 1/3. */
    static boolean isIsotropic(double alignment) {
        return Math.abs(alignment - 1.0 / 3) < 5e-4;
    }

    @Override
    public String name() {
        return "orientation";
    }

    @Override
    public String normalisation() {
        return "the mean per molecule, "
                + (isIsotropic(alignment)
                        ? "with all directions of its axis equally likely"
                        : "with its axis distributed about z as exp(κ cos²θ), so that ⟨cos²θ⟩ = "
                                + Format.number(alignment, 4));
    }

    @Override
    public List<Node> nodes(int level) {
        GaussRule rule = measure.atLevel(level);
        return IntStream.range(0, rule.nodes().length)
                .mapToObj(i -> {
                    double cosine = invertible ? Math.sqrt(rule.nodes()[i]) : Math.rint(1e9 * rule.nodes()[i]) / 1e9;
                    double angle = Math.toDegrees(Math.acos(cosine));
                    return new Node(
                            "theta_" + Format.number(angle, 3),
                            rule.weights()[i] / rule.total(),
                            List.of(),
                            Frames.towards(angle, 0));
                })
                .toList();
    }
}
