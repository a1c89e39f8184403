package jrmt.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import jrmt.cluster.Rank;
import jrmt.cuda.DeviceChoice;
import jrmt.inner.Device;
import jrmt.math.FusedMultiplyAdd;
import jrmt.plan.Plan;
import jrmt.report.Messages;
import jrmt.simulation.Hardware;
import jrmt.simulation.Observable;
import jrmt.simulation.SetUpWatcher;
import jrmt.simulation.Simulation;

/**
 * What each rank may compute with.
 *
 * @param threads when empty, one for each CPU that the rank is granted
 */
public record Resources(OptionalInt threads, DeviceChoice device) {
    int threadsOf(Rank rank) {
        return threads.isPresent() ? threads.getAsInt() : rank.grantedCpus();
    }

    /** Starts this rank's part of a simulation, hands it to {@code work}, and frees it and its device. */
    <T> T simulate(Plan plan, Rank rank, Function<Simulation, T> work) {
        return simulate(plan, rank, List.of(), (stage, seconds) -> true, work).orElseThrow();
    }

    /** The same with more observables. The result is empty if the leader's watcher called the set-up off. */
    <T> Optional<T> simulate(
            Plan plan,
            Rank rank,
            List<Class<? extends Observable>> added,
            SetUpWatcher watcher,
            Function<Simulation, T> work) {
        int number = rank.transport().rank();
        boolean alone = rank.transport().size() == 1;
        Consumer<String> named = line -> Messages.noteOnce(alone ? line : "rank " + number + ": " + line);
        if (rank.indexOnHost() == 0 && !FusedMultiplyAdd.inHardware()) {
            named.accept("warning: this processor has no fused multiply-add (FMA), or a virtual machine hides it. The"
                    + " vector kernels need it, so jrmt uses its scalar ones, which are some 20 times slower");
        }
        try (Device opened = device.open(rank.indexOnHost(), alone || number > 0, named);
                Simulation simulation = Simulation.start(
                        plan, rank.transport(), new Hardware(threadsOf(rank), opened), added, watcher)) {
            return Optional.of(work.apply(simulation));
        } catch (SetUpWatcher.CalledOff e) {
            return Optional.empty();
        }
    }

    List<String> words() {
        return List.of(Integer.toString(threads.orElse(0)), device.name());
    }

    static Resources of(List<String> words) {
        int threads = Integer.parseInt(words.get(0));
        return new Resources(
                threads == 0 ? OptionalInt.empty() : OptionalInt.of(threads), DeviceChoice.valueOf(words.get(1)));
    }
}
