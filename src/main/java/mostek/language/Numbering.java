package mostek.language;

/** Numbers pairs of numbers from 1, in an open hash table, as a corpus has millions of them. */
public final class Numbering {
    private long[] keys = new long[1 << 10];
    private int[] numbers = new int[keys.length];
    private int size;

    /** One more than the highest number. */
    public int limit() {
        return size + 1;
    }

    /** 0 for a pair that has none. */
    public int find(int first, int second) {
        return numbers[slot(((long) first << Integer.SIZE) | second)];
    }

    public int add(int first, int second) {
        long key = ((long) first << Integer.SIZE) | second;
        int slot = slot(key);
        if (numbers[slot] != 0) {
            return numbers[slot];
        }
        keys[slot] = key;
        numbers[slot] = ++size;
        if (size * 2 > keys.length) {
            grow();
        }
        return size;
    }

    private int slot(long key) {
        int mask = keys.length - 1;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) & mask;
        while (numbers[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldNumbers = numbers;
        keys = new long[oldKeys.length * 4];
        numbers = new int[keys.length];
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldNumbers[i] != 0) {
                int slot = slot(oldKeys[i]);
                keys[slot] = oldKeys[i];
                numbers[slot] = oldNumbers[i];
            }
        }
    }
}
