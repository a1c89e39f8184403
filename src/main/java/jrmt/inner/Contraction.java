package jrmt.inner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import jrmt.math.Eigensystem;
import jrmt.math.Matrices;
import jrmt.physics.Channel;

/**
 * A small basis for one symmetry of a molecule whose nuclei are far apart.
 *
 * <p>In splines the eigenproblem has waves times splines rows, and both grow with the separation. But an electron is
 * fast only next to a nucleus. So the basis is contracted to two kinds of primitive function:
 *
 * <ul>
 *   <li>each wave's own states in the monopole, up to a low energy, with the {@link Reduction} of the rest at the
 *       boundary;
 *   <li>a few {@link NuclearFunctions}, made orthogonal to those, which alone have the cusp waves.
 * </ul>
 *
 * H0 is diagonalised in these, with all its multipoles, so the result is variational.
 */
final class Contraction {
    /** A nuclear function with less than this share of its norm outside the others would only add rounding errors. */
    private static final double LEAST_NEW_NORM = 1e-10;

    private final States primitives;
    private final double[][] cuspHamiltonian;
    private final States eigenstates;

    /** The smooth states of a wave are asked of the caller, which keeps them for every m. */
    Contraction(
            InnerSpec spec,
            RadialSpace space,
            Operators bloch,
            List<Channel> group,
            List<BlochProblem.Wave> cusp,
            Function<Channel, States> smoothStates) {
        CuspIntegrals integrals =
                new CuspIntegrals(spec.outer().target(), space.bloch(), Math.max(spec.cuspWaves(), spec.mixedWaves()));
        NuclearFunctions nuclear = new NuclearFunctions(spec.outer().target(), group.get(0));
        List<BlochProblem.Wave> waves = new ArrayList<>();
        group.forEach(channel -> waves.add(new BlochProblem.Wave(channel, 0, space.size())));
        waves.addAll(nuclear.size() == 0 ? List.of() : cusp);
        List<double[][]> smooth = group.stream()
                .map(channel -> smoothStates.apply(channel).coefficients()[0])
                .toList();
        double[][][] local = nuclear.projected(waves, space.bloch(), bloch.overlap(), integrals);
        orthonormalise(local, smooth, bloch);
        primitives = joined(waves, smooth, local);
        cuspHamiltonian = integrals.hamiltonian(primitives, bloch);
        Eigensystem solved = Eigensystem.of(primitiveHamiltonian(bloch));
        eigenstates = withWeights(primitives, solved);
    }

    /** The eigenstates of H0 plus the Bloch operator. */
    States eigenstates() {
        return eigenstates;
    }

    /** H0 between some combinations of the eigenstates, in any metric: the metrics agree where the cusp waves are. */
    double[][] hamiltonian(Operators operators, States states) {
        return states.fromPrimitives(primitiveHamiltonian(operators), states);
    }

    private double[][] primitiveHamiltonian(Operators operators) {
        States open = primitives.withoutCusp();
        double[][] matrix = open.primitiveMatrix(operators::hamiltonian, open);
        for (int row = 0; row < matrix.length; row++) {
            Matrices.addScaled(matrix[row], 1, cuspHamiltonian[row]);
        }
        return matrix;
    }

    /** Takes the smooth states out of the nuclear functions, and makes what is left orthonormal by Löwdin's method. */
    private static void orthonormalise(double[][][] local, List<double[][]> smooth, Operators bloch) {
        double[][] before = gram(local, bloch);
        for (int wave = 0; wave < smooth.size(); wave++) {
            double[][] shares = new double[Matrices.columns(smooth.get(wave))][before.length];
            Matrices.addTransposedTimes(shares, smooth.get(wave), weighted(local[wave], bloch));
            double[][] covered = Matrices.times(smooth.get(wave), shares);
            for (int i = 0; i < covered.length; i++) {
                Matrices.addScaled(local[wave][i], -1, covered[i]);
            }
        }
        double[][] gram = gram(local, bloch);
        for (int i = 0; i < gram.length; i++) {
            for (int j = 0; j < gram.length; j++) {
                gram[i][j] /= Math.sqrt(before[i][i] * before[j][j]);
            }
        }
        Eigensystem all = Eigensystem.of(gram);
        Eigensystem kept = all.range(all.countBelow(LEAST_NEW_NORM), gram.length);
        for (int i = 0; i < gram.length; i++) {
            for (int n = 0; n < kept.values().length; n++) {
                kept.vectors()[i][n] /= Math.sqrt(before[i][i] * kept.values()[n]);
            }
        }
        Arrays.setAll(local, wave -> Matrices.times(local[wave], kept.vectors()));
    }

    private static double[][] gram(double[][][] functions, Operators bloch) {
        int count = Matrices.columns(functions[0]);
        double[][] gram = new double[count][count];
        for (double[][] wave : functions) {
            Matrices.addTransposedTimes(gram, wave, weighted(wave, bloch));
        }
        return gram;
    }

    private static double[][] weighted(double[][] wave, Operators bloch) {
        double[][] weighted = new double[wave.length][Matrices.columns(wave)];
        bloch.overlap().addTimes(weighted, wave);
        return weighted;
    }

    /** The nuclear functions are the first primitives, and the first columns of every wave. */
    private static States joined(List<BlochProblem.Wave> waves, List<double[][]> smooth, double[][][] local) {
        int nuclear = Matrices.columns(local[0]);
        int count = nuclear == 0 ? smooth.size() : waves.size();
        int[][] numbers = new int[count][];
        double[][][] coefficients = Arrays.copyOf(local, count);
        int next = nuclear;
        for (int wave = 0; wave < count; wave++) {
            int own = wave < smooth.size() ? Matrices.columns(smooth.get(wave)) : 0;
            numbers[wave] = IntStream.concat(IntStream.range(0, nuclear), IntStream.range(next, next + own))
                    .toArray();
            next += own;
            for (int i = 0; own > 0 && i < coefficients[wave].length; i++) {
                coefficients[wave][i] = Arrays.copyOf(coefficients[wave][i], nuclear + own);
                System.arraycopy(smooth.get(wave)[i], 0, coefficients[wave][i], nuclear, own);
            }
        }
        List<Channel> channels =
                waves.stream().limit(count).map(BlochProblem.Wave::channel).toList();
        return new States(
                channels,
                smooth.size(),
                coefficients,
                new double[0],
                new States.Expansion(numbers, new double[next][0]));
    }

    private static States withWeights(States primitives, Eigensystem solved) {
        int[][] numbers = new int[primitives.waves().size()][];
        for (int wave = 0; wave < numbers.length; wave++) {
            int own = wave;
            numbers[wave] = IntStream.range(0, Matrices.columns(primitives.coefficients()[wave]))
                    .map(column -> primitives.primitive(own, column))
                    .toArray();
        }
        return new States(
                primitives.waves(),
                primitives.open(),
                primitives.coefficients(),
                solved.values(),
                new States.Expansion(numbers, solved.vectors()));
    }
}
