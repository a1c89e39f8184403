package jrmt.simulation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jrmt.cluster.Collectives;
import jrmt.cluster.Packet;
import jrmt.inner.CardUse;

/**
 * How much of the outer region's work each rank should take, so that all finish a sub-step together. Ranks on CPUs, or each
 * on a card of its own, take equal shares. The slabs on one card divide what that card can do, less the products that it
 * does for rank 0. The shares follow from sizes and never from timings, so that a resumed run cuts its slabs the same way.
 */
final class SlabShares {
    /** A card is bound by its memory: it reads 8 bytes for a matrix element, and moves 64 for a point of a channel. */
    private static final double ELEMENTS_PER_POINT = 8;

    private final List<Optional<CardUse>> uses;

    /** The list has an entry for each rank. */
    SlabShares(List<Optional<CardUse>> uses) {
        this.uses = uses;
    }

    static SlabShares equal(int ranks) {
        return new SlabShares(Collections.nCopies(ranks, Optional.empty()));
    }

    /** All ranks tell each other what they use. */
    static SlabShares agree(Collectives ranks, Optional<CardUse> own) {
        Packet packet = new Packet();
        own.ifPresent(use -> packet.text(use.card()).number((double) use.matrixElements()));
        return new SlabShares(ranks.allGather(packet.values()).stream()
                .map(Packet.Reader::new)
                .map(heard -> heard.hasMore()
                        ? Optional.of(new CardUse(heard.text(), (long) heard.number()))
                        : Optional.<CardUse>empty())
                .toList());
    }

    int ranks() {
        return uses.size();
    }

    /** The ranks with a slab on this rank's card. */
    private List<Integer> slabsOnCardOf(int rank) {
        Optional<String> card = uses.get(rank).map(CardUse::card);
        return card.isEmpty()
                ? List.of()
                : IntStream.range(1, ranks())
                        .filter(other -> uses.get(other).map(CardUse::card).equals(card))
                        .boxed()
                        .toList();
    }

    boolean areEqual() {
        return slabsOnCardOf(0).isEmpty() && warnings().isEmpty();
    }

    /** Each rank's share, in no particular unit, of a work that is counted in points of one channel. */
    double[] of(double work) {
        double[] shares = new double[ranks()];
        for (int rank = 1; rank < ranks(); rank++) {
            shares[rank] = 1.0 / Math.max(1, slabsOnCardOf(rank).size());
        }
        double products = uses.get(0)
                .map(use -> use.matrixElements() / ELEMENTS_PER_POINT)
                .orElse(0.0);
        double perCard = (work + products) / Arrays.stream(shares).sum();
        List<Integer> hindered = slabsOnCardOf(0);
        if (hindered.size() < ranks() - 1) {
            hindered.forEach(rank -> shares[rank] *= Math.max(0, 1 - products / perCard));
        }
        return shares;
    }

    List<String> warnings() {
        return IntStream.range(1, ranks())
                .mapToObj(this::slabsOnCardOf)
                .filter(sharers -> sharers.size() > 1)
                .distinct()
                .map(sharers -> "the slabs of ranks "
                        + sharers.stream().map(String::valueOf).collect(Collectors.joining(", "))
                        + " share one GPU, which is slower than one slab on it would be. Start one rank for each GPU,"
                        + " and one more")
                .toList();
    }
}
