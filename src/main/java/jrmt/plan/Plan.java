package jrmt.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import jrmt.input.Group;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.input.NumericsKeys;
import jrmt.input.OutputKeys;
import jrmt.input.Section;
import jrmt.physics.Axis;
import jrmt.physics.Channel;
import jrmt.physics.Channels;
import jrmt.physics.Field;
import jrmt.physics.Gauge;
import jrmt.physics.InitialState;
import jrmt.physics.Rotation;
import jrmt.physics.StateLabel;
import jrmt.physics.Target;
import org.apiguardian.api.API;

/** A run, fully specified but for its time step. Making one is quick and allocates nothing large. */
public final class Plan {
    private final Input settings;
    private final Needs needs;
    private final Laser laser;
    private final Rotation frame;
    private final InitialState initial;
    private final Numerics numerics;
    private final List<String> warnings = new ArrayList<>();

    private Plan(Input input, Needs needs, Laser laser, Rotation frame, InitialState initial) {
        this.needs = needs;
        this.laser = laser;
        this.frame = frame;
        this.initial = initial;
        Conflicts.beforeDefaults(input, needs);
        settings = Defaults.fill(input, needs, initial);
        Conflicts.check(this);
        numerics = Numerics.of(this);
        warnings.addAll(input.warnings());
        warnings.addAll(SettingWarnings.of(this));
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
        Target target = Targets.of(input);
        InitialState initial = InitialStates.of(input.target(), target);
        double binding = leastBinding(target, initial);
        Input timed = TunnellingNeeds.withRamps(input, binding);
        Laser laser = Laser.of(timed.pulses());
        FieldSymmetry symmetry = new FieldSymmetry(laser);
        String name = symmetry.frame(timed, target, binding);
        Rotation frame = symmetry.rotation(name);
        return frame.turns()
                ? of(
                        timed.with(NumericsKeys.FRAME, name),
                        target,
                        laser.rotated(frame.axes()),
                        frame,
                        initial.turned(frame))
                : of(timed, target, laser, Rotation.NONE, initial);
    }

    /** A plan for the target's bound states alone. Its pulse, if it has one, is ignored. */
    public static Plan ofTarget(Input input) {
        Target target = Targets.of(input);
        StateLabel ground = Targets.ground(target);
        Input bare = input;
        for (Key<?> key : Keys.of(Group.OUTPUT)) {
            bare = bare.without(key);
        }
        Laser none = Laser.none(1.01 * target.roughBinding(ground));
        return of(bare, target, none, Rotation.NONE, InitialState.of(ground.text(target), ground));
    }

    private static Plan of(Input input, Target target, Laser laser, Rotation frame, InitialState initial) {
        Accuracy accuracy = Accuracy.named(get(input, Keys.ACCURACY));
        double binding = leastBinding(target, initial);
        boolean tunnelling = TunnellingNeeds.apply(laser, binding, wantsSpectra(input));
        Needs needs = new Needs(
                target,
                InitialStates.widest(initial),
                binding,
                tunnelling ? new TunnellingNeeds(binding, laser.peakField()).asFelt(laser) : laser,
                accuracy,
                wantsSpectra(input) && !tunnelling);
        return new Plan(input, needs, laser, frame, initial);
    }

    static boolean wantsSpectra(Input input) {
        return get(input, Keys.PHOTOELECTRONS)
                || get(input, Keys.HARMONICS)
                || get(input, OutputKeys.ABSORPTION)
                || !get(input, Keys.SNAPSHOTS).isEmpty();
    }

    private static double leastBinding(Target target, InitialState initial) {
        return initial.labels().stream().mapToDouble(target::roughBinding).min().orElseThrow();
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

    /** The light, in the {@link #frame} of the channels. */
    public Laser laser() {
        return laser;
    }

    /** How the channels' frame is turned against the input's. */
    @API(status = API.Status.INTERNAL)
    public Rotation frame() {
        return frame;
    }

    /** The initial state, in the frame of the channels. */
    @API(status = API.Status.INTERNAL)
    public InitialState initialState() {
        return initial;
    }

    @API(status = API.Status.INTERNAL)
    public InnerOptions innerOptions() {
        double depth = find(NumericsKeys.CORE_DEPTH).orElse(Double.POSITIVE_INFINITY);
        List<StateLabel> frozen = new CoreNeeds(needs).frozen(initial.labels(), depth);
        boolean mixed = gauge() == Gauge.VELOCITY && target().isAtom();
        return new InnerOptions(
                initial,
                frozen,
                mixed ? find(NumericsKeys.GAUGE_RADIUS).orElse(0.0) : 0,
                target().isAtom() ? 0 : find(NumericsKeys.CONTRACTION_CUT).orElse(0.0));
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

    /** The channels that the field and the target reach from the initial state. */
    public Channels channels() {
        int waves = get(Keys.PARTIAL_WAVES);
        int maxM = get(Keys.MAX_M);
        int nodes = find(NumericsKeys.MAX_POLAR_NODES).orElse(waves);
        List<Channel> starts =
                initial.terms().stream().map(InitialState.Term::channel).toList();
        Collection<Channel> reached = Channels.reached(
                target(),
                starts,
                axes(),
                channel -> channel.l() < waves && channel.absM() <= maxM && channel.l() - channel.absM() <= nodes);
        return new Channels(reached, get(Keys.HARMONICS) && starts.size() > 1 ? emittingAxes(reached) : axes());
    }

    /** A superposition may have a dipole across the field as well. */
    private List<Axis> emittingAxes(Collection<Channel> channels) {
        return Arrays.stream(Axis.values())
                .filter(axis -> channels.stream()
                        .anyMatch(channel ->
                                Channels.neighbours(channel, axis).stream().anyMatch(channels::contains)))
                .toList();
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
