package jrmt.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import jrmt.math.GaussLegendre;
import org.junit.jupiter.api.Test;

class ChannelTest {
    private static final List<Channel> ALL = IntStream.range(0, 5)
            .boxed()
            .flatMap(l -> IntStream.rangeClosed(-l, l).mapToObj(m -> new Channel(l, m)))
            .toList();

    /** Integrates two harmonics and a function of direction over the sphere. */
    private static double integral(Channel one, ToDoubleFunction<double[]> function, Channel other) {
        GaussLegendre rule = new GaussLegendre(10);
        double sum = 0;
        for (int i = 0; i < rule.size() * 16; i++) {
            double cos = 2 * rule.node(i / 16) - 1;
            double sin = Math.sqrt(1 - cos * cos);
            double[] direction = {sin * Math.cos(Math.PI * i / 8), sin * Math.sin(Math.PI * i / 8), cos};
            sum += rule.weight(i / 16)
                    * one.valueAt(direction)
                    * function.applyAsDouble(direction)
                    * other.valueAt(direction);
        }
        return sum * Math.PI / 4;
    }

    @Test
    void theTablesAreTheIntegralsOverTheSphere() {
        for (Channel one : ALL) {
            for (Channel other : ALL) {
                assertEquals(one.equals(other) ? 1 : 0, integral(one, n -> 1, other), 1e-13);
                for (Axis axis : Axis.values()) {
                    assertEquals(integral(one, n -> n[axis.index()], other), one.direction(axis, other), 1e-13);
                }
                double octupole = integral(one, n -> (5 * n[2] * n[2] - 3) * n[2] / 2, other);
                assertEquals(octupole, new Legendre(other, 3).element(one, 3), 1e-13);
            }
        }
    }

    @Test
    void onlyTheChannelsThatSymmetryAllowsAreKept() {
        Target equal = new TwoCentre(1, 1, 2);
        Channel start = new Channel(0, 0);
        assertEquals(6, Channels.reachable(equal, start, List.of(Axis.Z), 6, 5).size());
        assertEquals(12, Channels.reachable(equal, start, List.of(Axis.X), 6, 5).size());
        assertEquals(
                21,
                Channels.reachable(equal, start, List.of(Axis.X, Axis.Z), 6, 5).size());
        assertEquals(
                21,
                Channels.reachable(new TwoCentre(2, 1, 2), start, List.of(Axis.X), 6, 5)
                        .size());
        assertEquals(
                36,
                Channels.reachable(equal, start, List.of(Axis.values()), 6, 5).size());
    }

    @Test
    void theMultipolesSumToTheTwoCoulombPotentials() {
        Target target = new TwoCentre(2, 1, 3);
        for (double z : new double[] {0.6, 4}) {
            double sum = IntStream.range(0, 60)
                    .mapToDouble(order -> target.multipole(order, z))
                    .sum();
            assertEquals(-2 / (z + 1.5) - 1 / Math.abs(z - 1.5), sum, 1e-13);
        }
    }
}
