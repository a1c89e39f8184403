package jrmt.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jrmt.inner.Block;
import jrmt.inner.BlockCoupling;
import jrmt.inner.InnerBasis;
import jrmt.math.Eigensystem;
import jrmt.math.Matrices;
import jrmt.math.Stencil;
import jrmt.outer.OuterHamiltonian;
import jrmt.physics.Channel;
import jrmt.physics.StateLabel;
import jrmt.physics.Target;

/**
 * The lower bound states of the run's own Hamiltonian, by Rayleigh and Ritz in the inner basis and a {@link
 * TailBasis}. They are those of infinite space: the box plays no part.
 */
public final class BoundStates {
    /** States are found one by one up to this effective principal quantum number. */
    private static final int LAST_SHELL = 5;

    private final InnerBasis basis;
    private final List<Symmetry> symmetries;
    private final double shell;

    /** The energy up to which states are listed. Without a Coulomb tail there are few, and all are. */
    private final double highest;

    private final TailBasis tails;
    private final Map<Channel, List<BoundState>> found = new HashMap<>();

    public BoundStates(InnerBasis basis) {
        this.basis = basis;
        symmetries = Symmetry.all(basis);
        Target target = basis.outer().target();
        double binding = Double.POSITIVE_INFINITY;
        int topL = 0;
        for (StateLabel label : basis.spec().options().initial().labels()) {
            binding = Math.min(binding, target.roughBinding(label));
            topL = Math.max(topL, label.l());
        }
        double initialShell = target.charge() == 0 ? 0 : target.charge() / Math.sqrt(2 * binding);
        shell = Math.min(StateLabel.MAX_N, Math.max(Math.max(LAST_SHELL, topL + 1), Math.round(initialShell) + 1))
                + 0.5;
        highest = target.charge() == 0
                ? -target.leastBinding() / 2
                : -target.charge() * target.charge() / (2 * shell * shell);
        tails = new TailBasis(basis.outer(), shell);
    }

    public InnerBasis basis() {
        return basis;
    }

    /** How many outer points the states are known on. */
    public int points() {
        return tails.points();
    }

    public List<Symmetry> symmetries() {
        return symmetries;
    }

    /** The states of one symmetry, lowest first. */
    public synchronized List<BoundState> of(Symmetry symmetry) {
        return found.computeIfAbsent(symmetry.waves().get(0), key -> solve(symmetry));
    }

    /** The states of the symmetry that holds a channel. */
    public List<BoundState> containing(Channel channel) {
        return of(symmetries.stream()
                .filter(symmetry -> symmetry.waves().contains(channel))
                .findFirst()
                .orElseThrow());
    }

    private List<BoundState> solve(Symmetry whole) {
        Target target = basis.outer().target();
        double topWave = shell + (target.isAtom() ? -0.6 : 1 + target.offset() * (target.has(1) ? 2 : 1));
        List<Channel> waves = whole.waves().stream()
                .filter(wave -> wave.l() < topWave && basis.outer().reachesInside(wave))
                .toList();
        if (waves.isEmpty() || waves.get(0).l() > shell) {
            return List.of();
        }
        Symmetry low = Symmetry.of(basis, waves);
        int[] offsets = new int[low.blocks().length + 1];
        for (int b = 0; b < low.blocks().length; b++) {
            offsets[b + 1] = offsets[b] + basis.blocks().get(low.blocks()[b]).size();
        }
        List<double[][]> solved = basis.cached("bound states " + waves.get(0), () -> {
            Eigensystem all = Eigensystem.of(hamiltonian(low, offsets));
            Eigensystem listed = all.range(0, all.countBelow(highest));
            return List.of(new double[][] {listed.values()}, Matrices.transpose(listed.vectors()));
        });
        double[] energies = solved.get(0)[0];
        Labeller labeller = new Labeller(whole);
        List<BoundState> states = new ArrayList<>();
        for (int n = 0; n < energies.length; n++) {
            double[] vector = solved.get(1)[n];
            double[][] inner = new double[whole.blocks().length][];
            for (int b = 0; b < inner.length; b++) {
                inner[b] = b < low.blocks().length
                        ? Arrays.copyOfRange(vector, offsets[b], offsets[b + 1])
                        : new double[basis.blocks().get(whole.blocks()[b]).size()];
            }
            double[][] outer = new double[waves.size()][];
            for (int wave = 0; wave < outer.length; wave++) {
                int first = offsets[low.blocks().length] + wave * tails.size();
                outer[wave] = tails.onGrid(Arrays.copyOfRange(vector, first, first + tails.size()));
            }
            states.add(new BoundState(labeller.next(inner[0]), energies[n], whole, inner, outer));
        }
        return states;
    }

    private double[][] hamiltonian(Symmetry low, int[] offsets) {
        int innerSize = offsets[offsets.length - 1];
        int size = innerSize + low.channels().length * tails.size();
        double[][] matrix = new double[size][size];
        for (BlockCoupling coupling : basis.fieldFree()) {
            int target = low.placeOf(coupling.target());
            int source = low.placeOf(coupling.source());
            if (target >= 0 && source >= 0) {
                add(matrix, offsets[target], offsets[source], coupling.scale(), coupling.matrix());
            }
        }
        for (int b = 0; b < low.blocks().length; b++) {
            Block block = basis.blocks().get(low.blocks()[b]);
            for (int n = 0; n < block.size(); n++) {
                matrix[offsets[b] + n][offsets[b] + n] += block.energies()[n];
            }
            for (int open = 0; open < block.channels().length; open++) {
                int wave = low.waveOf(block.channels()[open]);
                if (wave >= 0) {
                    double[][] join = join(block, open);
                    add(matrix, innerSize + wave * tails.size(), offsets[b], 1, join);
                    add(matrix, offsets[b], innerSize + wave * tails.size(), 1, Matrices.transpose(join));
                }
            }
        }
        for (int wave = 0; wave < low.channels().length; wave++) {
            addOuter(matrix, low, wave, innerSize);
        }
        return matrix;
    }

    private double[][] join(Block block, int open) {
        double[][] join = new double[Stencil.REACH][block.size()];
        for (int point = 0; point < Stencil.REACH; point++) {
            for (int ghost = point; ghost < Stencil.REACH; ghost++) {
                double element = InnerBasis.joinElement(
                        ghost, point, basis.outer().grid().spacing());
                Matrices.addScaled(join[point], element, block.ghosts()[open * Stencil.REACH + ghost]);
            }
        }
        return join;
    }

    private void addOuter(double[][] matrix, Symmetry low, int wave, int innerSize) {
        int at = innerSize + wave * tails.size();
        add(matrix, at, at, 1, tails.radial());
        add(matrix, at, at, low.waves().get(wave).centrifugal(), tails.barrier());
        for (int index = 0; index < basis.outer().multipoles(); index++) {
            for (OuterHamiltonian.Mixing mixing : basis.outer().mixings(low.channels()[wave], index)) {
                int source = low.waveOf(mixing.source());
                if (source >= 0) {
                    add(matrix, at, innerSize + source * tails.size(), mixing.strength(), tails.multipole(index));
                }
            }
        }
    }

    private static void add(double[][] matrix, int top, int left, double factor, double[][] part) {
        for (int i = 0; i < part.length; i++) {
            for (int j = 0; j < part[i].length; j++) {
                matrix[top + i][left + j] += factor * part[i][j];
            }
        }
    }
}
