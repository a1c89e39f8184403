package jrmt.bench;

import java.util.List;

/**
 * A whole run whose answer is known from other solvers.
 *
 * @param depletion whether the answer is 1 minus the ground population, rather than the yield
 */
record ReferenceRun(String name, String input, boolean depletion, double answer) {
    private static final String SPECTRUM = "[output]\nphotoelectrons = true\n";
    private static final String MID_INFRARED = hydrogen(0.0228, 2);

    static final List<ReferenceRun> ALL = List.of(
            new ReferenceRun("table1", """
                    [target]
                    charges = [1, 1]
                    separation = 2.0
                    [pulse]
                    photon_energy = "40 eV"
                    intensity = 1e14
                    cycles = 10
                    """, false, 2.352967e-4),
            new ReferenceRun("h-800nm", hydrogen(0.057, 4), true, 8.978e-3),
            new ReferenceRun("h-2um", MID_INFRARED + "[numerics]\nouter_radius = 100\n", true, 5.790e-3),
            new ReferenceRun(
                    "h-2um-large",
                    MID_INFRARED + "[numerics]\nouter_radius = 2000\nabsorber_width = 0\n",
                    true,
                    5.790e-3),
            new ReferenceRun("h-800nm-spectrum", hydrogen(0.057, 4) + SPECTRUM, true, 8.978e-3),
            new ReferenceRun("h-2um-spectrum", MID_INFRARED + SPECTRUM, true, 5.790e-3),
            new ReferenceRun(
                    "h-2um-draft", MID_INFRARED + SPECTRUM + "[numerics]\naccuracy = \"draft\"\n", true, 5.790e-3));

    private static String hydrogen(double photonEnergy, int cycles) {
        return "[target]\ncharges = [1]\n[pulse]\nintensity = 1e14\nphoton_energy = " + photonEnergy + "\ncycles = "
                + cycles + "\n";
    }
}
