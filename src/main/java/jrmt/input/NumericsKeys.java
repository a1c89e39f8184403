package jrmt.input;

import static jrmt.input.Dimension.ENERGY;
import static jrmt.input.Dimension.LENGTH;
import static jrmt.input.Dimension.NUMBER;
import static jrmt.input.Dimension.TIME;
import static jrmt.input.KeyTable.CHOSEN;
import static jrmt.input.KeyTable.choice;
import static jrmt.input.KeyTable.list;
import static jrmt.input.KeyTable.real;
import static jrmt.input.KeyTable.whole;

import java.util.List;
import org.apiguardian.api.API;

/** The keys of [numerics], in the order of the manual. */
@API(status = API.Status.INTERNAL)
public final class NumericsKeys {
    static final KeyTable TABLE = new KeyTable(Group.NUMERICS);

    public static final Key<String> ACCURACY = TABLE.fixed(
            "accuracy",
            choice("draft", "standard", "high"),
            "standard",
            "Yields and populations to 2e-2, 1e-3 or 1e-4, relative");
    public static final Key<String> METHOD = TABLE.fixed(
            "method",
            choice("rmt", "basis", "grid"),
            "rmt",
            "Both regions, eigenstates of one box, or finite differences alone");
    public static final Key<String> GAUGE =
            TABLE.fixed("gauge", choice("velocity", "length"), "velocity", "The form of the coupling to the field");
    public static final Key<String> JOIN = TABLE.fixed(
            "join",
            choice("blended", "surface"),
            "blended",
            "The Hermitian join of the regions, or the paper's boundary term");
    public static final Key<Double> INNER_RADIUS =
            TABLE.open("inner_radius", real(LENGTH, 0.05, 1e4), CHOSEN, "Where the inner region ends");
    public static final Key<Double> OUTER_RADIUS =
            TABLE.open("outer_radius", real(LENGTH, 0.1, 1e6), CHOSEN, "Where the box ends, absorber included");
    public static final Key<Double> GRID_SPACING =
            TABLE.open("grid_spacing", real(LENGTH, 1e-4, 5), CHOSEN, "Of the outer radial grid");
    public static final Key<Integer> PARTIAL_WAVES =
            TABLE.open("partial_waves", whole(2, 2000), CHOSEN, "The number of angular momenta, from l = 0");
    public static final Key<Integer> CUSP_WAVES =
            TABLE.open("cusp_waves", whole(0, 2000), CHOSEN, "Angular momenta that describe the cusps at the nuclei");
    public static final Key<Integer> MIXED_WAVES =
            TABLE.open("mixed_waves", whole(0, 2000), CHOSEN, "Angular momenta that the molecular potential mixes");
    public static final Key<Integer> MAX_M =
            TABLE.open("max_m", whole(0, 2000), CHOSEN, "The largest magnetic quantum number");
    public static final Key<Integer> MAX_POLAR_NODES = TABLE.open(
            "max_polar_nodes",
            whole(1, 2000),
            CHOSEN,
            "The largest l - m, for an atom in a round ellipse in the xy plane");
    public static final Key<String> FRAME = TABLE.open(
            "frame",
            choice("input", "major_axis", "normal"),
            CHOSEN,
            "The z axis of an atom's channels; results are turned back");
    public static final Key<Integer> MULTIPOLES = TABLE.open(
            "multipoles", whole(0, 200), CHOSEN, "The highest multipole of the potential in the outer region");
    public static final Key<List<Double>> KNOTS =
            TABLE.open("knots", list(real(LENGTH, 0, 1e4), 2, 20000), CHOSEN, "The breakpoints of the B-splines");
    public static final Key<Double> KNOT_SPACING =
            TABLE.open("knot_spacing", real(LENGTH, 1e-3, 20), CHOSEN, "The widest gap between knots");
    public static final Key<Integer> SPLINE_ORDER =
            TABLE.open("spline_order", whole(3, 20), CHOSEN, "The order of the B-splines (degree + 1)");
    public static final Key<Double> ENERGY_CUT = TABLE.open(
            "energy_cut", real(ENERGY, 0.01, 1e9), CHOSEN, "Inner eigenstates above this energy are left out");
    public static final Key<Double> CONTRACTION_CUT = TABLE.open(
            "contraction_cut",
            real(ENERGY, 0, 1e9),
            CHOSEN,
            "A wide molecule's inner states reach this energy, but for those on the nuclei; 0 uses all the splines");
    public static final Key<Double> CORE_DEPTH = TABLE.open(
            "core_depth", real(ENERGY, 0, 1e9), CHOSEN, "Kept core states this far below the initial state are frozen");
    public static final Key<Double> GAUGE_RADIUS = TABLE.open(
            "gauge_radius",
            real(LENGTH, 0, 1e4),
            CHOSEN,
            "Where the length gauge around a frozen core has given way to the velocity gauge");
    public static final Key<Double> BARRIER_CUT = TABLE.open(
            "barrier_cut",
            real(ENERGY, 0.01, 1e9),
            "energy_cut, or less with a hand-off",
            "A wave is left out where its centrifugal barrier is higher than this");
    public static final Key<Integer> RESPONSE_ORDER = TABLE.open(
            "response_order", whole(1, 8), CHOSEN, "The order in A to which the dropped inner states are made up for");
    public static final Key<Double> COUPLING_RADIUS =
            TABLE.open("coupling_radius", real(LENGTH, 0, 1e6), CHOSEN, "How far out the molecular couplings reach");
    public static final Key<Double> TIME_STEP =
            TABLE.open("time_step", real(TIME, 1e-7, 100), CHOSEN, "The length of a Taylor step");
    public static final Key<Integer> TAYLOR_ORDER =
            TABLE.open("taylor_order", whole(3, 64), CHOSEN, "The number of terms in a step");
    public static final Key<String> TAYLOR_WEIGHTS = TABLE.open(
            "taylor_weights",
            choice("plain", "stretched", "wide"),
            CHOSEN,
            "The Taylor series itself, or weights that allow a longer step");
    public static final Key<Double> AFTER_PULSE =
            TABLE.fixed("after_pulse", real(TIME, 0, 1e7), 0.0, "Time propagated after the last pulse ends");
    public static final Key<Double> ABSORBER_WIDTH = TABLE.open(
            "absorber_width", real(LENGTH, 0, 1e6), CHOSEN, "The part of outer_radius that absorbs; 0 is no absorber");
    public static final Key<Double> ABSORBER_STRENGTH = TABLE.open(
            "absorber_strength", real(ENERGY, 0, 1e4), CHOSEN, "The absorbing potential at the edge of the box");
    public static final Key<String> SPECTRUM_METHOD = TABLE.open(
            "spectrum_method",
            choice("handoff", "projection"),
            "the cheaper",
            "Whether electrons leave a small box for an analytic flight, or a large box holds them all");
    public static final Key<Double> HANDOFF_RADIUS =
            TABLE.open("handoff_radius", real(LENGTH, 1, 1e6), CHOSEN, "Where the hand-off begins to take electrons");
    public static final Key<Double> WINDOW_THRESHOLD = TABLE.open(
            "window_threshold",
            real(NUMBER, 0, 1e-2),
            CHOSEN,
            "Parts of the box below this are not propagated; 0 keeps it all active");
    public static final Key<String> INITIAL_METHOD = TABLE.fixed(
            "initial_method", choice("diagonalise", "imaginary_time"), "diagonalise", "How the initial state is found");
    public static final Key<String> KERNEL = TABLE.fixed(
            "kernel",
            choice("vector", "scalar"),
            "vector",
            "SIMD kernels, or the plain ones that they are tested against");

    private NumericsKeys() {}
}
