package jrmt.plan;

import jrmt.physics.StateLabel;
import jrmt.physics.Target;
import org.apiguardian.api.API;

/**
 * What the physics asks of the numerics: how fast the electrons are, how far they go and how much they turn. The
 * factors were set by convergence studies over photon energies, intensities and separations.
 *
 * @param spectra whether the fastest electrons matter, and not only the populations
 */
public record Needs(
        Target target, StateLabel initial, double binding, Laser laser, Accuracy accuracy, boolean spectra) {
    public Needs(Target target, StateLabel initial, double binding, Laser laser, boolean high, boolean spectra) {
        this(target, initial, binding, laser, high ? Accuracy.HIGH : Accuracy.STANDARD, spectra);
    }

    /** Whether the aim is 1e-4. */
    public boolean high() {
        return accuracy == Accuracy.HIGH;
    }

    /** The relative accuracy that is aimed at. */
    public double tolerance() {
        return pick(2e-2, 1e-3, 1e-4);
    }

    double pick(double standard, double forHigh) {
        return pick(standard, standard, forHigh);
    }

    double pick(double draft, double standard, double forHigh) {
        return accuracy == Accuracy.DRAFT ? draft : high() ? forHigh : standard;
    }

    InnerNeeds inner() {
        return new InnerNeeds(this);
    }

    double unit() {
        return inner().unit();
    }

    private double photonsToIonize() {
        return Math.ceil(binding / laser.topFrequency());
    }

    /** The highest energy in a spectrum: three photons above threshold, or beyond the plateau's end at 10 Up. */
    public double spectrumEnergy() {
        double peaks = (photonsToIonize() + 3) * laser.topFrequency() - binding + laser.bandwidth();
        return peaks + 12 * laser.ponderomotiveEnergy() + Math.min(0.5 * binding, 10 * laser.ponderomotiveEnergy());
    }

    /** The momentum of the fastest electrons that matter to the populations. */
    double mainMomentum() {
        double peaks = (photonsToIonize() + 1) * laser.topFrequency() - binding + laser.bandwidth();
        return Math.max(Math.sqrt(2 * peaks), laser.peakPotential() + 0.15 * unit());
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
        return 1.5 * (binding + 3.17 * laser.ponderomotiveEnergy()) + 4 * laser.topFrequency();
    }

    /**
     * The longest step that follows the field. Straight lines leave a ripple of frequency 2π/dt on it, which ionizes by
     * itself in proportion to dt^6.5. That must stay small against the yield, of which Keldysh's exponent gives the order.
     */
    public double fieldStep() {
        double omega = laser.topFrequency();
        double gamma = omega * Math.sqrt(2 * binding) / laser.peakField();
        double root = Math.hypot(1, gamma);
        double exponent =
                2 * binding / omega * ((1 + 0.5 / (gamma * gamma)) * Math.log(gamma + root) - root / (2 * gamma));
        double rate = Math.max(1e-12, 10 * Math.exp(-exponent)) * unit() * unit();

        return Math.min(pick(0.3, 0.18) / omega, Math.pow(0.03 * tolerance() * rate / rippleRate(1), 1 / 6.5));
    }

    /** The ionization per unit of time that the ripple of a time step causes. */
    @API(status = API.Status.INTERNAL)
    public double rippleRate(double timeStep) {
        return 4e-5
                * Math.pow(laser.peakField() * laser.topFrequency(), 2)
                * Math.pow(unit(), 5)
                * Math.pow(timeStep, 6.5);
    }

    /** The spacing that resolves those electrons, and any up to the given energy. */
    double gridSpacing(double topEnergy) {
        double spacing = Math.min(pick(0.5, 0.42, 0.34) / unit(), pick(1.25, 1.05, 0.8) / mainMomentum());
        return spectra ? Math.min(spacing, pick(1.8, 1.45, 1.2) / Math.sqrt(2 * topEnergy)) : spacing;
    }

    /** How far an electron of zero energy gets before the pulse ends, with room to spare: an absorber that clips a slow packet smears it across the threshold. */
    public double boundRadius() {
        return pick(1, 1.2)
                * (Math.max(1.2 * climbRadius(), inner().shortRangeRadius())
                        + laser.peaks().excursion()
                        + 12 / unit());
    }

    /** How far the Coulomb field alone lets an electron of zero energy climb, from the pulse's onset to its end. */
    double climbRadius() {
        double time = laser.field().duration() - laser.onset();
        double start = target.structureRadius() + 2 * target.charge() / binding;
        return Math.pow(Math.pow(start, 1.5) + 1.5 * Math.sqrt(2 * target.charge()) * time, 2.0 / 3);
    }

    /** How far the initial state reaches. */
    double initialRadius() {
        return target.structureRadius() + 1.5 * target.charge() / binding + pick(13, 15) / Math.sqrt(2 * binding);
    }

    /** How far an electron of some energy gets by some time. */
    double flightRadius(double energy, double time) {
        return Math.max(
                boundRadius(), Math.sqrt(2 * energy) * time + 2 * laser.peaks().excursion() + initialRadius());
    }

    /** An absorber this wide turns back little of the slowest wave that reaches it at a radius. */
    double absorberWidth(double radius) {
        return pick(1, 1.5) * 2 * Math.PI / inner().slowestMomentum(radius);
    }

    /** An absorber of this strength lets next to nothing of the fastest wave come back. */
    double absorberStrength(double width) {
        return pick(12, 15) * (mainMomentum() + laser.peakPotential()) / width;
    }

    /** The number of partial waves, in the velocity gauge, for electrons that are absorbed beyond a radius. */
    int waves(boolean angles, double openRadius) {
        double quiver = Math.min(laser.peaks().excursion(), openRadius);
        double fromTarget =
                initial.l() + inner().structureWaves() + 1.2 * target.offset() * Math.max(mainMomentum(), 3.2 * unit());
        double fromField = 2.4 * Math.sqrt(quiver * unit())
                + 0.05 * quiver * unit()
                + 1.5 * laser.peakPotential() / Math.sqrt(2 * binding);
        // Electrons that come back, which they do only if the box holds their quiver, turn the furthest.
        double returning = Math.max(0, Math.min(1, openRadius / (laser.peaks().excursion() + 1e-9) - 0.5));
        fromField += 0.17 * returning * quiver * unit();
        // A field that lifts the electron over the barrier frees it early, and in a wide cone.
        double overBarrier =
                Math.min(2.5, Math.max(0, 4 * target.charge() * laser.peakField() / (binding * binding) - 1));
        fromField += overBarrier * Math.sqrt(quiver * unit());
        double fromFlight = spectra ? (angles ? 0.43 : 0.13) * quiver * unit() : 0;
        // Rescattered electrons have fringes in angle. Too few waves alias them into false fringes in energy.
        double forFringes = angles ? 8 + 0.72 * laser.peakPotential() * quiver : 0;
        if (accuracy == Accuracy.DRAFT) {
            return (int) Math.ceil(Math.max(inner().turningWaves(), 4 + fromTarget + fromField));
        }
        return (int) Math.ceil(pick(1, 1.25)
                * Math.max(Math.max(forFringes, inner().turningWaves()), 5 + fromTarget + fromField + fromFlight));
    }

    /** The length gauge needs these as well, for its phase exp(iA·r) out to a radius. */
    int lengthGaugeWaves(double radius) {
        return (int) Math.ceil(pick(0.48, 0.65) * laser.peakPotential() * radius);
    }

    /** The highest |m| that the field fills: in a weak one, each photon adds at most 1. */
    int maxM(int waves) {
        boolean weak = laser.ponderomotiveEnergy() < 0.01 * laser.frequency();
        return weak ? Math.min(waves - 1, initial.m() + (int) Math.ceil(binding / laser.frequency()) + 3) : waves - 1;
    }

    /** The density, per bohr and wave, below which the wave's front may be cut off. It falls with a weak field. */
    double windowThreshold(boolean electrons) {
        double weakness = Math.min(
                1,
                Math.pow(laser.peakField() / (0.05 * Math.pow(2 * binding, 1.5)), 2 * Math.min(4, photonsToIonize())));
        return Math.max(1e-24, pick(1, 1e-2) * (electrons ? 1e-16 : 1e-11) * weakness);
    }
}
