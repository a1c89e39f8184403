package jrmt.bench;

import java.util.LinkedHashMap;
import java.util.Map;

/** Inputs far from those that the cost model's constants were read off, each of a few seconds to half a minute. */
final class UnusualInputs {
    private static final String HYDROGEN = "charges = [1]";
    private static final String SPECTRUM = "[output]\nphotoelectrons = true\n";

    private UnusualInputs() {}

    static Map<String, String> all() {
        Map<String, String> inputs = new LinkedHashMap<>();
        inputs.put("circular argon", input("atom = \"Ar\"", 0.114, 1e14, 4, "ellipticity = 1\n"));
        inputs.put("long XUV on helium", input("atom = \"He\"", 3, 1e15, 200, SPECTRUM));
        inputs.put("tilted HeH2+", input("charges = [2, 1]\nseparation = 3.0", 0.5, 1e15, 4, "angle = 40\n"));
        inputs.put("H2+ at 8 bohr", input("charges = [1, 1]\nseparation = 8.0", 0.057, 1e14, 2, ""));
        inputs.put("length gauge", input(HYDROGEN, 0.08, 1e14, 4, "[numerics]\ngauge = \"length\"\n"));
        inputs.put("elliptical spectrum", input(HYDROGEN, 0.09, 1e14, 5, "ellipticity = 0.3\n" + SPECTRUM));
        inputs.put("neon's harmonics", input("atom = \"Ne\"", 0.057, 5e14, 5, "[output]\nharmonics = true\n"));
        inputs.put("Rydberg state", input(HYDROGEN + "\ninitial_state = \"4f\"", 0.02, 1e11, 10, SPECTRUM));
        inputs.put("one box", input(HYDROGEN, 0.2, 1e14, 5, "[numerics]\nmethod = \"basis\"\n"));
        inputs.put("xenon's spectrum", input("atom = \"Xe\"", 0.035, 3e13, 4, SPECTRUM));
        return inputs;
    }

    private static String input(String target, double photonEnergy, double intensity, int cycles, String rest) {
        return "[target]\n" + target + "\n[pulse]\nphoton_energy = " + photonEnergy + "\nintensity = " + intensity
                + "\ncycles = " + cycles + "\n" + rest;
    }
}
