package mostek.translate.model;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import mostek.support.PackedFields;

/** The postings list of one word: its occurrences in corpus order. Each is one int, since a large corpus has millions. */
final class Postings extends AbstractList<TranslationModel.WordOccurrence> implements RandomAccess {
    static final Postings NONE = new Postings(List.of());

    /**
     * The bits for a word's position. They allow twice the longest importable sentence, and leave room for a million
     * examples.
     */
    private static final int POSITION_BITS = 11;

    private final List<Example> examples;

    /** Each occurrence has the example's number in its high bits and the position in its low bits, so the array is sorted. */
    private int[] entries = new int[1];

    private int size;

    Postings(List<Example> examples) {
        this.examples = examples;
    }

    /** Unpacked postings have no examples, until {@link #in} gives them some. */
    @PackedFields({"entries", "size"})
    Postings(int[] entries, int size) {
        this(List.of());
        this.entries = entries;
        this.size = size;
    }

    void append(int example, int position) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, size + size / 2 + 1);
        }
        entries[size++] = example << POSITION_BITS | position;
    }

    /** Frees the array's spare capacity. */
    void trim() {
        entries = Arrays.copyOf(entries, size);
    }

    /** The same postings over a newer list of the examples, in which some have other links. */
    @SuppressWarnings("ReferenceEquality") // Comparing the lists would cost their size.
    Postings in(List<Example> later) {
        if (later == examples || size == 0) {
            return this;
        }
        Postings same = new Postings(later);
        same.entries = entries;
        same.size = size;
        return same;
    }

    /** Merges two postings lists. No example may occur in both. */
    Postings plus(Postings other) {
        Postings both = new Postings(examples);
        int next = 0;
        for (int at = 0; at <= size; at++) {
            for (; next < other.size && (at == size || other.exampleAt(next) < exampleAt(at)); next++) {
                both.append(other.exampleAt(next), other.positionAt(next));
            }
            if (at < size) {
                both.append(exampleAt(at), positionAt(at));
            }
        }
        return both;
    }

    /** The postings outside the given examples. */
    Postings without(BitSet heldOut) {
        Postings rest = new Postings(examples);
        rest.entries = new int[size];
        for (int at = 0; at < size; at++) {
            if (!heldOut.get(exampleAt(at))) {
                rest.append(exampleAt(at), positionAt(at));
            }
        }
        return rest;
    }

    int exampleAt(int index) {
        return entries[index] >>> POSITION_BITS;
    }

    int positionAt(int index) {
        return entries[index] & (1 << POSITION_BITS) - 1;
    }

    /** The index of an occurrence, or -1. */
    int find(int example, int position) {
        return Math.max(-1, Arrays.binarySearch(entries, 0, size, (example << POSITION_BITS) + position));
    }

    @Override
    public TranslationModel.WordOccurrence get(int index) {
        return new TranslationModel.WordOccurrence(
                examples, exampleAt(Objects.checkIndex(index, size)), positionAt(index));
    }

    @Override
    public int size() {
        return size;
    }
}
