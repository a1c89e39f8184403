package jrmt.observe;

import java.util.List;
import jrmt.physics.Axis;
import jrmt.physics.Gauge;
import jrmt.plan.Plan;
import org.apiguardian.api.API;

/**
 * What the dipole misses because the partial waves end. In the velocity gauge the quiver motion carries distant electrons
 * into ever higher waves. With L waves and a field along z, the commutator of p and z lacks one term in the top wave, so that
 *
 * <pre>
 * d⟨z⟩/dt = ⟨p⟩ + A - A L²/(2L - 1) P(top wave)        (for |m| much less than L)
 * </pre>
 *
 * The last term hardly touches the velocity or the acceleration, but it can outweigh a harmonic in the dipole form.
 */
@API(status = API.Status.INTERNAL)
public final class TopWaveLag {
    /** The factor's name among the scales of a run's results. */
    public static final String SCALE = "top_wave_lag";

    private TopWaveLag() {}

    /** The factor of A P(top wave). It is 0 for other fields, whose lag the populations alone do not give. */
    public static double of(Plan plan) {
        if (plan.gauge() != Gauge.VELOCITY || !plan.field().axes().equals(List.of(Axis.Z))) {
            return 0;
        }
        double waves = plan.channels().waves();
        return waves * waves / (2 * waves - 1);
    }
}
