package jrmt.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Keys;
import jrmt.input.OutputKeys;
import jrmt.input.TargetKeys;
import jrmt.math.Matrices;
import jrmt.physics.Axis;
import jrmt.physics.Polarisation;
import jrmt.plan.Laser;
import jrmt.plan.Plan;
import jrmt.plan.Pulses;
import jrmt.study.AverageRequest.Over;

/**
 * The ensembles of an average, and the symmetries that spare it runs. The input's frame is the laboratory's. Each run
 * holds its target along z and turns all the pulses instead, so that its angles, which count from the first pulse's axes,
 * are already the laboratory's.
 */
final class Experiment {
    /**
     * One run, with its part in the average.
     *
     * @param shot names the members whose harmonics add as amplitudes
     * @param shotWeight the part of its weight that multiplies their intensity
     * @param turn takes a vector from the laboratory to the run's frame
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Member(
            String label, List<String> overrides, double weight, String shot, double shotWeight, double[][] turn) {
        private Member with(Ensemble ensemble, Ensemble.Node node) {
            return new Member(
                    label + node.label() + "_",
                    Stream.concat(overrides.stream(), node.overrides().stream()).toList(),
                    weight * node.weight(),
                    ensemble.isCoherent() ? shot : shot + node.overrides(),
                    ensemble.isCoherent() ? shotWeight : shotWeight * node.weight(),
                    Matrices.times(node.turn(), turn));
        }
    }

    private final Plan plan;
    private final Laser laser;
    private final Input input;
    private final AverageRequest request;
    private final List<Ensemble> ensembles = new ArrayList<>();
    private double[][] frame = Frames.scaling(1);
    private double[][] emitted = Frames.scaling(1);
    private boolean axial;
    private boolean inverted;

    Experiment(Input given, AverageRequest request) {
        this.request = request;
        plan = Plan.of(given);
        laser = new Pulses(plan.settings().pulses()).laser();
        Input bare = given.with(Keys.SNAPSHOTS, List.of());
        // All the runs give their spectra at the same energies.
        input = plan.get(Keys.PHOTOELECTRONS)
                ? bare.with(Keys.MAX_ENERGY, plan.get(Keys.MAX_ENERGY))
                        .with(Keys.ENERGY_POINTS, plan.get(Keys.ENERGY_POINTS))
                : bare;
        boolean superposition = given.target().has(TargetKeys.INITIAL_STATES);
        if (superposition && !request.over().equals(Set.of(Over.CEP))) {
            throw new InputException(
                    "a superposition can be averaged only over cep; for the rest, give one initial_state");
        }
        if (has(Over.FOCUS)) {
            ensembles.add(new FocalEnsemble(plan, input, request.focus()));
        }
        if (has(Over.CEP)) {
            PhaseEnsemble phases = PhaseEnsemble.of(
                    input, request.cepOf(), !superposition && (!plan.target().has(1) || has(Over.ORIENTATION)));
            inverted = phases.halfTurn();
            ensembles.add(phases);
        }
        addDirections();
        if (has(Over.VIBRATION)) {
            ensembles.add(new VibrationEnsemble(plan, request));
        }
    }

    private void addDirections() {
        Polarisation plane = laser.plane();
        double[] z = Frames.scaling(1)[Axis.Z.index()];
        boolean linear = Frames.keeps(Frames.along(plane.major()), laser.field());
        boolean atom = plan.target().isAtom();
        if (has(Over.ORIENTATION)) {
            if (atom) {
                throw new InputException(
                        "an atom has no axis to orient; to average over the states of its shell, use --over m");
            }
            boolean isotropic = TiltEnsemble.isIsotropic(request.alignment());
            axial = linear && (isotropic || Frames.keeps(Frames.along(z), plane.major()));
            if (axial) {
                frame = Frames.of(plane);
            } else {
                ensembles.add(azimuths(plane, isotropic ? plane.major() : z));
            }
            ensembles.add(new TiltEnsemble(request.alignment(), !plan.target().has(1)));
        }
        // A molecule that points anywhere is also turned anyhow about its own axis.
        if (has(Over.M) || (has(Over.ORIENTATION) && plan.needs().initial().m() > 0)) {
            boolean alongAxis =
                    linear && (atom || (!has(Over.ORIENTATION) && Frames.keeps(Frames.along(z), plane.major())));
            ensembles.add(new ShellEnsemble(
                    plan.target(), plan.needs().initial(), atom ? Frames.of(plane) : Frames.scaling(1), alongAxis));
            axial |= alongAxis;
        }
        emitted = axial ? Frames.along(plane.major()) : emitted;
    }

    private Ensemble azimuths(Polarisation plane, double[] axis) {
        double[][] inPlane = Frames.across(plane.normal());
        if (!Frames.keeps(inPlane, axis) || !Frames.keeps(inPlane, laser.field())) {
            return new AzimuthEnsemble(Frames.scaling(1), false);
        }
        emitted = inPlane;
        return new AzimuthEnsemble(
                new double[][] {new Polarisation(plane.normal(), axis).normal(), plane.normal(), axis}, true);
    }

    boolean has(Over over) {
        return request.over().contains(over);
    }

    /** The input as it was given, planned. */
    Plan plan() {
        return plan;
    }

    /** The light, in the laboratory's frame. */
    Laser laser() {
        return laser;
    }

    List<Ensemble> ensembles() {
        return ensembles;
    }

    /** Whether each run stands for all its turns about the major axis. */
    boolean isAxial() {
        return axial;
    }

    /** Whether each run stands for its inversion too. */
    boolean isInverted() {
        return inverted;
    }

    /** The projection on the directions in which the emission of a run and of its images does not cancel. */
    double[][] emitted() {
        return emitted;
    }

    /** The product of the ensembles' rules at these levels. */
    List<Member> members(List<Integer> levels) {
        List<Member> members = List.of(new Member("", List.of(), 1, "", 1, frame));
        for (int i = 0; i < ensembles.size(); i++) {
            Ensemble ensemble = ensembles.get(i);
            List<Ensemble.Node> nodes = ensemble.nodes(levels.get(i));
            members = members.stream()
                    .flatMap(member -> nodes.stream().map(node -> member.with(ensemble, node)))
                    .toList();
        }
        return members;
    }

    /** A member's run. Its directory is named after its whole input, so that no other run can be taken for it. */
    Point point(Member member, Path directory) {
        Input own = (axial && plan.get(Keys.PHOTOELECTRONS) ? input.with(OutputKeys.AMPLITUDES, true) : input)
                .withOverrides(Stream.concat(member.overrides().stream(), Frames.turning(input, member.turn()).stream())
                        .toList());
        return new Point(
                member.label().replace('_', ' ').strip(),
                own,
                directory.resolve(member.label() + Point.fingerprint(own.toToml())));
    }
}
