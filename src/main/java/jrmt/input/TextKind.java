package jrmt.input;

/** Free text. */
enum TextKind implements Kind<String> {
    LABEL,
    PATH;

    @Override
    public String read(Object raw, double period) throws BadValue {
        if (!(raw instanceof String text) || text.isBlank()) {
            throw new BadValue("takes " + describe() + ", not " + BadValue.quote(raw));
        }
        if (this == PATH) {
            return text.strip();
        }
        return StateLabels.parse(text)
                .orElseThrow(() -> new BadValue(
                        BadValue.quote(text) + " is not a state label such as 1s, 2p1, 2p-1, 2psu or 2p_pi_u"));
    }

    @Override
    public String write(String value) {
        return "\"" + value + "\"";
    }

    @Override
    public String describe() {
        return this == PATH ? "a file name" : "a state label";
    }
}
