package jrmt.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import jrmt.math.Matrices;
import org.apiguardian.api.API;

/**
 * The summed amplitudes of all the pieces that were handed off, as they will be at the end of the pulse, at the stored
 * {@link MomentumNodes}. They are kept times exp(i E T/2), which centres the band that interpolation must pass.
 *
 * <p>Each worker adds to its own range of the momenta. A row holds the channels' real parts in its first half, and their
 * imaginary parts in its second.
 */
@API(status = API.Status.INTERNAL)
public final class EscapedElectrons {
    /** The most values that travel, or are stored, as one array. */
    private static final int PAGE_VALUES = 1 << 21;

    private final double[] energies;
    private final double duration;
    private final int channels;
    private final MomentumNodes nodes;
    private final double[][] rows;
    private final int[] firsts;
    private final int worker;

    /**
     * Starts with no electrons.
     *
     * @param energies the spectrum's
     * @param outerRadius where the pieces end
     * @param worker this rank's place among the workers, or a negative number
     */
    public EscapedElectrons(
            double[] energies, int channels, double outerRadius, Quiver quiver, int workers, int worker) {
        this.energies = energies;
        this.channels = channels;
        this.worker = worker;
        duration = quiver.duration();
        nodes = new MomentumNodes(energies, outerRadius + quiver.longestShift(), duration);
        rows = new double[nodes.stored().length][0];
        firsts = new int[workers + 1];
        for (int next = 1; next <= workers; next++) {
            firsts[next] = firsts[next - 1];
            while (firsts[next] < rows.length
                    && (long) nodes.firstComputed(firsts[next]) * workers < (long) nodes.computed().length * next) {
                firsts[next] = Math.min(rows.length, firsts[next] + RowTransform.HEIGHT);
            }
        }
    }

    MomentumNodes nodes() {
        return nodes;
    }

    int firstOwn() {
        return worker < 0 ? 0 : firsts[worker];
    }

    int endOwn() {
        return worker < 0 ? 0 : firsts[worker + 1];
    }

    /** The length of a row. */
    int width() {
        return (2 * channels + RowTransform.WIDTH_STEP - 1) / RowTransform.WIDTH_STEP * RowTransform.WIDTH_STEP;
    }

    /** Adds exp(i phase) times a row that stands at some place of an array. */
    void add(int node, double phase, double[] values, int from) {
        if (rows[node].length == 0) {
            rows[node] = new double[width()];
        }
        simdAdd(rows[node], Math.cos(phase), Math.sin(phase), values, from);
    }

    private static void simdAdd(double[] row, double cos, double sin, double[] values, int from) {
        int half = row.length / 2;
        for (int c = 0; c < half; c++) {
            row[c] += cos * values[from + c] - sin * values[from + half + c];
            row[half + c] += sin * values[from + c] + cos * values[from + half + c];
        }
    }

    /** Adds the amplitudes to a block of the {@link ScatteringProjection}. All the rows must be at hand. */
    public void addTo(EnergyBlock block) {
        double[] sum = new double[width()];
        for (int i = 0; i < Math.min(EnergyBlock.ENERGIES, energies.length - block.first()); i++) {
            double energy = energies[block.first() + i];
            int first = nodes.firstStored(block.first() + i, energy);
            double[] weights = nodes.storedWeights(block.first() + i, energy);
            Arrays.fill(sum, 0);
            for (int tap = 0; tap < weights.length; tap++) {
                Matrices.addScaled(sum, weights[tap], rows[first + tap]);
            }
            addColumn(block.values(), i, sum, -energy * duration / 2);
        }
    }

    private void addColumn(double[] values, int column, double[] row, double phase) {
        double cos = Math.cos(phase);
        double sin = Math.sin(phase);
        int half = row.length / 2;
        for (int c = 0; c < channels; c++) {
            values[c * EnergyBlock.WIDTH + column] += cos * row[c] - sin * row[half + c];
            values[c * EnergyBlock.WIDTH + EnergyBlock.ENERGIES + column] += sin * row[c] + cos * row[half + c];
        }
    }

    /** The rows of one worker, as pages for {@link #take}. A page is made only when it is asked for. */
    public List<Supplier<double[]>> pagesOf(int member) {
        return pages(firsts[member], firsts[member + 1]);
    }

    /** All the rows, as pages. */
    public List<Supplier<double[]>> pages() {
        return pages(0, rows.length);
    }

    private List<Supplier<double[]>> pages(int from, int to) {
        List<Supplier<double[]>> pages = new ArrayList<>();
        int height = Math.max(1, PAGE_VALUES / width());
        for (int first = from; first < to; first += height) {
            int top = first;
            pages.add(() -> page(top, Math.min(to, top + height)));
        }
        return pages;
    }

    /** The number of its first row, and then the rows. Those that nothing was added to are left out at its end. */
    private double[] page(int first, int end) {
        int count = rows[first].length == 0 ? 0 : end - first;
        double[] page = new double[1 + count * width()];
        page[0] = first;
        for (int row = 0; row < count; row++) {
            System.arraycopy(rows[first + row], 0, page, 1 + row * width(), width());
        }
        return page;
    }

    /** Replaces the rows that a page holds. */
    public void take(double[] page) {
        for (int row = 0; row < (page.length - 1) / width(); row++) {
            rows[(int) page[0] + row] = Arrays.copyOfRange(page, 1 + row * width(), 1 + (row + 1) * width());
        }
    }

    /** Forgets all the amplitudes. */
    public void clear() {
        Arrays.fill(rows, new double[0]);
    }
}
