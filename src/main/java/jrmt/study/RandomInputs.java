package jrmt.study;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import jrmt.input.Input;
import jrmt.input.Units;
import jrmt.plan.Needs;
import jrmt.plan.Plan;

/** Draws inputs that give only the physics, across targets, XUV to mid-infrared, shapes and polarisations. */
final class RandomInputs {
    private static final List<String> TARGETS = List.of(
            "charges = [1]",
            "charges = [1]",
            "charges = [2]",
            "charges = [1]\ninitial_state = \"2p\"",
            "charges = [1]\ninitial_state = \"2p1\"",
            "atom = \"He\"",
            "atom = \"Ne\"",
            "atom = \"Ar\"",
            "atom = \"Ar\"\ninitial_state = \"3p-1\"",
            "atom = \"Kr\"",
            "atom = \"Xe\"",
            "atom = \"H-\"",
            "atom = \"F-\"",
            "molecule = \"H2\"",
            "molecule = \"N2\"",
            "charges = [1, 1]\nseparation = %.2f",
            "charges = [1, 1]\nseparation = %.2f",
            "charges = [1, 1]\nseparation = %.2f\ninitial_state = \"2psu\"",
            "charges = [2, 1]\nseparation = %.2f");

    /** Photon energies in hartree. The draws take the ranges in turn, so that cheap ones do not crowd out the rest. */
    private static final double[][] RANGES = {{1, 4}, {0.3, 1}, {0.09, 0.3}, {0.045, 0.09}, {0.015, 0.045}};

    private final SplittableRandom random;

    RandomInputs(long seed) {
        random = new SplittableRandom(seed);
    }

    /** An input as TOML, in the range of photon energies that is the turn of this index. */
    String next(int index) {
        double[] range = RANGES[index % RANGES.length];
        String target = "[target]\n"
                + String.format(Locale.ROOT, TARGETS.get(random.nextInt(TARGETS.size())), random.nextDouble(1, 4))
                + "\n";
        Needs needs = Plan.of(Input.parse(target + "[pulse]\nphoton_energy = 1\nintensity = 1e10\ncycles = 2\n"))
                .needs();
        double omega = spread(range[0], range[1]);
        // From a weak field to one that lifts the electron over the barrier, where the light is slow enough for that.
        double overBarrier = Math.pow(2 * needs.binding(), 1.5) / 16;
        double field = overBarrier * (omega > needs.binding() / 2 ? spread(0.03, 3) : spread(0.35, 1.2));
        String pulses = pulse(omega, field, !needs.target().isAtom());
        if (random.nextInt(6) == 0) {
            pulses += pulse(omega * random.nextInt(2, 6), field * spread(0.03, 0.7), false)
                    + text("peak_at = \"%.1f au\"%n", random.nextDouble(-3, 3) / omega);
        }
        int output = random.nextInt(4);
        return target
                + pulses
                + (output == 0
                        ? "[output]\nphotoelectrons = true\n"
                        : output == 1 ? "[output]\nharmonics = true\n" : "");
    }

    private String pulse(double omega, double field, boolean mayTilt) {
        double cycles = spread(omega < 0.09 ? 1.5 : 2, omega < 0.09 ? 5 : 14);
        String pulse = text(
                "[[pulse]]%nphoton_energy = \"%.4g hartree\"%nintensity = %.3g%ncep = %d%n",
                omega, field * field * Units.INTENSITY, 10 * random.nextInt(36));
        pulse += switch (random.nextInt(5)) {
            case 0 -> text("envelope = \"gaussian\"%nfwhm = \"%.2f cycles\"%n", cycles / 3);
            case 1 ->
                text(
                        "envelope = \"trapezoid\"%ncycles = %.2f%nramp_cycles = %.2f%n",
                        cycles, cycles * random.nextDouble(0.2, 0.45));
            case 2 -> text("envelope_on = \"E\"%ncycles = %d%n", (int) Math.ceil(cycles));
            case 3 ->
                text(
                        "cycles = %.2f%nchirp = %.3g%n",
                        cycles, random.nextDouble(-0.4, 0.4) * omega * omega / (2 * Math.PI * cycles));
            default -> text("cycles = %.2f%n", cycles);
        };
        if (random.nextInt(3) == 0) {
            pulse += text("ellipticity = %.2f%n", Math.max(-1, Math.min(1, random.nextDouble(-1.4, 1.4))));
        }
        return pulse + (mayTilt && random.nextInt(3) == 0 ? text("angle = %d%n", 10 * random.nextInt(1, 10)) : "");
    }

    /** Evenly in the logarithm. */
    private double spread(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
