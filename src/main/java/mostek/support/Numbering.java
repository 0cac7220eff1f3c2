package mostek.support;

/** Numbers pairs of numbers from 1, in an open hash table, as a corpus has millions of them. */
public final class Numbering {
    /** A slot is the two numbers of a pair, and its own. */
    private static final int SLOT = 3;

    private int[] table;
    private int mask;
    private int size;

    public Numbering() {
        table = new int[SLOT << 10];
        mask = table.length / SLOT - 1;
    }

    public Numbering(Unpacker in) {
        size = in.number();
        table = in.numbers();
        mask = table.length / SLOT - 1;
    }

    public void pack(Packer out) {
        out.number(size).numbers(table);
    }

    /** One more than the highest number. */
    public int limit() {
        return size + 1;
    }

    /** 0 for a pair that has none. */
    public int find(int first, int second) {
        return table[slot(first, second) + 2];
    }

    public int add(int first, int second) {
        int slot = slot(first, second);
        if (table[slot + 2] != 0) {
            return table[slot + 2];
        }
        table[slot] = first;
        table[slot + 1] = second;
        table[slot + 2] = ++size;
        if (size * 2 > mask) {
            grow();
        }
        return size;
    }

    private int slot(int first, int second) {
        int slot = (int) (((((long) first << Integer.SIZE) | second) * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) & mask;
        while (table[SLOT * slot + 2] != 0 && (table[SLOT * slot] != first || table[SLOT * slot + 1] != second)) {
            slot = (slot + 1) & mask;
        }
        return SLOT * slot;
    }

    private void grow() {
        int[] old = table;
        table = new int[old.length * 2];
        mask = table.length / SLOT - 1;
        for (int at = 0; at < old.length; at += SLOT) {
            if (old[at + 2] != 0) {
                System.arraycopy(old, at, table, slot(old[at], old[at + 1]), SLOT);
            }
        }
    }
}
