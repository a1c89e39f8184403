package jrmt.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jrmt.input.Group;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.input.Section;
import jrmt.physics.Axis;
import jrmt.physics.Channels;
import jrmt.physics.Field;
import jrmt.physics.Gauge;
import jrmt.physics.StateLabel;
import jrmt.physics.Target;
import org.apiguardian.api.API;

/** A run, fully specified but for its time step. Making one is quick and allocates nothing large. */
public final class Plan {
    private final Input settings;
    private final Needs needs;
    private final Numerics numerics;
    private final List<String> warnings = new ArrayList<>();

    private Plan(Input input, Needs needs) {
        this.needs = needs;
        Conflicts.beforeDefaults(input, needs);
        settings = Defaults.fill(input, needs);
        Conflicts.check(this);
        numerics = Numerics.of(this);
        warnings.addAll(input.warnings());
        warnings.addAll(Doubts.about(this));
    }

    /**
     * Chooses whatever the input leaves open.
     *
     * @throws InputException if the settings conflict, or ask for more than the program's limits
     */
    public static Plan of(Input input) {
        if (input.pulses().isEmpty()) {
            throw new InputException(List.of("the input has no [pulse]"));
        }
        Target target = Targets.of(input.target());
        return of(input, target, Laser.of(input.pulses()), initial(input, target));
    }

    /** A plan for the target's bound states alone. Its pulse, if it has one, is ignored. */
    public static Plan ofTarget(Input input) {
        Target target = Targets.of(input.target());
        StateLabel ground = Targets.ground(target);
        Input bare = input;
        for (Key<?> key : Keys.of(Group.OUTPUT)) {
            bare = bare.without(key);
        }
        return of(bare, target, Laser.none(1.01 * target.roughBinding(ground)), ground);
    }

    private static Plan of(Input input, Target target, Laser laser, StateLabel initial) {
        Accuracy accuracy = Accuracy.named(get(input, Keys.ACCURACY));
        boolean spectra = get(input, Keys.PHOTOELECTRONS)
                || get(input, Keys.HARMONICS)
                || !get(input, Keys.SNAPSHOTS).isEmpty();
        return new Plan(input, new Needs(target, initial, target.roughBinding(initial), laser, accuracy, spectra));
    }

    private static StateLabel initial(Input input, Target target) {
        return input.target()
                .find(Keys.INITIAL_STATE)
                .map(text -> Targets.named(input.target(), target, text))
                .orElseGet(() -> Targets.ground(target));
    }

    static Section section(Input input, Key<?> key) {
        return key.group() == Group.OUTPUT ? input.output() : input.numerics();
    }

    static <T> Optional<T> find(Input input, Key<T> key) {
        return section(input, key).find(key);
    }

    static <T> T get(Input input, Key<T> key) {
        return section(input, key).get(key);
    }

    /** The input with the chosen settings filled in. */
    public Input settings() {
        return settings;
    }

    /** A setting of [numerics] or [output]. */
    public <T> T get(Key<T> key) {
        return get(settings, key);
    }

    public <T> Optional<T> find(Key<T> key) {
        return find(settings, key);
    }

    public boolean is(Key<String> key, String choice) {
        return get(key).equals(choice);
    }

    /** The same settings, as typed values. */
    @API(status = API.Status.INTERNAL)
    public Numerics numerics() {
        return numerics;
    }

    public Needs needs() {
        return needs;
    }

    public Target target() {
        return needs.target();
    }

    public Laser laser() {
        return needs.laser();
    }

    public Field field() {
        return needs.laser().field();
    }

    public Gauge gauge() {
        return is(Keys.GAUGE, "length") ? Gauge.LENGTH : Gauge.VELOCITY;
    }

    /** The axes along which the electron is driven. Unequal charges give it a dipole along z in any field. */
    public List<Axis> axes() {
        List<Axis> axes = new ArrayList<>(field().axes());
        if (target().has(1) && !axes.contains(Axis.Z)) {
            axes.add(Axis.Z);
        }
        return axes;
    }

    /** The highest electron energy that a spectrum must hold. */
    public double topEnergy() {
        return topEnergy(settings, needs);
    }

    static double topEnergy(Input input, Needs needs) {
        return find(input, Keys.MAX_ENERGY).orElse(needs.spectrumEnergy());
    }

    /** Where the absorber starts. */
    public double openRadius() {
        return get(Keys.OUTER_RADIUS) - get(Keys.ABSORBER_WIDTH);
    }

    /** About how many splines, or grid points, one wave has in the inner region. */
    public double radialFunctions() {
        return is(Keys.METHOD, "grid")
                ? get(Keys.INNER_RADIUS) / get(Keys.GRID_SPACING)
                : get(Keys.KNOTS).size() + get(Keys.SPLINE_ORDER);
    }

    public Channels channels() {
        return Channels.reachable(
                target(), needs.initial().channel(), axes(), get(Keys.PARTIAL_WAVES), get(Keys.MAX_M));
    }

    /** What may keep the result from the accuracy that was asked for. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** A few lines on the target and the pulse. */
    public List<String> describe() {
        return Description.of(this);
    }
}
