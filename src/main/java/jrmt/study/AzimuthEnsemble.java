package jrmt.study;

import io.jhdf.api.Node;
import java.util.List;
import java.util.stream.IntStream;
import jrmt.math.Matrices;
import jrmt.report.Format;

/**
 * The molecules' azimuth about their axis of alignment, by the trapezoidal rule.
 *
 * @param frame its z is the axis of alignment
 * @param mirrored whether the xz plane of that frame holds the light, so that half the turn is enough
 */
@SuppressWarnings("ArrayRecordComponent")
record AzimuthEnsemble(double[][] frame, boolean mirrored) implements Ensemble {
    private static final int FINEST_LEVEL = 5;

    @Override
    public String name() {
        return "azimuth";
    }

    @Override
    public String normalisation() {
        return "the mean over the molecules' turns about their axis of alignment";
    }

    @Override
    public List<Node> nodes(int level) {
        int count = 4 << level;
        return IntStream.range(0, mirrored ? count / 2 + 1 : count)
                .mapToObj(i -> new Node(
                        "phi_" + Format.number(360.0 * i / count, 4),
                        (mirrored && i > 0 && 2 * i < count ? 2.0 : 1.0) / count,
                        List.of(),
                        Matrices.times(Frames.towards(0, 360.0 * i / count), frame)))
                .toList();
    }

    @Override
    public int finestLevel() {
        return FINEST_LEVEL;
    }
}
