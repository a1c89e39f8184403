package jrmt.observe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import jrmt.inner.BlockCoupling;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;

/** Re ⟨ψ| (H0 - iy)⁻¹ |ψ⟩ for one symmetry and one y, with ψ's real and imaginary parts as two real sources. */
final class ResolventForm implements ResidualWave.Reader {
    private final int symmetry;
    private final InnerRemainder inner;
    private final WaveGroup group;
    private final int near;
    private final double y;
    private final DoubleConsumer result;
    private final List<WaveResolvent> waves = new ArrayList<>();
    private final List<List<ComplexVector>> sources = List.of(new ArrayList<>(), new ArrayList<>());
    private final double[] farForm = new double[1];
    private double norm;

    /** The result is handed over when the symmetry's last wave has been read. */
    ResolventForm(ResidualWave remainder, int symmetry, double y, DoubleConsumer result) {
        this.symmetry = symmetry;
        this.y = y;
        this.result = result;
        inner = remainder.symmetries().get(symmetry);
        group = inner.waves();
        near = remainder.nearPoints();
    }

    /** Eliminates the wave's far part. */
    @Override
    public void read(ResidualWave.Wave wave) {
        if (wave.symmetry() != symmetry) {
            return;
        }
        WaveResolvent resolvent = new WaveResolvent(wave.potential(), group.start(wave.index()), group.spacing(), y);
        sources.get(0).add(resolvent.reduce(wave.row().re(), near, farForm));
        sources.get(1).add(resolvent.reduce(wave.row().im(), near, farForm));
        resolvent.keepOnly(near);
        waves.add(resolvent);
        norm += wave.row().norm();
        if (waves.size() == group.size()) {
            finish();
        }
    }

    private void finish() {
        List<BlockResolvent> blocks = new ArrayList<>();
        int wave = 0;
        for (InnerRemainder.InnerBlock block : inner.blocks()) {
            blocks.add(new BlockResolvent(block, waves.subList(wave, wave + block.waves()), group.spacing(), y));
            wave += block.waves();
            norm += block.coefficients().norm();
        }
        Multipoles multipoles = new Multipoles(group, near);
        result.accept(farForm[0] + nearForm(blocks, multipoles, 0) + nearForm(blocks, multipoles, 1));
        waves.clear();
        sources.forEach(List::clear);
    }

    /** The real part of sᵀ (H0 - iy)⁻¹ s over the inner region and the near points, for one of the two sources. */
    private double nearForm(List<BlockResolvent> blocks, Multipoles multipoles, int part) {
        List<ComplexVector> innerSources = new ArrayList<>();
        for (InnerRemainder.InnerBlock block : inner.blocks()) {
            innerSources.add(ComplexVector.real(
                    part == 0 ? block.coefficients().re() : block.coefficients().im()));
        }
        List<ComplexVector> rowSources = sources.get(part);
        List<ComplexVector> coefficients = new ArrayList<>(innerSources);
        List<ComplexVector> rows = new ArrayList<>(rowSources);
        double last = Double.NaN;
        for (int iteration = 0; iteration < Multipoles.MAX_ITERATIONS; iteration++) {
            solve(blocks, coefficients, rows);
            double form = product(innerSources, coefficients) + product(rowSources, rows);
            if (multipoles.absent() || y * Math.abs(form - last) <= Multipoles.SETTLED * norm) {
                return form;
            }
            last = form;
            coefficients = lessInnerCouplings(innerSources, coefficients);
            rows = lessMultipoles(multipoles, rowSources, rows);
        }
        throw Multipoles.unsettled();
    }

    private void solve(List<BlockResolvent> blocks, List<ComplexVector> coefficients, List<ComplexVector> rows) {
        int wave = 0;
        for (int b = 0; b < blocks.size(); b++) {
            int end = wave + inner.blocks().get(b).waves();
            coefficients.set(b, blocks.get(b).solve(coefficients.get(b), rows.subList(wave, end)));
            wave = end;
        }
        for (; wave < rows.size(); wave++) {
            rows.set(wave, waves.get(wave).solve(rows.get(wave)));
        }
    }

    private static List<ComplexVector> lessMultipoles(
            Multipoles multipoles, List<ComplexVector> rowSources, List<ComplexVector> solution) {
        List<ComplexVector> next = new ArrayList<>();
        for (int wave = 0; wave < rowSources.size(); wave++) {
            next.add(rowSources.get(wave).copy());
            multipoles.add(next.get(wave), wave, -1, solution);
        }
        return next;
    }

    private List<ComplexVector> lessInnerCouplings(List<ComplexVector> innerSources, List<ComplexVector> solution) {
        List<ComplexVector> next = new ArrayList<>();
        innerSources.forEach(source -> next.add(source.copy()));
        for (BlockCoupling coupling : inner.couplings()) {
            next.get(coupling.target())
                    .addScaled(
                            -coupling.scale(), solution.get(coupling.source()).mappedBy(coupling.matrix()));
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
