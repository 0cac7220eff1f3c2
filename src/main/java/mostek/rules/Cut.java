package mostek.rules;

import java.util.List;

/**
 * A piece of a pair that makes a rule: a run of source words, a run of target words, and the phrases inside them that
 * become slots. Ends are exclusive.
 *
 * @param slots in source order
 * @param attached the unlinked target words that it takes along at its edges
 */
public record Cut(int start, int end, int targetStart, int targetEnd, List<Slot> slots, int attached) {
    /** A rule-inducing node, with the words that it stands for. */
    public record Slot(int node, String label, int start, int end, int targetStart, int targetEnd) {
        Slot withSource(int newStart, int newEnd) {
            return new Slot(node, label, newStart, newEnd, targetStart, targetEnd);
        }
    }

    /** The number of the slot that has this source word, or -1. */
    public int slotOfSource(int word) {
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i).start <= word && word < slots.get(i).end) {
                return i;
            }
        }
        return -1;
    }

    /** The same for a target word. */
    public int slotOfTarget(int word) {
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i).targetStart <= word && word < slots.get(i).targetEnd) {
                return i;
            }
        }
        return -1;
    }

    boolean hasSource(int word) {
        return start <= word && word < end;
    }

    boolean hasOwnSource(int word) {
        return hasSource(word) && slotOfSource(word) < 0;
    }

    boolean hasTarget(int word) {
        return targetStart <= word && word < targetEnd;
    }

    /** The words and slots of its output. */
    public int outputSize() {
        int size = targetEnd - targetStart;
        for (Slot slot : slots) {
            size -= slot.targetEnd - slot.targetStart - 1;
        }
        return size;
    }

    /** The place in its rule's input of a source word, or of the slot that has it. */
    int symbolOf(int word) {
        int symbol = word - start;
        for (Slot slot : slots) {
            symbol -= Math.max(0, Math.min(word, slot.end - 1) - slot.start);
        }
        return symbol;
    }

    Cut reaching(int newStart, int newEnd) {
        return new Cut(
                start,
                end,
                newStart,
                newEnd,
                slots,
                Math.max(0, targetStart - newStart) + Math.max(0, newEnd - targetEnd));
    }
}
