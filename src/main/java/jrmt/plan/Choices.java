package jrmt.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import jrmt.input.Input;
import jrmt.input.Key;

/** An input that is being filled in. What the user gave always stays. */
final class Choices {
    private Input input;

    Choices(Input input) {
        this.input = input;
    }

    Input input() {
        return input;
    }

    void spellOutFixedDefaults() {
        input = input.withDefaults();
    }

    <T> Optional<T> find(Key<T> key) {
        return Plan.find(input, key);
    }

    /** Replaces a value, even one that was given. */
    <T> void set(Key<T> key, T value) {
        input = input.with(key, value);
    }

    /** Sets a key unless it has a value, and returns the value that it then has. */
    <T> T choose(Key<T> key, T value) {
        Optional<T> given = Plan.find(input, key);
        input = input.with(key, given.orElse(value));
        return given.orElse(value);
    }

    <T> T get(Key<T> key) {
        return Plan.get(input, key);
    }

    boolean is(Key<String> key, String choice) {
        return get(key).equals(choice);
    }

    /** Rounds to two or three digits, so that input.toml is easy to read. */
    static double round(double value, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(3, mode)).doubleValue();
    }
}
