package jrmt.store;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.WritableGroup;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jrmt.data.SlabValues;

/** Where things stand in the HDF5 files of a checkpoint. docs/clusters.md describes the same. */
final class CheckpointLayout {
    static final int VERSION = 2;

    /** Rows are grouped into datasets of at most 32 MiB, or of one row, far below the 2 GiB that jHDF can take. */
    private static final int BLOCK_VALUES = 1 << 22;

    private CheckpointLayout() {}

    static void putSlab(WritableGroup file, SlabValues slab) {
        file.putAttribute("format", "jrmt checkpoint");
        file.putAttribute("format_version", VERSION);
        if (slab.points() == 0) {
            return;
        }
        int rows = slab.rows().length;
        int perBlock = Math.max(1, BLOCK_VALUES / slab.points());
        WritableGroup outer = file.putGroup("outer");
        outer.putAttribute("first_point", slab.first());
        outer.putAttribute("points", slab.points());
        outer.putAttribute("rows", rows);
        for (int row = 0; row < rows; row += perBlock) {
            outer.putDataset(blockName(row), Arrays.copyOfRange(slab.rows(), row, Math.min(rows, row + perBlock)));
        }
    }

    /** Copies the points that the file and the target share, and reads no others. */
    static void fill(HdfFile file, SlabValues target) {
        Group outer = (Group) file.getChild("outer");
        int first = number(outer, "first_point").intValue();
        int from = Math.max(first, target.first());
        int count = Math.min(first + number(outer, "points").intValue(), target.end()) - from;
        int rows = number(outer, "rows").intValue();
        if (rows != target.rows().length) {
            throw new IllegalStateException("it has " + rows / 2 + " channels, not " + target.rows().length / 2);
        }
        for (int row = 0; row < rows; ) {
            Dataset block = (Dataset) outer.getChild(blockName(row));
            int height = block.getDimensions()[0];
            for (int within = 0; within < height; within++) {
                double[][] piece = (double[][]) block.getData(new long[] {within, from - first}, new int[] {1, count});
                System.arraycopy(piece[0], 0, target.rows()[row + within], from - target.first(), count);
            }
            row += height;
        }
    }

    private static String blockName(int firstRow) {
        return "rows_" + Checkpoint.padded(firstRow, 6);
    }

    static void putHead(WritableGroup file, CheckpointHead head, List<int[]> ranges) {
        file.putAttribute("step", head.step());
        file.putAttribute("total_steps", head.totalSteps());
        file.putAttribute("time", head.time());
        file.putAttribute("wall_seconds", head.wallSeconds());
        file.putDataset("input", head.input());
        file.putDataset("requested_input", head.requested());
        file.putDataset("parts", ranges.toArray(new int[0][]));
    }

    static int version(HdfFile file) {
        return number(file, "format_version").intValue();
    }

    static CheckpointHead head(HdfFile file) {
        return new CheckpointHead(
                (String) file.getDatasetByPath("input").getData(),
                (String) file.getDatasetByPath("requested_input").getData(),
                number(file, "step").longValue(),
                number(file, "total_steps").longValue(),
                number(file, "time").doubleValue(),
                number(file, "wall_seconds").doubleValue());
    }

    /** For each rank, its first point and its number of points. */
    static int[][] ranges(HdfFile file) {
        return (int[][]) file.getDatasetByPath("parts").getData();
    }

    /** jHDF cannot write an empty array, so such a one is only named. */
    static void putState(WritableGroup file, Map<String, double[]> state) {
        file.putDataset("state_names", String.join("\n", state.keySet()) + "\n");
        WritableGroup group = file.putGroup("state");
        if (state.keySet().stream()
                        .map(CheckpointLayout::datasetName)
                        .distinct()
                        .count()
                != state.size()) {
            throw new IllegalArgumentException("two names differ only by '/' and '.': " + state.keySet());
        }
        state.forEach((name, values) -> {
            if (values.length > 0) {
                group.putDataset(datasetName(name), values);
            }
        });
    }

    static Map<String, double[]> state(HdfFile file) {
        Map<String, Node> stored = ((Group) file.getChild("state")).getChildren();
        Map<String, double[]> state = new LinkedHashMap<>();
        String names = (String) file.getDatasetByPath("state_names").getData();
        for (String name : names.strip().lines().toList()) {
            Node node = stored.get(datasetName(name));
            state.put(name, node == null ? new double[0] : (double[]) ((Dataset) node).getData());
        }
        return state;
    }

    private static String datasetName(String name) {
        return name.replace('/', '.');
    }

    private static Number number(Node node, String attribute) {
        return (Number) node.getAttribute(attribute).getData();
    }
}
