package jrmt.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import jrmt.data.Results;
import jrmt.input.Input;
import jrmt.input.Keys;
import jrmt.input.Units;
import jrmt.observe.Harmonics;
import jrmt.observe.TopWaveLag;
import jrmt.physics.Field;
import jrmt.plan.Laser;
import jrmt.plan.Plan;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that leaves the physics alone may change a result by more than the accuracy preset. */
class InvarianceTest {
    private static final String OUTPUT = "[output]\nphotoelectrons = true\nharmonics = true\nenergy_points = 600\n";
    private static final double TOLERANCE = 1e-3;

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(longs = {1, 3})
    void equivalentInputsGiveOneResult(long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        double omega = 0.15 + 0.25 * (seed - random.nextDouble());
        double intensity = Math.pow(10, random.nextDouble(13, 14));
        double cycles = random.nextDouble(3, 4);
        double ellipticity = seed == 3 ? random.nextDouble(-1, 1) : 0;
        String shape = "cep = " + random.nextInt(10, 350) + "\nellipticity = " + ellipticity + "\n";
        String carrier = "[[pulse]]\nphoton_energy = " + omega + "\ncycles = " + cycles + "\n" + shape;
        String pulse = carrier + "intensity = " + intensity + "\n";
        String half = carrier + "intensity = " + intensity / 4 + "\n";
        Input plain = input(pulse);
        Field field = Plan.of(plain).field();
        double volts = Units.BOHR_NM / Units.HARTREE_EV;
        String file = Runner.HYDROGEN + "[pulse]\nfile = table.dat\n" + OUTPUT;

        Map<String, Input> same = new LinkedHashMap<>();
        same.put("shifted", plain.with(Keys.DELAY, random.nextDouble(20, 200)));
        same.put("waiting", plain.with(Keys.AFTER_PULSE, random.nextDouble(20, 100)));
        same.put(
                "with a dark pulse",
                input(pulse + "[[pulse]]\nwavelength = 800\nintensity = 0\ncycles = 1\ndelay = 40\n"));
        same.put("in halves", input(half + half));
        same.put(
                "as a table of E",
                Runner.withTable(
                        directory,
                        "# t (fs), Ex (V/nm), Ey (V/nm), Ez (V/nm)\n"
                                + Runner.table(field, false, 400, 1 / Units.TIME_FS, volts, 0),
                        file));
        same.put(
                "as a padded table of A",
                Runner.withTable(directory, "# t Ax Ay Az\n" + Runner.table(field, true, 400, 1, 1, 15), file));
        same.put(
                "in other units",
                input("[[pulse]]\nfrequency = " + omega * Units.HARTREE_THZ + " THz\nduration = "
                        + cycles * 2 * Math.PI / omega * Units.TIME_FS + " fs\nfield_amplitude = "
                        + Math.sqrt(intensity / Units.INTENSITY / (1 + ellipticity * ellipticity)) / volts * 1e4
                        + " kV/cm\n" + shape));
        same.put(
                "rotated",
                plain.with(Keys.ANGLE, random.nextDouble(20, 160))
                        .with(Keys.AZIMUTH, seed == 1 ? 0 : random.nextDouble(20, 160)));

        Results expected = Runner.run(plain);
        List<String> faults = new ArrayList<>();
        same.forEach((name, input) -> {
            Results found = atFrequency(omega, Plan.of(input), Runner.run(input));
            for (ComparedResult reading : ComparedResult.of(expected)) {
                double excess = reading.excess(reading.distance(expected, found), expected, TOLERANCE);
                if (excess > 1) {
                    faults.add(
                            name + ": " + reading.name() + " is off by " + (float) excess + " times what is allowed");
                }
            }
        });
        assertEquals(List.of(), faults);
    }

    /** A table's orders count from its own mean frequency, so its harmonics are taken again at the formula's energies. */
    private static Results atFrequency(double omega, Plan plan, Results results) {
        Laser own = plan.laser();
        if (plan.settings().pulses().get(0).has(Keys.FIELD_TIMES)) {
            Laser counted =
                    new Laser(own.field(), own.peaks(), own.plane(), omega, omega, own.bandwidth(), own.onset());
            results.tables()
                    .put(
                            "harmonics",
                            Harmonics.of(
                                    results.tables().get("timeseries"),
                                    counted,
                                    plan.needs().harmonicEnergy(),
                                    TopWaveLag.of(plan)));
        }
        return results;
    }

    private static Input input(String pulses) {
        return Input.parse(Runner.HYDROGEN + pulses + OUTPUT);
    }
}
