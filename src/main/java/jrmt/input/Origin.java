package jrmt.input;

/** Where a value was written: a file and its line, or (with line 0) a whole file or the command line. */
record Origin(String source, int line) {
    static final Origin COMMAND_LINE = new Origin("command line", 0);

    @Override
    public String toString() {
        return line == 0 ? source : source + ", line " + line;
    }
}
