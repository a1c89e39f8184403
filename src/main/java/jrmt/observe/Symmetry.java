package jrmt.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jrmt.inner.InnerBasis;
import jrmt.outer.OuterHamiltonian;
import jrmt.physics.Channel;

/** Channels that H0 mixes with one another and with no others, and the inner blocks that hold them. */
@SuppressWarnings("ArrayRecordComponent")
public record Symmetry(InnerBasis basis, List<Channel> waves, int[] channels, int[] blocks) {
    public static List<Symmetry> all(InnerBasis basis) {
        List<Symmetry> all = new ArrayList<>();
        OuterHamiltonian outer = basis.outer();
        for (List<Channel> waves : outer.channels().symmetries(outer.target())) {
            all.add(of(basis, waves));
        }
        return all;
    }

    static Symmetry of(InnerBasis basis, List<Channel> waves) {
        int[] channels =
                waves.stream().mapToInt(basis.outer().channels()::indexOf).toArray();
        return new Symmetry(basis, waves, channels, basis.blocksOf(waves));
    }

    OuterHamiltonian outer() {
        return basis.outer();
    }

    /** The place among these channels of one of the run's, or a negative number. */
    int waveOf(int channel) {
        return Arrays.binarySearch(channels, channel);
    }

    /** The place among these blocks of one of the basis's, or a negative number. */
    int placeOf(int block) {
        return Arrays.binarySearch(blocks, block);
    }
}
