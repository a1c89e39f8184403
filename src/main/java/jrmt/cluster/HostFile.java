package jrmt.cluster;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jrmt.input.InputException;

/** A file of lines "HOST" or "HOST slots=N", as one host name per slot. */
record HostFile(List<String> slots) {
    /** A name cannot start with a dash, so a remote shell never takes it for an option. */
    private static final Pattern LINE = Pattern.compile("(\\w[\\w.@-]*)(?:(?:\\s+slots\\s*=\\s*|:)([1-9]\\d{0,3}))?");

    private static final int MOST_BYTES = 1 << 20;

    static HostFile read(Path file) {
        List<String> slots = new ArrayList<>();
        List<String> lines = text(file).replace("\uFEFF", "").lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index).replaceFirst("#.*", "").strip();
            Matcher entry = LINE.matcher(line);
            if (entry.matches()) {
                int count = entry.group(2) == null ? 1 : Integer.parseInt(entry.group(2));
                slots.addAll(Collections.nCopies(count, entry.group(1)));
            } else if (!line.isEmpty()) {
                throw new InputException(
                        file + ", line " + (index + 1) + ": expected HOST or HOST slots=N, found \"" + line + "\"");
            }
        }
        if (slots.isEmpty()) {
            throw new InputException(file + " names no host");
        }
        return new HostFile(slots);
    }

    private static String text(Path file) {
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
                throw new InputException("--hosts: " + file + " does not exist, or is not a list of hosts");
            }
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new InputException("--hosts: cannot read " + file + ": " + e);
        }
    }

    /**
     * The host of each rank. Rank 0 takes the first slot if that is on this machine, and otherwise none. More ranks
     * than slots go round the file again.
     */
    List<String> place(OptionalInt ranks) {
        int taken = HostNames.isOwn(slots.get(0)) ? 1 : 0;
        int size = ranks.orElse(slots.size() + 1 - taken);
        if (size > Cluster.MOST_RANKS) {
            throw new InputException("--hosts: " + size + " ranks are more than the limit of " + Cluster.MOST_RANKS);
        }
        List<String> hosts = new ArrayList<>(List.of(HostNames.LOCAL));
        for (int rank = 1; rank < size; rank++) {
            hosts.add(slots.get((rank - 1 + taken) % slots.size()));
        }
        return hosts;
    }
}
