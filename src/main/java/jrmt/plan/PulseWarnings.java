package jrmt.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import jrmt.input.Keys;
import jrmt.input.PulseKeys;
import jrmt.input.Section;
import jrmt.input.Units;
import jrmt.physics.Axis;
import jrmt.physics.Field;
import jrmt.physics.FieldPeaks;

/** What is doubtful about the tables and the timing of the pulses. */
final class PulseWarnings {
    /** A field that starts or ends at this share of its peak has a jump whose spectrum ionizes by itself. */
    private static final double ABRUPT = 1e-3;

    private PulseWarnings() {}

    static List<String> of(Plan plan) {
        List<Section> sections = plan.settings().pulses();
        List<String> warnings = new ArrayList<>();
        if (sections.stream().noneMatch(Pulse::isTable)) {
            return warnings;
        }
        Pulses pulses = new Pulses(sections);
        boolean timed = !plan.get(Keys.SNAPSHOTS).isEmpty()
                || sections.stream()
                                .mapToDouble(PulseWarnings::droppedTime)
                                .distinct()
                                .count()
                        > 1;
        for (int index : pulses.lit()) {
            Section section = sections.get(index);
            if (timed
                    && droppedTime(section) != 0
                    && !section.has(PulseKeys.FILE_CLOCK)
                    && !section.has(PulseKeys.PEAK_AT)) {
                warnings.add(section.problem(
                        PulseKeys.FILE_CLOCK,
                        text(
                                "the table's clock starts at %.4g fs, but is dropped: the pulse starts at its delay, and loses its"
                                        + " timing against the others. Set file_clock = \"kept\" to keep the table's times, or \"dropped\" to be rid of this warning",
                                droppedTime(section) * Units.TIME_FS)));
            }
            if (Pulse.isTable(section)) {
                coarseness(plan, section, pulses.get(index)).ifPresent(warnings::add);
            }
        }
        double[] first = new double[Axis.COUNT];
        double[] last = new double[Axis.COUNT];
        Field.Interval light = plan.field().light();
        plan.field().electric(light.start() + 1e-12 * light.end(), first);
        plan.field().electric(light.end() * (1 - 1e-12), last);
        double jump = Math.max(FieldPeaks.length(first), FieldPeaks.length(last))
                / plan.laser().peakField();
        if (jump > ABRUPT && plan.field().plateau().isEmpty()) {
            warnings.add(text(
                    "the table cuts the field off at %.2g of its peak, and that jump ionizes too: extend it until the field has died away",
                    jump));
        }
        return warnings;
    }

    private static double droppedTime(Section section) {
        return Pulses.keepsClock(section) ? 0 : Pulses.firstTime(section);
    }

    /** A cubic spline through rows h apart weakens a wave by (ωh)⁴/720, and a yield of n photons by 2n times that. */
    private static Optional<String> coarseness(Plan plan, Section section, Pulse pulse) {
        List<Double> times = section.get(Keys.FIELD_TIMES);
        double[] gaps = IntStream.range(1, times.size())
                .mapToDouble(i -> times.get(i) - times.get(i - 1))
                .sorted()
                .toArray();
        double turn = pulse.topFrequency() * gaps[gaps.length / 2];
        double error = 2 * Math.ceil(plan.needs().binding() / pulse.topFrequency()) * Math.pow(turn, 4) / 720;
        return error > plan.needs().tolerance()
                ? Optional.of(section.problem(
                        Keys.FIELD_TIMES,
                        text(
                                "the table has only %.1f rows in a cycle, and interpolating them may change the yield by %.1g: write more rows",
                                2 * Math.PI / turn, error)))
                : Optional.empty();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
