package jrmt.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScreeningTest {
    private static final Screening LOWER = new Screening(List.of(2.0, 1.5, -3.0, 2.5, 0.4, 0.3));
    private static final Screening UPPER = new Screening(List.of(-1.0, 9.0, 5.0, 0.8, 0.0, 0.0));
    private static final Target MOLECULE = new ScreenedMolecule(new TwoCentre(0.3, 0.7, 3), LOWER, UPPER);

    @Test
    void theMultipolesSumToTheTwoScreenedPotentials() {
        for (double r : new double[] {0.01, 0.9, 2.4, 30}) {
            for (double cos : new double[] {1, 0.3, -0.8}) {
                double[] multipoles = MOLECULE.multipoles(90, r);
                double sum = 0;
                for (int order = 0; order < multipoles.length; order++) {
                    double[] direction = {Math.sqrt(1 - cos * cos), 0, cos};
                    sum += multipoles[order]
                            * new Channel(order, 0).valueAt(direction)
                            * Math.sqrt(4 * Math.PI / (2 * order + 1));
                }
                double direct = LOWER.atom(0.3).multipole(0, Math.sqrt(r * r + 2.25 + 3 * r * cos))
                        + UPPER.atom(0.7).multipole(0, Math.sqrt(r * r + 2.25 - 3 * r * cos));
                assertEquals(direct, sum, 1e-11);
            }
        }
    }

    @Test
    void theSlopesAreThoseOfTheMultipoles() {
        for (int order : new int[] {0, 1, 4, 25}) {
            for (double r : new double[] {0.7, 1.45, 1.6, 6}) {
                double difference = MOLECULE.multipole(order, r + 1e-6) - MOLECULE.multipole(order, r - 1e-6);
                assertEquals(difference / 2e-6, MOLECULE.multipoleSlope(order, r), 1e-7);
            }
        }
    }

    /** Hulthén's potential, -δ/(exp(δr) - 1), binds the s states with n²δ < 2, by (1/n - nδ/2)²/2. */
    @Test
    void anAtomsLevelsAreThoseKnownInClosedForm() {
        double delta = 0.3;
        Atom atom = new Atom(r -> r == 0 ? 1 : delta * r / Math.expm1(delta * r), 0, List.of());
        for (int n = 1; n <= 2; n++) {
            assertEquals(Math.pow(1.0 / n - n * delta / 2, 2) / 2, atom.roughBinding(new StateLabel(n, 0, 0)), 1e-7);
        }
        assertEquals(0, atom.roughBinding(new StateLabel(3, 0, 0)));
    }
}
