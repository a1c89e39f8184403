package jrmt.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the ways in which people type a bound state's label into the one that jrmt prints. */
final class StateLabels {
    private static final List<String> NAMES = List.of("sigma", "pi", "delta", "phi", "gamma");
    private static final String GREEK = "σπδφγ";
    private static final String LATIN = "spdf";
    private static final String PROJECTION = "(sigma|pi|delta|phi|gamma|[spdfα-ω])";
    private static final Pattern ATOMIC = Pattern.compile("([1-9]\\d?[a-z])(?:m=?)?(\\d{1,2})?");
    private static final Pattern MOLECULAR = Pattern.compile("([1-9]\\d?[a-z])" + PROJECTION + "([gu]?)");

    private static final Pattern SIGNED = Pattern.compile("(.+?)(?:,?m=?)?([+-])(\\d{1,2})");

    private StateLabels() {}

    /** "2pσu" for "2psu" or "2p sigma_u", "2p" for "2P0", and "2p-1" for "2p (m=−1)". */
    static Optional<String> parse(String label) {
        String text = Normalizer.normalize(label, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('ς', 'σ')
                .replace('−', '-')
                .replaceAll("[\\s_\\\\${}()]", "");
        Matcher signed = SIGNED.matcher(text);
        if (!signed.matches()) {
            return unsigned(text);
        }
        int m = Integer.parseInt(signed.group(3));
        return unsigned(signed.group(1))
                .filter(state -> !Character.isDigit(state.charAt(state.length() - 1)))
                .map(state -> m == 0 && ATOMIC.matcher(state).matches() ? state : state + signed.group(2) + m);
    }

    private static Optional<String> unsigned(String text) {
        Matcher atomic = ATOMIC.matcher(text);
        if (atomic.matches()) {
            int m = atomic.group(2) == null ? 0 : Integer.parseInt(atomic.group(2));
            return Optional.of(atomic.group(1) + (m == 0 ? "" : m));
        }
        Matcher molecular = MOLECULAR.matcher(text);
        if (molecular.matches()) {
            return Optional.of(molecular.group(1) + greek(molecular.group(2)) + molecular.group(3));
        }
        return Optional.empty();
    }

    private static String greek(String projection) {
        int m = projection.length() > 1 ? NAMES.indexOf(projection) : LATIN.indexOf(projection);
        return m < 0 ? projection : GREEK.substring(m, m + 1);
    }
}
