package jrmt.observe;

import java.util.Arrays;
import jrmt.outer.OuterHamiltonian;

/** Channels that H0 mixes with one another and with no others, as the outer region sees them. */
@SuppressWarnings("ArrayRecordComponent")
record WaveGroup(OuterHamiltonian outer, int[] channels) {
    int size() {
        return channels.length;
    }

    int l(int wave) {
        return outer.channels().get(channels[wave]).l();
    }

    double spacing() {
        return outer.grid().spacing();
    }

    /** The first point of a wave. */
    int start(int wave) {
        return outer.start(channels[wave]);
    }

    /** The place among these channels of one of the run's, or a negative number. */
    int waveOf(int channel) {
        return Arrays.binarySearch(channels, channel);
    }
}
