package jrmt.simulation;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import jrmt.cluster.Collectives;
import jrmt.cluster.Packet;
import jrmt.cluster.Transport;
import jrmt.data.RankCost;

/**
 * Keeps the {@link RankCost} of this rank. It wraps the transport, to tell work from waiting: the CPU time that a wait
 * spends on polling is taken off the phase in which it falls.
 */
final class CostMeter implements Transport {
    /** What a rank is busy with. */
    enum Phase {
        SET_UP,
        STEPPING,
        ANALYSIS
    }

    private static final String SAVED = "cost";
    private static final Path STATUS = Path.of("/proc/self/status");

    private final Transport transport;
    private final LongSupplier threadNanoseconds;
    private final Map<Phase, Double> work = new EnumMap<>(Phase.class);
    private List<RankCost> earlier = List.of();
    private List<RankCost> gathered = List.of();
    private Phase phase = Phase.SET_UP;
    private double phaseStart;
    private long polling;
    private long waiting;

    CostMeter(Transport transport) {
        this.transport = transport;
        // A rank that is alone never waits, and is spared the start of the management classes.
        threadNanoseconds =
                transport.size() == 1 ? () -> 0 : ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;
        phaseStart = processSeconds();
    }

    private static double processSeconds() {
        return 1e-9
                * ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElse(Duration.ZERO)
                        .toNanos();
    }

    void enter(Phase next) {
        if (next != phase) {
            settle();
            phase = next;
        }
    }

    private void settle() {
        double now = processSeconds() - 1e-9 * polling;
        work.merge(phase, now - phaseStart, Double::sum);
        phaseStart = now;
    }

    /** Sends the leader this rank's cost so far. */
    void gather() {
        settle();
        Packet own = new Packet();
        write(
                new RankCost(
                        spent(Phase.SET_UP),
                        spent(Phase.STEPPING),
                        spent(Phase.ANALYSIS),
                        1e-9 * waiting,
                        peakMegabytes()),
                own);
        gathered = new Collectives(this)
                .gather(own.values()).stream()
                        .map(values -> read(new Packet.Reader(values)))
                        .toList();
    }

    private double spent(Phase of) {
        return Math.max(0, work.getOrDefault(of, 0.0));
    }

    /** The resident memory at its highest where the system tells it, and otherwise the heap. */
    private static double peakMegabytes() {
        try {
            for (String line : Files.readAllLines(STATUS)) {
                if (line.startsWith("VmHWM:")) {
                    return 1.024e-3
                            * Long.parseLong(
                                    line.substring(6, line.length() - 2).strip());
                }
            }
            return 1e-6 * Runtime.getRuntime().totalMemory();
        } catch (IOException notLinux) {
            return 1e-6 * Runtime.getRuntime().totalMemory();
        }
    }

    /** The leader: each rank's cost as last gathered, with that of the same rank before any resumption. */
    List<RankCost> costs() {
        RankCost none = new RankCost(0, 0, 0, 0, 0);
        List<RankCost> costs = new ArrayList<>();
        for (int rank = 0; rank < Math.max(earlier.size(), gathered.size()); rank++) {
            RankCost before = rank < earlier.size() ? earlier.get(rank) : none;
            RankCost now = rank < gathered.size() ? gathered.get(rank) : none;
            costs.add(new RankCost(
                    before.setupSeconds() + now.setupSeconds(),
                    before.steppingSeconds() + now.steppingSeconds(),
                    before.analysisSeconds() + now.analysisSeconds(),
                    before.waitingSeconds() + now.waitingSeconds(),
                    Math.max(before.peakMegabytes(), now.peakMegabytes())));
        }
        return costs;
    }

    private static void write(RankCost cost, Packet packet) {
        packet.number(cost.setupSeconds()).number(cost.steppingSeconds()).number(cost.analysisSeconds());
        packet.number(cost.waitingSeconds()).number(cost.peakMegabytes());
    }

    private static RankCost read(Packet.Reader from) {
        return new RankCost(from.number(), from.number(), from.number(), from.number(), from.number());
    }

    void save(SavedState state) {
        state.put(SAVED, new Packet().list(costs(), CostMeter::write).values());
    }

    void restore(SavedState state) {
        earlier = state.has(SAVED) ? new Packet.Reader(state.get(SAVED)).list(CostMeter::read) : List.of();
    }

    private void beginWait() {
        waiting -= System.nanoTime();
        polling -= threadNanoseconds.getAsLong();
    }

    private void endWait() {
        polling += threadNanoseconds.getAsLong();
        waiting += System.nanoTime();
    }

    @Override
    public int rank() {
        return transport.rank();
    }

    @Override
    public int size() {
        return transport.size();
    }

    @Override
    public void send(int destination, double[] values) {
        beginWait();
        transport.send(destination, values);
        endWait();
    }

    @Override
    public double[] receive(int source) {
        beginWait();
        double[] values = transport.receive(source);
        endWait();
        return values;
    }

    @Override
    public Link link(int neighbour, int length) {
        Link link = transport.link(neighbour, length);
        return new Link() {
            @Override
            public void post(double[] outgoing, double[] incoming) {
                link.post(outgoing, incoming);
            }

            @Override
            public void await() {
                beginWait();
                link.await();
                endWait();
            }
        };
    }
}
