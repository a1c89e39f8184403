package jrmt.run;

import static jrmt.run.Commands.here;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import jrmt.cluster.Child;
import jrmt.cluster.MpiLibraries;
import jrmt.cluster.Namespace;
import jrmt.store.CheckpointHead;
import jrmt.store.CheckpointStore;
import jrmt.store.ResultStore;

/**
 * Kills runs at random, and checks that nothing is lost: {@code src/build/tool run.RandomKills [KILLS [SEED]]}. It needs
 * what the integration tests need, and takes a few seconds a kill.
 *
 * <p>Each start is on one process, on sockets or on one of the MPI libraries, and a random rank gets SIGKILL at a random
 * moment of a random phase. After every kill, all ranks must end, the newest checkpoint must be sound and no older than
 * before, and any results on disk must be whole. Every run that is brought to its end must agree with an undisturbed one.
 */
final class RandomKills {
    /** A short run that hands its waves off, and saves whenever it can. */
    private static final String INPUT = """
            [target]
            charges = [1]

            [pulse]
            photon_energy = "1.2 hartree"
            intensity = 3e15
            cycles = 12

            [numerics]
            partial_waves = 4
            kernel = "scalar"
            spectrum_method = "handoff"
            handoff_radius = 40

            [output]
            photoelectrons = true
            energy_points = 100
            harmonics = true
            checkpoint_every = 0.02
            """;

    /** The most that a kill comes after the sign that its phase has begun. */
    private static final int LONGEST_DELAY_MILLIS = 150;

    private enum Phase {
        START,
        SET_UP,
        STEPS,
        CHECKPOINT,
        ANALYSIS,
        RESULTS
    }

    private enum Carrier {
        ONE_PROCESS,
        SOCKETS,
        OPEN_MPI,
        MPICH
    }

    private final Namespace network;
    private final Random random;
    private final Path input;
    private final Path out;
    private final Finished undisturbed;
    private final Map<String, Integer> tally = new TreeMap<>();
    private long savedStep = -1;
    private int lastRead;

    private RandomKills(Namespace network, Path directory, long seed) {
        this.network = network;
        random = new Random(seed);
        input = Inputs.write(directory, INPUT);
        out = directory.resolve("killed");
        here(0, "run", input, "--out", directory.resolve("undisturbed"), "--threads", 1);
        undisturbed = Finished.in(directory.resolve("undisturbed"));
    }

    public static void main(String[] arguments) throws IOException {
        int kills = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200;
        long seed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1;
        Path directory = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "kills-");
        Child.output("./jrmt", "--version");
        try (Namespace network = new Namespace()) {
            RandomKills study = new RandomKills(network, directory, seed);
            for (int done = 0; done < kills; ) {
                done += study.startAndKill() ? 1 : 0;
            }
            study.finish();
            study.tally.forEach((what, count) -> System.out.println(count + "\t" + what));
            System.out.println(kills + " kills lost nothing");
        }
    }

    private void count(String what) {
        tally.merge(what, 1, Integer::sum);
    }

    private List<String> command() {
        List<String> words = savedStep < 0
                ? List.of("run", input.toString(), "--out", out.toString(), "--force")
                : List.of("resume", out.toString());
        return Stream.concat(words.stream(), Stream.of("--threads", "1")).toList();
    }

    private Child start(Carrier carrier, int ranks) {
        List<String> words = new ArrayList<>(command());
        if (carrier == Carrier.ONE_PROCESS || carrier == Carrier.SOCKETS) {
            words.addAll(List.of("--ranks", Integer.toString(ranks)));
            return Commands.start(network, Commands.BRIEF, words.toArray());
        }
        words.add(0, Path.of("jrmt").toAbsolutePath().toString());
        return MpiLibraries.valueOf(carrier.name()).start(network, ranks, Commands.BRIEF, words);
    }

    /** Whether the kill found its rank alive. */
    private boolean startAndKill() {
        Carrier carrier = Carrier.values()[random.nextInt(Carrier.values().length)];
        int ranks = carrier == Carrier.ONE_PROCESS ? 1 : 2 + random.nextInt(2);
        int victim = random.nextInt(ranks);
        // The last two phases come only at a run's end, so they are drawn less often to let the others see all of it.
        Phase phase = Phase.values()[
                random.nextInt(random.nextInt(3) == 0 ? Phase.values().length : Phase.ANALYSIS.ordinal())];
        boolean killed;
        try (Child run = start(carrier, ranks)) {
            ProcessHandle leader = run.rank(0);
            BooleanSupplier begun = signOf(phase, run);
            run.await(phase.name(), () -> !leader.isAlive() || begun.getAsBoolean());
            boolean brief = phase == Phase.CHECKPOINT || phase == Phase.RESULTS;
            LockSupport.parkNanos(
                    1_000_000L * random.nextInt(brief ? LONGEST_DELAY_MILLIS / 10 : LONGEST_DELAY_MILLIS));
            killed = process(run, carrier, victim)
                    .map(ProcessHandle::destroyForcibly)
                    .orElse(false);
            int status = run.status();
            assertTrue(killed || status == 0, run::printed);
            assertFalse(run.printed().contains("bug in jrmt"), run::printed);
            killed &= status != 0;
        }
        if (killed) {
            count("kills in phase " + phase);
            count("kills on " + carrier);
            count("kills of rank " + victim);
        }
        inspect();
        return killed;
    }

    private BooleanSupplier signOf(Phase phase, Child run) {
        int newest = Commands.newestCheckpoint(out, "-");
        lastRead = 0;
        return switch (phase) {
            case START ->
                () -> run.rank(0).descendants().findAny().isPresent()
                        || !run.printed().isEmpty();
            case SET_UP -> () -> run.printed().contains("initial state");
            case STEPS -> () -> run.printed().contains(" steps on ");
            case CHECKPOINT -> () -> Commands.newestCheckpoint(out, "-") > newest + 1;
            case ANALYSIS -> () -> run.printed().contains(" steps on ") && isNearTheEnd();
            case RESULTS ->
                () -> Arrays.stream(Objects.requireNonNullElse(out.toFile().list(), new String[0]))
                        .anyMatch(name -> name.contains("csv") || name.contains("results"));
        };
    }

    /** A checkpoint may be replaced while it is being read, which only means that the answer must wait. */
    private boolean isNearTheEnd() {
        int newest = Commands.newestCheckpoint(out, ".sha256");
        if (newest == lastRead) {
            return false;
        }
        lastRead = newest;
        try {
            CheckpointHead head =
                    new CheckpointStore(out).newestSound(warning -> {}).head();
            return head.step() > 0.97 * head.totalSteps();
        } catch (RuntimeException e) {
            return false;
        }
    }

    /** Waits for the rank's JVM, unless the run ends first. */
    private static Optional<ProcessHandle> process(Child run, Carrier carrier, int rank) {
        while (run.rank(0).isAlive()) {
            try {
                boolean byMpirun = carrier == Carrier.OPEN_MPI || carrier == Carrier.MPICH;
                ProcessHandle found = byMpirun ? MpiLibraries.rank(run, rank) : run.rank(rank);
                if (Child.commandLine(found).contains("/java\0")) {
                    run.await("its ranks", () -> true);
                    return Optional.of(found);
                }
            } catch (NoSuchElementException | AssertionError notYet) {
                LockSupport.parkNanos(5_000_000);
            }
        }
        return Optional.empty();
    }

    private void inspect() {
        if (Commands.newestCheckpoint(out, ".sha256") == 0) {
            assertTrue(savedStep < 0, "the checkpoints are gone");
            return;
        }
        List<String> warnings = new ArrayList<>();
        long step = new CheckpointStore(out).newestSound(warnings::add).head().step();
        assertTrue(step >= savedStep, "the run went back from step " + savedStep + " to " + step + ": " + warnings);
        savedStep = step;
        if (Files.exists(out.resolve("results.h5"))) {
            ResultStore.read(out);
            finish();
        }
    }

    /** Brings the run to its end, compares it, and makes room for the next. */
    private void finish() {
        here(0, command().toArray());
        undisturbed.assertAgrees(out);
        count("runs that ended, and agree with the undisturbed one");
        Child.output("rm", "-r", out.toString());
        savedStep = -1;
    }
}
