package jrmt.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jrmt.cluster.Collectives;
import jrmt.cluster.Packet;
import jrmt.data.RunFailure;
import jrmt.data.SlabValues;
import jrmt.simulation.Simulation;
import jrmt.store.Checkpoint;
import jrmt.store.CheckpointHead;
import jrmt.store.CheckpointPart;
import jrmt.store.CheckpointStore;

/** Writes a checkpoint on all ranks. Each writes its own slab, and tells the leader only its range and hash. */
final class Saver {
    private Saver() {}

    /** A checkpoint could not be written. The ranks are still in step, and earlier checkpoints are untouched. */
    static final class NotSaved extends Exception {
        private static final long serialVersionUID = 1L;

        NotSaved(String message) {
            super(message);
        }
    }

    /** On the leader. */
    static Checkpoint save(Simulation simulation, Collectives ranks, CheckedRun job, double wallSeconds)
            throws NotSaved {
        CheckpointStore store = job.store();
        Checkpoint checkpoint;
        try {
            checkpoint = store.next();
        } catch (RunFailure e) {
            throw new NotSaved(String.valueOf(e.getMessage()));
        }
        new Instruction(Instruction.Kind.SAVE, checkpoint.serial()).give(ranks);
        simulation.gather();
        simulation.gatherCosts();
        CheckpointHead head = new CheckpointHead(
                simulation.settings().toToml(),
                job.requested(),
                simulation.step(),
                simulation.totalSteps(),
                simulation.time(),
                wallSeconds);
        Map<String, double[]> state = simulation.saveShared();
        SlabValues slab = simulation.saveSlab();
        List<double[]> reports = ranks.gather();
        try {
            checkpoint.complete(head, state, slab, parts(reports.subList(1, reports.size())));
        } catch (RunFailure e) {
            store.discard(checkpoint);
            throw new NotSaved(String.valueOf(e.getMessage()));
        }
        store.keep(checkpoint);
        return checkpoint;
    }

    /** On the leader, for a run that was stopped before it had a wavefunction: a checkpoint of its input alone. */
    static void saveInput(CheckedRun job) {
        CheckpointHead head = new CheckpointHead(job.plan().settings().toToml(), job.requested(), 0, 0, 0, 0);
        job.store().next().complete(head, Map.of(), SlabValues.zeros(0, 0, 0), List.of());
    }

    private static List<CheckpointPart> parts(List<double[]> reports) {
        List<CheckpointPart> parts = new ArrayList<>();
        for (double[] values : reports) {
            Packet.Reader report = new Packet.Reader(values);
            if (!report.flag()) {
                throw new RunFailure("rank " + (parts.size() + 1) + " " + report.text());
            }
            parts.add(new CheckpointPart(report.whole(), report.whole(), report.text()));
        }
        return parts;
    }

    /** On the workers. */
    static void contribute(Simulation simulation, Collectives ranks, Checkpoint checkpoint) {
        simulation.gather();
        simulation.gatherCosts();
        SlabValues slab = simulation.saveSlab();
        Packet report = new Packet();
        try {
            CheckpointPart part = checkpoint.writePart(ranks.index(), slab);
            report.flag(true).number(part.first()).number(part.points()).text(part.hash());
        } catch (RunFailure e) {
            report.flag(false).text(String.valueOf(e.getMessage()));
        }
        ranks.gather(report.values());
    }
}
