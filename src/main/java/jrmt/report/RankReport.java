package jrmt.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import jrmt.plan.Plan;
import jrmt.simulation.RankEstimate;
import org.apiguardian.api.API;

/** What {@code check --ranks} adds: the projection for some ranks, and the best layout of the same cores. */
@API(status = API.Status.INTERNAL)
public record RankReport(RankEstimate asked, RankEstimate best) {
    /** The model cannot tell two layouts apart unless one is quicker by more than this share. */
    private static final double LEAST_GAIN = 0.05;

    /** Below this efficiency, most of the cores are wasted. */
    private static final double POOR_EFFICIENCY = 0.3;

    public static RankReport of(Plan plan, int ranks, int threads) {
        RankEstimate asked = RankEstimate.of(plan, ranks, threads);
        RankEstimate best = RankEstimate.best(plan, ranks * threads);
        return new RankReport(asked, best.seconds() < (1 - LEAST_GAIN) * asked.seconds() ? best : asked);
    }

    public String text() {
        TextColumns cost = new TextColumns().row("time", "about " + Format.duration(asked.seconds()));
        parts(asked).forEach((name, seconds) -> cost.row("  " + name.replace('_', ' '), Format.duration(seconds)));
        cost.row("efficiency", percent(asked) + ", against one process on one thread");
        cost.row(
                "memory",
                "about " + Format.bytes(asked.leaderBytes())
                        + (asked.ranks() == 1
                                ? ""
                                : " on rank 0, and " + Format.bytes(asked.workerBytes()) + " on each other rank"));
        return "A projection for " + layout(asked) + ", over native MPI\n" + cost + "Advice\n  " + advice() + "\n";
    }

    private String advice() {
        String waste =
                best.efficiency() < POOR_EFFICIENCY ? "\n  This job is too small to use so many cores well." : "";
        if (best.equals(asked)) {
            return "Keep this layout: no other division of these cores is clearly quicker." + waste;
        }
        return "Use " + layout(best) + ", which would take about " + Format.duration(best.seconds()) + " at "
                + percent(best) + " efficiency.\n  Under Slurm, that is --ntasks=" + best.ranks() + " --cpus-per-task="
                + best.threads() + "." + waste;
    }

    private static String layout(RankEstimate estimate) {
        return estimate.ranks()
                + (estimate.ranks() == 1 ? " rank of " : " ranks of ")
                + estimate.threads()
                + (estimate.threads() == 1 ? " thread" : " threads");
    }

    private static String percent(RankEstimate estimate) {
        return Math.round(100 * estimate.efficiency()) + " %";
    }

    private static Map<String, Double> parts(RankEstimate estimate) {
        Map<String, Double> parts = new LinkedHashMap<>();
        parts.put("setup", estimate.setUp());
        parts.put("slab_steps", estimate.slabs());
        parts.put("waiting_for_rank_0", estimate.waitForInner());
        parts.put("exchanges", estimate.exchanges());
        parts.put("analysis", estimate.analysis());
        parts.put("checkpoints", estimate.checkpoints());
        return parts;
    }

    /** The same for a script. */
    public Map<String, Object> fields() {
        return new TreeMap<>(Map.of("projection", fields(asked), "advice", fields(best)));
    }

    private static Map<String, Object> fields(RankEstimate estimate) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("ranks", estimate.ranks());
        fields.put("threads", estimate.threads());
        fields.put("wall_seconds", estimate.seconds());
        fields.put("efficiency", estimate.efficiency());
        parts(estimate).forEach((name, seconds) -> fields.put(name + "_seconds", seconds));
        fields.put("rank_0_steps_seconds", estimate.inner());
        fields.put("rank_0_megabytes", estimate.leaderBytes() / 1e6);
        fields.put("other_rank_megabytes", estimate.workerBytes() / 1e6);
        return fields;
    }
}
