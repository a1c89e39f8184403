package jrmt.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import jrmt.input.Keys;
import jrmt.input.Section;
import jrmt.input.Units;
import jrmt.physics.PowerSpectrum;

/** The physics of a plan in a few lines, which echo what a table or a bare number has come to mean. */
final class Description {
    private static final int MOST_PULSES = 6;
    private static final int SAMPLES_PER_CYCLE = 16;

    private final List<String> lines = new ArrayList<>();

    private Description() {}

    static List<String> of(Plan plan) {
        Description description = new Description();
        description.target(plan);
        if (!plan.settings().pulses().isEmpty()) {
            Pulses pulses = new Pulses(plan.settings().pulses());
            for (int i = 0; i < Math.min(MOST_PULSES, pulses.size()); i++) {
                description.pulse(pulses, i);
            }
            if (plan.field().plateau().isEmpty()) {
                description.light(plan, pulses);
            }
        }
        return description.lines;
    }

    private void target(Plan plan) {
        double binding = plan.needs().binding();
        line(
                "initial state   %s, bound by about %.3g hartree (%.3g eV)",
                plan.initialState().name(), binding, binding * Units.HARTREE_EV);
        plan.settings()
                .target()
                .find(Keys.POTENTIAL_RADII)
                .ifPresent(radii -> line(
                        "potential table %d rows from r = %.3g to %.4g bohr; -r V(r) goes from %.4g to %.4g",
                        radii.size(),
                        radii.get(0),
                        radii.get(radii.size() - 1),
                        -Math.max(1e-9, radii.get(0)) * plan.target().multipole(0, Math.max(1e-9, radii.get(0))),
                        plan.target().charge()));
    }

    private void pulse(Pulses pulses, int index) {
        Section section = pulses.section(index);
        Pulse pulse = pulses.get(index);
        String name = pulses.size() == 1 ? "pulse" : "pulse " + (index + 1);
        double length = pulse.field().light().length();
        if (Pulse.isStatic(section)) {
            line(
                    "%-15s static, %.4g a.u. (%.4g MV/cm), for %.4g fs",
                    name,
                    pulse.amplitude(),
                    pulse.amplitude() * Units.HARTREE_EV / Units.BOHR_NM * 10,
                    length * Units.TIME_FS);
            return;
        }
        line(
                "%-15s %s%.3e W/cm² at %.4g nm, %.4g fs (%.3g cycles) in all, centred at %.4g fs",
                name,
                Pulse.isTable(section) ? "a table of " + (FieldTable.holdsPotential(section) ? "A" : "E") + ": " : "",
                Units.INTENSITY * pulse.amplitude() * pulse.amplitude(),
                Units.HARTREE_NM / pulse.frequency(),
                length * Units.TIME_FS,
                length * pulse.frequency() / (2 * Math.PI),
                pulses.centre(index) * Units.TIME_FS);
        if (pulse.amplitude() == 0) {
            return;
        }
        PowerSpectrum spectrum = Pulse.isTable(section)
                ? new FieldTable(section).spectrum(pulse.field(), pulse.field().light())
                : new PowerSpectrum(
                        pulse.field(),
                        pulse.field().light(),
                        2 * Math.PI / (SAMPLES_PER_CYCLE * (pulse.topFrequency() + pulse.bandwidth())));
        line(
                "%-15s central frequency of E %.4g eV, and of A %.4g eV",
                "", spectrum.fieldCentre() * Units.HARTREE_EV, spectrum.potentialCentre() * Units.HARTREE_EV);
        if (Pulse.isTable(section) && spectrum.bands().size() > 1) {
            line(
                    "%-15s it holds %d colours, the highest at %.4g eV",
                    "", spectrum.bands().size(), pulse.topFrequency() * Units.HARTREE_EV);
        }
        if (Pulses.firstTime(section) != 0) {
            line(
                    "%-15s the table's first time, %.4g fs, is %.4g fs of the run",
                    "", Pulses.firstTime(section) * Units.TIME_FS, pulses.start(index) * Units.TIME_FS);
        }
    }

    private void light(Plan plan, Pulses pulses) {
        Laser laser = plan.laser();
        double duration = plan.field().duration();
        double fromPeak = laser.ponderomotiveEnergy();
        OptionalDouble quoted = pulses.quotedPonderomotiveEnergy();
        double up = quoted.orElse(fromPeak);
        line("photon energy   %.5g hartree (%.5g eV)", laser.frequency(), laser.frequency() * Units.HARTREE_EV);
        line("duration        %.5g a.u. (%.4g fs)", duration, duration * Units.TIME_FS);
        line("peak E and A    %.4g and %.4g a.u.", laser.peakField(), laser.peakPotential());
        line(
                "Up              %.4g hartree (%.4g eV) as %s, which the figures mark",
                up, up * Units.HARTREE_EV, quoted.isPresent() ? "E0²/4ω²" : "A²/4 at the peak of A(t)");
        if (quoted.isPresent()) {
            line("%-15s %.4g hartree (%.4g eV) as A²/4 at the peak of A(t)", "", fromPeak, fromPeak * Units.HARTREE_EV);
        }
        line("Keldysh γ       %.3g", Math.sqrt(plan.needs().binding() / (2 * Math.max(up, Double.MIN_NORMAL))));
        line("quiver radius   %.3g bohr", laser.peaks().excursion());
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void line(String format, Object... values) {
        lines.add(String.format(Locale.ROOT, format, values));
    }
}
