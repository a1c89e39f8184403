package jrmt.run;

import jrmt.report.Progress;
import jrmt.simulation.Simulation;

/** The progress of the steps, and of the analysis at the end of the pulse while that lasts. */
final class RunProgress implements AutoCloseable {
    private final Progress steps = new Progress("Propagating");
    private String activity = "";
    private Progress analysis = steps;

    void update(Simulation simulation) {
        if (!simulation.isAnalysing()) {
            steps.update(simulation.progress());
            return;
        }
        String now = simulation.activity().orElse("");
        if (!now.equals(activity)) {
            activity = now;
            analysis = new Progress(now);
        }
        analysis.update(simulation.activityProgress());
    }

    @Override
    public void close() {
        steps.close();
    }
}
