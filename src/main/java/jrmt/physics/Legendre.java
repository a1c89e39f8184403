package jrmt.physics;

/** Matrix elements of the Legendre polynomials, which the paper writes with 3j symbols. */
public final class Legendre {
    private final Channel source;
    private final double[][] table;

    /**
     * Tabulates ⟨l m| P_L(cos θ) |source⟩ for L up to the given order, by the polynomials' recurrence with the matrix
     * of cos θ in place of its argument.
     */
    public Legendre(Channel source, int order) {
        this.source = source;
        int size = source.l() + order + 2;
        double[] cosines = new double[size];
        for (int l = 0; l < size; l++) {
            cosines[l] = Channel.cosine(l, source.m());
        }
        table = new double[order + 1][size];
        table[0][source.l()] = 1;
        for (int n = 0; n < order; n++) {
            for (int l = Math.abs(source.l() - n - 1); l <= source.l() + n + 1; l += 2) {
                double turned = cosines[l + 1] * table[n][l + 1] + (l > 0 ? cosines[l] * table[n][l - 1] : 0);
                table[n + 1][l] = ((2 * n + 1) * turned - (n > 0 ? n * table[n - 1][l] : 0)) / (n + 1);
            }
        }
    }

    public double element(Channel target, int order) {
        return target.m() == source.m() && target.l() < table[order].length ? table[order][target.l()] : 0;
    }
}
