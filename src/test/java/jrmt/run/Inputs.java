package jrmt.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small runs of H2+ in a strong field, whose wave fills every slab. */
final class Inputs {
    /** With every accumulator on. */
    static final String ALIGNED = """
            [target]
            charges = [1, 1]
            separation = 2.0
            [pulse]
            photon_energy = 2.0
            intensity = 1e16
            cycles = 5
            [numerics]
            partial_waves = 4
            cusp_waves = 4
            inner_radius = 8
            outer_radius = 110
            absorber_width = 30
            after_pulse = 10
            [output]
            photoelectrons = true
            energy_points = 100
            harmonics = true
            """;

    static final String TILTED = """
            [target]
            charges = [1, 1]
            separation = 2.0
            [pulse]
            photon_energy = 2.0
            intensity = 1e16
            cycles = 4
            angle = 35
            ellipticity = 0.5
            [numerics]
            partial_waves = 3
            cusp_waves = 3
            inner_radius = 8
            outer_radius = 50
            absorber_width = 20
            after_pulse = 4
            """;

    /** Many cheap steps and a checkpoint every few of them, to be interrupted again and again. */
    static final String RESTLESS = """
            [target]
            charges = [1, 1]
            separation = 2.0
            [pulse]
            photon_energy = 1.5
            intensity = 1e15
            cycles = 30
            [numerics]
            partial_waves = 2
            cusp_waves = 2
            inner_radius = 8
            outer_radius = 40
            absorber_width = 15
            time_step = 0.1
            kernel = "scalar"
            [output]
            checkpoint_every = 0.001
            """;

    private Inputs() {}

    static Path write(Path directory, String text) {
        try {
            return Files.writeString(Files.createTempFile(directory, "input ", ".toml"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
