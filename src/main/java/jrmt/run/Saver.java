package jrmt.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jrmt.cluster.Transport;
import jrmt.data.RunFailure;
import jrmt.data.SlabValues;
import jrmt.simulation.Simulation;
import jrmt.store.Checkpoint;
import jrmt.store.CheckpointHead;
import jrmt.store.CheckpointPart;
import jrmt.store.CheckpointStore;

/** Writes a checkpoint on all ranks. Each writes its own slab, and tells rank 0 only its range and hash. */
final class Saver {
    /** A report is the first point, the number of points or FAILED, and the characters of the hash or the error. */
    private static final int TEXT_START = 2;

    private static final int FAILED = -1;

    private Saver() {}

    /** A checkpoint could not be written. The ranks are still in step, and earlier checkpoints are untouched. */
    static final class NotSaved extends Exception {
        private static final long serialVersionUID = 1L;

        NotSaved(String message) {
            super(message);
        }
    }

    /** On rank 0. */
    static Checkpoint save(Simulation simulation, Transport transport, Job job, double wallSeconds) throws NotSaved {
        CheckpointStore store = job.store();
        Checkpoint checkpoint;
        try {
            checkpoint = store.next();
        } catch (RunFailure e) {
            throw new NotSaved(String.valueOf(e.getMessage()));
        }
        new Order(Order.Kind.SAVE, checkpoint.serial()).give(transport);
        CheckpointHead head = new CheckpointHead(
                simulation.settings().toToml(),
                job.requested(),
                simulation.step(),
                simulation.totalSteps(),
                simulation.time(),
                wallSeconds);
        Map<String, double[]> state = simulation.saveShared();
        SlabValues slab = simulation.saveSlab();
        List<double[]> reports = new ArrayList<>();
        for (int rank = 1; rank < transport.size(); rank++) {
            reports.add(transport.receive(rank));
        }
        try {
            checkpoint.complete(head, state, slab, parts(reports));
        } catch (RunFailure e) {
            store.discard(checkpoint);
            throw new NotSaved(String.valueOf(e.getMessage()));
        }
        store.keep(checkpoint);
        return checkpoint;
    }

    private static List<CheckpointPart> parts(List<double[]> reports) {
        List<CheckpointPart> parts = new ArrayList<>();
        for (double[] report : reports) {
            StringBuilder text = new StringBuilder();
            for (int index = TEXT_START; index < report.length; index++) {
                text.append((char) report[index]);
            }
            if (report[1] == FAILED) {
                throw new RunFailure("rank " + (parts.size() + 1) + " " + text);
            }
            parts.add(new CheckpointPart((int) report[0], (int) report[1], text.toString()));
        }
        return parts;
    }

    /** On the other ranks. */
    static void contribute(Transport transport, Checkpoint checkpoint, SlabValues slab) {
        double[] report;
        try {
            CheckpointPart part = checkpoint.writePart(transport.rank(), slab);
            report = report(part.first(), part.points(), part.hash());
        } catch (RunFailure e) {
            report = report(0, FAILED, String.valueOf(e.getMessage()));
        }
        transport.send(0, report);
    }

    private static double[] report(int first, int points, String text) {
        double[] report = new double[TEXT_START + text.length()];
        report[0] = first;
        report[1] = points;
        for (int index = 0; index < text.length(); index++) {
            report[TEXT_START + index] = text.charAt(index);
        }
        return report;
    }
}
