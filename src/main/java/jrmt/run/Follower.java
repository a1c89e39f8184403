package jrmt.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jrmt.cluster.Rank;
import jrmt.cluster.RankTask;
import jrmt.cluster.Transport;
import jrmt.input.Input;
import jrmt.plan.Plan;
import jrmt.simulation.Simulation;
import jrmt.store.Checkpoint;
import jrmt.store.CheckpointStore;

/** A run, as the ranks other than 0 see it: each steps its slab and saves it when told to. */
public final class Follower implements RankTask {
    private static final int FROM_THE_START = 0;

    static List<String> arguments(Job job) {
        List<String> words = new ArrayList<>(List.of(
                job.plan().settings().toToml(),
                job.request().directory().toAbsolutePath().toString(),
                Integer.toString(job.origin().map(Checkpoint::serial).orElse(FROM_THE_START)),
                Double.toString(job.stopAt())));
        words.addAll(job.request().resources().words());
        return words;
    }

    @Override
    public void run(Rank rank, List<String> arguments) {
        Plan plan = Plan.of(Input.parse(arguments.get(0)));
        CheckpointStore store = new CheckpointStore(Path.of(arguments.get(1)));
        int origin = Integer.parseInt(arguments.get(2));
        double stopAt = Double.parseDouble(arguments.get(3));
        Resources.of(arguments.subList(4, arguments.size())).simulate(plan, rank, simulation -> {
            if (origin != FROM_THE_START) {
                simulation.restore(Map.of(), store.get(origin)::fill);
            }
            obey(simulation, rank.transport(), store, stopAt);
            return simulation.step();
        });
    }

    private static void obey(Simulation simulation, Transport transport, CheckpointStore store, double stopAt) {
        for (Order order = Order.await(transport); order.kind() != Order.Kind.END; order = Order.await(transport)) {
            if (order.kind() == Order.Kind.ADVANCE) {
                order.advance(simulation, stopAt);
            } else {
                Saver.contribute(transport, store.get(order.number()), simulation.saveSlab());
            }
        }
    }
}
