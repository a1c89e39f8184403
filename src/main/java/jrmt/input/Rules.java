package jrmt.input;

import java.util.List;
import java.util.Optional;

/** The rules between the keys of one table: which are needed, which exclude each other, which do not apply. */
abstract class Rules {
    final Section section;
    final Findings findings;

    Rules(Section section, Findings findings) {
        this.section = section;
        this.findings = findings;
    }

    abstract void check();

    /** Whether a table is given. Its columns are checked against each other. */
    boolean hasTable(Key<String> file, Key<List<Double>> first, Key<List<Double>> second) {
        if (section.has(first) || section.has(second)) {
            require(first, "; " + second.name() + " needs it");
            require(second, "; " + first.name() + " needs it");
        }
        Optional<List<Double>> abscissa = section.find(first);
        if (abscissa.isPresent()) {
            List<Double> x = abscissa.get();
            if (section.find(second).orElse(x).size() != x.size()) {
                findings.problem(section, second, "must be as long as " + first.name());
            }
            for (int i = 1; i < x.size(); i++) {
                if (x.get(i) <= x.get(i - 1)) {
                    findings.problem(section, first, "must rise, but entry " + (i + 1) + " does not");
                    break;
                }
            }
        }
        return section.has(file) || section.has(first) || section.has(second);
    }

    void require(Key<?> key, String hint) {
        if (!section.has(key)) {
            findings.problem(section, key, "is missing" + hint);
        }
    }

    void exclusive(Key<?> one, Key<?> other) {
        if (section.has(one) && section.has(other)) {
            findings.problem(section, other, "both " + one.name() + " and " + other.name() + " are given; keep one");
        }
    }

    /** A key that only repeats its default does no harm. */
    void refuse(String cause, List<Key<?>> keys) {
        for (Key<?> key : keys) {
            Optional<?> value = section.find(key);
            if (value.isPresent() && !value.equals(key.fixedDefault())) {
                findings.problem(section, key, cause);
            }
        }
    }
}
