package jrmt.cluster;

import java.io.IOException;

/** Where rank 0 listens, and the token that admits a rank. It never appears on a command line. */
record Invitation(String address, int port, String token) {
    String line() {
        return address + " " + port + " " + token + "\n";
    }

    static Invitation parse(String line) throws IOException {
        String[] words = line.strip().split(" ", -1);
        if (words.length != 3 || !words[1].matches("[0-9]{1,5}")) {
            throw new IOException("no invitation came from rank 0");
        }
        return new Invitation(words[0], Integer.parseInt(words[1]), words[2]);
    }

    Invitation at(String otherAddress) {
        return new Invitation(otherAddress, port, token);
    }
}
