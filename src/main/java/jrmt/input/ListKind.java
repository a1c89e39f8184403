package jrmt.input;

import java.util.ArrayList;
import java.util.List;

/** A list of values of one kind. A single value counts as a list of one. */
record ListKind<T>(Kind<T> element, int shortest, int longest) implements Kind<List<T>> {
    private static final int PER_LINE = 6;

    @Override
    public List<T> read(Object raw, double period) throws BadValue {
        List<?> items = raw instanceof List<?> list ? list : List.of(raw);
        if (items.size() < shortest || items.size() > longest) {
            throw new BadValue("takes " + count() + " values, not " + items.size()
                    + (items.size() > longest && longest < 10 ? " (a decimal comma would count as two)" : ""));
        }
        List<T> values = new ArrayList<>(items.size());
        for (Object item : items) {
            if (!(raw instanceof List) && item.toString().contains(",")) {
                throw new BadValue(BadValue.quote(item) + " is a list without its [brackets], or has a decimal comma");
            }
            values.add(element.read(item, period));
        }
        return List.copyOf(values);
    }

    @Override
    public String write(List<T> values) {
        boolean wrapped = values.size() > PER_LINE;
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < values.size(); i++) {
            text.append(i == 0 ? "" : ",").append(wrapped && i % PER_LINE == 0 ? "\n    " : i == 0 ? "" : " ");
            text.append(element.write(values.get(i)));
        }
        return text.append(wrapped ? "\n]" : "]").toString();
    }

    @Override
    public String describe() {
        return "list of " + count() + ", each " + element.describe();
    }

    @Override
    public Dimension dimension() {
        return element.dimension();
    }

    private String count() {
        return shortest == longest ? Integer.toString(longest) : shortest + " to " + longest;
    }
}
