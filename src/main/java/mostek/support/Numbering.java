package mostek.support;

import java.util.Arrays;

/** Gives each pair of ints a number, from 1. It is an open-addressing hash table, as a corpus has millions of word pairs. */
public final class Numbering {
    private static final int FIRST_SLOTS = 1 << 10;

    /** The number of the pair in each slot, or 0. At most half are in use. */
    private int[] slots;

    /** The two parts of the pair with the number n stand at 2n and 2n + 1. */
    private int[] pairs;

    private int size;

    public Numbering() {
        this(new int[FIRST_SLOTS], new int[FIRST_SLOTS], 0);
    }

    @PackedFields({"slots", "pairs", "size"})
    private Numbering(int[] slots, int[] pairs, int size) {
        this.slots = slots;
        this.pairs = pairs;
        this.size = size;
    }

    /** One more than the highest number. */
    public int limit() {
        return size + 1;
    }

    /** The number of the pair, or 0 if it was never added. */
    public int find(int first, int second) {
        return slots[slot(first, second)];
    }

    public int add(int first, int second) {
        int slot = slot(first, second);
        if (slots[slot] != 0) {
            return slots[slot];
        }
        slots[slot] = ++size;
        if (2 * size == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * pairs.length);
        }
        pairs[2 * size] = first;
        pairs[2 * size + 1] = second;
        if (2 * size >= slots.length) {
            slots = new int[2 * slots.length];
            for (int number = 1; number <= size; number++) {
                slots[slot(pairs[2 * number], pairs[2 * number + 1])] = number;
            }
        }
        return size;
    }

    /** Frees the spare capacity. */
    public void trim() {
        pairs = Arrays.copyOf(pairs, 2 * limit());
    }

    private int slot(int first, int second) {
        int mask = slots.length - 1;
        int slot = (int) (((((long) first << Integer.SIZE) | second) * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) & mask;
        while (slots[slot] != 0 && (pairs[2 * slots[slot]] != first || pairs[2 * slots[slot] + 1] != second)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
