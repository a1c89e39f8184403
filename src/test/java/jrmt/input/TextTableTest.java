package jrmt.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTableTest {
    private static final String ROWS = "0,0\n1,0.5\n2,-2.5e-1\n3,0\n";

    @TempDir
    Path directory;

    private Input read(String table) throws IOException {
        Files.writeString(directory.resolve("Field.csv"), table);
        Path input = Files.writeString(directory.resolve("in.toml"), "[target]\natom = H\n[pulse]\nfile = Field.csv\n");
        return Input.read(input, List.of());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ROWS,
                "t,E\n" + ROWS,
                "Shot 12, as measured\n\ntime (a.u.),E(t)\n,\n" + ROWS + ",\n# end",
                "\uFEFF0;0\r\n1;0.5\r\n\r\n2;-0.25\r\n3;0",
                "# t E\n 0  0\n 1.0D0  5.0D-1\n 2  -.25\n 3  0\n",
                "\"t\"\t\"E\"\n0\t0\t\n1\t0.5\t\n2\t−0.25\t\n3\t0\t\n"
            })
    void readsEveryLayoutAlike(String table) throws IOException {
        Input input = read(table);
        Section pulse = input.pulses().get(0);
        assertEquals(List.of(0.0, 1.0, 2.0, 3.0), pulse.get(Keys.FIELD_TIMES));
        assertEquals(List.of(0.0, 0.5, -0.25, 0.0), pulse.get(Keys.FIELD_VALUES));
        assertEquals("file", pulse.get(Keys.ENVELOPE));
        assertEquals(List.of(), input.warnings());
        assertEquals(input, Input.parse(input.toToml()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time (fs),E [V/Å]",
                "# t (FS)   E(t) (v/angstrom)",
                "t/fs;E / V/A",
                "t（fs）,E（V/Å）",
                "time_fs,field_V/A",
                "t,E\nfs,V/Å",
                "# time in fs, field in V/Å"
            })
    void takesUnitsFromTheHeader(String header) throws IOException {
        Section pulse = read(header + "\n" + ROWS).pulses().get(0);
        assertEquals(41.341373, pulse.get(Keys.FIELD_TIMES).get(1), 1e-6);
        assertEquals(0.5 / 51.4220675, pulse.get(Keys.FIELD_VALUES).get(1), 1e-10);
    }

    @Test
    void warnsOfAUnitThatOnlyTheTitleMentions() throws IOException {
        assertTrue(read("All times are in fs here\n" + ROWS).warnings().get(0).contains("mentions fs"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,0;0,1 | decimal comma",
                "0,0 0,1 | decimal comma",
                "0,0,0,1 | decimal comma",
                "0,O.1 | line 1",
                "-1,nan | line 1",
                "-1,0,0.5 | two numbers",
                "5,0 | must rise",
                "#DIV/0!,0 | two numbers",
                "about -1,0 | two numbers",
                "t/fs,E kV/cm | kV/cm",
                "t (fs),E (arb. u.) | arb. u."
            })
    void refusesWhatIsAmbiguousOrDamaged(String firstLine, String cause) {
        String message = assertThrows(InputException.class, () -> read(firstLine + "\n" + ROWS))
                .getMessage();
        assertTrue(message.contains(cause) && message.contains("in.toml, line 4: pulse.file"), message);
    }
}
