package jrmt.input;

/** What is wrong with one value. Whoever catches it knows the key and the line. */
final class BadValue extends Exception {
    private static final long serialVersionUID = 1L;

    BadValue(String cause) {
        super(cause, null, false, false);
    }

    /** Text from the user, made safe and short enough for a message. */
    static String quote(Object value) {
        String text = String.valueOf(value);
        String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
