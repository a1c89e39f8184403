package jrmt.run;

import java.util.List;
import java.util.Optional;
import jrmt.plan.Plan;
import jrmt.simulation.Observable;
import jrmt.store.Checkpoint;
import jrmt.store.CheckpointStore;

/**
 * A run that has passed its checks and may start.
 *
 * @param requested the input as the user gave it when the run began
 * @param origin the checkpoint of a wavefunction that it resumes, if any
 * @param stopAt in atomic units; infinity is no limit
 * @param observables those that a program adds to the ones that the input asks for
 */
record CheckedRun(
        RunRequest request,
        Plan plan,
        String requested,
        CheckpointStore store,
        Optional<Checkpoint> origin,
        double stopAt,
        List<Class<? extends Observable>> observables) {}
