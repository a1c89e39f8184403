package jrmt.simulation;

import static jrmt.run.Commands.assertSays;
import static jrmt.run.Commands.here;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import jrmt.input.Input;
import jrmt.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankEstimateTest {
    private static final Plan LARGE = plan("h2plus-3200nm");

    private static Plan plan(String name) {
        return Plan.of(Input.read(Path.of("inputs", name + ".toml"), List.of()));
    }

    @Test
    void oneRankOfOneThreadIsTheEstimateAndItsCheckpoints() {
        RankEstimate one = RankEstimate.of(LARGE, 1, 1);
        assertEquals(1, (one.seconds() - one.checkpoints()) / Estimate.of(LARGE).seconds(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 9, 64, 256})
    void noLayoutBeatsItsCoresOrItsRankZeroAndTheAdviceIsNoWorse(int cores) {
        RankEstimate flat = RankEstimate.of(LARGE, cores, 1);
        RankEstimate best = RankEstimate.best(LARGE, cores);
        assertTrue(flat.efficiency() < 1 && best.efficiency() < 1);
        assertTrue(flat.seconds() > flat.inner() + flat.setUp());
        assertTrue(best.seconds() <= flat.seconds());
        assertEquals(cores, best.ranks() * best.threads());
    }

    @Test
    void checkSeesWhenSlabsWouldWaitForOneThreadAndAdvisesMore() {
        assertTrue(RankEstimate.of(LARGE, 256, 1).waitForInner() > 0);
        assertEquals(0, RankEstimate.best(LARGE, 256).waitForInner());
        assertSays(
                here(0, "check", "inputs/h2plus-3200nm.toml", "--ranks", 64),
                "A projection for 64 ranks of 1 thread",
                "on each other rank",
                "--cpus-per-task=");
    }

    @Test
    void aSmallJobIsToldSoAndMoreRanksThanTheBoxHoldsAreRefused() {
        assertSays(here(0, "check", "inputs/h2plus-40ev.toml", "--ranks", 8), "too small");
        assertSays(here(2, "check", "inputs/h2plus-40ev.toml", "--ranks", 1000), "room for at most");
    }
}
