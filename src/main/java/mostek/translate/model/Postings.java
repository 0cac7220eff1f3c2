package mostek.translate.model;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import mostek.support.Packer;
import mostek.support.Unpacker;

/** The places of one word, in the order of the corpus. They are kept as numbers, since a large corpus has millions. */
final class Postings extends AbstractList<TranslationModel.Mention> implements RandomAccess {
    static final Postings NONE = new Postings(List.of());

    /** Enough for twice the longest sentence that can be imported, and for a million examples. */
    private static final int POSITION_BITS = 11;

    private final List<Example> examples;

    /** For each place, the number of its example above its position, so that places sort as their numbers do. */
    private int[] places = new int[1];

    private int size;

    Postings(List<Example> examples) {
        this.examples = examples;
    }

    Postings(List<Example> examples, Unpacker in) {
        this.examples = examples;
        size = in.count();
        places = new int[size];
        Arrays.setAll(places, any -> in.number());
    }

    void pack(Packer out) {
        out.number(size);
        IntStream.range(0, size).forEach(at -> out.number(places[at]));
    }

    void note(int example, int position) {
        if (size == places.length) {
            places = Arrays.copyOf(places, size + size / 2 + 1);
        }
        places[size++] = example << POSITION_BITS | position;
    }

    /** Gives back the room that was kept for more places. */
    void trim() {
        places = Arrays.copyOf(places, size);
    }

    /** The same places in a later list of the examples, in which some have other links. */
    @SuppressWarnings("ReferenceEquality") // Comparing the lists would cost their size.
    Postings in(List<Example> later) {
        if (later == examples || size == 0) {
            return this;
        }
        Postings same = new Postings(later);
        same.places = places;
        same.size = size;
        return same;
    }

    /** With the places of the other, which are in order too. No example has places in both. */
    Postings plus(Postings other) {
        Postings both = new Postings(examples);
        int next = 0;
        for (int at = 0; at <= size; at++) {
            for (; next < other.size && (at == size || other.exampleAt(next) < exampleAt(at)); next++) {
                both.note(other.exampleAt(next), other.positionAt(next));
            }
            if (at < size) {
                both.note(exampleAt(at), positionAt(at));
            }
        }
        return both;
    }

    /** Without the places in these examples. */
    Postings without(BitSet heldOut) {
        Postings rest = new Postings(examples);
        rest.places = new int[size];
        for (int at = 0; at < size; at++) {
            if (!heldOut.get(exampleAt(at))) {
                rest.note(exampleAt(at), positionAt(at));
            }
        }
        return rest;
    }

    int exampleAt(int index) {
        return places[index] >>> POSITION_BITS;
    }

    int positionAt(int index) {
        return places[index] & (1 << POSITION_BITS) - 1;
    }

    /** The index of a place, or -1. */
    int find(int example, int position) {
        return Math.max(-1, Arrays.binarySearch(places, 0, size, (example << POSITION_BITS) + position));
    }

    @Override
    public TranslationModel.Mention get(int index) {
        return new TranslationModel.Mention(examples, exampleAt(Objects.checkIndex(index, size)), positionAt(index));
    }

    @Override
    public int size() {
        return size;
    }
}
