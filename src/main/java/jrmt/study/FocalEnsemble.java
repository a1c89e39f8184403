package jrmt.study;

import io.jhdf.api.Node;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Keys;
import jrmt.input.PulseKeys;
import jrmt.input.Section;
import jrmt.plan.Plan;
import jrmt.report.Format;

/**
 * The atoms in a Gaussian focus, by x = I/I0. With the waist w0 and the Rayleigh length zR, the signal is
 *
 * <pre>
 * thin jet:  ∫ P dA / (π w0²/2)    = ∫ P(x I0) dx/x
 * volume:    ∫ P dV / (π w0² zR/2) = ∫ P(x I0) (2/3) (2x + 1) √(1 − x) x^(−5/2) dx
 * </pre>
 *
 * <p>The Gauss rule is that for P/x in the jet and for P/x² in the volume, which are smooth down to x = 0.
 */
final class FocalEnsemble implements Ensemble {
    private final Input input;
    private final boolean volume;
    private final GaussRule measure;

    FocalEnsemble(Plan plan, Input input, AverageRequest.Focus focus) {
        this.input = input;
        volume = focus == AverageRequest.Focus.VOLUME;
        if (volume && plan.laser().topFrequency() > plan.needs().binding()) {
            throw new InputException(
                    "one photon ionizes this target, so the yield of the whole focal volume is infinite; use --focus jet");
        }
        // With x = sin²(πs/2), the square roots at both ends go away.
        DoubleUnaryOperator x = s -> Math.pow(Math.sin(Math.PI * s / 2), 2);
        measure = volume
                ? GaussRule.fine(x, s -> 2 * Math.PI / 3 * (2 * x.applyAsDouble(s) + 1) * (1 - x.applyAsDouble(s)))
                : GaussRule.fine(s -> s, s -> 1);
    }

    @Override
    public String name() {
        return "focus";
    }

    @Override
    public String normalisation() {
        return volume
                ? "the integral over the whole Gaussian focus, divided by π w0² zR/2; multiply by that volume and the gas density to count electrons"
                : "the integral over the waist of a Gaussian focus, divided by π w0²/2; multiply by that area and the jet's atoms per area to count electrons";
    }

    @Override
    public List<Node> nodes(int level) {
        GaussRule rule = measure.atLevel(level);
        return IntStream.range(0, rule.nodes().length)
                .mapToObj(i -> {
                    double x = rule.nodes()[i];
                    return new Node(
                            "focus_" + Format.number(x, 3),
                            rule.weights()[i] / (volume ? x * x : x),
                            IntStream.range(0, input.pulses().size())
                                    .mapToObj(pulse -> "pulse." + (pulse + 1) + "."
                                            + dimmed(input.pulses().get(pulse), x))
                                    .toList());
                })
                .toList();
    }

    private static String dimmed(Section pulse, double x) {
        return pulse.find(Keys.INTENSITY)
                .map(intensity -> "intensity=" + intensity * x + " W/cm2")
                .or(() -> pulse.find(PulseKeys.FIELD_AMPLITUDE)
                        .map(field -> "field_amplitude=" + field * Math.sqrt(x) + " au"))
                .orElseGet(
                        () -> "file_scale=" + pulse.find(PulseKeys.FILE_SCALE).orElse(1.0) * Math.sqrt(x));
    }

    /** By Parseval's theorem, the power in the whole far field is the sum of the powers across the jet. */
    @Override
    public boolean isCoherent() {
        return false;
    }
}
