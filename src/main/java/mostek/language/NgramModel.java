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
import mostek.support.Packer;
import mostek.support.Unpacker;
import org.jspecify.annotations.Nullable;

/** A trigram model over numbered symbols, with interpolated Kneser-Ney smoothing. It is immutable once made. */
public final class NgramModel {
    /** In place of a word of the context that is not known yet. */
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

        /** What the sentences that are held out have added, by n-gram. */
        private final @Nullable Map<Integer, Integer> heldOut;

        NgramCounts(int[] values, @Nullable Map<Integer, Integer> heldOut) {
            this.values = values;
            this.heldOut = heldOut;
        }

        int of(int ngram) {
            return heldOut == null ? values[ngram] : values[ngram] - heldOut.getOrDefault(ngram, 0);
        }

        /** Counts the n-gram once more, or once less in a view, and tells whether it thereby comes or goes. */
        boolean change(int ngram) {
            if (heldOut == null) {
                return values[ngram]++ == 0;
            }
            return of(ngram) > 0 && values[ngram] == heldOut.merge(ngram, 1, Integer::sum);
        }
    }

    /** By n-gram: how often it occurs, after how many different words, and the sum and number of its continuations. */
    private record Order(NgramCounts seen, NgramCounts preceded, NgramCounts total, NgramCounts followers) {
        static Order of(Supplier<int[]> values) {
            Supplier<NgramCounts> next = () -> new NgramCounts(values.get(), null);
            return new Order(next.get(), next.get(), next.get(), next.get());
        }

        /** Nothing precedes or continues a trigram. */
        static Order highest(int[] seen) {
            NgramCounts none = new NgramCounts(new int[0], null);
            return new Order(new NgramCounts(seen, null), none, none, none);
        }

        Order view() {
            UnaryOperator<NgramCounts> view = counts -> new NgramCounts(counts.values, new HashMap<>());
            return new Order(view.apply(seen), view.apply(preceded), view.apply(total), view.apply(followers));
        }

        /** It was made with room for a new n-gram at each word. */
        void trim(int used) {
            Stream.of(seen, preceded, total, followers)
                    .forEach(counts ->
                            counts.values = Arrays.copyOf(counts.values, Math.min(used, counts.values.length)));
        }

        void pack(Packer out) {
            Stream.of(seen, preceded, total, followers).forEach(counts -> out.numbers(counts.values));
        }
    }

    /** The sentences hold symbols from {@link #FIRST_SYMBOL} up to {@code symbols}. */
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

    public NgramModel(Unpacker in) {
        symbols = in.number();
        discount = Double.longBitsToDouble(in.wide());
        bigrams = new Numbering(in);
        trigrams = new Numbering(in);
        one = Order.of(in::numbers);
        two = Order.of(in::numbers);
        three = Order.of(in::numbers);
    }

    public void pack(Packer out) {
        out.number(symbols).wide(Double.doubleToLongBits(discount));
        bigrams.pack(out);
        trigrams.pack(out);
        one.pack(out);
        two.pack(out);
        three.pack(out);
    }

    private NgramModel(NgramModel whole) {
        symbols = whole.symbols;
        discount = whole.discount;
        bigrams = whole.bigrams;
        trigrams = whole.trigrams;
        one = whole.one.view();
        two = whole.two.view();
        three = whole.three.view();
    }

    /** A view that lacks some of the sentences that it was made of. It costs their size, and keeps the discount. */
    public NgramModel without(List<int[]> sentences) {
        NgramModel view = new NgramModel(this);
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

    /** With no context. */
    public double probability(int word) {
        return (one.preceded.of(word) + 0.5) / Math.max(1, bigrams.limit() - 2 + 0.5 * (symbols - 1));
    }

    /** The first two may be {@link #NO_CONTEXT}; {@code base} is the word's probability where the context tells nothing. */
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

    /** How often the symbols occur in a row; for more than three, how often their rarest three do. */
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
