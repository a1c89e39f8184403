package jrmt.cuda;

import static jrmt.cuda.Rig.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import jrmt.cuda.StandIn.Dial;
import jrmt.data.SlabValues;
import jrmt.outer.Halo;
import jrmt.outer.Slab;
import jrmt.outer.SlabSpec;
import jrmt.outer.SubStep;
import jrmt.outer.Sums;
import jrmt.physics.Gauge;

class CudaSlabTest {
    /** One, two and three granules; a block exactly full, and a granule less and more; and more than one window. */
    private static final int[] SIZES = {8, 16, 24, 248, 256, 264, 504, 2072};

    @OnStandIn
    void agreesWithTheCpuAtAwkwardSizes() {
        try (Rig rig = new Rig()) {
            for (Gauge gauge : Gauge.values()) {
                for (int points : SIZES) {
                    compare(rig, TestProblems.aligned(gauge, points % 7 + 1, points), points, points);
                    compare(rig, TestProblems.tilted(gauge, 3, points), points, points);
                }
            }
        }
    }

    /** The slabs cut through the multipoles, the absorber and the points at which high waves begin. */
    @OnStandIn
    void agreesWithTheCpuOnAnyPartOfTheBoxAsTheFrontMoves() {
        SplittableRandom random = new SplittableRandom(7);
        try (Rig rig = new Rig()) {
            for (Gauge gauge : Gauge.values()) {
                SlabSpec box = TestProblems.aligned(gauge, 200, 96);
                assertTrue(box.hamiltonian().start(199) > box.hamiltonian().coupledPoints() - 8);
                compare(rig, box.over(40, 48), 72, 96);
                box = TestProblems.tilted(gauge, 3, 400);
                compare(rig, box.over(320, 80), 64, 320);
                compare(rig, box.over(320, 80), 320, 328);
                compare(rig, box.over(320, 80), 392, 400);
                compare(rig, box.over(392, 8), 392, 400);
                for (int i = 0; i < 8; i++) {
                    int first = 8 * random.nextInt(50);
                    int front = 8 * random.nextInt(51);
                    SlabSpec spec = box.over(first, 8 * random.nextInt(1, 51 - first / 8));
                    compare(rig, spec, front, front + 8 * random.nextInt(20));
                }
            }
        }
    }

    static void compare(Rig rig, SlabSpec spec, int front, int laterFront) {
        String name = spec.gauge() + ", " + spec.channels() + " channels, " + spec.points() + " points from "
                + spec.first() + ", front " + front + ": ";
        try (Slab onCard = rig.slab(spec);
                Slab onCpu = rig.onCpu(spec)) {
            assertInstanceOf(CudaSlab.class, onCard);
            RandomSteps expected = new RandomSteps(onCpu, spec.points());
            RandomSteps found = new RandomSteps(onCard, spec.points());
            expected.fill(front);
            found.fill(front);
            for (int step = 0; step < 3; step++) {
                assertClose(
                        expected.step(step != 1).toArray(new double[0][]),
                        found.step(step != 1).toArray(new double[0][]),
                        name + "edges");
                onCpu.setFront(laterFront);
                onCard.setFront(laterFront);
                if (step > 0) {
                    assertClose(expected.absorbed(), found.absorbed(), name + "absorbed");
                }
            }
            assertClose(expected.wavefunction(), found.wavefunction(), name + "wavefunction");
            assertSums(expected.sums(), found.sums(), name);
            for (double threshold : new double[] {0, 0.5, 3, 1e9}) {
                assertEquals(onCpu.reach(threshold), onCard.reach(threshold), name + "reach");
            }
        }
    }

    /** Each kind of sum on its own, lest the position hide the force. */
    private static void assertSums(double[] expected, double[] found, String name) {
        int[] bounds = {0, Sums.POSITION, Sums.MOMENTUM, Sums.FORCE, Sums.CHANNEL_NORM, expected.length};
        for (int kind = 1; kind < bounds.length; kind++) {
            assertClose(
                    Arrays.copyOfRange(expected, bounds[kind - 1], bounds[kind]),
                    Arrays.copyOfRange(found, bounds[kind - 1], bounds[kind]),
                    name + "sums from " + bounds[kind - 1]);
        }
    }

    /** Nothing makes the host wait here until the end, and the slab is closed with work still queued. */
    @OnStandIn
    void keepsItsOrderWhenTheHostRunsFarAhead() {
        try (Rig rig = new Rig()) {
            SlabSpec spec = TestProblems.aligned(Gauge.VELOCITY, 3, 64);
            assertClose(withoutEdges(rig.onCpu(spec)), withoutEdges(rig.slab(spec)), "wavefunction");
        }
    }

    private static double[][] withoutEdges(Slab slab) {
        try (slab) {
            double[] edge = new double[Halo.length(slab.spec().channels())];
            slab.edges(edge, edge);
            assertArrayEquals(new double[edge.length], edge);
            RandomSteps trial = new RandomSteps(slab, 3);
            trial.fill(64);
            for (int step = 0; step < Slab.MAX_PENDING_STEPS; step++) {
                trial.setHalos();
                slab.advance(trial.subStep(SubStep.Base.CURRENT), Slab.Zone.ALL);
                slab.advance(trial.subStep(SubStep.Base.SUM), Slab.Zone.ALL);
                slab.finishStep();
            }
            double[][] values = trial.wavefunction();
            slab.advance(trial.subStep(SubStep.Base.NONE), Slab.Zone.ALL);
            trial.fill(64);
            slab.advance(trial.subStep(SubStep.Base.NONE), Slab.Zone.ALL);
            values[0][0] += slab.reach(0.1);
            slab.advance(trial.subStep(SubStep.Base.NONE), Slab.Zone.ALL);
            return values;
        }
    }

    @OnStandIn
    void loadsAndStoresOnlyThePointsThatBothHold() {
        SlabSpec spec = TestProblems.aligned(Gauge.LENGTH, 70, 4000).over(16, 3904);
        assertTrue(2 * spec.channels() * spec.points() > 2 * SlabCopier.STRETCH);
        try (Rig rig = new Rig();
                Slab onCard = rig.slab(spec);
                Slab onCpu = rig.onCpu(spec)) {
            int[][] ranges = {{0, 4000}, {3, 20}, {1001, 1}, {3900, 77}, {0, 16}, {3920, 8}, {500, 0}};
            for (int[] range : ranges) {
                SlabValues values =
                        new SlabValues(range[0], range[1], TestProblems.matrix(2 * spec.channels(), range[1]));
                onCard.load(values);
                onCpu.load(values);
            }
            for (int[] range : ranges) {
                SlabValues expected =
                        new SlabValues(range[0], range[1], TestProblems.matrix(2 * spec.channels(), range[1]));
                SlabValues found =
                        new SlabValues(range[0], range[1], TestProblems.matrix(2 * spec.channels(), range[1]));
                onCpu.store(expected);
                onCard.store(found);
                assertArrayEquals(expected.rows(), found.rows());
            }
        }
    }

    @OnStandIn
    void movesOnlyHalosDuringAStepAndHandsThemOverBeforeTheInteriorIsDone() {
        SlabSpec spec = TestProblems.aligned(Gauge.VELOCITY, 5, 1000);
        try (Rig rig = new Rig();
                Slab slab = rig.slab(spec)) {
            RandomSteps trial = new RandomSteps(slab, 1);
            trial.fill(1000);
            double[] halo = new double[Halo.length(spec.channels())];
            for (boolean overlapped : new boolean[] {true, false}) {
                Dial.BYTES_UP.set(0);
                Dial.BYTES_DOWN.set(0);
                int halos = trial.step(overlapped).size();
                assertEquals((long) halos * halo.length * Double.BYTES, Dial.BYTES_UP.get());
                assertEquals((long) halos * halo.length * Double.BYTES, Dial.BYTES_DOWN.get());

                // The stand-in runs only what the host's wait depends on: not the last interior, nor its absorber.
                slab.edges(halo, halo);
                assertEquals(2, Dial.UNFINISHED_KERNELS.get());
                trial.absorbed();
                slab.advance(trial.subStep(SubStep.Base.NONE), Slab.Zone.INTERIOR);
                trial.setHalos();
                slab.advance(trial.subStep(SubStep.Base.NONE), Slab.Zone.EDGES);
                slab.edges(halo, halo);
                assertEquals(1, Dial.UNFINISHED_KERNELS.get());
            }
        }
    }

    /** The first slab has a history, and drains its absorber at other steps. */
    @OnStandIn
    void aNewSlabGoesOnBitForBit() {
        SlabSpec spec = TestProblems.tilted(Gauge.VELOCITY, 2, 2400);
        try (Rig rig = new Rig();
                Slab old = rig.slab(spec);
                Slab fresh = rig.slab(spec)) {
            RandomSteps past = new RandomSteps(old, 1);
            past.fill(2000);
            past.step(true);
            RandomSteps[] both = {new RandomSteps(old, 2), new RandomSteps(fresh, 2)};
            for (RandomSteps trial : both) {
                trial.fill(2200);
                trial.step(true);
            }
            assertEquals(both[0].absorbed()[1], both[1].absorbed()[0]);
            assertArrayEquals(both[0].wavefunction(), both[1].wavefunction());
            assertArrayEquals(both[0].sums(), both[1].sums());
        }
    }
}
