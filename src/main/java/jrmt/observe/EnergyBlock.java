package jrmt.observe;

import org.apiguardian.api.API;

/**
 * Complex amplitudes by channel, for {@link #ENERGIES} neighbouring energies. Each channel has a row of {@link #WIDTH}
 * places: the real parts, and then the imaginary parts. So a real matrix acts on all the energies at once.
 *
 * @param first the number of the block's first energy
 */
@API(status = API.Status.INTERNAL)
@SuppressWarnings("ArrayRecordComponent")
public record EnergyBlock(int first, double[] values) {
    public static final int ENERGIES = 64;
    public static final int WIDTH = 2 * ENERGIES;

    public static EnergyBlock zeros(int first, int channels) {
        return new EnergyBlock(first, new double[channels * WIDTH]);
    }

    /** The number of blocks that hold so many energies. */
    public static int count(int energies) {
        return (energies + ENERGIES - 1) / ENERGIES;
    }

    /** The block's energies out of all. Where those end, the last is repeated. */
    double[] energies(double[] all) {
        double[] own = new double[ENERGIES];
        for (int i = 0; i < ENERGIES; i++) {
            own[i] = all[Math.min(first + i, all.length - 1)];
        }
        return own;
    }

    /** Multiplies each energy's amplitudes by exp(i phase). */
    void turn(double[] phases) {
        double[] cos = new double[ENERGIES];
        double[] sin = new double[ENERGIES];
        for (int i = 0; i < ENERGIES; i++) {
            cos[i] = Math.cos(phases[i]);
            sin[i] = Math.sin(phases[i]);
        }
        for (int row = 0; row < values.length; row += WIDTH) {
            turn(values, row, cos, sin);
        }
    }

    /** Multiplies one row by a phase factor for each energy. */
    static void turn(double[] values, int row, double[] cos, double[] sin) {
        for (int i = 0; i < ENERGIES; i++) {
            double re = values[row + i];
            double im = values[row + ENERGIES + i];
            values[row + i] = re * cos[i] - im * sin[i];
            values[row + ENERGIES + i] = re * sin[i] + im * cos[i];
        }
    }
}
