package jrmt.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class TeamTest {
    @Test
    void everyTaskRunsOnceInEveryRound() {
        AtomicIntegerArray counts = new AtomicIntegerArray(13);
        int[] expected = new int[counts.length()];
        try (Team team = new Team(3)) {
            for (int round = 0; round < 20_000; round++) {
                int tasks = 1 + round % counts.length();
                team.run(tasks, (task, worker) -> counts.incrementAndGet(task));
                for (int task = 0; task < expected.length; task++) {
                    expected[task] += task < tasks ? 1 : 0;
                    assertEquals(expected[task], counts.get(task));
                }
            }
        }
    }

    @Test
    void aFailureInATaskReachesTheCaller() {
        try (Team team = new Team(2)) {
            assertThrows(ArithmeticException.class, () -> team.run(8, (task, worker) -> Math.floorDiv(1, task - 7)));
        }
    }
}
