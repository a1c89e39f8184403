package jrmt.physics;

/** The unit vectors along the major and the minor axis of a pulse's ellipse. */
@SuppressWarnings("ArrayRecordComponent")
public record Polarisation(double[] major, double[] minor) {
    /**
     * The major axis has the given polar angle and azimuth. With no roll the minor axis points to greater polar angles,
     * and with a roll of 90 to greater azimuths. All three are in degrees, so that right angles leave exact zeros.
     */
    public static Polarisation of(double angle, double azimuth, double roll) {
        double[] major = {sin(angle) * cos(azimuth), sin(angle) * sin(azimuth), cos(angle)};
        double[] minor = {
            cos(roll) * cos(angle) * cos(azimuth) - sin(roll) * sin(azimuth),
            cos(roll) * cos(angle) * sin(azimuth) + sin(roll) * cos(azimuth),
            -cos(roll) * sin(angle)
        };
        return new Polarisation(major, minor);
    }

    private static double sin(double degrees) {
        return degrees % 180 == 0 ? 0 : Math.sin(Math.toRadians(degrees));
    }

    private static double cos(double degrees) {
        return sin(degrees + 90);
    }

    /** The direction in the plane of the ellipse that lies an angle, in radians, from the major axis to the minor. */
    public double[] direction(double angle) {
        double[] direction = new double[Axis.COUNT];
        for (int i = 0; i < direction.length; i++) {
            direction[i] = Math.cos(angle) * major[i] + Math.sin(angle) * minor[i];
        }
        return direction;
    }
}
