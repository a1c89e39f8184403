package jrmt.cluster;

import jrmt.data.RunFailure;

/**
 * How long a rank may go unheard. Waits are counted in ticks and not read off a clock, so that a job that was suspended
 * as a whole does not find its ranks overdue when it wakes.
 */
record Timeout(int seconds) {
    static final int TICK_MILLIS = 500;
    static final String VARIABLE = "JRMT_TIMEOUT";

    private static final int DEFAULT_SECONDS = 60;

    static Timeout fromEnvironment() {
        String text = System.getenv(VARIABLE);
        if (text == null || text.isBlank()) {
            return new Timeout(DEFAULT_SECONDS);
        }
        if (!text.matches("[1-9][0-9]{0,5}") || text.equals("1")) {
            throw new RunFailure(VARIABLE + " must be a whole number of seconds, 2 or more, not \"" + text + "\"");
        }
        return new Timeout(Integer.parseInt(text));
    }

    int ticks() {
        return seconds * 1000 / TICK_MILLIS;
    }

    /** Starting a process may take much longer than answering does. */
    Timeout forJoining() {
        return new Timeout(3 * seconds);
    }
}
