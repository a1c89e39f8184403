package jrmt.outer;

import jrmt.math.Stencil;

/**
 * Where a slab's points stand in a row. The points are cut into as many equal segments as a vector has lanes, and one
 * vector holds the same position of every segment. So a stencil's neighbours are whole vectors away, and every load is
 * aligned. Before the first position and after the last stand copies of the neighbouring segments' ends, and the halos.
 */
final class LaneLayout {
    /**
     * Changes no place in a row. It tells the JIT compiler that a neighbour's place cannot overflow, so that the distance
     * goes into the load itself. Without it each load takes three more instructions.
     */
    static final int PLACE_MASK = (1 << 30) - 1;

    /** With objects on 64-byte boundaries, as the launcher asks for, this element of an array is on one too. */
    private static final int ALIGNED = 6;

    private static final int REACH = Stencil.REACH;

    private final int lanes;
    private final int positions;
    private final int[] places;

    LaneLayout(int lanes, int points) {
        this.lanes = lanes;
        positions = points / lanes;
        places = new int[points];
        for (int point = 0; point < points; point++) {
            places[point] = at(point % positions) + point / positions;
        }
    }

    /** The length of a row that has room for so many points. The kernels may overshoot by one position. */
    static int rowLength(int lanes, int points) {
        return ALIGNED + points + (2 * REACH + 1) * lanes;
    }

    int lanes() {
        return lanes;
    }

    /** The length of a segment. */
    int positions() {
        return positions;
    }

    int points() {
        return places.length;
    }

    /** The place in a row of a position's first lane. */
    int at(int position) {
        return ALIGNED + (REACH + position) * lanes;
    }

    int place(int point) {
        return places[point];
    }

    /** Copies some values into a row, where they become the points from the first on. */
    void spread(double[] values, int from, double[] row, int first, int count) {
        for (int i = 0; i < count; i++) {
            row[places[first + i]] = values[from + i];
        }
    }

    /** The inverse of {@link #spread}. */
    void collect(double[] values, int from, double[] row, int first, int count) {
        for (int i = 0; i < count; i++) {
            values[from + i] = row[places[first + i]];
        }
    }

    /** Fills the positions before and after the segments, given the row's halos from some place of two arrays. */
    void surround(double[] row, double[] low, double[] high, int from) {
        if (positions < REACH) {
            surroundShort(row, low, high, from);
            return;
        }
        int before = at(-REACH);
        int after = at(positions);
        System.arraycopy(row, after - REACH * lanes, row, before + 1, REACH * lanes - 1);
        System.arraycopy(row, at(0) + 1, row, after, REACH * lanes - 1);
        for (int k = 0; k < REACH; k++) {
            row[before + k * lanes] = low[from + k];
            row[after + k * lanes + lanes - 1] = high[from + k];
        }
    }

    /** Where segments are shorter than the stencil's reach, each position is filled from one that already is. */
    private void surroundShort(double[] row, double[] low, double[] high, int from) {
        for (int k = 0; k < REACH; k++) {
            System.arraycopy(row, at(positions - 1 - k), row, at(-1 - k) + 1, lanes - 1);
            row[at(-1 - k)] = low[from + REACH - 1 - k];
            System.arraycopy(row, at(k) + 1, row, at(positions + k), lanes - 1);
            row[at(positions + k) + lanes - 1] = high[from + k];
        }
    }

    /** Sets the points before an end to zero, as far as they lie in the positions from (inclusive) to (exclusive). */
    void clearBefore(double[] row, int end, int from, int to) {
        for (int lane = 0; lane * positions < end; lane++) {
            int last = at(Math.min(to, end - lane * positions));
            for (int place = at(from) + lane; place < last; place += lanes) {
                row[place] = 0;
            }
        }
    }
}
