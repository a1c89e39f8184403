package jrmt.inner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jrmt.math.Matrices;
import jrmt.physics.Axis;
import jrmt.physics.Channel;
import jrmt.physics.Channels;
import org.jspecify.annotations.Nullable;

/**
 * An operator on an atom's inner blocks that is a sum of terms T R(l, l'), T_i n_i R(l, l') or T_ij n_i n_j R(l, l'),
 * where n = r/|r|, R is a radial matrix and the tensors T change with time.
 *
 * <p>All the m of one l share their radial functions. So the sources of a block are first summed with their angular
 * factors, and one product with the radial matrices side by side then gives the block.
 */
final class TensorOperator {
    /** A tensor has its element ij at 3i + j, a vector its element i at i, and a scalar its value at 0. */
    static final int COMPONENTS = Axis.COUNT * Axis.COUNT;

    /** The radial matrix between the states of two waves, or null if the term does not couple them. */
    interface Radial {
        double @Nullable [][] between(States target, States source);
    }

    /**
     * One term.
     *
     * @param rank how many factors n it has
     * @param tensor the number of the tensor that multiplies it
     * @param via for two factors, the change of l between them, or 0 for both -1 and 1
     */
    record Term(int rank, int tensor, int via, Radial radial) {}

    /** The columns of the joined matrix that one term has for one l'. */
    private record Slot(Term term, int sourceL, int place) {}

    private record Layout(List<Slot> slots, int columns, DenseKernel.Product product) {}

    /** One source block in one slot, with its angular factor for each component of the tensor. */
    private static final class Source {
        private final int block;
        private final int place;
        private final int tensor;
        private final double[] angular;
        private double onCurrent;
        private double onPrevious;

        Source(int block, Slot slot, double[] angular) {
            this.block = block;
            this.angular = angular;
            place = slot.place();
            tensor = slot.term().tensor();
        }
    }

    private final int[] offsets;
    private final int[] sizes;
    private final Source[][] sources;
    private final double[][] inputs;
    private final DenseKernel.@Nullable Product[] products;

    TensorOperator(InnerBasis basis, List<Term> terms, int[] offsets, DenseKernel kernel) {
        this.offsets = offsets;
        List<Block> blocks = basis.blocks();
        sizes = blocks.stream().mapToInt(Block::size).toArray();
        sources = new Source[blocks.size()][];
        inputs = new double[blocks.size()][];
        products = new DenseKernel.Product[blocks.size()];
        Map<Channel, Integer> numbers = new HashMap<>();
        Map<Integer, States> byL = new TreeMap<>();
        for (int b = 0; b < blocks.size(); b++) {
            numbers.put(wave(blocks.get(b)), b);
            byL.putIfAbsent(wave(blocks.get(b)).l(), blocks.get(b).states());
        }
        Map<Integer, Layout> layouts = new HashMap<>();
        byL.forEach((l, states) -> layOut(terms, states, byL, kernel, layouts));
        for (int b = 0; b < blocks.size(); b++) {
            Channel wave = wave(blocks.get(b));
            Layout layout = layouts.get(wave.l());
            List<Slot> slots = layout == null ? List.of() : layout.slots();
            sources[b] =
                    sourcesOf(wave, slots, numbers, basis.outer().channels().axes());
            inputs[b] = new double[layout == null ? 0 : 2 * DenseKernel.padded(layout.columns())];
            products[b] = layout == null ? null : layout.product();
        }
    }

    private static Channel wave(Block block) {
        return block.states().waves().get(0);
    }

    private static void layOut(
            List<Term> terms, States target, Map<Integer, States> byL, DenseKernel kernel, Map<Integer, Layout> into) {
        int l = target.waves().get(0).l();
        List<Slot> slots = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        for (Term term : terms) {
            for (int sourceL = l - term.rank(); sourceL <= l + term.rank(); sourceL += 2) {
                States source = byL.get(sourceL);
                double[][] matrix = source == null ? null : term.radial().between(target, source);
                if (matrix != null) {
                    slots.add(new Slot(term, sourceL, columns.size()));
                    columns.addAll(Arrays.asList(Matrices.transpose(matrix)));
                }
            }
        }
        if (!slots.isEmpty()) {
            double[][] joined = Matrices.transpose(columns.toArray(new double[0][]));
            into.put(l, new Layout(slots, columns.size(), kernel.prepare(joined)));
        }
    }

    private static Source[] sourcesOf(Channel wave, List<Slot> slots, Map<Channel, Integer> numbers, List<Axis> axes) {
        List<Source> found = new ArrayList<>();
        for (Slot slot : slots) {
            angularFactors(wave, slot.term(), axes).forEach((source, angular) -> {
                Integer block = numbers.get(source);
                if (block != null && source.l() == slot.sourceL()) {
                    found.add(new Source(block, slot, angular));
                }
            });
        }
        return found.toArray(new Source[0]);
    }

    /** ⟨wave| 1, n_i or n_i n_j |source⟩, for each source that has one. */
    private static Map<Channel, double[]> angularFactors(Channel wave, Term term, List<Axis> axes) {
        Map<Channel, double[]> factors = new TreeMap<>();
        if (term.rank() == 0) {
            add(factors, wave, 0, 1);
            return factors;
        }
        for (Axis first : axes) {
            for (Channel next : Channels.neighbours(wave, first)) {
                double direction = wave.direction(first, next);
                if (term.rank() == 1) {
                    add(factors, next, first.index(), direction);
                } else if (term.via() == 0 || next.l() == wave.l() + term.via()) {
                    for (Axis second : axes) {
                        for (Channel source : Channels.neighbours(next, second)) {
                            int component = Axis.COUNT * first.index() + second.index();
                            add(factors, source, component, direction * next.direction(second, source));
                        }
                    }
                }
            }
        }
        return factors;
    }

    private static void add(Map<Channel, double[]> factors, Channel source, int component, double value) {
        factors.computeIfAbsent(source, key -> new double[COMPONENTS])[component] += value;
    }

    /** Sets the tensors that act on the current Taylor term, and those that act on the one before it. */
    void setTensors(double[][] onCurrent, double[][] onPrevious) {
        for (Source[] ofBlock : sources) {
            for (Source source : ofBlock) {
                source.onCurrent = Matrices.dot(source.angular, onCurrent[source.tensor]);
                source.onPrevious = Matrices.dot(source.angular, onPrevious[source.tensor]);
            }
        }
    }

    /** Adds one block of the operator's action to y. The previous term counts with the given weight. */
    void add(int block, double[] current, double[] previous, double previousWeight, double[] y) {
        DenseKernel.Product product = products[block];
        if (product == null) {
            return;
        }
        double[] input = inputs[block];
        Arrays.fill(input, 0);
        for (Source source : sources[block]) {
            if (source.onCurrent != 0 || source.onPrevious != 0) {
                gather(source, current, previous, previousWeight * source.onPrevious, input);
            }
        }
        product.add(1, input, 0, y, offsets[block]);
    }

    private void gather(Source source, double[] current, double[] previous, double onPrevious, double[] input) {
        int re = offsets[source.block];
        int im = (re + offsets[source.block + 1]) / 2;
        int inputRe = source.place;
        int inputIm = inputRe + input.length / 2;
        double onCurrent = source.onCurrent;
        for (int n = 0; n < sizes[source.block]; n++) {
            input[inputRe + n] += onCurrent * current[re + n] + onPrevious * previous[re + n];
            input[inputIm + n] += onCurrent * current[im + n] + onPrevious * previous[im + n];
        }
    }
}
