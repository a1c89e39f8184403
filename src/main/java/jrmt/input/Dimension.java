package jrmt.input;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** What a number measures, and the units that it may carry. The first unit is that of a bare number. */
public enum Dimension {
    NUMBER("", ""),
    ENERGY("hartree", "hartree, eV, meV, keV, Ry"),
    LENGTH("bohr", "bohr, angstrom, pm, nm"),
    WAVELENGTH("nm", "nm, um, mm, m, angstrom, bohr"),
    TIME("au", "au, as, fs, ps, ns, s, cycles"),
    INTENSITY("W/cm^2", "W/cm^2, GW/cm^2, TW/cm^2, PW/cm^2, W/m^2, au"),
    ANGLE("degrees", "degrees, rad, pi"),
    WALL_TIME("seconds", "s, min, h"),
    CHIRP("au", "au, eV/fs, rad/fs^2"),
    FIELD("au", "au, V/m, V/cm, kV/cm, MV/cm, GV/cm, kV/m, MV/m, GV/m, TV/m, V/um, V/nm, V/angstrom"),
    FREQUENCY("THz", "THz, PHz, GHz, Hz, cm^-1, rad/fs, rad/s, au");

    private final String bareUnit;
    private final String units;

    Dimension(String bareUnit, String units) {
        this.bareUnit = bareUnit;
        this.units = units;
    }

    public String bareUnit() {
        return bareUnit;
    }

    /** The usual spellings of the units, for people. */
    public String units() {
        return units;
    }

    /** A unit without what varies between writers: case, spaces, dots, µ for u, the ways to write a power. */
    static String plain(String unit) {
        String lower = Normalizer.normalize(unit, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < lower.length(); i++) {
            char letter = lower.charAt(i);
            switch (letter) {
                case ' ', '\t', '.', '^', '*', '·', '⋅', '{', '}' -> {}
                case 'μ' -> plain.append('u');
                case 'å' -> plain.append('a');
                case 'ö' -> plain.append('o');
                case '−' -> plain.append('-');
                case 'π' -> plain.append("pi");
                default -> plain.append(letter);
            }
        }
        return plain.toString();
    }

    /** How many bare units there are in a unit, which is spelt as {@link #plain} leaves it. */
    OptionalDouble factor(String unit) {
        Double factor = factors().get(unit);
        return factor == null ? OptionalDouble.empty() : OptionalDouble.of(factor);
    }

    Map<String, Double> factors() {
        double metre = 1e9 / Units.BOHR_NM;
        double femtosecond = 1 / Units.TIME_FS;
        double volt = 1 / Units.HARTREE_EV;
        return switch (this) {
            case NUMBER -> Map.of();
            case ENERGY ->
                table("hartree hartrees ha eh au|ev|mev|kev|ry rydberg", 1, volt, 1e-3 * volt, 1e3 * volt, 0.5);
            case LENGTH ->
                table("bohr bohrs a0 au|a ang angstrom angstroms|pm|nm", 1, 1e-10 * metre, 1e-12 * metre, 1e-9 * metre);
            case WAVELENGTH ->
                table(
                        "nm|um micron microns|mm|m|a ang angstrom angstroms|bohr bohrs a0 au",
                        1,
                        1e3,
                        1e6,
                        1e9,
                        0.1,
                        Units.BOHR_NM);
            case TIME ->
                table(
                        "au|as attosecond attoseconds|fs fsec femtosecond femtoseconds|ps picosecond picoseconds|ns|s sec second seconds",
                        1,
                        1e-3 * femtosecond,
                        femtosecond,
                        1e3 * femtosecond,
                        1e6 * femtosecond,
                        1e15 * femtosecond);
            case INTENSITY ->
                table(
                        "w/cm2 wcm-2|gw/cm2 gwcm-2|tw/cm2 twcm-2|pw/cm2 pwcm-2|w/m2 wm-2|au",
                        1,
                        1e9,
                        1e12,
                        1e15,
                        1e-4,
                        Units.INTENSITY);
            case ANGLE -> table("deg degree degrees °|rad radian radians|pi pirad", 1, 180 / Math.PI, 180);
            case WALL_TIME -> table("s sec second seconds|min minute minutes|h hr hour hours", 1, 60, 3600);
            case CHIRP -> table("au|ev/fs|rad/fs2 fs-2", 1, volt / femtosecond, 1 / (femtosecond * femtosecond));
            case FIELD -> {
                double field = volt / metre;
                yield table(
                        "au|v/m vm-1|v/cm vcm-1|mv/cm mvcm-1|gv/m gvm-1 v/nm vnm-1|gv/cm gvcm-1|v/a va-1 v/ang v/angstrom"
                                + "|kv/m|kv/cm kvcm-1|mv/m v/um kv/mm|tv/m",
                        1,
                        field,
                        1e2 * field,
                        1e8 * field,
                        1e9 * field,
                        1e11 * field,
                        1e10 * field,
                        1e3 * field,
                        1e5 * field,
                        1e6 * field,
                        1e12 * field);
            }
            case FREQUENCY ->
                table(
                        "thz|phz|ghz|hz|cm-1 1/cm /cm|rad/fs|rad/s|au",
                        1,
                        1e3,
                        1e-3,
                        1e-12,
                        0.0299792458,
                        1e3 / (2 * Math.PI),
                        1e-12 / (2 * Math.PI),
                        Units.HARTREE_THZ);
        };
    }

    private static Map<String, Double> table(String spellings, double... factors) {
        Map<String, Double> table = new HashMap<>();
        String[] units = spellings.split("\\|", -1);
        for (int i = 0; i < units.length; i++) {
            for (String spelling : units[i].split(" ", -1)) {
                table.put(spelling, factors[i]);
            }
        }
        if (table.containsKey("au")) {
            table.put("atomicunits", table.get("au"));
        }
        return table;
    }
}
