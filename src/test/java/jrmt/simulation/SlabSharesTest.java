package jrmt.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import jrmt.inner.CardUse;
import jrmt.input.Input;
import jrmt.outer.RadialGrid;
import jrmt.plan.Plan;
import org.junit.jupiter.api.Test;

class SlabSharesTest {
    private static Optional<CardUse> on(String card, long elements) {
        return Optional.of(new CardUse(card, elements));
    }

    @Test
    void slabsOnOneCardDivideItsShareAndDrawAWarning() {
        SlabShares shares = new SlabShares(List.of(Optional.empty(), on("a", 0), on("b", 0), on("a", 0)));
        assertArrayEquals(new double[] {0, 0.5, 1, 0.5}, shares.of(1000));
        assertEquals(1, shares.warnings().size());
        assertTrue(shares.warnings().get(0).contains("ranks 1, 3 share one GPU"));
    }

    /** The products weigh 200 points. With 400 and 600 of the 1000, each card does 600. */
    @Test
    void theSlabBesideRankZerosProductsGetsLess() {
        SlabShares shares = new SlabShares(List.of(on("a", 1600), on("b", 0), on("a", 0)));
        double[] found = shares.of(1000);
        assertEquals(400.0 / 600, found[2] / found[1], 1e-12);
        assertEquals(List.of(), shares.warnings());
    }

    @Test
    void aCardOfItsOwnOrNoCardChangesNothing() {
        assertArrayEquals(
                new double[] {0, 1, 1}, new SlabShares(List.of(on("c", 1600), on("b", 0), on("a", 0))).of(1000));
        assertArrayEquals(new double[] {0, 1, 1}, SlabShares.equal(3).of(1000));
    }

    @Test
    void theLayoutFollowsTheShares() {
        Model model = new Model(Plan.of(Input.parse("""
                [target]
                charges = [1]
                [pulse]
                photon_energy = "20 eV"
                intensity = 1e12
                cycles = 4
                [numerics]
                outer_radius = 1000
                """)));
        int points = model.grid().points();
        Layout layout = new Layout(
                model.outer(), new SlabShares(List.of(Optional.empty(), on("a", 0), on("b", 0), on("a", 0))), points);
        assertEquals(0.25 * points, layout.end(1), RadialGrid.GRANULE);
        assertEquals(0.75 * points, layout.end(2), RadialGrid.GRANULE);
    }
}
