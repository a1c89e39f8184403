package jrmt.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import jrmt.data.RunFailure;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SocketGroupTest {
    private static final Timeout TIMEOUT = new Timeout(60);

    private final List<Socket> sockets = new ArrayList<>();

    @AfterEach
    void closeSockets() {
        sockets.forEach(Cleanup::close);
    }

    @Test
    void onlyTheRunsOwnTokenAdmitsARank() {
        List<String> tokens = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            SocketLaunch launch = new Scripted((invitation, ended) -> {
                tokens.add(invitation.token());
                assertEquals(
                        -1,
                        knock(invitation, "0".repeat(64), "stranger")
                                .getInputStream()
                                .read());
                knock(invitation, invitation.token(), "guest");
            });
            try (SocketGroup group = new SocketGroup(launch, new Watchdog(TIMEOUT))) {
                assertEquals(
                        List.of("guest"),
                        group.gather().stream().map(RemoteRank::host).toList());
            }
        }
        assertNotEquals(tokens.get(0), tokens.get(1));
    }

    @Test
    void aRankThatEndsBeforeJoiningIsNamed() {
        SocketLaunch launch = new Scripted((invitation, ended) -> ended.accept(new SocketLaunch.Exit(1, 255)));
        try (SocketGroup group = new SocketGroup(launch, new Watchdog(TIMEOUT))) {
            assertEquals(
                    "rank 1 on far died before it joined, with status 255",
                    assertThrows(RunFailure.class, group::gather).getMessage());
        }
    }

    @Test
    void aRankThatNeverComesIsNamed() {
        try (SocketGroup group =
                new SocketGroup(new Scripted((invitation, ended) -> {}), new Watchdog(new Timeout(0)))) {
            assertEquals(
                    "rank 1 on far did not join within 0 s",
                    assertThrows(RunFailure.class, group::gather).getMessage());
        }
    }

    private Socket knock(Invitation invitation, String token, String host) throws IOException {
        Socket socket = new Socket(invitation.address(), invitation.port());
        sockets.add(socket);
        new SocketControl(socket, TIMEOUT)
                .introduce(token, ControlMessage.of(ControlMessage.Kind.HELLO, "1", host, host));
        return socket;
    }

    private interface Script {
        void play(Invitation invitation, Consumer<SocketLaunch.Exit> ended) throws IOException;
    }

    private static final class Scripted extends SocketLaunch {
        private final Script script;

        Scripted(Script script) {
            this.script = script;
        }

        @Override
        public int size() {
            return 2;
        }

        @Override
        boolean onOneHost() {
            return true;
        }

        @Override
        String describe(int rank) {
            return "rank " + rank + " on far";
        }

        @Override
        void invite(Invitation invitation, Consumer<Exit> ended) {
            try {
                script.play(invitation, ended);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        void clear() {}
    }
}
