package jrmt.outer;

import java.util.ArrayList;
import java.util.List;
import jrmt.physics.Channel;
import jrmt.physics.Channels;
import jrmt.physics.Legendre;
import jrmt.physics.Target;

/**
 * The field-free Hamiltonian on the outer grid, the paper's equation for region II:
 *
 * <pre>
 * (H0 f)_c = [ -½ d²/dr² + l(l+1)/2r² + monopole(r) ] f_c + Σ_L multipole(L, r) Σ_c' ⟨c|P_L|c'⟩ f_c'
 * </pre>
 */
public final class OuterHamiltonian {
    /** One term of a multipole's angular matrix. */
    public record Mixing(int source, double strength) {}

    /**
     * What is left out.
     *
     * @param multipoles the highest order L that is kept
     * @param couplingRadius where the multipoles above the monopole have faded out
     * @param energyCut inner states above this energy are left out
     * @param barrierCut a wave is left out at the radii where its centrifugal barrier is higher than this
     */
    public record Truncation(int multipoles, double couplingRadius, double energyCut, double barrierCut) {
        /** With one limit for both. */
        public Truncation(int multipoles, double couplingRadius, double energyCut) {
            this(multipoles, couplingRadius, energyCut, energyCut);
        }
    }

    private final Target target;
    private final Channels channels;
    private final RadialGrid grid;
    private final Truncation truncation;
    private final List<Integer> orders = new ArrayList<>();
    private final List<List<List<Mixing>>> mixings = new ArrayList<>();
    private final int[] starts;

    public OuterHamiltonian(Target target, Channels channels, RadialGrid grid, Truncation truncation) {
        this.target = target;
        this.channels = channels;
        this.grid = grid;
        this.truncation = truncation;
        for (int order = 1; order <= truncation.multipoles(); order++) {
            if (target.has(order)) {
                orders.add(order);
            }
        }
        starts = new int[channels.size()];
        for (int c = 0; c < channels.size(); c++) {
            Channel channel = channels.get(c);
            mixings.add(mixingsInto(channel));
            if (!reachesInside(channel)) {
                int turning = grid.pointsWithin(Math.sqrt(channel.centrifugal() / truncation.barrierCut()));
                starts[c] = Math.max(0, turning - RadialGrid.GRANULE);
            }
        }
    }

    private List<List<Mixing>> mixingsInto(Channel channel) {
        Legendre legendre = new Legendre(channel, truncation.multipoles());
        List<List<Mixing>> byOrder = new ArrayList<>();
        for (int order : orders) {
            List<Mixing> terms = new ArrayList<>();
            for (int l = Math.abs(channel.l() - order); l <= channel.l() + order; l += 2) {
                Channel other = new Channel(l, channel.m());
                int source = channels.indexOf(other);
                if (source >= 0) {
                    terms.add(new Mixing(source, legendre.element(other, order)));
                }
            }
            byOrder.add(terms);
        }
        return byOrder;
    }

    public Target target() {
        return target;
    }

    public Channels channels() {
        return channels;
    }

    public RadialGrid grid() {
        return grid;
    }

    public Truncation truncation() {
        return truncation;
    }

    /** Whether a channel's barrier lets it into the inner region. */
    public boolean reachesInside(Channel channel) {
        return channel.centrifugal() <= truncation.barrierCut() * grid.innerRadius() * grid.innerRadius();
    }

    /** The monopole and a channel's centrifugal barrier, at any radius. */
    public double central(int channel, double r) {
        return target.multipole(0, r) + channels.get(channel).centrifugal() / (r * r);
    }

    /** The first point of a channel, on a granule. Its wave is zero before that. */
    public int start(int channel) {
        return starts[channel];
    }

    public double monopole(int point) {
        return target.multipole(0, grid.radius(point));
    }

    /** The radial force, -dV/dr, of the monopole. */
    public double force(int point) {
        return -target.multipoleSlope(0, grid.radius(point));
    }

    /** How many multipoles there are beside the monopole. */
    public int multipoles() {
        return orders.size();
    }

    /** The number of points, in whole granules, on which they act. */
    public int coupledPoints() {
        return orders.isEmpty() ? 0 : grid.pointsWithin(truncation.couplingRadius());
    }

    /** The radial factor of one of them. It fades out over the last third of the coupling radius. */
    public double multipole(int index, int point) {
        double r = grid.radius(point);
        double left = Math.min(1, Math.max(0, 3 * (1 - r / truncation.couplingRadius())));
        return target.multipole(orders.get(index), r) * left * left * (3 - 2 * left);
    }

    /** The terms by which one of them leads into a channel. */
    public List<Mixing> mixings(int channel, int index) {
        return mixings.get(channel).get(index);
    }
}
