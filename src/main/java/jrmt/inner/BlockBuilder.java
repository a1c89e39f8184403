package jrmt.inner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jrmt.math.Eigensystem;
import jrmt.math.Matrices;
import jrmt.math.Stencil;
import jrmt.outer.RadialGrid;
import jrmt.physics.Axis;
import jrmt.physics.Channel;
import jrmt.physics.Channels;
import jrmt.physics.InitialState;
import jrmt.physics.StateLabel;
import jrmt.physics.Target;

/**
 * Makes the blocks of the inner basis, in three stages for each group of waves:
 *
 * <ol>
 *   <li>the eigenstates of H0 plus the Bloch operator, from a {@link BlochProblem} or a {@link Contraction};
 *   <li>their {@link Reduction} to those below the energy cut, and what the boundary and the field need of the rest;
 *   <li>the eigenstates of H0 among those in the join's metric, less the core states that are not stepped.
 * </ol>
 */
final class BlockBuilder {
    /** States of higher |m| vanish on the axis too fast to feel a cusp. */
    private static final int MAX_CUSP_M = 2;

    /** A cusp wave ends where it has fallen by this many factors e. The energy loses the square of that. */
    private static final double CUSP_DECAY_LENGTHS = 5;

    /** A contraction's cusp waves are not relaxed once they are cut off, so they reach further. */
    private static final double CONTRACTED_DECAY_LENGTHS = 8;

    /** In a strong field this many of the lowest states of each symmetry are seeds too. */
    private static final int LOW_SEEDS = 4;

    /**
     * A contraction's state above the cut belongs to the boundary, and not to a nucleus, if its density there is this
     * share of the 2/R that a free wave has.
     */
    private static final double BOUNDARY_SHARE = 0.05;

    /** The stencil's band ends at 2.4 times its diagonal element, so this keeps all of it. */
    private static final double GRID_BAND = 3;

    private final InnerSpec spec;
    private final Target target;
    private final Channels channels;
    private final RadialSpace space;
    private final Operators bloch;
    private final Operators joined;
    private final Map<Integer, Block> singleWaves = new HashMap<>();
    private final Map<Integer, States> smoothWaves = new HashMap<>();
    private final Map<Channel, Contraction> contractions = new HashMap<>();
    private final List<List<Channel>> groups;

    /** The Bloch states of the groups that hold a seed, by their first wave. */
    private final Map<Channel, States> seeded = new TreeMap<>();

    /**
     * The states whose response to the field the basis must hold. In the velocity gauge the initial state becomes
     * exp(-iA·r) times itself, so they are that state, and powers of r times it.
     */
    private final List<States> seeds = new ArrayList<>();

    BlockBuilder(InnerSpec spec, RadialSpace space, Operators bloch, Operators joined) {
        this.spec = spec;
        this.space = space;
        this.bloch = bloch;
        this.joined = joined;
        target = spec.outer().target();
        channels = spec.outer().channels();
        groups = groups();
    }

    private void findSeeds() {
        if (!seeds.isEmpty()) {
            return;
        }
        List<States> latest =
                spec.options().initial().terms().stream().map(this::upToShell).toList();
        seeds.addAll(latest);
        for (int power = 1; power < spec.responseOrder() && spec.scheme() != InnerSpec.Scheme.GRID; power++) {
            latest = displaced(latest);
            seeds.addAll(latest);
        }
        if (spec.responseOrder() > 2) {
            seeded.values().forEach(states -> seeds.add(states.range(0, Math.min(LOW_SEEDS, states.size()))));
        }
    }

    /** The states of a term's symmetry up to its shell, without the frozen ones. */
    private States upToShell(InitialState.Term term) {
        List<Channel> group = groups.stream()
                .filter(candidate -> candidate.contains(term.channel()))
                .findFirst()
                .orElseThrow();
        int count = group.stream()
                .mapToInt(wave -> Math.max(0, term.n() - wave.l()))
                .sum();
        States symmetry = solved(group);
        return symmetry.range(spec.options().frozenCount(term.l()), Math.min(symmetry.size(), count));
    }

    /** Each component of r that the field has, times each of some states. */
    private List<States> displaced(List<States> states) {
        List<States> displaced = new ArrayList<>();
        for (Axis axis : channels.axes()) {
            for (States seed : states) {
                List<Channel> reached = Channels.neighbours(seed.waves().get(0), axis);
                for (List<Channel> group : groups) {
                    if (reached.stream().anyMatch(group::contains)) {
                        double[][] shares = solved(group).matrix(bloch.vector(Quantity.POSITION, axis), seed);
                        displaced.add(solved(group).combined(new Eigensystem(seed.energies(), shares)));
                    }
                }
            }
        }
        return displaced;
    }

    private States solved(List<Channel> group) {
        return seeded.computeIfAbsent(group.get(0), first -> solve(group));
    }

    List<Block> blocks(BasisCache cache) {
        List<Block> blocks = new ArrayList<>();
        for (List<Channel> group : groups) {
            if (isContracted(group)) {
                blocks.add(BlockArchive.unpack(
                        numbers(group),
                        cache.matrices(spec, "block " + group.get(0), () -> BlockArchive.pack(build(group)))));
            } else {
                blocks.add(isMixed(group) ? build(group) : singleWave(group.get(0)));
            }
        }
        return blocks;
    }

    /** The mixed waves of each symmetry as one group, and every other wave that reaches the inner region alone. */
    private List<List<Channel>> groups() {
        List<List<Channel>> found = new ArrayList<>();
        for (List<Channel> symmetry : channels.symmetries(target)) {
            List<Channel> mixed = new ArrayList<>();
            for (Channel channel : symmetry) {
                if (!spec.outer().reachesInside(channel)) {
                    continue;
                }
                if (!isMixed(List.of(channel))) {
                    found.add(List.of(channel));
                } else if (mixed.add(channel) && mixed.size() == 1) {
                    found.add(mixed);
                }
            }
        }
        return found;
    }

    private boolean isMixed(List<Channel> group) {
        return !target.isAtom() && group.get(0).l() < spec.mixedWaves();
    }

    private boolean isContracted(List<Channel> group) {
        return isMixed(group) && spec.isContracted();
    }

    private int[] numbers(List<Channel> group) {
        return group.stream().mapToInt(channels::indexOf).toArray();
    }

    /** A wave in the monopole has the same radial functions for every m. */
    private Block singleWave(Channel channel) {
        Block shared = singleWaves.computeIfAbsent(channel.l(), l -> build(List.of(channel)));
        int[] number = {channels.indexOf(channel)};
        return new Block(number, shared.states().in(channel), shared.bloch().in(channel), shared.ghosts(), false);
    }

    private States solve(List<Channel> group) {
        if (isContracted(group)) {
            List<BlochProblem.Wave> cusp = cuspWaves(group, CONTRACTED_DECAY_LENGTHS);
            Contraction contraction = new Contraction(spec, space, bloch, group, cusp, this::smoothStates);
            contractions.put(group.get(0), contraction);
            return contraction.eigenstates();
        }
        if (!isMixed(group)) {
            return inMonopole(group.get(0));
        }
        double ground = -target.roughBinding(new StateLabel(1, 0, 0));
        List<BlochProblem.Wave> cusp =
                group.get(0).absM() <= MAX_CUSP_M ? cuspWaves(group, CUSP_DECAY_LENGTHS) : List.of();
        return new BlochProblem(bloch::hamiltonian, bloch::identity, space.size()).solve(group, cusp, ground);
    }

    private States inMonopole(Channel wave) {
        return new BlochProblem(bloch::central, bloch::identity, space.size()).solve(List.of(wave), List.of(), 0);
    }

    private States smoothStates(Channel wave) {
        return smoothWaves.computeIfAbsent(wave.l(), l -> {
            States all = inMonopole(wave);
            Reduction reduction = new Reduction(all, spec.options().contractionCut());
            reduction.addBoundaryResponse(atBoundary(all, 0));
            return reduction.states();
        });
    }

    private double[] atBoundary(States states, int wave) {
        return states.valuesAt(wave, space.at(spec.outer().grid().innerRadius()));
    }

    /** A cusp wave falls off as exp(-l |ln r/a|) on either side of the nuclei's radius a. */
    private List<BlochProblem.Wave> cuspWaves(List<Channel> group, double decayLengths) {
        Channel last = group.get(group.size() - 1);
        List<BlochProblem.Wave> waves = new ArrayList<>();
        int beforeGhosts = space.endingBefore(spec.outer().grid().radius(-Stencil.REACH - 1));
        for (int l = spec.mixedWaves(); l < spec.cuspWaves(); l++) {
            double spread = Math.exp(decayLengths / l);
            int to = Math.min(beforeGhosts, space.centredBefore(target.offset() * spread) + 1);
            int from = Math.max(0, space.centredBefore(target.offset() / spread) - 1);
            if (target.mixes(last, new Channel(l, last.m())) && from < to) {
                waves.add(new BlochProblem.Wave(new Channel(l, last.m()), from, to));
            }
        }
        return waves;
    }

    private Block build(List<Channel> group) {
        if (target.isAtom() || isMixed(group)) {
            findSeeds();
        }
        States reduced = reduce(seeded.containsKey(group.get(0)) ? solved(group) : solve(group));
        Contraction contraction = contractions.remove(group.get(0));
        States states = reduced;
        if (spec.scheme() == InnerSpec.Scheme.BLENDED) {
            double[][] hamiltonian = contraction != null
                    ? contraction.hamiltonian(joined, reduced)
                    : reduced.matrix(isMixed(group) ? joined::hamiltonian : joined::central, reduced);
            states = reduced.combined(Eigensystem.of(hamiltonian, reduced.matrix(joined::identity, reduced)));
        }
        int l = group.get(0).l();
        states = states.range(Math.max(target.coreCount(l), spec.options().frozenCount(l)), states.size());
        return new Block(numbers(group), states, reduced, ghosts(states), isMixed(group));
    }

    private States reduce(States all) {
        RadialGrid grid = spec.outer().grid();
        if (spec.scheme() == InnerSpec.Scheme.GRID) {
            // Only the barrier near the origin lifts a state above the stencil's own band.
            return all.range(0, Math.max(1, all.countBelow(GRID_BAND * Stencil.kinetic(0, grid.spacing()))));
        }
        Reduction reduction = new Reduction(all, spec.energyCut());
        for (int wave = 0; wave < all.open(); wave++) {
            if (isContracted(all.waves())) {
                reduction.keepThoseAbove(atBoundary(all, wave), Math.sqrt(BOUNDARY_SHARE * 2 / grid.innerRadius()));
            } else {
                reduction.addBoundaryResponse(atBoundary(all, wave));
            }
        }
        for (Operator gradient : target.isAtom() || isMixed(all.waves()) ? gradients() : List.<Operator>of()) {
            for (States seed : seeds) {
                for (double[] source : Matrices.transpose(all.matrix(gradient, seed))) {
                    reduction.addFieldResponse(source);
                }
            }
        }
        return reduction.states();
    }

    private List<Operator> gradients() {
        if (target.isAtom()) {
            return List.of((one, other, rows) ->
                    Math.abs(one.l() - other.l()) == 1 ? bloch.radial(Quantity.GRADIENT, one, other, 1, rows) : null);
        }
        return channels.axes().stream()
                .map(axis -> bloch.vector(Quantity.GRADIENT, axis))
                .toList();
    }

    private double[][] ghosts(States states) {
        RadialGrid grid = spec.outer().grid();
        double[][] ghosts = new double[states.open() * Stencil.REACH][];
        for (int row = 0; row < ghosts.length; row++) {
            ghosts[row] =
                    states.valuesAt(row / Stencil.REACH, space.at(grid.radius(row % Stencil.REACH - Stencil.REACH)));
            Matrices.scale(ghosts[row], Math.sqrt(grid.spacing()));
        }
        return ghosts;
    }
}
