package mostek.rules;

import java.util.List;

/**
 * The part of a pair that makes one rule: a source span, a target span, and the phrases inside them that become slots.
 * Ends are exclusive.
 *
 * @param slots in source order
 * @param attached the number of unlinked target words at the edges of the target span
 */
public record Cut(int start, int end, int targetStart, int targetEnd, List<Slot> slots, int attached) {
    /** A rule-inducing node, with its source span and its target span. */
    public record Slot(int node, String label, int start, int end, int targetStart, int targetEnd) {
        Slot withSource(int newStart, int newEnd) {
            return new Slot(node, label, newStart, newEnd, targetStart, targetEnd);
        }
    }

    /** The index of the slot that covers this source word, or -1. */
    public int slotOfSource(int word) {
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i).start <= word && word < slots.get(i).end) {
                return i;
            }
        }
        return -1;
    }

    /** The index of the slot that covers this target word, or -1. */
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

    /** The number of words and slots on the rule's target side. */
    public int outputSize() {
        int size = targetEnd - targetStart;
        for (Slot slot : slots) {
            size -= slot.targetEnd - slot.targetStart - 1;
        }
        return size;
    }

    /** The index in the rule's input of a source word, or of the slot that covers it. */
    int symbolOf(int word) {
        int symbol = word - start;
        for (Slot slot : slots) {
            symbol -= Math.max(0, Math.min(word, slot.end - 1) - slot.start);
        }
        return symbol;
    }

    Cut withTargetSpan(int newStart, int newEnd) {
        return new Cut(
                start,
                end,
                newStart,
                newEnd,
                slots,
                Math.max(0, targetStart - newStart) + Math.max(0, newEnd - targetEnd));
    }
}
