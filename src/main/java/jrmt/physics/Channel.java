package jrmt.physics;

/**
 * A real spherical harmonic: it goes as cos(mφ) for m ≥ 0 and as sin(|m|φ) for m &lt; 0, with no Condon-Shortley sign.
 * In these, H0, r and ∇ all have real matrices.
 */
public record Channel(int l, int m) implements Comparable<Channel> {
    public int absM() {
        return Math.abs(m);
    }

    public double centrifugal() {
        return 0.5 * l * (l + 1);
    }

    /** The element ⟨this| x/r, y/r or z/r |source⟩. */
    public double direction(Axis axis, Channel source) {
        if (Math.abs(l - source.l) != 1) {
            return 0;
        }
        if (axis == Axis.Z) {
            return m == source.m ? cosine(Math.max(l, source.l), m) : 0;
        }
        if (Math.abs(absM() - source.absM()) != 1 || (axis == Axis.X) != ((m < 0) == (source.m < 0))) {
            return 0;
        }
        Channel low = absM() < source.absM() ? this : source;
        Channel high = absM() < source.absM() ? source : this;
        double azimuthal = low.m == 0 ? Math.sqrt(0.5) : axis == Axis.Y && low.m < 0 ? -0.5 : 0.5;
        double sum = low.l + low.absM();
        double gap = low.l - low.absM();
        double polar = high.l > low.l
                ? Math.sqrt((sum + 1) * (sum + 2) / (4.0 * high.l * high.l - 1))
                : -Math.sqrt(gap * (gap - 1) / (4.0 * low.l * low.l - 1));
        return azimuthal * polar;
    }

    /** The κ in ⟨this|∇|source⟩ = direction · (d/dr + κ/r), which acts on r times the source's radial function. */
    public double kappa(Channel source) {
        return (double) (source.l - l) * Math.max(l, source.l);
    }

    /** The element ⟨l m| cos θ |l-1 m⟩, the paper's K. */
    static double cosine(int l, int m) {
        return l <= Math.abs(m) ? 0 : Math.sqrt(((double) l * l - (double) m * m) / (4.0 * l * l - 1));
    }

    /** The harmonic's value along a unit vector. */
    public double valueAt(double[] direction) {
        double cos = direction[2];
        double sin = Math.hypot(direction[0], direction[1]);
        double value = Math.sqrt(0.5);
        for (int k = 1; k <= absM(); k++) {
            value *= sin * Math.sqrt((2 * k + 1.0) / (2 * k));
        }
        double lower = 0;
        for (int n = absM(); n < l; n++) {
            double higher = (cos * value - cosine(n, m) * lower) / cosine(n + 1, m);
            lower = value;
            value = higher;
        }
        double phi = absM() * Math.atan2(direction[1], direction[0]);
        return value / Math.sqrt(Math.PI) * (m == 0 ? Math.sqrt(0.5) : m > 0 ? Math.cos(phi) : Math.sin(phi));
    }

    @Override
    public int compareTo(Channel other) {
        return m != other.m ? Integer.compare(m, other.m) : Integer.compare(l, other.l);
    }

    // A record's own equals and hashCode are linked on first use, which a short run would notice.
    @Override
    public boolean equals(Object other) {
        return other instanceof Channel channel && l == channel.l && m == channel.m;
    }

    @Override
    public int hashCode() {
        return l * 4099 + m;
    }
}
