package jrmt.plan;

import static jrmt.plan.Choices.round;

import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import jrmt.input.InputException;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.input.NumericsKeys;
import jrmt.outer.RadialGrid;

/** Chooses between hand-off and projection, and lays out the box of a hand-off. */
final class HandOffDefaults {
    /** A projection steps about this share of its box, since the front moves out with the fastest electrons. */
    private static final double ACTIVE_SHARE = 0.55;

    /** The cuts and the flights add about this factor to the cost of a hand-off's steps. */
    private static final double OVERHEAD = 1.3;

    private final Choices choices;
    private final HandOffNeeds needs;
    private final double innerRadius;

    HandOffDefaults(Choices choices, Needs needs, double innerRadius) {
        this.choices = choices;
        this.innerRadius = innerRadius;
        this.needs = new HandOffNeeds(needs, Plan.topEnergy(choices.input(), needs));
    }

    /**
     * Settles the method, given the radius that a projection would need. An input that lays out its own box keeps the
     * projection unless it asks for the hand-off, and so does one whose snapshots would lack what was handed off.
     */
    boolean isChosen(double projectionRadius) {
        if (!choices.get(Keys.PHOTOELECTRONS)) {
            return false;
        }
        boolean free = choices.find(Keys.OUTER_RADIUS).isEmpty()
                && choices.find(Keys.ABSORBER_WIDTH).isEmpty()
                && choices.find(Keys.ABSORBER_STRENGTH).isEmpty()
                && choices.get(Keys.SNAPSHOTS).isEmpty();
        boolean cheaper = OVERHEAD * endOf(needs.radius(innerRadius)) < ACTIVE_SHARE * projectionRadius;
        boolean wanted = choices.find(NumericsKeys.HANDOFF_RADIUS).isPresent()
                || (free && cheaper && obstacle().isEmpty());
        boolean chosen = choices.choose(NumericsKeys.SPECTRUM_METHOD, wanted ? "handoff" : "projection")
                .equals("handoff");
        if (chosen) {
            obstacle().ifPresent(cause -> refuse(NumericsKeys.SPECTRUM_METHOD, "the hand-off " + cause));
        }
        return chosen;
    }

    private Optional<String> obstacle() {
        if (choices.is(Keys.METHOD, "basis")) {
            return Optional.of("needs an outer grid, which method = \"basis\" lacks");
        }
        if (choices.is(Keys.GAUGE, "length")) {
            return Optional.of("needs gauge = \"velocity\"");
        }
        return choices.find(Keys.ABSORBER_WIDTH).orElse(0.0) > 0
                ? Optional.of("takes the absorber's place: remove numerics.absorber_width")
                : Optional.empty();
    }

    private double endOf(double radius) {
        return radius + needs.ramp() + needs.gap(radius);
    }

    /** Returns the radius at which the box ends. */
    double box() {
        Optional<Double> given = choices.find(Keys.OUTER_RADIUS);
        double usual = round(needs.radius(innerRadius), RoundingMode.UP);
        double fitting = given.map(end -> Math.floor(end - needs.ramp() - needs.gap(end)))
                .orElse(usual);
        double radius = choices.choose(NumericsKeys.HANDOFF_RADIUS, Math.max(1, fitting));
        double end = choices.choose(Keys.OUTER_RADIUS, round(endOf(radius), RoundingMode.UP));
        choices.choose(Keys.ABSORBER_WIDTH, 0.0);
        choices.choose(NumericsKeys.BARRIER_CUT, round(needs.barrier(choices.get(Keys.ENERGY_CUT)), RoundingMode.UP));
        double nearest = innerRadius + 2 * RadialGrid.GRANULE * choices.get(Keys.GRID_SPACING);
        if (radius < nearest) {
            refuse(
                    given.isPresent() && radius >= fitting ? Keys.OUTER_RADIUS : NumericsKeys.HANDOFF_RADIUS,
                    String.format(
                            Locale.ROOT,
                            "the hand-off would begin inside the inner region; this pulse needs handoff_radius = %.0f"
                                    + " and outer_radius = %.0f",
                            usual,
                            endOf(usual)));
        }
        if (end < radius + needs.ramp() + HandOffNeeds.shortestGap()) {
            refuse(
                    Keys.OUTER_RADIUS,
                    String.format(
                            Locale.ROOT,
                            "the hand-off needs room beyond handoff_radius: make this %.0f, or leave it out",
                            Math.ceil(endOf(radius))));
        }
        return end;
    }

    private void refuse(Key<?> key, String cause) {
        throw new InputException(List.of(Plan.section(choices.input(), key).problem(key, cause)));
    }
}
