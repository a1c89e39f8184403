package jrmt.physics;

/** One Cartesian component of a pulse, in the pulse's own time. E = -dA/dt, and A is constant outside the pulse. */
public interface Waveform {
    double duration();

    double potential(double time);

    double field(double time);
}
