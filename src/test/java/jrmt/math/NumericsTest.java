package jrmt.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NumericsTest {
    @Test
    void splinesSumToOneAndHaveTheSlopesOfTheirValues() {
        BSplines splines = new BSplines(new double[] {0, 0.3, 1, 1, 1, 1.2, 2.5, 4}, 6);
        for (double x = 0.013; x < 4; x += 0.1) {
            BSplines.Values at = splines.at(x);
            assertEquals(1, Arrays.stream(at.values()).sum(), 1e-14);
            for (int i = 0; i < splines.order(); i++) {
                double difference =
                        splines.at(x + 1e-6).values()[i] - splines.at(x - 1e-6).values()[i];
                assertEquals(difference / 2e-6, at.slopes()[i], 1e-7);
            }
        }
    }

    @Test
    void gaussLegendreIsExactToItsDegree() {
        assertEquals(Math.pow(2, 14) / 14, new GaussLegendre(7).integrate(x -> Math.pow(x, 13), 0, 2), 1e-11);
    }

    @Test
    void theStencilsDifferentiateAWave() {
        double phase = 0.5;
        double first = 0;
        double kinetic = Stencil.kinetic(0, 1);
        for (int k = 1; k <= Stencil.REACH; k++) {
            first += 2 * Stencil.first(k) * Math.sin(k * phase);
            kinetic += 2 * Stencil.kinetic(k, 1) * Math.cos(k * phase);
        }
        assertEquals(phase, first, 2e-8);
        assertEquals(phase * phase / 2, kinetic, 1e-9);
    }

    @Property(seed = "1", tries = 20)
    void eigenvectorsSolveTheGeneralisedProblemInRisingOrder(@ForAll @IntRange(min = 1, max = 30) int size) {
        double[][] root = random(size, size);
        double[][] overlap = new double[size][size];
        Matrices.addTransposedTimes(overlap, root, root);
        double[][] hamiltonian = Matrices.transpose(root);
        for (int i = 0; i < size; i++) {
            overlap[i][i] += 1;
            Matrices.addScaled(hamiltonian[i], 1, root[i]);
        }
        Eigensystem solved = Eigensystem.of(hamiltonian, overlap);
        for (int n = 0; n < size; n++) {
            double[] right = Matrices.times(overlap, solved.vector(n));
            assertEquals(1, Matrices.dot(right, solved.vector(n)), 1e-12);
            Matrices.scale(right, solved.values()[n]);
            assertArrayEquals(right, Matrices.times(hamiltonian, solved.vector(n)), 1e-12);
            assertTrue(n == 0 || solved.values()[n] >= solved.values()[n - 1]);
        }
    }

    @Property(seed = "1", tries = 20)
    void aComplexSystemIsSolved(@ForAll @IntRange(min = 1, max = 30) int size) {
        double[][] re = random(size, 1);
        double[][] im = random(size, 2);
        ComplexVector wanted = new ComplexVector(random(size, 3)[0], random(size, 4)[0]);
        ComplexVector right = wanted.mappedBy(re);
        right.addScaled(1, new ComplexVector(new double[size], wanted.re()).mappedBy(im));
        right.addScaled(-1, new ComplexVector(wanted.im(), new double[size]).mappedBy(im));
        new ComplexSystem(re, im).solve(right);
        assertArrayEquals(wanted.re(), right.re(), 1e-11);
        assertArrayEquals(wanted.im(), right.im(), 1e-11);
    }

    private static double[][] random(int size, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] matrix = new double[size][];
        Arrays.setAll(matrix, row -> random.doubles(size, -1, 1).toArray());
        return matrix;
    }
}
