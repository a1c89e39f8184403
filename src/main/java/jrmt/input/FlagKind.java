package jrmt.input;

import java.util.Locale;

/** True or false. */
record FlagKind() implements Kind<Boolean> {
    @Override
    public Boolean read(Object raw, double period) throws BadValue {
        return switch (raw.toString().strip().toLowerCase(Locale.ROOT)) {
            case "true", ".true.", "yes", "on", "1" -> true;
            case "false", ".false.", "no", "off", "0" -> false;
            default -> throw new BadValue("takes true or false, not " + BadValue.quote(raw));
        };
    }

    @Override
    public String write(Boolean value) {
        return value.toString();
    }

    @Override
    public String describe() {
        return "true, false";
    }
}
