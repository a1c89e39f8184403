package jrmt.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Everything that a finished run found, in atomic units. The maps keep their order.
 *
 * @param summary the numbers of summary.json, but for the wall time
 * @param scales what places marks on a figure: photon_energy, ponderomotive_energy, ionization_potential,
 *     pulse_duration, inner_radius
 * @param tables timeseries (time, field_z, potential_z, ground_population, inner_population, norm, absorbed, and with
 *     harmonics dipole_z, velocity_z, acceleration_z; _x and _y too where the field has them), photoelectrons (energy,
 *     dP_dE), anisotropy (energy, beta1 to beta4), angular_distribution (angle, dP_dOmega), harmonics (order, energy, dipole, velocity, acceleration), and
 *     wavefunction_N (z, real, imaginary, density) for each snapshot N = 0, 1, ...
 * @param maps momentum_map, energy_angle, time_frequency, and density_N for each snapshot
 * @param snapshotTimes the time of each snapshot
 */
public record Results(
        Map<String, Double> summary,
        Map<String, Double> scales,
        Map<String, Table> tables,
        Map<String, Field2D> maps,
        List<Double> snapshotTimes,
        List<Population> populations,
        List<String> warnings,
        Optional<Amplitudes> amplitudes) {

    /** Results without partial-wave amplitudes. */
    public Results(
            Map<String, Double> summary,
            Map<String, Double> scales,
            Map<String, Table> tables,
            Map<String, Field2D> maps,
            List<Double> snapshotTimes,
            List<Population> populations,
            List<String> warnings) {
        this(summary, scales, tables, maps, snapshotTimes, populations, warnings, Optional.empty());
    }
}
