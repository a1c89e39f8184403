package jrmt.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import jrmt.data.BoundLevel;
import jrmt.input.Input;
import jrmt.input.Units;
import jrmt.plan.Plan;
import jrmt.report.Messages;
import jrmt.report.TextColumns;
import jrmt.simulation.Levels;
import jrmt.store.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "states", description = "List the target's bound states, lowest first.")
final class StatesCommand implements Callable<Integer> {
    @Mixin
    private InputOptions options;

    @Option(names = "--json", description = "Print JSON, at full precision.")
    private boolean json;

    @Override
    public Integer call() {
        Input input = options.read();
        input.warnings().forEach(Messages::warn);
        List<BoundLevel> levels = Levels.of(Plan.ofTarget(input));
        if (json) {
            System.out.print(
                    Json.write(Map.of("states", levels.stream().map(Json::level).toList())));
            return 0;
        }
        TextColumns table = new TextColumns("label", "m", "energy (hartree)", "energy (eV)");
        for (BoundLevel level : levels) {
            table.row(
                    level.label(),
                    Integer.toString(level.m()),
                    String.format(Locale.ROOT, "%.8f", level.energy()),
                    String.format(Locale.ROOT, "%.5f", level.energy() * Units.HARTREE_EV));
        }
        System.out.print(table);
        return 0;
    }
}
