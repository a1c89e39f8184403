package jrmt.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import jrmt.cluster.Transport;
import jrmt.data.Column;
import jrmt.data.Results;
import jrmt.data.SlabValues;
import jrmt.inner.Device;
import jrmt.math.ComplexVector;
import jrmt.observe.BoundStates;
import jrmt.observe.FinalState;
import jrmt.observe.MomentumPlane;
import jrmt.observe.Photoelectrons;
import jrmt.observe.Snapshot;
import jrmt.observe.Wavefunction;
import jrmt.outer.Kernel;
import jrmt.parallel.Team;
import jrmt.plan.Plan;
import org.junit.jupiter.api.Test;

/** The analysis at the end of the pulse: in pieces, on several ranks, and through the classes of the first release. */
class AnalysisTest {
    private static final Plan PLAN = Cases.plan(
            Cases.H2PLUS + Cases.pulse(1.5, 1e15, 3) + "angle = 30\n",
            "numerics.partial_waves=5",
            "output.photoelectrons=true",
            "output.energy_points=12000",
            "output.snapshots=[0, 9]");

    private static final Results ALONE = Cases.finish(PLAN, Transport.alone()).results();

    private static void assertAgrees(Results other, double tolerance) {
        ALONE.summary()
                .forEach((name, value) -> assertEquals(value, other.summary().get(name), tolerance, name));
        ALONE.tables().forEach((name, table) -> {
            for (Column column : table.columns()) {
                assertArrayEquals(column.values(), Cases.column(other, name, column.name()), 1e3 * tolerance, name);
            }
        });
        ALONE.maps().forEach((name, map) -> {
            for (int row = 0; row < map.values().length; row++) {
                assertArrayEquals(map.values()[row], other.maps().get(name).values()[row], tolerance, name);
            }
        });
    }

    @Test
    void fourRanksGiveTheResultsOfOne() {
        assertAgrees(Cases.runOnRanks(PLAN, 4), 1e-12);
    }

    @Test
    void aRunThatIsSavedHalfWayThroughItsAnalysisGoesOnFromThereToTheSameBits() {
        Hardware hardware = new Hardware(1, Device.cpu());
        try (Simulation first = Simulation.start(PLAN, Transport.alone(), hardware);
                Simulation second = Simulation.start(PLAN, Transport.alone(), hardware)) {
            while (first.activityProgress() < 0.3) {
                first.proceed(Double.POSITIVE_INFINITY);
            }
            second.restore(first.saveShared(), values -> values.copyFrom(first.saveSlab()));
            second.proceed(Double.POSITIVE_INFINITY);
            assertTrue(second.finished() || second.activityProgress() > first.activityProgress());
            second.advance(Double.POSITIVE_INFINITY);
            assertAgrees(second.results(), 0);
        }
    }

    @Test
    void aSetUpCanBeCalledOff() {
        Plan slow = Cases.plan(Cases.TABLE_ONE, "target.separation=6");
        assertThrows(
                SetUpWatcher.CalledOff.class,
                () -> Simulation.start(
                        slow, Transport.alone(), new Hardware(1, Device.cpu()), List.of(), (stage, seconds) -> false));
    }

    @Test
    void theReleasedClassesGiveTheSameSpectra() {
        Simulation finished = Cases.finish(PLAN, Transport.alone());
        BoundStates bound = new Model(PLAN).boundStates();
        Wavefunction wavefunction = new Wavefunction() {
            private final SlabValues outer =
                    SlabValues.zeros(0, finished.activePoints(), PLAN.channels().size());

            {
                try (Simulation again = Simulation.start(PLAN, Transport.alone(), new Hardware(1, Device.cpu()))) {
                    while (again.step() < again.totalSteps()) {
                        again.proceed(Double.POSITIVE_INFINITY);
                    }
                    outer.copyFrom(again.saveSlab());
                }
            }

            @Override
            public List<ComplexVector> inner() {
                return InnerArchive.restore(bound.basis(), new SavedState(finished.saveShared()));
            }

            @Override
            public int points() {
                return outer.points();
            }

            @Override
            public ComplexVector row(int channel, int count) {
                return new ComplexVector(outer.rows()[2 * channel], outer.rows()[2 * channel + 1]).resized(count);
            }
        };
        double[] energies = Arrays.copyOf(Cases.column(ALONE, "photoelectrons", "energy"), 3000);
        Photoelectrons electrons = new Photoelectrons(energies, bound.basis(), new Team(1), Kernel.SCALAR);
        FinalState state = FinalState.of(bound, wavefunction, PLAN.field().duration(), electrons);
        assertEquals(Cases.yieldOf(ALONE), state.continuum() + ALONE.summary().get("absorbed"), 1e-14);
        assertArrayEquals(
                Arrays.copyOf(Cases.column(ALONE, "photoelectrons", "dP_dE"), 3000), electrons.spectrum(), 1e-13);
        assertTrue(Cases.largest(new MomentumPlane(electrons, PLAN.laser().plane()).map()) > 0);
        double[] density = new Snapshot(bound.basis(), wavefunction).map();
        assertEquals(density[200 * 401 + 200 + 7], density[200 * 401 + 200 - 7], 0.2 * Cases.largest(density));
    }
}
