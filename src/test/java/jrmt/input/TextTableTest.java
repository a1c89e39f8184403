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
                "0;0\n1,0;0,5\n2,0;-0,25\n3,0;0\n",
                "0,0 0,0\n1,0 5,0E-01\n2,0 -0,25\n3,0 0,0\n",
                "\"0,0\",0\n1,\"0,5\"\n2,\"-0,25\"\n3,0\n",
                "sep=;\nE;t\n0;0\n0.5;1\n-0.25;2\n0;3\n",
                ",t,E\n0,0,0\n1,1,0.5\n2,2,-0.25\n3,3,0\n",
                "# Iter t A E envelope\n1 0 0 0 nan\n2 1 7 0.5 1\n3 2 7 -0.25 1\n4 3 0 0.0-299 0\n",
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
                "# time in fs, field in V/Å",
                "# time (fs) electric field (V/ang)",
                "# t fs E V/Å",
                "# column 1: time (fs)\n# column 2: E (V/Å)",
                "# 1:t[fs] 2:E_x[V/Å]",
                "# Units: time in femtoseconds and the field in V/Å\n# t E",
                "VARIABLES = \"t (fs)\" \"E (V/Å)\"",
                "# [fs] [V Å^-1]\n# t E"
            })
    void takesUnitsFromTheHeader(String header) throws IOException {
        Section pulse = read(header + "\n" + ROWS).pulses().get(0);
        assertEquals(41.341373, pulse.get(Keys.FIELD_TIMES).get(1), 1e-6);
        assertEquals(0.5 / 51.4220675, pulse.get(Keys.FIELD_VALUES).get(1), 1e-10);
    }

    @Test
    void warnsOfAUnitThatOnlyBelongsToANumberInTheTitle() throws IOException {
        Input input = read("# A pulse of 5 fs at 800 nm\n" + ROWS);
        assertTrue(
                input.warnings().get(0).contains("mentions 5 fs"),
                input.warnings().toString());
        assertEquals(1, input.pulses().get(0).get(Keys.FIELD_TIMES).get(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "`# t E(3)\n#[hbar/eV] [eV/A]` | 27.211386 | 0.019446904 | e",
                "`# t E\n# (ps) (kV/cm)` | 41341.373 | 1.9446904e-7 | e",
                "`# t E\n# units: fs, 10^9 V/m` | 41.341373 | 1.9446904e-3 | e",
                "`# SI units` | 4.1341373e16 | 1.9446904e-12 | e",
                "`# time [a.u.]  A_z [a.u.]` | 1 | 1 | a",
                "`t,A(t)` | 1 | 1 | a",
                "`# t/fs A comment shot` | 41.341373 | 1 | a",
                "`t (fs); A (V fs/nm)` | 41.341373 | 0.080396171 | a",
                "`# The vector potential of shot 12, in atomic units` | 1 | 1 | a",
                "`# All times are in fs here` | 41.341373 | 1 | e",
                "`# t (as) vector potential (au)\n# written by another code` | 0.041341373 | 1 | a"
            })
    void readsWhatAHeaderSaysWhereverItSaysIt(String header, double time, double field, String quantity)
            throws IOException {
        Input input = read(header + "\n0 0\n1e-12 1\n2e-12 -1\n3e-12 0\n");
        Section pulse = input.pulses().get(0);
        assertEquals(time, 1e12 * pulse.get(Keys.FIELD_TIMES).get(1), 1e-7 * time);
        assertEquals(field, pulse.get(Keys.FIELD_VALUES).get(1), 1e-7 * field);
        assertEquals(quantity, pulse.find(PulseKeys.FILE_QUANTITY).orElse("e"));
        assertEquals(List.of(), input.warnings());
        assertEquals(input, Input.parse(input.toToml()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "`# r V` | 1 | 1 | v",
                "`# r  r*V(r)` | 1 | 1 | rv",
                "`r (Å),V (eV)` | 1.8897261 | 0.036749322 | v",
                "`r,V\nA,eV` | 1.8897261 | 0.036749322 | v",
                "`# r(bohr) rV(Ry)` | 1 | 0.5 | rv",
                "`# r [nm]  rV [eV nm]` | 18.897261 | 0.69446154 | rv",
                "`# r Zeff(r)` | 1 | -1 | rv",
                "`# r times V, in Rydberg units` | 1 | 0.5 | rv",
                "`# Hartree-Fock-Slater potential of helium\n# radius in nm, energies in eV` | 18.897261 | 0.036749322 | v"
            })
    void readsThePotentialsHeaderToo(String header, double radius, double value, String quantity) throws IOException {
        int sign = value < 0 ? 1 : -1;
        Files.writeString(
                directory.resolve("v.dat"),
                header + "\n1 " + sign + "\n2 " + sign + "\n3 " + sign + "\n4 " + sign + "\n");
        Section target = Input.read(
                        Files.writeString(directory.resolve("v.toml"), "[target]\npotential_file = v.dat\n"), List.of())
                .target();
        assertEquals(radius, target.get(Keys.POTENTIAL_RADII).get(0), 1e-7 * radius);
        assertEquals(sign * value, target.get(Keys.POTENTIAL_VALUES).get(0), 1e-7);
        assertEquals(quantity, target.find(TargetKeys.POTENTIAL_QUANTITY).orElse("v"));
    }

    @Test
    void componentsGoByTheirNamesOrByTheColumnsGiven() throws IOException {
        Input input = read("# t Ez Ex intensity\n0 0 0 0\n1 1 2 5\n2 -1 -2 5\n3 0 0 0\n");
        assertEquals(1, input.pulses().get(0).get(PulseKeys.FIELD_Z).get(1));
        assertEquals(2, input.pulses().get(0).get(PulseKeys.FIELD_X).get(1));
        assertEquals(input, Input.parse(input.toToml()));
        assertEquals(
                2,
                input.withOverride("pulse.file_columns=[1,3]")
                        .pulses()
                        .get(0)
                        .get(Keys.FIELD_VALUES)
                        .get(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "`0 0\n0.5 1\n-0.25 2\n0 3` | swapped",
                "`0,0,0,0\n1,0,0,5\n2,0,-0,25\n3,0,0,0` | decimal comma",
                "`0;0\n1,000;1\n2,000;-1\n3,000;0` | thousands",
                "`t,E,A\n0,,0\n1,,1\n2,,0\n3,,0` | names more columns",
                "`t E1 E2\n0 0 0\n1 1 1\n2 0 0\n3 0 0` | file_columns",
                "`1 0.0 0\n2 0.5 1\n3 1.0 0\n4 1.5 0` | count the rows"
            })
    void namesTheCauseOfATableThatCannotBeRead(String table, String cause) {
        String message = assertThrows(InputException.class, () -> read(table)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void arbitraryUnitsServeOnceTheTableIsScaled() throws IOException {
        Files.writeString(directory.resolve("e.dat"), "t (fs),E (arb. u.)\n" + ROWS);
        Path input = Files.writeString(
                directory.resolve("e.toml"), "[target]\natom = H\n[pulse]\nfile = e.dat\nintensity = 1e13\n");
        assertEquals(List.of(), Input.read(input, List.of()).warnings());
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
                "t/fs,E statV/cm | statV/cm",
                "t (cycles),E | cycles",
                "t_ms,E | t_ms",
                "t (fs),I (W/cm^2) | must be the electric field",
                "wavelength,E | must be the time",
                "# field in furlongs | furlongs",
                "# femtosecond laser output, shot 12 | femtosecond",
                "# units: cgs | cgs",
                "# electric field from the vector potential | file_quantity",
                "t (fs),E (arb. u.) | arb. u."
            })
    void refusesWhatIsAmbiguousOrDamaged(String firstLine, String cause) {
        String message = assertThrows(InputException.class, () -> read(firstLine + "\n" + ROWS))
                .getMessage();
        assertTrue(message.contains(cause) && message.contains("in.toml, line 4: pulse.file"), message);
    }
}
