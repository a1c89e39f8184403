package jrmt.outer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import jrmt.data.SlabValues;
import jrmt.parallel.Team;
import jrmt.physics.Axis;
import jrmt.physics.Channel;
import jrmt.physics.Channels;
import jrmt.physics.Gauge;
import jrmt.physics.Target;
import jrmt.physics.TwoCentre;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The vector kernel, with threads and in zones, against the scalar kernel in one pass. */
class CpuSlabTest {
    private static SlabSpec spec(Gauge gauge, int granules, int axes) {
        Target target = new TwoCentre(2, 1, 1.5);
        Channels channels = Channels.reachable(
                target, new Channel(0, 0), List.of(Axis.values()).subList(3 - axes, 3), 7, 2);
        int points = granules * RadialGrid.GRANULE;
        OuterHamiltonian outer = new OuterHamiltonian(
                target, channels, new RadialGrid(6, 0.3, points + 8), new OuterHamiltonian.Truncation(4, 20, 0.1));
        return new SlabSpec(outer, gauge, new Absorber(8, 200, 3), 0.02, 8, points);
    }

    /** One step of three terms, which between them use every base of the sum. */
    private static SlabValues step(Slab slab, boolean inZones) {
        SlabSpec spec = slab.spec();
        SplittableRandom random = new SplittableRandom(7);
        SlabValues values = SlabValues.zeros(spec.first(), spec.points(), spec.channels());
        for (int row = 0; row < values.rows().length; row++) {
            int start = spec.hamiltonian().start(row / 2) - spec.first();
            Arrays.setAll(values.rows()[row], point -> point < start ? 0 : random.nextDouble(-1, 1));
        }
        slab.setFront(values.end());
        slab.load(values);
        SubStep step = new SubStep();
        for (SubStep.Base base : SubStep.Base.values()) {
            step.base = base;
            step.scale = 0.02;
            step.shift = random.nextDouble();
            step.currentWeightRe = random.nextDouble();
            step.currentWeightIm = random.nextDouble();
            step.nextWeightRe = random.nextDouble();
            step.nextWeightIm = random.nextDouble();
            Arrays.setAll(step.field, axis -> random.nextDouble(-0.1, 0.1));
            Arrays.setAll(step.slope, axis -> random.nextDouble(-0.1, 0.1));
            if (inZones) {
                slab.advance(step, Slab.Zone.INTERIOR);
            }
            int length = Halo.length(spec.channels());
            slab.halos(random.doubles(length).toArray(), random.doubles(length).toArray());
            slab.advance(step, inZones ? Slab.Zone.EDGES : Slab.Zone.ALL);
        }
        slab.finishStep();
        slab.store(values);
        return values;
    }

    @Test
    void threadsThatShareTheHalosOfManyChannelsChangeNoBit() {
        Target target = new TwoCentre(2, 1, 1.5);
        Channels channels = Channels.reachable(target, new Channel(0, 0), List.of(Axis.values()), 11, 10);
        OuterHamiltonian outer = new OuterHamiltonian(
                target, channels, new RadialGrid(6, 0.3, 408), new OuterHamiltonian.Truncation(4, 20, 10));
        SlabSpec spec = new SlabSpec(outer, Gauge.VELOCITY, Absorber.NONE, 0.02, 8, 400);
        try (Team alone = new Team(1);
                Team several = new Team(3)) {
            Slab one = new CpuSlab(spec, Kernel.VECTOR, alone);
            Slab other = new CpuSlab(spec, Kernel.VECTOR, several);
            assertArrayEquals(step(one, false).rows(), step(other, true).rows());
            double[][] expected = new double[2][Halo.length(spec.channels())];
            double[][] found = new double[2][Halo.length(spec.channels())];
            one.edges(expected[0], expected[1]);
            other.edges(found[0], found[1]);
            assertArrayEquals(expected, found);
        }
    }

    @Property(seed = "1", tries = 24)
    void theKernelsAgree(
            @ForAll Gauge gauge,
            @ForAll @IntRange(min = 1, max = 140) int granules,
            @ForAll @IntRange(min = 1, max = 3) int axes) {
        SlabSpec spec = spec(gauge, granules, axes);
        try (Team alone = new Team(1);
                Team several = new Team(3)) {
            SlabValues plain = step(new CpuSlab(spec, Kernel.SCALAR, alone), false);
            SlabValues vector = step(new CpuSlab(spec, Kernel.VECTOR, alone), false);
            SlabValues split = step(new CpuSlab(spec, Kernel.VECTOR, several), true);
            for (int row = 0; row < plain.rows().length; row++) {
                assertArrayEquals(plain.rows()[row], vector.rows()[row], 1e-13);
                assertArrayEquals(vector.rows()[row], split.rows()[row]);
            }
        }
    }
}
