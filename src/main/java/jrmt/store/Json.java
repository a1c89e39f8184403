package jrmt.store;

import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jrmt.data.BoundLevel;

/** Writes maps, lists, text, numbers and flags as JSON. A number keeps every digit, and NaN becomes null. */
public final class Json {
    private final StringBuilder text = new StringBuilder();

    private Json() {}

    public static String write(Map<String, ?> object) {
        Json json = new Json();
        json.value(object, 0);
        return json.text.append('\n').toString();
    }

    /** The entry of a bound level, to which a caller may add. */
    public static Map<String, Object> level(BoundLevel level) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("label", level.label());
        entry.put("m", level.m());
        entry.put("energy", level.energy());
        return entry;
    }

    private void value(Object value, int depth) {
        if (value instanceof Map<?, ?> map) {
            members(map.entrySet(), "{}", depth);
        } else if (value instanceof List<?> list) {
            members(list, "[]", depth);
        } else if (value instanceof Map.Entry<?, ?> entry) {
            string(entry.getKey().toString());
            text.append(": ");
            value(entry.getValue(), depth);
        } else if (value instanceof String string) {
            string(string);
        } else {
            text.append(value instanceof Double number && !Double.isFinite(number) ? "null" : value);
        }
    }

    /** The two outer levels get a line for each member. */
    private void members(Collection<?> members, String brackets, int depth) {
        boolean lines = depth < 2 && !members.isEmpty();
        text.append(brackets.charAt(0));
        boolean first = true;
        for (Object member : members) {
            text.append(first ? "" : ",").append(lines ? "\n" + "  ".repeat(depth + 1) : first ? "" : " ");
            value(member, depth + 1);
            first = false;
        }
        text.append(lines ? "\n" + "  ".repeat(depth) : "").append(brackets.charAt(1));
    }

    private void string(String string) {
        text.append('"');
        for (int i = 0; i < string.length(); i++) {
            char letter = string.charAt(i);
            if (letter < ' ') {
                text.append("\\u").append(HexFormat.of().toHexDigits(letter));
            } else {
                text.append(letter == '"' || letter == '\\' ? "\\" : "").append(letter);
            }
        }
        text.append('"');
    }
}
