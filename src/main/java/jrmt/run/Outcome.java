package jrmt.run;

/** How a run ended, short of failing. */
public enum Outcome {
    FINISHED(0),
    /** At a checkpoint, from which it can resume. The status is EX_TEMPFAIL of sysexits.h. */
    STOPPED(75);

    private final int status;

    Outcome(int status) {
        this.status = status;
    }

    public int exitStatus() {
        return status;
    }
}
