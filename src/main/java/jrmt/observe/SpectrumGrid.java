package jrmt.observe;

import jrmt.physics.Channels;
import org.apiguardian.api.API;

/** The energies and channels of a photoelectron spectrum, and the pixels of its momentum map. */
@API(status = API.Status.INTERNAL)
public final class SpectrumGrid {
    /** The map by energy and angle skips energies while it has more than this many. */
    private static final int ENERGY_ANGLE_ROWS = 2500;

    /** The default energies have eight points to the narrowest fringe, so that every fourth still resolves it. */
    private static final int WIDEST_STRIDE = 4;

    private final double[] energies;
    private final Channels channels;
    private final boolean keepsAmplitudes;
    private final PolarImage image;

    public SpectrumGrid(double[] energies, Channels channels, boolean keepsAmplitudes) {
        this.energies = energies;
        this.channels = channels;
        this.keepsAmplitudes = keepsAmplitudes;
        double[] momenta = new double[energies.length];
        for (int i = 0; i < momenta.length; i++) {
            momenta[i] = Math.sqrt(2 * energies[i]);
        }
        image = new PolarImage(momenta);
    }

    public int size() {
        return energies.length;
    }

    double energy(int index) {
        return energies[index];
    }

    public double[] energies() {
        return energies;
    }

    Channels channels() {
        return channels;
    }

    boolean keepsAmplitudes() {
        return keepsAmplitudes;
    }

    PolarImage image() {
        return image;
    }

    /** The share of the energy axis that one of the energies stands for, by the trapezoid rule from the threshold. */
    double width(int index) {
        return width(energies, index);
    }

    static double width(double[] energies, int index) {
        return (energies[Math.min(index + 1, energies.length - 1)] - (index > 0 ? energies[index - 1] : -energies[0]))
                / 2;
    }

    /** A block's share of the integral of dP/dE. */
    public double area(EnergyBlock block) {
        double[] spectrum = Anisotropy.products(block.values(), block.values());
        double area = 0;
        for (int i = 0; i < Math.min(spectrum.length, energies.length - block.first()); i++) {
            area += width(block.first() + i) * spectrum[i];
        }
        return area;
    }

    /** The map by energy and angle keeps one in so many of the energies. It divides the size of a block. */
    int energyStride() {
        return energyStride(energies.length);
    }

    public static int energyStride(int energies) {
        return energies > 2 * ENERGY_ANGLE_ROWS ? WIDEST_STRIDE : energies > ENERGY_ANGLE_ROWS ? 2 : 1;
    }

    /**
     * Gives a block of the {@link ScatteringProjection} the phases of the stored amplitudes: σ_0 is added, and the free
     * motion up to the time of the projection is taken out.
     *
     * @param zeroOfEnergy the energy that the steps counted from
     */
    public void applyConvention(EnergyBlock block, double charge, double time, double zeroOfEnergy) {
        double[] phases = block.energies(energies);
        for (int i = 0; i < phases.length; i++) {
            phases[i] =
                    new CoulombWave(charge, Math.sqrt(2 * phases[i])).phaseShift() + (phases[i] - zeroOfEnergy) * time;
        }
        block.turn(phases);
    }
}
