package jrmt.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import jrmt.math.Matrices;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RotationTest {
    private static double[] direction(SplittableRandom random) {
        double[] vector = random.doubles(3, -1, 1).toArray();
        Matrices.scale(vector, 1 / FieldPeaks.length(vector));
        return vector;
    }

    private static void assertTurnsHarmonics(Rotation frame, int l, double[] direction) {
        double[][] matrix = frame.harmonics(l);
        for (int m = -l; m <= l; m++) {
            double sum = 0;
            for (int turned = -l; turned <= l; turned++) {
                sum += matrix[l + m][l + turned] * new Channel(l, turned).valueAt(frame.apply(direction));
            }
            assertEquals(new Channel(l, m).valueAt(direction), sum, 1e-11);
        }
    }

    @Property(seed = "1", tries = 40)
    void aHarmonicIsTheSumOfTheTurnedOnes(@ForAll @IntRange(max = 12) int l, @ForAll int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        assertTurnsHarmonics(Rotation.of(direction(random), direction(random)), l, direction(random));
    }

    @Test
    void thatHoldsForHighWavesAndAtThePoles() {
        SplittableRandom random = new SplittableRandom(1);
        assertTurnsHarmonics(Rotation.of(direction(random), direction(random)), 90, direction(random));
        for (int sign : new int[] {1, -1}) {
            assertTurnsHarmonics(Rotation.of(new double[] {0, 0, sign}, direction(random)), 3, direction(random));
        }
    }
}
