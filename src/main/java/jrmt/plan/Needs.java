package jrmt.plan;

import jrmt.physics.StateLabel;
import jrmt.physics.Target;
import org.apiguardian.api.API;

/**
 * What the physics asks of the numerics, starting from how fast the electrons are. {@link WaveNeeds}, {@link BoxNeeds},
 * {@link StepNeeds}, {@link InnerNeeds} and {@link HandOffNeeds} turn that into settings. The forms of their rules come from
 * the physics, and the factors from convergence studies, which the tool {@code study.DefaultsStudy} repeats.
 *
 * @param spectra whether the fastest electrons matter, and not only the populations
 */
public record Needs(
        Target target, StateLabel initial, double binding, Laser laser, Accuracy accuracy, boolean spectra) {
    private static final ByPreset TOLERANCE = new ByPreset(2e-2, 1e-3, 1e-4);

    /** A spectrum shows this many peaks above the first. */
    private static final int SPECTRUM_PHOTONS = 3;

    /** Rescattered electrons reach this many Up, by the classical model. */
    private static final double PLATEAU_END = 10;

    /** A spectrum goes on to this many Up, so that it shows the plateau's edge. */
    private static final double SPECTRUM_END = 12;

    /** The quantum edge lies about this share of the binding energy above the classical one. */
    private static final double EDGE_PER_BINDING = 0.5;

    /** Tunnelling spreads the drift momentum beyond the peak of A by this much, in the target's units. */
    private static final double DRIFT_SPREAD = 0.15;

    /** Returning electrons bring at most this many Up, by the classical model. */
    private static final double RETURN_ENERGY = 3.17;

    /** The harmonics are followed to this many times their cut-off, and some photons more for a weak field. */
    private static final double PAST_CUT_OFF = 1.5;

    private static final int SPARE_HARMONICS = 4;

    public Needs(Target target, StateLabel initial, double binding, Laser laser, boolean high, boolean spectra) {
        this(target, initial, binding, laser, high ? Accuracy.HIGH : Accuracy.STANDARD, spectra);
    }

    /** Whether the aim is 1e-4. */
    public boolean high() {
        return accuracy == Accuracy.HIGH;
    }

    /** The relative accuracy that is aimed at. */
    public double tolerance() {
        return at(TOLERANCE);
    }

    double at(ByPreset number) {
        return number.at(accuracy);
    }

    InnerNeeds inner() {
        return new InnerNeeds(this);
    }

    WaveNeeds waves() {
        return new WaveNeeds(this);
    }

    BoxNeeds box() {
        return new BoxNeeds(this);
    }

    StepNeeds steps() {
        return new StepNeeds(this);
    }

    double unit() {
        return inner().unit();
    }

    /** The momentum κ with which the initial state decays, as exp(-κr). */
    double decay() {
        return Math.sqrt(2 * binding);
    }

    double photonsToIonize() {
        return Math.ceil(binding / laser.topFrequency());
    }

    /** The highest energy in a spectrum: three photons above threshold, or beyond the plateau's end at 10 Up. */
    public double spectrumEnergy() {
        double up = laser.ponderomotiveEnergy();
        return peakEnergy(SPECTRUM_PHOTONS)
                + SPECTRUM_END * up
                + Math.min(EDGE_PER_BINDING * binding, PLATEAU_END * up);
    }

    /** The top of the peak that lies some photons above the first. */
    private double peakEnergy(int morePhotons) {
        return (photonsToIonize() + morePhotons) * laser.topFrequency() - binding + laser.bandwidth();
    }

    /** The momentum of the fastest electrons that matter to the populations. */
    double mainMomentum() {
        return Math.max(Math.sqrt(2 * peakEnergy(1)), laser.peakPotential() + DRIFT_SPREAD * unit());
    }

    /** The highest energy above the initial state, in the field, of the electrons that matter to the populations. */
    public double mainEnergy() {
        return binding + Math.pow(mainMomentum() + laser.peakPotential() / 2, 2) / 2;
    }

    /** The same for an electron that ends with a given energy. */
    public double fastestEnergy(double finalEnergy) {
        return binding + Math.pow(Math.sqrt(2 * finalEnergy) + laser.peakPotential() / 2, 2) / 2;
    }

    /** The highest photon energy in a harmonic spectrum, well past the cut-off at Ip + 3.17 Up. */
    public double harmonicEnergy() {
        return PAST_CUT_OFF * (binding + RETURN_ENERGY * laser.ponderomotiveEnergy())
                + SPARE_HARMONICS * laser.topFrequency();
    }

    /** The longest step that follows the field. */
    public double fieldStep() {
        return steps().fieldStep();
    }

    /** The ionization per unit of time that the ripple of a time step causes. */
    @API(status = API.Status.INTERNAL)
    public double rippleRate(double timeStep) {
        return steps().rippleRate(timeStep);
    }

    /** How far an electron of zero energy gets before the pulse ends, with room to spare. */
    public double boundRadius() {
        return box().boundRadius();
    }
}
