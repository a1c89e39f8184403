package jrmt.physics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The charge Z(r) = -r V(r) of a central potential, and what follows from it alone: its levels, where its Coulomb tail
 * begins, and how finely it is structured.
 *
 * <p>The levels come from Numerov's method in x = ln r, where y = u/√r obeys y'' = [(l + ½)² - 2rZ - 2r²E] y. The
 * solution that is regular at the origin has as many nodes as there are levels below E.
 */
final class ScreenedCharge implements DoubleUnaryOperator {
    /** With this step in ln r the levels of the model atoms hold to 1e-6, and a cage at 40 bohr is still sampled. */
    private static final double LOG_STEP = 0.004;

    private static final double FIRST_RADIUS = 1e-6;
    private static final double LAST_RADIUS = 1e5;

    /** A level bound by less than this, in hartree, reaches further than any box, and counts as unbound. */
    private static final double LEAST_BINDING = 1e-6;

    /** A potential within this many hartree of -Z/r shifts the phase of no electron by more than 1e-4. */
    private static final double TAIL_TOLERANCE = 1e-6;

    /** A bump of this many hartree that the outer region missed would reflect 1e-4 of a slow wave's amplitude. */
    private static final double STRUCTURE_TOLERANCE = 2e-5;

    /** The bound states' splines outside the inner region are about √r wide, so they sample V at half of that. */
    private static final double OUTER_SCALE = 0.5;

    private static final double[] SIXTH_DIFFERENCE = {1, -6, 15, -20, 15, -6, 1};

    private final DoubleUnaryOperator function;
    private final double tail;
    private final double[] radii;
    private final double[] charges;
    private final double[] probes;
    private final double tailRadius;
    private final double structureRadius;
    private final Map<Integer, Double> bindings = new HashMap<>();

    /** The rows are the radii of a table, at any of which the potential may do something sudden. */
    ScreenedCharge(DoubleUnaryOperator function, double tail, double[] rows) {
        this.function = function;
        this.tail = tail;
        radii = IntStream.range(0, (int) (Math.log(LAST_RADIUS / FIRST_RADIUS) / LOG_STEP))
                .mapToDouble(i -> FIRST_RADIUS * Math.exp(i * LOG_STEP))
                .toArray();
        charges = Arrays.stream(radii).map(function).toArray();
        probes = DoubleStream.concat(Arrays.stream(radii), Arrays.stream(rows))
                .sorted()
                .toArray();
        int last = probes.length - 1;
        while (last >= 0 && Math.abs(applyAsDouble(probes[last]) - tail) <= TAIL_TOLERANCE * probes[last]) {
            last--;
        }
        tailRadius = last < 0 ? 0 : probes[last];
        structureRadius = findStructureRadius(last);
    }

    @Override
    public double applyAsDouble(double r) {
        return function.applyAsDouble(r);
    }

    double tailRadius() {
        return tailRadius;
    }

    /** The radius beyond which the potential is smooth enough for the outer region. */
    double structureRadius() {
        return structureRadius;
    }

    /** A difference feels a feature three steps away, so the feature ends at least two steps further in. */
    private double findStructureRadius(int lastProbe) {
        double found = 0;
        for (int i = 0; i <= lastProbe; i++) {
            double step = OUTER_SCALE * Math.sqrt(probes[i]);
            if (probes[i] > 3 * step && roughnessAt(probes[i], step) > STRUCTURE_TOLERANCE) {
                found = i == lastProbe ? probes[i] : probes[i] - 2 * step;
            }
        }
        return found;
    }

    /** The largest amplitude, between two radii, of the part of V that changes from one step to the next. */
    double roughness(double from, double to, double step) {
        double largest = roughnessAt(Math.max(3 * step, (from + to) / 2), step);
        int first = Arrays.binarySearch(probes, Math.max(from, 3 * step));
        for (int i = first < 0 ? -first - 1 : first; i < probes.length && probes[i] <= to; i++) {
            largest = Math.max(largest, roughnessAt(probes[i], step));
        }
        return largest;
    }

    private double roughnessAt(double r, double step) {
        double difference = 0;
        for (int k = 0; k < SIXTH_DIFFERENCE.length; k++) {
            difference += SIXTH_DIFFERENCE[k] * applyAsDouble(Math.max(0, r + (k - 3) * step));
        }
        return Math.abs(difference) / (64 * r);
    }

    /** A level's binding energy, or 0 if the potential has no such level. */
    synchronized double binding(int n, int l) {
        return bindings.computeIfAbsent(n * 1024 + l, key -> bisect(n - l, l));
    }

    private double bisect(int levels, int l) {
        double strongest = Arrays.stream(charges).max().orElse(0);
        double high = 0.51 * strongest * strongest / ((l + levels) * (l + levels));
        double low = LEAST_BINDING;
        if (levelsBelow(-low, l) < levels) {
            return 0;
        }
        while (high > (1 + 1e-9) * low) {
            double middle = Math.sqrt(low * high);
            if (levelsBelow(-middle, l) >= levels) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Counts the sign changes of the ratio of neighbouring values, until the wave is deep under the last barrier. */
    private int levelsBelow(double energy, int l) {
        int nodes = 0;
        double ratio = Math.exp((l + 0.5) * LOG_STEP);
        for (int i = 0; i < radii.length; i++) {
            double r = radii[i];
            double t = LOG_STEP * LOG_STEP / 12 * ((l + 0.5) * (l + 0.5) - 2 * r * (charges[i] + r * energy));
            if (t > 0.5) {
                break;
            }
            ratio = (2 + 10 * t) / (1 - t) - 1 / ratio;
            nodes += ratio < 0 ? 1 : 0;
        }
        return nodes;
    }

    /** The binding of the shallowest level of a potential that has no Coulomb tail, and so only a few levels. */
    double leastBinding() {
        double least = Double.POSITIVE_INFINITY;
        for (int l = 0; tail == 0 && l < StateLabel.MAX_N && levelsBelow(-LEAST_BINDING, l) > 0; l++) {
            least = Math.min(least, binding(l + Math.min(1000 - l, levelsBelow(-LEAST_BINDING, l)), l));
        }
        return Double.isFinite(least) ? least : 0;
    }
}
