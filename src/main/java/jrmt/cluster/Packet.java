package jrmt.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import jrmt.data.SlabValues;
import jrmt.math.ComplexVector;
import org.apiguardian.api.API;

/** A message under construction. Its {@link Reader} takes the same items out, in the same order. */
@API(status = API.Status.INTERNAL)
public final class Packet {
    private final IdentityHashMap<double[][], Integer> matrices = new IdentityHashMap<>();
    private double[] values = new double[16];
    private int length;

    private void reserve(int more) {
        if (length + more > values.length) {
            values = Arrays.copyOf(values, Math.max(Math.addExact(length, more), length + length / 2));
        }
    }

    public Packet number(double value) {
        reserve(1);
        values[length++] = value;
        return this;
    }

    public Packet flag(boolean value) {
        return number(value ? 1 : 0);
    }

    public Packet array(double[] array) {
        return array(array, 0, array.length);
    }

    /** Adds the elements from (inclusive) to (exclusive), as an array. */
    public Packet array(double[] array, int from, int to) {
        number(to - from).reserve(to - from);
        System.arraycopy(array, from, values, length, to - from);
        length += to - from;
        return this;
    }

    public Packet wholes(int[] array) {
        number(array.length);
        for (int value : array) {
            number(value);
        }
        return this;
    }

    public Packet text(String text) {
        return wholes(text.chars().toArray());
    }

    public Packet complex(ComplexVector vector) {
        return array(vector.re()).array(vector.im());
    }

    /** A matrix that is added twice travels once. */
    public Packet matrix(double[][] matrix) {
        Integer earlier = matrices.putIfAbsent(matrix, matrices.size());
        if (earlier != null) {
            return number(-1 - earlier);
        }
        number(matrix.length);
        for (double[] row : matrix) {
            array(row);
        }
        return this;
    }

    public Packet slab(SlabValues slab) {
        return number(slab.first()).number(slab.points()).matrix(slab.rows());
    }

    public <T> Packet list(List<T> items, BiConsumer<T, Packet> writer) {
        number(items.size());
        for (T item : items) {
            writer.accept(item, this);
        }
        return this;
    }

    /** What a {@link Transport} sends. */
    public double[] values() {
        return length == values.length ? values : Arrays.copyOf(values, length);
    }

    /** A message that has arrived. */
    public static final class Reader {
        private final List<double[][]> matrices = new ArrayList<>();
        private final double[] values;
        private int place;

        public Reader(double[] values) {
            this.values = values;
        }

        public boolean hasMore() {
            return place < values.length;
        }

        public double number() {
            return values[place++];
        }

        public int whole() {
            return (int) number();
        }

        public boolean flag() {
            return number() != 0;
        }

        public double[] array() {
            int size = whole();
            place += size;
            return Arrays.copyOfRange(values, place - size, place);
        }

        public int[] wholes() {
            int[] array = new int[whole()];
            for (int i = 0; i < array.length; i++) {
                array[i] = whole();
            }
            return array;
        }

        public String text() {
            int[] letters = wholes();
            return new String(letters, 0, letters.length);
        }

        public ComplexVector complex() {
            return new ComplexVector(array(), array());
        }

        public double[][] matrix() {
            int rows = whole();
            if (rows < 0) {
                return matrices.get(-1 - rows);
            }
            double[][] matrix = new double[rows][];
            for (int row = 0; row < rows; row++) {
                matrix[row] = array();
            }
            matrices.add(matrix);
            return matrix;
        }

        public SlabValues slab() {
            return new SlabValues(whole(), whole(), matrix());
        }

        public <T> List<T> list(Function<Reader, T> reader) {
            List<T> items = new ArrayList<>();
            for (int left = whole(); left > 0; left--) {
                items.add(reader.apply(this));
            }
            return items;
        }
    }
}
