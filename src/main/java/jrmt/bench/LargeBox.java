package jrmt.bench;

import java.util.Locale;
import jrmt.input.Input;
import jrmt.input.Keys;
import jrmt.plan.Plan;

/** Hydrogen in a long mid-infrared pulse, with the whole box active: the step that a production run repeats. */
final class LargeBox {
    static final int WAVES = 48;
    static final double RADIUS = 2000;

    private LargeBox() {}

    static Plan plan(double radius) {
        return Plan.of(Input.parse(String.format(Locale.ROOT, """
                [target]
                charges = [1]
                [pulse]
                photon_energy = 0.0228
                intensity = 1e14
                cycles = 100
                [numerics]
                partial_waves = %d
                outer_radius = %f
                absorber_width = 0
                window_threshold = 0
                """, WAVES, radius)));
    }

    /** The bytes of one wavefunction on the outer grid. */
    static double wavefunctionBytes(Plan plan) {
        return 2.0
                * Double.BYTES
                * WAVES
                * (plan.get(Keys.OUTER_RADIUS) - plan.get(Keys.INNER_RADIUS))
                / plan.get(Keys.GRID_SPACING);
    }
}
