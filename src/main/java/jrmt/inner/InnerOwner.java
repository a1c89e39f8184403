package jrmt.inner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;
import jrmt.math.Stencil;
import jrmt.outer.Halo;
import jrmt.outer.Slab.Zone;
import jrmt.outer.SubStep;
import jrmt.outer.Sums;
import jrmt.parallel.Team;
import jrmt.physics.Axis;
import jrmt.physics.Gauge;
import jrmt.plan.InnerOptions;
import org.jspecify.annotations.Nullable;

/**
 * The inner coefficients during a run. With ψ = Σ c_n |n⟩ inside the inner radius, the paper's equation for region I is
 *
 * <pre>
 * i dc_n/dt = ε_n c_n + Σ_n' [ ⟨n|V|n'⟩ + ⟨n|D(t)|n'⟩ ] c_n' + Σ_j ⟨n|H(t)|j⟩ f_j
 * </pre>
 *
 * The ε_n are the blocks' energies, V is what the multipoles of a molecule leave between blocks, and D is -iA·∇ + A²/2
 * or E·r. The last sum runs over the first outer points, and is the {@link Join}. An atom's kept core adds the terms of
 * {@link FrozenCore}.
 *
 * <p>To the first slab the inner region looks like a neighbouring slab, whose edge is the ghost points, and it follows
 * the same order of calls.
 *
 * <p>A vector holds each block's real parts and then its imaginary parts, padded for the {@link DenseKernel}.
 */
public final class InnerOwner {

    private final InnerBasis basis;
    private final List<Block> blocks;
    private final boolean velocity;
    private final Team team;
    private final Join join;
    private final int[] offsets;
    private final Axis[] axes;
    private final BlockOperator fieldFree;
    private final BlockOperator[] dipoles;
    private final @Nullable FrozenCore core;
    private final List<BlockOperator> moments = new ArrayList<>();
    private final BlockOperator.Products products;
    private final DenseKernel.Product[] toGhosts;
    private final DenseKernel.Product[] fromJoin;
    private final double[][] onGhosts;
    private final double[][] joinInputs;
    private final double[][] driven;
    private final double[] energies;
    private final double[] applied;
    private final int tasks;

    /** Whether the dense products are a pass of their own, in which the threads can share a large block. */
    private final boolean productsFirst;

    private final Team.Job job = this::advanceBlocks;
    private double[] previous;
    private double[] current;
    private double[] next;
    private double[] sum;
    private SubStep step = new SubStep();
    private Zone zone = Zone.ALL;
    private boolean firstTerm;

    public InnerOwner(InnerBasis basis, Gauge gauge, DenseKernel kernel, Team team) {
        this.basis = basis;
        this.team = team;
        blocks = basis.blocks();
        velocity = gauge == Gauge.VELOCITY;
        join = new Join(basis.spec(), gauge);
        products = new BlockOperator.Products(kernel);
        offsets = new int[blocks.size() + 1];
        toGhosts = new DenseKernel.Product[blocks.size()];
        fromJoin = new DenseKernel.Product[blocks.size()];
        onGhosts = new double[blocks.size()][];
        joinInputs = new double[blocks.size()][];
        IdentityHashMap<double[][], double[][]> responses = new IdentityHashMap<>();
        for (int b = 0; b < blocks.size(); b++) {
            double[][] ghosts = blocks.get(b).ghosts();
            offsets[b + 1] = offsets[b] + 2 * DenseKernel.padded(blocks.get(b).size());
            toGhosts[b] = products.of(ghosts);
            fromJoin[b] = products.of(responses.computeIfAbsent(ghosts, join::response));
            joinInputs[b] = new double[2 * DenseKernel.padded(blocks.get(b).channels().length * Join.INPUTS)];
            onGhosts[b] = new double[2 * DenseKernel.padded(ghosts.length)];
        }
        int length = offsets[blocks.size()];
        energies = pack(blocks.stream()
                .map(block -> new ComplexVector(block.energies(), block.energies()))
                .toList());
        axes = basis.outer().channels().axes().toArray(new Axis[0]);
        fieldFree = new BlockOperator(basis.fieldFree(), offsets, products, team);
        dipoles = new BlockOperator[axes.length];
        long elements = fieldFree.elements();
        for (int i = 0; i < axes.length; i++) {
            dipoles[i] = new BlockOperator(basis.driven(gauge, axes[i]), offsets, products, team);
            elements += dipoles[i].elements();
        }
        InnerOptions options = basis.spec().options();
        boolean plain = options.frozen().isEmpty() && options.gaugeRadius() == 0;
        core = plain ? null : new FrozenCore(basis, gauge, offsets, kernel);
        tasks = (int) Math.max(
                1,
                Math.min(
                        Math.min(blocks.size(), (long) BlockOperator.TASKS_PER_THREAD * team.size()),
                        elements / BlockOperator.LEAST_TASK));
        productsFirst = Arrays.stream(dipoles).anyMatch(BlockOperator::splitsBlocks);
        driven = new double[axes.length][length];
        applied = new double[length];
        previous = new double[length];
        current = new double[length];
        next = new double[length];
        sum = new double[length];
    }

    /** A wavefunction as a padded vector. */
    public double[] pack(List<ComplexVector> coefficients) {
        double[] vector = new double[offsets[blocks.size()]];
        for (int b = 0; b < blocks.size(); b++) {
            ComplexVector block = coefficients.get(b);
            System.arraycopy(block.re(), 0, vector, offsets[b], block.size());
            System.arraycopy(block.im(), 0, vector, offsets[b] + half(b), block.size());
        }
        return vector;
    }

    private int half(int block) {
        return (offsets[block + 1] - offsets[block]) / 2;
    }

    public void load(List<ComplexVector> coefficients) {
        current = pack(coefficients);
        evaluateGhosts();
    }

    public List<ComplexVector> store() {
        List<ComplexVector> coefficients = basis.zeros();
        for (int b = 0; b < blocks.size(); b++) {
            ComplexVector block = coefficients.get(b);
            System.arraycopy(current, offsets[b], block.re(), 0, block.size());
            System.arraycopy(current, offsets[b] + half(b), block.im(), 0, block.size());
        }
        return coefficients;
    }

    /** Gives the current term on the ghost points. */
    public void edge(double[] halo) {
        System.arraycopy(join.ghosts(), 0, halo, 0, halo.length);
    }

    /** Takes the current term on the first outer points. */
    public void halo(double[] halo) {
        System.arraycopy(halo, 0, join.outside(), 0, halo.length);
    }

    /** Takes the lines that the gauge's own field and the electric field follow during the next step. */
    public void beginStep(double[] start, double[] slope, double[] electric, double[] electricSlope) {
        firstTerm = true;
        if (core != null) {
            core.beginStep(start, slope, electric, electricSlope);
        }
    }

    /** The interior is the dense products, and the edge is the join. */
    public void advance(SubStep subStep, Zone part) {
        step = subStep;
        zone = part;
        for (int i = 0; part != Zone.EDGES && i < axes.length; i++) {
            for (int b = 0; b < blocks.size(); b++) {
                drive(b, driven[i], step.field[axes[i].index()], step.slope[axes[i].index()]);
            }
        }
        if (productsFirst && part != Zone.EDGES) {
            applyEnergies(0, applied.length);
            fieldFree.addAll(current, applied);
            for (int i = 0; i < dipoles.length; i++) {
                dipoles[i].addAll(driven[i], applied);
            }
        }
        team.run(tasks, job);
        if (part != Zone.INTERIOR) {
            double[] free = previous;
            previous = current;
            current = next;
            next = free;
            firstTerm = false;
            join.rotate();
            spreadGhosts();
        }
    }

    /** What a dipole matrix acts on: the field times the terms, and times -i in the velocity gauge. */
    private void drive(int block, double[] out, double field, double slope) {
        int half = half(block);
        for (int re = offsets[block]; re < offsets[block] + half; re++) {
            double valueRe = field * current[re] + slope * previous[re];
            double valueIm = field * current[re + half] + slope * previous[re + half];
            out[re] = velocity ? valueIm : valueRe;
            out[re + half] = velocity ? -valueRe : valueIm;
        }
    }

    private void advanceBlocks(int task, int worker) {
        for (int b = task; b < blocks.size(); b += tasks) {
            if (zone != Zone.EDGES) {
                applyInterior(b);
            }
            if (zone != Zone.INTERIOR) {
                applyJoin(b);
                finishTerm(b);
                evaluateGhosts(b, next);
            }
        }
    }

    private void applyEnergies(int from, int to) {
        for (int i = from; i < to; i++) {
            applied[i] = (energies[i] + step.shift) * current[i];
        }
    }

    private void applyInterior(int block) {
        if (!productsFirst) {
            applyEnergies(offsets[block], offsets[block + 1]);
            fieldFree.add(block, current, applied);
            for (int i = 0; i < dipoles.length; i++) {
                dipoles[i].add(block, driven[i], applied);
            }
        }
        if (core != null) {
            core.add(block, current, previous, firstTerm, applied);
        }
    }

    private void applyJoin(int block) {
        double[] inputs = joinInputs[block];
        int[] channels = blocks.get(block).channels();
        for (int wave = 0; wave < channels.length; wave++) {
            join.gather(step, channels[wave], 0, inputs, wave * Join.INPUTS);
            join.gather(step, channels[wave], 1, inputs, wave * Join.INPUTS + inputs.length / 2);
        }
        fromJoin[block].add(1, inputs, 0, applied, offsets[block]);
    }

    private void finishTerm(int block) {
        int half = half(block);
        double[] base = step.base == SubStep.Base.SUM ? sum : step.base == SubStep.Base.PREVIOUS ? previous : current;
        boolean accumulate = step.base != SubStep.Base.NONE;
        for (int re = offsets[block]; re < offsets[block] + half; re++) {
            int im = re + half;
            double nextRe = step.scale * applied[im];
            double nextIm = -step.scale * applied[re];
            next[re] = nextRe;
            next[im] = nextIm;
            if (accumulate) {
                sum[re] = base[re] + step.addedRe(current[re], current[im], nextRe, nextIm);
                sum[im] = base[im] + step.addedIm(current[re], current[im], nextRe, nextIm);
            }
        }
    }

    public void finishStep() {
        double[] free = current;
        current = sum;
        sum = free;
        evaluateGhosts();
    }

    private void evaluateGhosts() {
        for (int b = 0; b < blocks.size(); b++) {
            evaluateGhosts(b, current);
        }
        spreadGhosts();
    }

    private void evaluateGhosts(int block, double[] vector) {
        Arrays.fill(onGhosts[block], 0);
        toGhosts[block].add(1, vector, offsets[block], onGhosts[block], 0);
    }

    private void spreadGhosts() {
        for (int b = 0; b < onGhosts.length; b++) {
            int[] channels = blocks.get(b).channels();
            for (int row = 0; row < 2 * channels.length; row++) {
                int from = row % 2 * onGhosts[b].length / 2 + row / 2 * Stencil.REACH;
                System.arraycopy(onGhosts[b], from, join.ghosts(), Halo.at(channels[row / 2], row % 2), Stencil.REACH);
            }
        }
    }

    /** The norm inside the inner radius. */
    public double population() {
        return norm() - join.boundaryNorm();
    }

    /** The norm that the slabs do not hold. */
    public double norm() {
        double beyond = basis.spec().scheme() == InnerSpec.Scheme.SURFACE ? join.boundaryNorm() : 0;
        return Matrices.dot(current, current) + beyond;
    }

    /** Adds the overlap with a state, given as a padded vector, to the {@link Sums}. */
    public void addOverlap(double[] sums, double[] reference) {
        sums[Sums.OVERLAP_RE] += Matrices.dot(reference, current);
        sums[Sums.OVERLAP_IM] += crossed(reference, current);
    }

    /** Adds position, momentum and force to the {@link Sums}. The halo must be set. */
    public void addMoments(double[] sums) {
        Quantity[] quantities = {Quantity.POSITION, Quantity.GRADIENT, Quantity.FORCE};
        int[] places = {Sums.POSITION, Sums.MOMENTUM, Sums.FORCE};
        for (int index = 0; index < quantities.length * axes.length; index++) {
            Quantity quantity = quantities[index / axes.length];
            Axis axis = axes[index % axes.length];
            if (moments.size() == index) {
                moments.add(new BlockOperator(basis.vector(quantity, axis), offsets, products, team));
            }
            Arrays.fill(applied, 0);
            moments.get(index).addAll(current, applied);
            sums[places[index / axes.length] + axis.index()] +=
                    quantity == Quantity.GRADIENT ? crossed(current, applied) : Matrices.dot(current, applied);
        }
        join.addMomentum(sums);
    }

    /** Adds what a kept core gives the same sums, with A and E at their present values. */
    public void addCoreMoments(double[] sums, double[] potential, double[] electric) {
        if (core != null) {
            core.addMoments(sums, current, potential, electric, applied);
        }
    }

    /** The imaginary part of ⟨left|right⟩. */
    private double crossed(double[] left, double[] right) {
        double total = 0;
        for (int b = 0; b < blocks.size(); b++) {
            int half = half(b);
            for (int re = offsets[b]; re < offsets[b] + half; re++) {
                total += left[re] * right[re + half] - left[re + half] * right[re];
            }
        }
        return total;
    }
}
