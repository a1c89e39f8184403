package jrmt.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import jrmt.report.Figure;
import jrmt.report.FigureFiles;
import jrmt.report.RunFigures;
import jrmt.store.ResultStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "plot", description = "Draw a run's figures into DIR/plots, as PNG and SVG.")
final class PlotCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "The directory of a finished run.")
    private Path directory;

    @Override
    public Integer call() {
        for (Figure figure : RunFigures.of(ResultStore.read(directory).results())) {
            System.out.println(FigureFiles.save(figure, directory.resolve("plots")));
        }
        return 0;
    }
}
