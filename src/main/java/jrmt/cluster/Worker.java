package jrmt.cluster;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import jrmt.cluster.Message.Kind;

/**
 * The life of a rank other than 0. It ends with status 0 whenever rank 0 says so, for rank 0 alone reports how the run
 * went, and with status 1 when rank 0 is lost.
 */
public final class Worker {
    private static final int LOST_CONTACT_MILLIS = 2_000;

    private final int rank;
    private final ControlConnection control;
    private final Activity activity = new Activity();
    private final CompletableFuture<String> peers = new CompletableFuture<>();
    private final CompletableFuture<Integer> status = new CompletableFuture<>();

    interface InvitationSource {
        Invitation get() throws IOException;
    }

    private Worker(int rank, ControlConnection control) {
        this.rank = rank;
        this.control = control;
    }

    /** The one argument is the rank. The invitation comes on standard input. */
    public static void main(String[] arguments) {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        serve(Integer.parseInt(arguments[0]), () -> Invitation.parse(Objects.toString(input.readLine(), "")));
    }

    /** Never returns: the process halts, since its task may be stuck in MPJ Express for good. */
    @SuppressWarnings("try")
    static void serve(int rank, InvitationSource source) {
        CompletableFuture<String> signal = new CompletableFuture<>();
        Signals.divertTo(signal::complete);
        int status = 1;
        try {
            Worker worker = new Worker(rank, join(rank, source.get()));
            try (PrivateTemp temp = new PrivateTemp()) {
                Daemons.start("signal", () -> worker.forward(signal.join()));
                Daemons.start("control", worker::listen);
                status = worker.status.join();
            }
        } catch (IOException | RuntimeException e) {
            System.err.println("error: rank " + rank + " on " + HostNames.own() + " cannot join: " + e.getMessage());
        }
        System.out.flush();
        Runtime.getRuntime().halt(status);
    }

    private static ControlConnection join(int rank, Invitation invitation) throws IOException {
        Patience patience = Patience.fromEnvironment();
        Socket socket = new Socket();
        try {
            socket.connect(new InetSocketAddress(invitation.address(), invitation.port()), patience.seconds() * 1000);
        } catch (IOException e) {
            throw new IOException(
                    "rank 0 does not answer at " + invitation.address() + " (" + e + "). If it is alive, set"
                            + " JRMT_ADDRESS to the name or address by which the other hosts reach it",
                    e);
        }
        ControlConnection control = new ControlConnection(socket, patience);
        control.introduce(invitation.token(), Message.of(Kind.HELLO, Integer.toString(rank), HostNames.own()));
        return control;
    }

    private void forward(String signal) {
        control.send(Message.of(Kind.SIGNAL, signal + " to rank " + rank));
    }

    private void listen() {
        try {
            String fate = control.listen(activity, this::receive);
            if (!status.isDone()) {
                System.err.println("error: rank 0 " + fate + ", so rank " + rank + " ends");
            }
        } finally {
            status.complete(1);
        }
    }

    private void receive(Message message) {
        switch (message.kind()) {
            case TASK -> Daemons.start("task", () -> perform(message));
            case PEERS -> peers.complete(message.word(0));
            case END -> status.complete(0);
            default -> {}
        }
    }

    private void perform(Message task) {
        try {
            RankTask work = Class.forName(task.word(3))
                    .asSubclass(RankTask.class)
                    .getConstructor()
                    .newInstance();
            Transport transport = MpjStart.connect(rank, task.number(0), activity, ports -> {
                control.send(Message.of(Kind.PORTS, ports));
                return peers.join();
            });
            List<String> arguments = task.words().subList(4, task.words().size());
            work.run(new Rank(transport, task.number(1), task.number(2)), arguments);
            activity.waitForAll();
            control.send(Message.of(Kind.DONE));
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            if (e instanceof LostContact) {
                Daemons.sleep(LOST_CONTACT_MILLIS);
            }
            control.send(Message.of(Kind.FAILED, Watchdog.reason(e)));
        }
    }
}
