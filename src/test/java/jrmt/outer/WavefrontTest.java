package jrmt.outer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import jrmt.cluster.Transport;
import jrmt.data.SlabValues;
import jrmt.evolve.Propagator;
import jrmt.evolve.StepField;
import jrmt.evolve.TaylorScheme;
import jrmt.parallel.Team;
import jrmt.physics.Atom;
import jrmt.physics.Axis;
import jrmt.physics.Carrier;
import jrmt.physics.Channel;
import jrmt.physics.Channels;
import jrmt.physics.Envelope;
import jrmt.physics.Field;
import jrmt.physics.Gauge;
import jrmt.physics.Target;
import jrmt.physics.TwoCentre;
import jrmt.physics.Waveform;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Putting the high waves off until the end of a step changes no bit. */
class WavefrontTest {
    private static SlabValues afterTwoSteps(Target target, int points, int threads) {
        Channels channels = Channels.reachable(target, new Channel(0, 0), List.of(Axis.Z), 90, 0);
        OuterHamiltonian outer = new OuterHamiltonian(
                target, channels, new RadialGrid(6, 0.4, points), new OuterHamiltonian.Truncation(3, 30, 2));
        SlabValues values = SlabValues.zeros(0, points, channels.size());
        SplittableRandom random = new SplittableRandom(5);
        for (int row = 0; row < values.rows().length; row++) {
            int start = outer.start(row / 2);
            Arrays.setAll(values.rows()[row], point -> point < start ? 0 : random.nextDouble(-1, 1));
        }
        try (Team team = new Team(threads);
                Slab slab = new CpuSlab(
                        new SlabSpec(outer, Gauge.VELOCITY, Absorber.NONE, 0.1, 0, points), Kernel.VECTOR, team)) {
            slab.setFront(points);
            slab.load(values);
            Propagator propagator = new Propagator(Transport.alone(), channels.size(), null);
            propagator.setSlab(slab);
            StepField field = new StepField();
            Waveform waveform = new Carrier(new Envelope.Trapezoid(20, 5), 0.5, 0.5, 0, 0).onPotential();
            for (int step = 0; step < 2; step++) {
                field.fit(
                        new Field(List.of(new Field.Component(waveform, new double[] {0, 0, 1}, 0))),
                        Gauge.VELOCITY,
                        7 + 0.1 * step,
                        0.1,
                        0);
                propagator.step(TaylorScheme.WIDE, field, 0.1);
            }
            slab.store(values);
        }
        return values;
    }

    /** A slab with two threads puts nothing off. The sizes give sweeps of all the terms, and of a few. */
    @ParameterizedTest
    @ValueSource(ints = {328, 1000, 4008})
    void oneThreadGivesTheBitsOfTwo(int points) {
        for (Target target : List.of(Atom.hydrogenLike(1), new TwoCentre(2, 1, 1.5))) {
            assertArrayEquals(
                    afterTwoSteps(target, points, 2).rows(),
                    afterTwoSteps(target, points, 1).rows());
        }
    }
}
