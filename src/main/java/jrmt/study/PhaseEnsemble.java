package jrmt.study;

import io.jhdf.api.Node;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Keys;
import jrmt.report.Format;

/**
 * Shots whose carrier phase is random, by the trapezoidal rule, which is the Gauss rule of a periodic function.
 *
 * @param pulses those whose phase shifts, counted from 0
 * @param halfTurn whether a shift by 180° only inverts the result, so that half the turn is enough
 */
record PhaseEnsemble(Input input, List<Integer> pulses, boolean halfTurn) implements Ensemble {
    private static final int FINEST_LEVEL = 6;

    static PhaseEnsemble of(Input input, Optional<Integer> only, boolean invertible) {
        int count = input.pulses().size();
        if (only.isPresent() && (only.get() < 1 || only.get() > count)) {
            throw new InputException("--cep-of must be 1 to " + count + ", the number of pulses");
        }
        List<Integer> pulses = only.map(pulse -> List.of(pulse - 1))
                .orElse(IntStream.range(0, count).boxed().toList());
        for (int pulse : pulses) {
            if (input.pulses().get(pulse).get(Keys.ENVELOPE).matches("file|static")) {
                throw new InputException("pulse " + (pulse + 1)
                        + " is a table or a static field, and has no carrier phase to average over");
            }
        }
        return new PhaseEnsemble(input, pulses, invertible && pulses.size() == count);
    }

    @Override
    public String name() {
        return "cep";
    }

    @Override
    public String normalisation() {
        return "the mean over shots, with the carrier phase of "
                + (pulses.size() == input.pulses().size() ? "all pulses" : "pulse " + (pulses.get(0) + 1))
                + " shifted evenly through a full turn";
    }

    @Override
    public List<Node> nodes(int level) {
        int count = (halfTurn ? 2 : 4) << level;
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double shift = (halfTurn ? 180.0 : 360.0) * i / count;
                    return new Node(
                            "cep_" + Format.number(shift, 4),
                            1.0 / count,
                            pulses.stream()
                                    .map(pulse -> "pulse." + (pulse + 1) + ".cep="
                                            + (input.pulses().get(pulse).get(Keys.CEP) % 360 + shift) + " deg")
                                    .toList());
                })
                .toList();
    }

    @Override
    public int finestLevel() {
        return FINEST_LEVEL;
    }

    @Override
    public boolean isCoherent() {
        return false;
    }
}
