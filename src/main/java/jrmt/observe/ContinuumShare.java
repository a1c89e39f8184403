package jrmt.observe;

import java.util.ArrayList;
import java.util.List;
import jrmt.inner.Block;
import jrmt.inner.BlockCoupling;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;

/**
 * The probability of positive energy in a wavefunction, from the resolvent of H0 along the imaginary axis:
 *
 * <pre>
 * P(E > 0) = ½ ⟨ψ|ψ⟩ + 1/π ∫ dy Re ⟨ψ| (H0 - iy)⁻¹ |ψ⟩
 * </pre>
 *
 * The resolvent is that of infinite space, so the whole Rydberg series counts as bound and the slowest electrons as
 * free, with no box states near the threshold to misplace them. In ln y the integrand is smooth and the trapezoid rule
 * converges exponentially.
 */
final class ContinuumShare {
    private static final double LOG_STEP = 0.75;

    private final Remainder remainder;
    private final Symmetry symmetry;
    private final Multipoles multipoles;
    private final List<Node> nodes = new ArrayList<>();

    /** One point of the integral, with the near parts of ψ's real and of its imaginary part as two real sources. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Node(double y, List<WaveResolvent> waves, List<List<ComplexVector>> sources, double[] form) {}

    /** Takes the finest and the widest energy scale in the wavefunction. */
    ContinuumShare(Remainder remainder, double finest, double widest) {
        this.remainder = remainder;
        symmetry = remainder.symmetry();
        multipoles = new Multipoles(symmetry, remainder.nearPoints());
        for (double y = 0.05 * finest; y < 20 * widest; y *= Math.exp(LOG_STEP)) {
            nodes.add(new Node(y, new ArrayList<>(), List.of(new ArrayList<>(), new ArrayList<>()), new double[1]));
        }
    }

    double probability() {
        double norm = 0;
        for (ComplexVector block : remainder.inner()) {
            norm += block.norm();
        }
        for (int wave = 0; wave < symmetry.channels().length; wave++) {
            ComplexVector row = remainder.row(wave);
            norm += row.norm();
            eliminateFarPart(wave, row);
        }
        double integral = 0;
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            List<BlockResolvent> blocks = blockResolvents(node);
            double form = node.form()[0] + nearForm(node, blocks, 0, norm) + nearForm(node, blocks, 1, norm);
            // Past either end the integrand falls off as a geometric series.
            boolean end = i == 0 || i == nodes.size() - 1;
            integral += LOG_STEP * node.y() * form / (end ? 1 - Math.exp(-LOG_STEP) : 1);
        }
        return norm / 2 + integral / Math.PI;
    }

    private void eliminateFarPart(int wave, ComplexVector row) {
        int channel = symmetry.channels()[wave];
        int near = remainder.nearPoints();
        double[] potential = symmetry.potential(wave, row.size() + 1);
        for (Node node : nodes) {
            WaveResolvent resolvent =
                    new WaveResolvent(potential, symmetry.outer().start(channel), symmetry.spacing(), node.y());
            node.sources().get(0).add(resolvent.reduce(row.re(), near, node.form()));
            node.sources().get(1).add(resolvent.reduce(row.im(), near, node.form()));
            resolvent.keepOnly(near);
            node.waves().add(resolvent);
        }
    }

    private List<BlockResolvent> blockResolvents(Node node) {
        List<BlockResolvent> resolvents = new ArrayList<>();
        int wave = 0;
        for (int number : symmetry.blocks()) {
            Block block = symmetry.basis().blocks().get(number);
            int end = wave + block.channels().length;
            resolvents.add(new BlockResolvent(block, node.waves().subList(wave, end), symmetry.spacing(), node.y()));
            wave = end;
        }
        return resolvents;
    }

    /** The real part of sᵀ (H0 - iy)⁻¹ s over the inner region and the near points, for one of the two sources. */
    private double nearForm(Node node, List<BlockResolvent> blocks, int part, double norm) {
        List<ComplexVector> innerSources = new ArrayList<>();
        remainder.inner().forEach(block -> innerSources.add(ComplexVector.real(part == 0 ? block.re() : block.im())));
        List<ComplexVector> rowSources = node.sources().get(part);
        List<ComplexVector> inner = new ArrayList<>(innerSources);
        List<ComplexVector> rows = new ArrayList<>(rowSources);
        double last = Double.NaN;
        for (int iteration = 0; iteration < Multipoles.MAX_ITERATIONS; iteration++) {
            solve(node, blocks, inner, rows);
            double form = product(innerSources, inner) + product(rowSources, rows);
            if (multipoles.absent() || node.y() * Math.abs(form - last) <= Multipoles.SETTLED * norm) {
                return form;
            }
            last = form;
            inner = lessInnerCouplings(innerSources, inner);
            rows = lessMultipoles(rowSources, rows);
        }
        throw Multipoles.unsettled();
    }

    private void solve(Node node, List<BlockResolvent> blocks, List<ComplexVector> inner, List<ComplexVector> rows) {
        int wave = 0;
        for (int b = 0; b < blocks.size(); b++) {
            int end = wave + symmetry.basis().blocks().get(symmetry.blocks()[b]).channels().length;
            inner.set(b, blocks.get(b).solve(inner.get(b), rows.subList(wave, end)));
            wave = end;
        }
        for (; wave < rows.size(); wave++) {
            rows.set(wave, node.waves().get(wave).solve(rows.get(wave)));
        }
    }

    private List<ComplexVector> lessMultipoles(List<ComplexVector> sources, List<ComplexVector> solution) {
        List<ComplexVector> next = new ArrayList<>();
        for (int wave = 0; wave < sources.size(); wave++) {
            next.add(sources.get(wave).copy());
            multipoles.add(next.get(wave), wave, -1, solution);
        }
        return next;
    }

    private List<ComplexVector> lessInnerCouplings(List<ComplexVector> sources, List<ComplexVector> solution) {
        List<ComplexVector> next = new ArrayList<>();
        sources.forEach(source -> next.add(source.copy()));
        for (BlockCoupling coupling : symmetry.basis().fieldFree()) {
            int target = symmetry.placeOf(coupling.target());
            if (target >= 0) {
                ComplexVector source = solution.get(symmetry.placeOf(coupling.source()));
                next.get(target).addScaled(-coupling.scale(), source.mappedBy(coupling.matrix()));
            }
        }
        return next;
    }

    private static double product(List<ComplexVector> left, List<ComplexVector> right) {
        double sum = 0;
        for (int i = 0; i < left.size(); i++) {
            sum += Matrices.dot(left.get(i).re(), right.get(i).re())
                    - Matrices.dot(left.get(i).im(), right.get(i).im());
        }
        return sum;
    }
}
