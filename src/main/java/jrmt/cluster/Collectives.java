package jrmt.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import jrmt.math.Matrices;
import org.apiguardian.api.API;

/**
 * Broadcast, gather and sum over a group of ranks, on any {@link Transport}. Every member makes the same calls in the
 * same order. Messages follow a binomial tree, so the root talks to about log₂ of the members.
 */
public final class Collectives {
    private final Transport transport;
    private final int first;

    /** The group of all the ranks, whose root is rank 0. */
    public Collectives(Transport transport) {
        this(transport, 0);
    }

    private Collectives(Transport transport, int first) {
        this.transport = transport;
        this.first = first;
    }

    /** The group of the ranks that hold slabs: all but rank 0, unless it is alone. */
    public Collectives workers() {
        return new Collectives(transport, Math.min(1, transport.size() - 1));
    }

    public int size() {
        return transport.size() - first;
    }

    /** This rank's place in the group. It is negative if the rank is not a member. */
    public int index() {
        return transport.rank() - first;
    }

    public boolean isRoot() {
        return index() == 0;
    }

    /** The members from this one up to, but without, this one plus the span form its branch of the tree. */
    private int span() {
        return isRoot() ? 2 * Integer.highestOneBit(size()) : Integer.lowestOneBit(index());
    }

    /** Gives every member the root's values. The other members' arguments are ignored. */
    public double[] broadcast(double... values) {
        double[] known = isRoot() ? values : transport.receive(transport.rank() - span());
        for (int step = span() / 2; step > 0; step /= 2) {
            if (index() + step < size()) {
                transport.send(transport.rank() + step, known);
            }
        }
        return known;
    }

    /** Gives every member the root's packet. */
    @API(status = API.Status.INTERNAL)
    public Packet.Reader broadcast(Packet packet) {
        return new Packet.Reader(broadcast(packet.values()));
    }

    /** Gives the root the members' values in their order, and the others an empty list. */
    public List<double[]> gather(double... values) {
        List<double[]> branch = new ArrayList<>();
        branch.add(values);
        for (int step = 1; step < span() && index() + step < size(); step *= 2) {
            branch.addAll(new Packet.Reader(transport.receive(transport.rank() + step)).list(Packet.Reader::array));
        }
        if (isRoot()) {
            return branch;
        }
        transport.send(transport.rank() - span(), joined(branch));
        return List.of();
    }

    /** Gives every member all the members' values, in their order. */
    public List<double[]> allGather(double... values) {
        List<double[]> all = gather(values);
        return size() == 1 ? all : new Packet.Reader(broadcast(joined(all))).list(Packet.Reader::array);
    }

    private static double[] joined(List<double[]> arrays) {
        return new Packet().list(arrays, (array, packet) -> packet.array(array)).values();
    }

    /**
     * Adds up arrays of one length. The root gets the total, and the others get a part of it. The order of the
     * additions depends on the size of the group alone.
     */
    public double[] sum(double... values) {
        double[] total = values.clone();
        for (int step = 1; step < span() && index() + step < size(); step *= 2) {
            Matrices.addScaled(total, 1, transport.receive(transport.rank() + step));
        }
        if (!isRoot()) {
            transport.send(transport.rank() - span(), total);
        }
        return total;
    }

    /** Gives every member the largest of the members' values. */
    public double max(double value) {
        double largest = value;
        for (double[] other : gather(value)) {
            largest = Math.max(largest, other[0]);
        }
        return broadcast(largest)[0];
    }

    /** Has one member make some values and another take them. The other members do nothing, and do not wait. */
    public void pass(int from, int to, Supplier<double[]> maker, Consumer<double[]> taker) {
        if (index() == from) {
            transport.send(first + to, maker.get());
        } else if (index() == to) {
            taker.accept(transport.receive(first + from));
        }
    }

    /** Gives each member its own values, which the root makes one member at a time. */
    public double[] scatter(IntFunction<double[]> forMember) {
        if (!isRoot()) {
            return transport.receive(first);
        }
        for (int member = 1; member < size(); member++) {
            transport.send(first + member, forMember.apply(member));
        }
        return forMember.apply(0);
    }
}
