package jrmt.cluster;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The life of a rank other than 0. It ends with status 0 whenever rank 0 says so, for rank 0 alone reports how the run
 * went, and with status 1 when rank 0 is lost.
 */
public final class Worker {
    private static final int LOST_CONTACT_MILLIS = 2_000;

    private final int rank;
    private final Network network;
    private final ControlConnection control;
    private final WaitState waitState = new WaitState();
    private final CompletableFuture<String> peers = new CompletableFuture<>();
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile @Nullable Transport transport;
    private volatile boolean afterFailure = true;

    /** The sockets or the MPI library, as such a rank uses them. */
    interface Network {
        /** Introduces this rank to rank 0. */
        ControlConnection join() throws IOException;

        /** Opens the way for the run's own messages. {@code ports} trades this rank's ports for those of all. */
        MessageLayer connect(Placement placement, WaitState waitState, UnaryOperator<String> ports);

        void leave(boolean afterFailure);
    }

    private Worker(int rank, Network network) throws IOException {
        this.rank = rank;
        this.network = network;
        control = network.join();
    }

    /** The one argument is the rank. The invitation comes on standard input. */
    public static void main(String[] arguments) {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        int rank = Integer.parseInt(arguments[0]);
        serve(rank, new SocketNetwork(rank) {
            @Override
            public ControlConnection join() throws IOException {
                return accept(Invitation.parse(Objects.toString(input.readLine(), "")));
            }
        });
    }

    /** Never returns: the process halts, since its task may be stuck in a wait for good. */
    @SuppressWarnings("try")
    static void serve(int rank, Network network) {
        CompletableFuture<String> signal = new CompletableFuture<>();
        Signals.divertTo(signal::complete);
        int status = 1;
        try {
            Worker worker = new Worker(rank, network);
            try (PrivateTemp temp = new PrivateTemp()) {
                Daemons.start("signal", () -> worker.forward(signal.join()));
                Daemons.start("control", worker::listen);
                status = worker.status.join();
            }
            System.out.flush();
            if (status == 0) {
                network.leave(worker.afterFailure);
            }
        } catch (IOException | RuntimeException e) {
            System.err.println("error: rank " + rank + " on " + HostNames.own() + " cannot join: " + e.getMessage());
        }

        Runtime.getRuntime().halt(status);
    }

    private void forward(String signal) {
        control.send(ControlMessage.of(ControlMessage.Kind.SIGNAL, signal + " to rank " + rank));
    }

    private void listen() {
        try {
            String fate = control.listen(waitState, this::receive);
            if (!status.isDone()) {
                System.err.println("error: rank 0 " + fate + ", so rank " + rank + " ends");
            }
        } finally {
            status.complete(1);
        }
    }

    private void receive(ControlMessage message) {
        switch (message.kind()) {
            case TASK -> Daemons.start("task", () -> perform(message));
            case PEERS -> peers.complete(message.word(0));
            case END -> {
                afterFailure = Boolean.parseBoolean(message.word(0));
                status.complete(0);
            }
            default -> {}
        }
    }

    private void perform(ControlMessage task) {
        try {
            waitState.begin();
            Placement placement = Placement.read(task);
            RankTask work = Class.forName(task.word(Placement.WORDS))
                    .asSubclass(RankTask.class)
                    .getConstructor()
                    .newInstance();
            work.run(
                    placement.with(connected(placement)),
                    task.words().subList(Placement.WORDS + 1, task.words().size()));
            waitState.waitForAll();
            control.send(ControlMessage.of(ControlMessage.Kind.DONE));
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            if (e instanceof LostContact) {
                Daemons.sleep(LOST_CONTACT_MILLIS);
            }
            control.send(ControlMessage.of(ControlMessage.Kind.FAILED, Watchdog.reason(e)));
        }
    }

    private Transport connected(Placement placement) {
        Transport open = transport;
        if (open == null) {
            MessageLayer layer = network.connect(placement, waitState, ports -> {
                control.send(ControlMessage.of(ControlMessage.Kind.PORTS, ports));
                return peers.join();
            });
            open = new ProcessTransport(layer, waitState, rank, placement.size());
            transport = open;
        }
        return open;
    }
}
