package jrmt.cuda;

import static jrmt.cuda.DeviceChoiceTest.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import jrmt.cluster.ThreadTransport;
import jrmt.cluster.Transport;
import jrmt.cuda.StandIn.Dial;
import jrmt.data.Column;
import jrmt.data.Results;
import jrmt.data.SlabValues;
import jrmt.inner.Device;
import jrmt.input.Input;
import jrmt.plan.Plan;
import jrmt.simulation.Hardware;
import jrmt.simulation.Simulation;

/** Whole runs in one process with one card, which has the dense products too. */
class CudaSimulationTest {
    /** Short and strong, in a box that the front crosses and whose absorber the wave reaches. */
    static final String ALIGNED = """
            [target]
            charges = [1, 1]
            separation = 2.0
            [pulse]
            photon_energy = 2.0
            intensity = 1e16
            cycles = 3
            [numerics]
            partial_waves = 4
            inner_radius = 8
            outer_radius = 50
            absorber_width = 30
            after_pulse = 4
            [output]
            harmonics = true
            """;

    static final String TILTED = ALIGNED.replace("cycles = 3", "cycles = 3\nangle = 35\nellipticity = 0.5\nroll = 20")
            .replace("waves = 4", "waves = 3");

    private record Outcome(Results results, SlabValues wave, int firstFront) {}

    private static Plan plan(String input, String gauge) {
        return Plan.of(Input.parse(input).withOverride("numerics.gauge=" + gauge));
    }

    private static Simulation start(Plan plan, Device device) {
        return Simulation.start(plan, Transport.alone(), new Hardware(1, device));
    }

    private static Outcome finish(Simulation simulation) {
        try (simulation) {
            int firstFront = simulation.activePoints();
            while (!simulation.finished()) {
                simulation.advance(Double.POSITIVE_INFINITY);
            }
            return new Outcome(simulation.results(), simulation.saveSlab(), firstFront);
        }
    }

    private static void compare(String input) {
        for (String gauge : new String[] {"velocity", "length"}) {
            Plan plan = plan(input, gauge);
            Outcome expected = finish(start(plan, Device.cpu()));
            assertTrue(expected.wave().points() > expected.firstFront(), "the front never moved");
            assertTrue(expected.results().summary().get("absorbed") > 1e-9, "nothing reached the absorber");
            try (Rig rig = new Rig()) {
                Dial.GEMMS.set(0);
                Dial.LAUNCHES.set(0);
                Outcome found = finish(start(plan, rig.device()));
                assertTrue(Dial.GEMMS.get() > 1000 && Dial.LAUNCHES.get() > 1000, "the card did too little");
                Rig.assertClose(expected.wave().rows(), found.wave().rows(), gauge + " wavefunction");
                for (Column column :
                        expected.results().tables().get("timeseries").columns()) {
                    double[] values = found.results().tables().get("timeseries").values(column.name());
                    assertArrayEquals(column.values(), values, 1e-12, gauge + " " + column.name());
                }
            }
        }
    }

    @OnStandIn(environment = "JRMT_CUBLAS_FROM=1")
    void aPulseAlongTheAxisGivesTheCpusNumbers() {
        compare(ALIGNED);
    }

    @OnStandIn(environment = "JRMT_CUBLAS_FROM=1")
    void aTiltedEllipticalPulseGivesTheCpusNumbers() {
        compare(TILTED);
    }

    @OnStandIn(environment = "JRMT_CUBLAS_FROM=1")
    void aComplexStateOverAFrozenCoreGivesTheCpusNumbers() {
        compare(ALIGNED.replace("charges = [1, 1]\nseparation = 2.0", "atom = 'Ne'\ninitial_state = '2p+1'")
                .replace("cycles = 3", "cycles = 3\nangle = 35")
                .replace("inner_radius = 8\nouter_radius = 50", "outer_radius = 60"));
    }

    @OnStandIn(environment = "JRMT_CUBLAS_FROM=1")
    void aHandOffGivesTheCpusSpectrum() {
        Plan plan = Plan.of(Input.read(Path.of("src/test/resources/format-2/input.toml"), List.of()));
        Results expected = finish(start(plan, Device.cpu())).results();
        assertTrue(expected.summary().get("handed_off") > 1e-3);
        try (Rig rig = new Rig()) {
            Dial.LAUNCHES.set(0);
            Results found = finish(start(plan, rig.device())).results();
            assertTrue(Dial.LAUNCHES.get() > 1000, "the card did too little");
            expected.summary()
                    .forEach(
                            (name, value) -> assertEquals(value, found.summary().get(name), 1e-12, name));
            assertArrayEquals(
                    expected.tables().get("photoelectrons").values("dP_dE"),
                    found.tables().get("photoelectrons").values("dP_dE"),
                    1e-12);
        }
    }

    @OnStandIn(environment = "JRMT_CUBLAS_FROM=1")
    void aResumedRunRepeatsEveryBit() {
        Plan plan = plan(ALIGNED, "velocity");
        try (Rig rig = new Rig();
                Rig later = new Rig()) {
            Outcome straight = finish(start(plan, rig.device()));
            Simulation resumed = start(plan, later.device());
            try (Simulation stopped = start(plan, rig.device())) {
                while (stopped.time() < 5.3) {
                    stopped.advance(5.3);
                }
                SlabValues wave = stopped.saveSlab();
                resumed.restore(stopped.saveShared(), values -> values.copyFrom(wave));
            }
            Outcome found = finish(resumed);
            assertArrayEquals(straight.wave().rows(), found.wave().rows());
            assertEquals(straight.results().summary(), found.results().summary());
        }
    }

    /** The slab that this rank starts with would fit. It fails before it waits for a word from rank 0. */
    @OnStandIn(environment = "STANDIN_MEMORY=3000000")
    void aRankWhoseSlabWillOutgrowItsCardFailsAtTheStart() {
        Plan plan = Plan.of(Input.parse(ALIGNED).withOverride("numerics.outer_radius=20000"));
        try (Rig rig = new Rig()) {
            Transport second = ThreadTransport.group(3).get(1);
            assertFails(
                    () -> Simulation.start(plan, second, new Hardware(1, rig.device())), "not enough device memory");
        }
    }
}
