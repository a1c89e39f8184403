package jrmt.plan;

import java.util.List;
import java.util.Locale;
import jrmt.input.Units;

/** The physics of a plan in a few lines. */
final class Description {
    private Description() {}

    static List<String> of(Plan plan) {
        Laser laser = plan.laser();
        double duration = plan.field().duration();
        double up = laser.ponderomotiveEnergy();
        return List.of(
                line(
                        "initial state   %s, bound by about %.2g hartree",
                        plan.needs().initial().text(plan.target()), plan.needs().binding()),
                line("photon energy   %.5g hartree (%.5g eV)", laser.frequency(), laser.frequency() * Units.HARTREE_EV),
                line("duration        %.5g a.u. (%.4g fs)", duration, duration * Units.TIME_FS),
                line("peak E and A    %.4g and %.4g a.u.", laser.peakField(), laser.peakPotential()),
                line("Up              %.4g hartree (%.4g eV)", up, up * Units.HARTREE_EV),
                line("Keldysh γ       %.3g", Math.sqrt(plan.needs().binding() / (2 * up))),
                line("quiver radius   %.3g bohr", laser.peaks().excursion()));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String line(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
