package jrmt.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * A checksum of what is put into an HDF5 file or taken out of it, in order. The library reads a cut or damaged file
 * without complaint, so the sum is what tells.
 */
final class ContentSum {
    private final CRC32 sum = new CRC32();

    double[] add(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        sum.update(bytes);
        return values;
    }

    double[][] add(double[][] rows) {
        for (double[] row : rows) {
            add(row);
        }
        return rows;
    }

    int[] add(int[] values) {
        add(Arrays.stream(values).asDoubleStream().toArray());
        return values;
    }

    String add(String text) {
        sum.update(text.getBytes(StandardCharsets.UTF_8));
        sum.update(0);
        return text;
    }

    long value() {
        return sum.getValue();
    }
}
