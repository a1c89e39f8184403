package jrmt.input;

/** A whole number between two limits, both allowed. */
record WholeKind(int least, int most) implements Kind<Integer> {
    @Override
    public Integer read(Object raw, double period) throws BadValue {
        double value = new RealKind(Dimension.NUMBER, least, most).read(raw, period);
        if (value != Math.rint(value)) {
            throw new BadValue("takes a whole number, not " + RealKind.brief(value));
        }
        return (int) value;
    }

    @Override
    public String write(Integer value) {
        return value.toString();
    }

    @Override
    public String describe() {
        return "whole, " + least + " to " + most;
    }
}
