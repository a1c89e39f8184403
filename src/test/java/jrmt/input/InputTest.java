package jrmt.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
    static final String BASE = """
            [target]
            charges = [1, 1]
            separation = 2.0

            [pulse]
            photon_energy = "40 eV"
            intensity = 1e14
            cycles = 10
            """;

    @TempDir
    Path directory;

    private static List<String> problems(String toml) {
        return assertThrows(InputException.class, () -> Input.parse(toml)).problems();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.0d14",
                "\"1.0D+14\"",
                "1×10^14 W/cm^2",
                "'1 x 10¹⁴ W cm⁻²'",
                "10^14",
                "100 TW/CM2",
                "“1e14”",
                "1.e14",
                "1e18 W/m²",
                "100_000_000_000_000"
            })
    void readsNumbersAsPeopleWriteThem(String text) {
        assertEquals(
                1e14, Input.parse(BASE.replace("1e14", text)).pulses().get(0).get(Keys.INTENSITY), 0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "target.separation=1.06 Å, 2.003110",
        "target.separation=1.06 ANGSTROM, 2.003110",
        "target.separation=106pm, 2.003110",
        "pulse.wavelength=2 µm, 2000",
        "pulse.wavelength=2 ΜM, 2000",
        "pulse.wavelength=2um, 2000",
        "pulse.photon_energy=40EV, 1.469973",
        "pulse.delay=5 fs, 206.706867",
        "pulse.delay=500 as, 20.670687",
        "pulse.cep=-pi/2, -90",
        "pulse.cep=3π/4, 135",
        "pulse.cep=1 rad, 57.295780",
        "pulse.angle=45°, 45",
        "numerics.after_pulse=10 cycles, 42.743546",
        "output.checkpoint_every=1.5 h, 5400",
        "pulse.chirp=1 eV/fs, 0.000888924"
    })
    void convertsUnits(String override, double expected) {
        Object value = Input.parse(BASE)
                .withOverride(override)
                .valueAt(override.split("=")[0])
                .orElseThrow();
        assertEquals(expected, (Double) value, 1e-6 * Math.abs(expected));
    }

    @ParameterizedTest
    @CsvSource({
        "2psu,2pσu",
        "2p sigma_u,2pσu",
        "2p_pi_u,2pπu",
        "2ppu,2pπu",
        "1SSG,1sσg",
        "2pΣ,2pσ",
        "2P0,2p",
        "3d2,3d2",
        "3ddg,3dδg",
        "4f phi u,4fφu"
    })
    void normalisesLabels(String typed, String label) {
        assertEquals(
                label,
                Input.parse(BASE)
                        .withOverride("target.initial_state=" + typed)
                        .target()
                        .get(Keys.INITIAL_STATE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void readsAnyEncodingCaseAndLineEnd(String encoding) throws IOException {
        String text = BASE.replace("2.0", "\"1.06 Å\"") + "envelope_on = \"e\"\n";
        String saved = (encoding.equals("UTF-8") ? "\uFEFF" : "")
                + text.toUpperCase(Locale.ROOT).replace("\n", "\r\n");
        Path file = Files.writeString(directory.resolve("in.toml"), saved, Charset.forName(encoding));
        assertEquals(Input.parse(text), Input.read(file, List.of()));
    }

    @Test
    void givesAllErrorsAtOnceWithTheirLines() {
        assertEquals(
                List.of(
                        "input, line 3: target.separation: \"2,5\" has a decimal comma or a thousands separator: write a decimal point, and no separator",
                        "input, line 7: pulse.intensity: -1 is outside the limits, 0 to 1e22 W/cm^2",
                        "input, line 9: pulse.wavelength: both photon_energy and wavelength are given; keep one",
                        "input, line 10: unknown key \"elipticity\" in [pulse]; did you mean ellipticity?",
                        "input, line 11: gauge belongs in [numerics]"),
                problems(BASE.replace("2.0", "2,5").replace("1e14", "-1")
                        + "wavelength = 800\nelipticity = 1\ngauge = length"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "envelope = trapezoid | ramp_cycles: is missing",
                "ramp_cycles = 2 | applies only to",
                "fwhm = 5 fs | applies only to",
                "Cycles = 3 | previously defined",
                "[pulse] | [[pulse]]",
                "[numeric] | did you mean [numerics]",
                "delay = 5 eV | not one of its units",
                "cep = nan | not a number",
                "cep = 1×1014 | not one of its units",
                "cep = 1.2.3 | not a number",
                "cep = 1e999 | outside the limits",
                "cep = [[[[[[[[[[1]]]]]]]]]] | nested deeper",
                "a.b.c.d.e.f.g.h.i.j = 1 | nested deeper",
                "file = absent.csv | does not exist",
                "cep = 1 000 | not one of"
            })
    void namesTheCause(String line, String cause) {
        String message = String.join("\n", problems(BASE + line));
        assertTrue(message.contains(cause) && message.contains("line "), message);
    }

    @Test
    void warnsOfBareNumbersThatLookLikeAnotherUnit() {
        Input input = Input.parse(BASE.replace("\"40 eV\"", "40") + "cep = 1.57");
        assertEquals(2, input.warnings().size());
        assertTrue(input.warnings().get(0).contains("line 6: pulse.photon_energy: a bare 40 means 40 hartree"));
        assertEquals(List.of(), Input.parse(input.toToml()).warnings());
        assertEquals(List.of(), Input.parse(BASE).warnings());
    }

    @Test
    void overridesAddressOnePulseOrAll() {
        String pulse = BASE.substring(BASE.indexOf("[pulse]"));
        Input input = Input.parse((BASE + pulse).replace("[pulse]", "[[pulse]]"))
                .withOverride("pulse.wavelength=800")
                .withOverride("Pulse.2.Delay=100");
        assertEquals(
                List.of(0.0, 100.0),
                input.pulses().stream().map(each -> each.get(Keys.DELAY)).toList());
        assertEquals(0.056954191, input.pulses().get(1).frequency().orElseThrow(), 1e-9);
        assertEquals(input, Input.parse(input.toToml()));
        assertFalse(input.withOverride("pulse.delay=").pulses().get(1).has(Keys.DELAY));
        assertThrows(InputException.class, () -> input.withOverride("pulse.3.delay=1"));
    }

    @Test
    void refusesAnOversizedFileAndAChosenValuePastItsLimit() throws IOException {
        Path file = Files.writeString(directory.resolve("big.toml"), "#".repeat(17 << 20));
        assertTrue(assertThrows(InputException.class, () -> Input.read(file, List.of()))
                .getMessage()
                .contains("16 MB"));
        assertTrue(
                problems(BASE + "cep = [" + "1,".repeat(500_000) + "]").get(0).contains("values than the limit"));
        assertTrue(assertThrows(InputException.class, () -> Input.parse(BASE).with(Keys.PARTIAL_WAVES, 1_000_000))
                .getMessage()
                .contains("numerics.partial_waves"));
    }
}
