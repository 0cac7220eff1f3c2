package mostek.language;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.support.Numbering;
import mostek.support.PackedFields;
import org.jspecify.annotations.Nullable;

/** A trigram model over numbered symbols, with interpolated Kneser-Ney smoothing. It is immutable once made. */
public final class NgramModel {
    /** Stands for a context word that is not known yet, as at the left edge of a chart item. */
    public static final int NO_CONTEXT = -1;

    public static final int UNKNOWN = 0;
    public static final int START = 1;
    public static final int END = 2;
    public static final int FIRST_SYMBOL = 3;

    private final Numbering bigrams;
    private final Numbering trigrams;
    private final Order one;
    private final Order two;
    private final Order three;
    private final double discount;
    private final int symbols;

    /** A count for each n-gram of one order. */
    private static final class NgramCounts {
        private int[] values;

        /** In a view, the counts that the held-out sentences contributed to each n-gram. It is null in the whole model. */
        private final @Nullable Map<Integer, Integer> heldOut;

        @PackedFields("values")
        NgramCounts(int[] values) {
            this(values, null);
        }

        NgramCounts(int[] values, @Nullable Map<Integer, Integer> heldOut) {
            this.values = values;
            this.heldOut = heldOut;
        }

        int of(int ngram) {
            return heldOut == null ? values[ngram] : values[ngram] - heldOut.getOrDefault(ngram, 0);
        }

        /** Adds one to the count, or subtracts one in a view. Returns whether the count thereby left or reached zero. */
        boolean change(int ngram) {
            if (heldOut == null) {
                return values[ngram]++ == 0;
            }
            return of(ngram) > 0 && values[ngram] == heldOut.merge(ngram, 1, Integer::sum);
        }
    }

    /**
     * The Kneser-Ney counts for the n-grams of one length.
     *
     * @param seen how often each n-gram occurs
     * @param preceded how many different words precede it
     * @param total the summed counts of its continuations
     * @param followers how many different words follow it
     */
    private record Order(NgramCounts seen, NgramCounts preceded, NgramCounts total, NgramCounts followers) {
        static Order of(Supplier<int[]> values) {
            Supplier<NgramCounts> next = () -> new NgramCounts(values.get());
            return new Order(next.get(), next.get(), next.get(), next.get());
        }

        /** Makes the trigram level, which needs only plain counts. */
        static Order highest(int[] seen) {
            NgramCounts none = new NgramCounts(new int[0]);
            return new Order(new NgramCounts(seen), none, none, none);
        }

        Order view() {
            UnaryOperator<NgramCounts> view = counts -> new NgramCounts(counts.values, new HashMap<>());
            return new Order(view.apply(seen), view.apply(preceded), view.apply(total), view.apply(followers));
        }

        /** Shrinks the arrays, which were allocated as if every word began a new n-gram. */
        void trim(int used) {
            Stream.of(seen, preceded, total, followers)
                    .forEach(counts ->
                            counts.values = Arrays.copyOf(counts.values, Math.min(used, counts.values.length)));
        }
    }

    /** Counts the sentences, whose symbols run from {@link #FIRST_SYMBOL} to just below {@code symbols}. */
    public NgramModel(List<int[]> sentences, int symbols) {
        this.symbols = symbols;
        bigrams = new Numbering();
        trigrams = new Numbering();
        int size = sentences.stream().mapToInt(sentence -> sentence.length + 1).sum() + 2;
        one = Order.of(() -> new int[symbols]);
        two = Order.of(() -> new int[size]);
        three = Order.highest(new int[size]);
        sentences.forEach(sentence -> count(sentence, Numbering::add));
        bigrams.trim();
        trigrams.trim();
        two.trim(bigrams.limit());
        three.trim(trigrams.limit());
        double once =
                IntStream.of(three.seen.values).filter(count -> count == 1).count();
        double twice =
                IntStream.of(three.seen.values).filter(count -> count == 2).count();
        discount = Math.max(0.5, Math.min(0.9, (once + 1) / (once + 2 * twice + 2)));
    }

    @PackedFields({"symbols", "discount", "bigrams", "trigrams", "one", "two", "three"})
    private NgramModel(
            int symbols, double discount, Numbering bigrams, Numbering trigrams, Order one, Order two, Order three) {
        this.symbols = symbols;
        this.discount = discount;
        this.bigrams = bigrams;
        this.trigrams = trigrams;
        this.one = one;
        this.two = two;
        this.three = three;
    }

    /** Returns a view with some training sentences held out. It takes time in their size, and keeps the model's discount. */
    public NgramModel without(List<int[]> sentences) {
        NgramModel view = new NgramModel(symbols, discount, bigrams, trigrams, one.view(), two.view(), three.view());
        sentences.forEach(sentence -> view.count(sentence, Numbering::find));
        return view;
    }

    private interface Lookup {
        int of(Numbering ngrams, int context, int word);
    }

    private void count(int[] sentence, Lookup number) {
        int previous = START;
        int context = number.of(bigrams, START, START);
        for (int i = 0; i <= sentence.length; i++) {
            int word = i < sentence.length ? sentence[i] : END;
            int bigram = number.of(bigrams, previous, word);
            one.seen.change(word);
            two.total.change(context);
            if (three.seen.change(number.of(trigrams, context, word))) {
                two.followers.change(context);
                two.preceded.change(bigram);
                one.total.change(previous);
            }
            if (two.seen.change(bigram)) {
                one.followers.change(previous);
                one.preceded.change(word);
            }
            previous = word;
            context = bigram;
        }
    }

    /** Returns the word's unigram continuation probability. */
    public double probability(int word) {
        return (one.preceded.of(word) + 0.5) / Math.max(1, bigrams.limit() - 2 + 0.5 * (symbols - 1));
    }

    /**
     * Returns the probability of a word after two others, either of which may be {@link #NO_CONTEXT}. The model backs
     * off to {@code base} as the word's unigram probability.
     */
    public double probability(int first, int second, int word, double base) {
        if (second == NO_CONTEXT || one.total.of(second) == 0) {
            return base;
        }
        double shorter = (Math.max(0, two.preceded.of(bigrams.find(second, word)) - discount)
                        + discount * one.followers.of(second) * base)
                / one.total.of(second);
        int context = first == NO_CONTEXT ? 0 : bigrams.find(first, second);
        if (two.total.of(context) == 0) {
            return shorter;
        }
        return (Math.max(0, three.seen.of(trigrams.find(context, word)) - discount)
                        + discount * two.followers.of(context) * shorter)
                / two.total.of(context);
    }

    /** Counts how often the symbols occur in a row. For more than three, it returns the count of their rarest trigram. */
    public int occurrences(int... run) {
        if (run.length < 3) {
            return run.length == 1 ? one.seen.of(run[0]) : two.seen.of(bigrams.find(run[0], run[1]));
        }
        int fewest = Integer.MAX_VALUE;
        for (int i = 2; i < run.length; i++) {
            fewest = Math.min(fewest, three.seen.of(trigrams.find(bigrams.find(run[i - 2], run[i - 1]), run[i])));
        }
        return fewest;
    }
}
