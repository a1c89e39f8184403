package jrmt.physics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The channels of a run, in the order of m and then l, with the table of their dipole couplings. */
public final class Channels {
    /** One term of a dipole operator: strength · r, or strength · (d/dr + kappa/r), acting on channel source. */
    public record Coupling(int source, Axis axis, double strength, double kappa) {}

    private final List<Channel> list;
    private final List<Axis> axes;
    private final List<List<Coupling>> couplings = new ArrayList<>();

    public Channels(Collection<Channel> channels, List<Axis> axes) {
        this.list = List.copyOf(new TreeSet<>(channels));
        this.axes = List.copyOf(axes);
        for (Channel channel : list) {
            List<Coupling> row = new ArrayList<>();
            for (Axis axis : axes) {
                for (Channel other : neighbours(channel, axis)) {
                    int source = indexOf(other);
                    if (source >= 0) {
                        row.add(new Coupling(source, axis, channel.direction(axis, other), channel.kappa(other)));
                    }
                }
            }
            couplings.add(List.copyOf(row));
        }
    }

    /**
     * The channels with l &lt; waves and |m| ≤ maxM that the target and a field along the axes can reach from the
     * start. Whatever symmetry they leave is used in this way.
     */
    public static Channels reachable(Target target, Channel start, List<Axis> axes, int waves, int maxM) {
        return new Channels(
                reached(target, List.of(start), axes, channel -> channel.l() < waves && channel.absM() <= maxM), axes);
    }

    /** The allowed channels that the target and a field along the axes can reach from any of the starts. */
    public static Collection<Channel> reached(
            Target target, List<Channel> starts, List<Axis> axes, Predicate<Channel> allowed) {
        NavigableSet<Channel> found = new TreeSet<>();
        Deque<Channel> waiting = new ArrayDeque<>(starts);
        while (!waiting.isEmpty()) {
            Channel channel = waiting.remove();
            if (channel.absM() > channel.l() || !allowed.test(channel) || !found.add(channel)) {
                continue;
            }
            for (Axis axis : axes) {
                waiting.addAll(neighbours(channel, axis));
            }
            for (int change = -2; change <= 2; change++) {
                if (target.has(Math.abs(change))) {
                    waiting.add(new Channel(channel.l() + change, channel.m()));
                }
            }
        }
        return found;
    }

    /** All the harmonics that a dipole along the axis couples to a channel. */
    public static List<Channel> neighbours(Channel channel, Axis axis) {
        List<Channel> neighbours = new ArrayList<>();
        for (int l = channel.l() - 1; l <= channel.l() + 1; l += 2) {
            for (int size = Math.max(0, channel.absM() - 1); size <= Math.min(l, channel.absM() + 1); size++) {
                for (int m = -size; m <= size; m += Math.max(1, 2 * size)) {
                    Channel other = new Channel(l, m);
                    if (channel.direction(axis, other) != 0) {
                        neighbours.add(other);
                    }
                }
            }
        }
        return neighbours;
    }

    public int size() {
        return list.size();
    }

    /** One more than the highest l. */
    public int waves() {
        return 1 + list.stream().mapToInt(Channel::l).max().orElse(0);
    }

    public Channel get(int index) {
        return list.get(index);
    }

    /** A channel's number, or a negative one if the run lacks it. */
    public int indexOf(Channel channel) {
        return Collections.binarySearch(list, channel);
    }

    /** The directions along which the electron is driven. */
    public List<Axis> axes() {
        return axes;
    }

    /** The terms of the dipole operators that lead into a channel. */
    public List<Coupling> couplings(int target) {
        return couplings.get(target);
    }

    /** The channels in groups that H0 does not mix with one another. */
    public List<List<Channel>> symmetries(Target target) {
        List<List<Channel>> groups = new ArrayList<>();
        int firstOfM = 0;
        for (Channel channel : list) {
            if (!groups.isEmpty() && groups.get(firstOfM).get(0).m() != channel.m()) {
                firstOfM = groups.size();
            }
            int group = firstOfM;
            while (group < groups.size() && !target.mixes(groups.get(group).get(0), channel)) {
                group++;
            }
            if (group == groups.size()) {
                groups.add(new ArrayList<>());
            }
            groups.get(group).add(channel);
        }
        return groups;
    }
}
