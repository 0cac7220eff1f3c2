package mostek.translate.model;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import mostek.support.Packer;
import mostek.support.Unpacker;

/** The places of one word, in the order of the corpus. They are kept as numbers, since a large corpus has millions. */
final class Mentions extends AbstractList<Model.Mention> implements RandomAccess {
    static final Mentions NONE = new Mentions(List.of());

    private final List<Example> examples;

    /** For each place, the number of its example and then its position. */
    private int[] places = new int[2];

    private int size;

    Mentions(List<Example> examples) {
        this.examples = examples;
    }

    Mentions(List<Example> examples, Unpacker in) {
        this.examples = examples;
        size = in.count();
        places = new int[2 * size];
        Arrays.setAll(places, any -> in.number());
    }

    void pack(Packer out) {
        out.list(this, place -> out.number(place.number).number(place.position()));
    }

    void note(int example, int position) {
        if (2 * size == places.length) {
            places = Arrays.copyOf(places, 2 * (size + size / 2 + 1));
        }
        places[2 * size] = example;
        places[2 * size + 1] = position;
        size++;
    }

    /** The same places in a later list of the examples, in which some have other links. */
    @SuppressWarnings("ReferenceEquality") // Comparing the lists would cost their size.
    Mentions in(List<Example> later) {
        if (later == examples || size == 0) {
            return this;
        }
        Mentions same = new Mentions(later);
        same.places = places;
        same.size = size;
        return same;
    }

    /** With the places of the other, which are in order too. No example has places in both. */
    Mentions plus(Mentions other) {
        Mentions both = new Mentions(examples);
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
    Mentions without(BitSet heldOut) {
        Mentions rest = new Mentions(examples);
        rest.places = new int[2 * size];
        for (int at = 0; at < size; at++) {
            if (!heldOut.get(exampleAt(at))) {
                rest.note(exampleAt(at), positionAt(at));
            }
        }
        return rest;
    }

    int exampleAt(int index) {
        return places[2 * index];
    }

    int positionAt(int index) {
        return places[2 * index + 1];
    }

    /** The index of a place, or -1. */
    int find(int example, int position) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            int order = exampleAt(middle) == example ? positionAt(middle) - position : exampleAt(middle) - example;
            if (order == 0) {
                return middle;
            }
            low = order < 0 ? middle + 1 : low;
            high = order < 0 ? high : middle;
        }
        return -1;
    }

    @Override
    public Model.Mention get(int index) {
        return new Model.Mention(examples, exampleAt(Objects.checkIndex(index, size)), positionAt(index));
    }

    @Override
    public int size() {
        return size;
    }
}
