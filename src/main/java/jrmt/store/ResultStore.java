package jrmt.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import jrmt.data.Population;
import jrmt.data.RankCost;
import jrmt.data.Results;
import jrmt.data.RunFailure;
import jrmt.data.Table;
import jrmt.input.Input;
import jrmt.input.InputException;
import org.apiguardian.api.API;

/** The result files of one run. summary.json is written last, so a directory that has it has them all. */
public final class ResultStore {
    static final String WALL_SECONDS = "wall_seconds";

    private static final String SUMMARY = "summary.json";
    private static final String RESULTS = "results.h5";
    private static final String OWN_FILES =
            "{results.h5,timeseries.csv,photoelectrons.csv,angular_distribution.csv,anisotropy.csv,harmonics.csv,absorption.csv,wavefunction_[0-9]*.csv}";
    private static final String OWN_FIGURES =
            "{pulse,populations,bound_states,photoelectrons,angular_distribution,anisotropy,energy_angle,harmonics,harmonics_polarisation,"
                    + "harmonics_helicity,time_frequency,absorption,momentum_map,projected_map,wavefunction_[0-9]*,density_[0-9]*}.{png,svg}";

    private ResultStore() {}

    /** Where the results of an input go when no directory is named: runs/NAME. */
    public static Path defaultDirectory(Path input) {
        String name = String.valueOf(input.getFileName());
        int dot = name.lastIndexOf('.');
        return Path.of("runs", dot > 0 ? name.substring(0, dot) : name);
    }

    public static boolean isFinished(Path directory) {
        return Files.exists(directory.resolve(SUMMARY)) && Files.exists(directory.resolve(RESULTS));
    }

    /** Whether the directory holds a result, or a part of one. */
    public static boolean exists(Path directory) {
        return Files.exists(directory.resolve(SUMMARY))
                || !matching(directory, OWN_FILES).isEmpty();
    }

    public static void refuseOverwrite(Path directory) {
        if (exists(directory)) {
            throw new InputException(
                    directory + " already holds a result; choose another --out, or add --force to replace it");
        }
    }

    /** Removes a result and its figures. Checkpoints, input.toml and the user's own files stay. */
    public static void clear(Path directory) {
        List<Path> files = new ArrayList<>(List.of(directory.resolve(SUMMARY)));
        files.addAll(matching(directory, OWN_FILES));
        files.addAll(matching(directory.resolve("plots"), OWN_FIGURES));
        for (Path file : files) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException failure) {
                throw CheckpointIo.failure(file, failure);
            }
        }
    }

    public static void write(Path directory, Input settings, Results results, double wallSeconds) {
        write(directory, settings, results, wallSeconds, List.of());
    }

    /** The same, with each rank's cost in summary.json. */
    @API(status = API.Status.INTERNAL)
    public static void write(
            Path directory, Input settings, Results results, double wallSeconds, List<RankCost> costs) {
        String input = settings.withDefaults().toToml();
        writeText(directory.resolve("input.toml"), input);
        CheckpointIo.write(directory.resolve(RESULTS), draft -> ResultWriter.write(draft, input, results, wallSeconds));
        for (Map.Entry<String, Table> table : results.tables().entrySet()) {
            writeText(directory.resolve(table.getKey() + ".csv"), Csv.write(table.getValue()));
        }
        writeText(directory.resolve(SUMMARY), summary(results, wallSeconds, costs));
    }

    /** Throws {@link InputException} if there is no result, or it is damaged. */
    public static StoredResult read(Path directory) {
        Path file = directory.resolve(RESULTS);
        if (!Files.isRegularFile(file)) {
            throw new InputException("there is no " + RESULTS + " in " + directory
                    + (Files.isDirectory(directory.resolve("checkpoints")) ? "; finish the run with jrmt resume" : ""));
        }
        return ResultReader.read(file);
    }

    /** Writes a file, and its directory if need be, so that it is either whole or absent. */
    public static void writeText(Path file, String text) {
        CheckpointIo.write(file, draft -> {
            Path directory = Objects.requireNonNull(draft.toAbsolutePath().getParent());
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
            Files.write(draft, text.getBytes(StandardCharsets.UTF_8));
        });
    }

    private static String summary(Results results, double wallSeconds, List<RankCost> costs) {
        Map<String, Object> summary = new LinkedHashMap<>(results.summary());
        if (summary.get("steps") instanceof Double steps) {
            summary.put("steps", Math.round(steps));
        }
        summary.put(WALL_SECONDS, wallSeconds);
        if (!costs.isEmpty()) {
            summary.put("cost", costs.stream().map(ResultStore::entry).toList());
        }
        summary.put("warnings", results.warnings());
        List<Map<String, Object>> states = new ArrayList<>();
        for (Population population : results.populations()) {
            Map<String, Object> state = Json.level(population.level());
            state.put("population", population.probability());
            states.add(state);
        }
        summary.put("bound_states", states);
        return Json.write(summary);
    }

    private static Map<String, Double> entry(RankCost cost) {
        Map<String, Double> entry = new LinkedHashMap<>();
        entry.put("setup_seconds", cost.setupSeconds());
        entry.put("stepping_seconds", cost.steppingSeconds());
        entry.put("analysis_seconds", cost.analysisSeconds());
        entry.put("waiting_seconds", cost.waitingSeconds());
        entry.put("peak_megabytes", cost.peakMegabytes());
        entry.replaceAll((name, value) -> Math.rint(1000 * value) / 1000);
        return entry;
    }

    private static List<Path> matching(Path directory, String glob) {
        List<Path> found = new ArrayList<>();
        if (Files.isDirectory(directory)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, glob)) {
                for (Path file : files) {
                    found.add(file);
                }
            } catch (IOException failure) {
                throw new RunFailure("cannot list " + directory + ": " + failure, failure);
            }
        }
        return found;
    }
}
