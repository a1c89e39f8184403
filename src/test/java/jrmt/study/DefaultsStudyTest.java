package jrmt.study;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the rules for the defaults to the cheapest part of their study. */
class DefaultsStudyTest {
    @ParameterizedTest
    @EnumSource(names = {"PARTIAL_WAVES", "GRID_SPACING", "OUTER_RADIUS"})
    void aDefaultIsFineEnoughAndNotManyTimesTooFine(DefaultsStudy.Rule rule) {
        DefaultsStudy.Need need = DefaultsStudy.measure(rule, DefaultsStudy.ULTRAVIOLET);
        assertTrue(need.used() < 0.5 && need.margin() < 2.3, need::toString);
    }
}
