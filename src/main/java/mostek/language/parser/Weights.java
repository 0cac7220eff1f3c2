package mostek.language.parser;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Weights by key, in an open hash table, since parsing is mostly looking them up. The low bits of a key choose a column
 * of a row, so one look-up gives a rule's weights for all relations.
 */
public final class Weights {
    static final long COLUMN = 63;
    static final float[] NO_ROW = {};

    private long[] keys = new long[256];
    private float[][] rows = emptyRows(keys.length);
    private int size;

    interface Visitor {
        void visit(long key, float weight);
    }

    private static float[][] emptyRows(int count) {
        float[][] rows = new float[count][];
        Arrays.fill(rows, NO_ROW);
        return rows;
    }

    /** Returns the row of a key, which the caller must not change. Columns past its end are zero. */
    float[] row(long key) {
        return rows[find(key & ~COLUMN)];
    }

    float get(long key) {
        float[] row = row(key);
        return (key & COLUMN) < row.length ? row[(int) (key & COLUMN)] : 0;
    }

    void add(long key, float amount) {
        int column = (int) (key & COLUMN);
        int at = find(key & ~COLUMN);
        if (rows[at].length <= column) {
            rows[at] = Arrays.copyOf(rows[at], column + 1);
        }
        rows[at][column] += amount;
        if (keys[at] == 0) {
            keys[at] = key & ~COLUMN;
            if (++size * 3 > keys.length) {
                grow();
            }
        }
    }

    private int find(long rowKey) {
        int mask = keys.length - 1;
        int at = (int) (rowKey >>> 6 ^ rowKey >>> 32) & mask;
        while (keys[at] != 0 && keys[at] != rowKey) {
            at = (at + 1) & mask;
        }
        return at;
    }

    private void grow() {
        long[] oldKeys = keys;
        float[][] oldRows = rows;
        keys = new long[keys.length * 2];
        rows = emptyRows(keys.length);
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldKeys[i] != 0) {
                int at = find(oldKeys[i]);
                keys[at] = oldKeys[i];
                rows[at] = oldRows[i];
            }
        }
    }

    /** Visits the weights that are not zero. */
    void forEach(Visitor visitor) {
        for (int i = 0; i < keys.length; i++) {
            for (int column = 0; column < rows[i].length; column++) {
                if (rows[i][column] != 0) {
                    visitor.visit(keys[i] + column, rows[i][column]);
                }
            }
        }
    }

    Weights copy() {
        Weights copy = new Weights();
        forEach(copy::add);
        return copy;
    }

    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        forEach((key, weight) -> bytes.writeBytes(ByteBuffer.allocate(Long.BYTES + Float.BYTES)
                .putLong(key)
                .putFloat(weight)
                .array()));
        return bytes.toByteArray();
    }

    public static Weights fromBytes(ByteBuffer bytes) {
        Weights weights = new Weights();
        while (bytes.remaining() >= Long.BYTES + Float.BYTES) {
            weights.add(bytes.getLong(), bytes.getFloat());
        }
        return weights;
    }
}
