package jrmt.input;

/** A type of value: how it is read from TOML or from the command line, checked, and written again. */
interface Kind<T> {
    /**
     * Converts and checks a value.
     *
     * @param raw a String, a Number, a Boolean or a List of them
     * @param period the length of the unit "cycles", or NaN
     */
    T read(Object raw, double period) throws BadValue;

    /** TOML that reads back as exactly this value. */
    String write(T value);

    /** The values allowed, for the manual. */
    String describe();

    default Dimension dimension() {
        return Dimension.NUMBER;
    }
}
