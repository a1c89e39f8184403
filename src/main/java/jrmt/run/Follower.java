package jrmt.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import jrmt.cluster.Collectives;
import jrmt.cluster.Rank;
import jrmt.cluster.RankTask;
import jrmt.data.RunFailure;
import jrmt.input.Input;
import jrmt.plan.Plan;
import jrmt.simulation.Observable;
import jrmt.simulation.Simulation;
import jrmt.store.Checkpoint;
import jrmt.store.CheckpointStore;

/** A run as a worker takes part in it: it does what the {@link Leader} broadcasts. */
public final class Follower implements RankTask {
    private static final int FROM_THE_START = 0;

    static List<String> arguments(CheckedRun job) {
        List<String> words = new ArrayList<>(List.of(
                job.plan().settings().toToml(),
                job.request().directory().toAbsolutePath().toString(),
                Integer.toString(job.origin().map(Checkpoint::serial).orElse(FROM_THE_START)),
                Double.toString(job.stopAt()),
                job.observables().stream().map(Class::getName).collect(Collectors.joining(" "))));
        words.addAll(job.request().resources().words());
        return words;
    }

    @Override
    public void run(Rank rank, List<String> arguments) {
        Plan plan = Plan.of(Input.parse(arguments.get(0)));
        CheckpointStore store = new CheckpointStore(Path.of(arguments.get(1)));
        int origin = Integer.parseInt(arguments.get(2));
        double stopAt = Double.parseDouble(arguments.get(3));
        Resources resources = Resources.of(arguments.subList(5, arguments.size()));
        MemoryCheck.requireForSlab(plan, rank.transport().size(), resources.device());
        resources.simulate(plan, rank, observables(arguments.get(4)), (stage, seconds) -> true, simulation -> {
            if (origin != FROM_THE_START) {
                simulation.restore(Map.of(), store.get(origin)::fill);
            }
            obey(simulation, new Collectives(rank.transport()), store, stopAt);
            return simulation.step();
        });
    }

    private static List<Class<? extends Observable>> observables(String names) {
        List<Class<? extends Observable>> types = new ArrayList<>();
        for (String name : names.isEmpty() ? new String[0] : names.split(" ", -1)) {
            try {
                types.add(Class.forName(name).asSubclass(Observable.class));
            } catch (ClassNotFoundException e) {
                throw new RunFailure("the observable " + name + " is not on this rank's class path", e);
            }
        }
        return types;
    }

    private static void obey(Simulation simulation, Collectives ranks, CheckpointStore store, double stopAt) {
        for (Instruction instruction = Instruction.await(ranks);
                instruction.kind() != Instruction.Kind.END;
                instruction = Instruction.await(ranks)) {
            if (instruction.kind() == Instruction.Kind.PROCEED) {
                instruction.proceed(simulation, stopAt);
            } else {
                Saver.contribute(simulation, ranks, store.get(instruction.number()));
            }
        }
        simulation.gatherCosts();
    }
}
