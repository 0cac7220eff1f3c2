package mostek.language;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.support.Numbering;
import mostek.support.Packer;
import mostek.support.Unpacker;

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

    /** By n-gram: how often it occurs, after how many different words, and the sum and number of its continuations. */
    private static final class Order {
        int[] seen;
        int[] preceded;
        int[] total;
        int[] followers;

        Order(int size) {
            seen = new int[size];
            preceded = new int[size];
            total = new int[size];
            followers = new int[size];
        }

        Order(Unpacker in) {
            seen = in.numbers();
            preceded = in.numbers();
            total = in.numbers();
            followers = in.numbers();
        }

        /** It was made with room for a new n-gram at each word. */
        void trim(int used) {
            seen = Arrays.copyOf(seen, used);
            preceded = Arrays.copyOf(preceded, used);
            total = Arrays.copyOf(total, used);
            followers = Arrays.copyOf(followers, used);
        }

        void pack(Packer out) {
            Stream.of(seen, preceded, total, followers).forEach(out::numbers);
        }
    }

    /** The sentences hold symbols from {@link #FIRST_SYMBOL} up to {@code symbols}. */
    public NgramModel(List<int[]> sentences, int symbols) {
        this.symbols = symbols;
        bigrams = new Numbering();
        trigrams = new Numbering();
        int size = sentences.stream().mapToInt(sentence -> sentence.length + 1).sum() + 2;
        one = new Order(symbols);
        two = new Order(size);
        three = new Order(size);
        sentences.forEach(this::count);
        two.trim(bigrams.limit());
        three.trim(trigrams.limit());
        double once = IntStream.of(three.seen).filter(count -> count == 1).count();
        double twice = IntStream.of(three.seen).filter(count -> count == 2).count();
        discount = Math.max(0.5, Math.min(0.9, (once + 1) / (once + 2 * twice + 2)));
    }

    public NgramModel(Unpacker in) {
        symbols = in.number();
        discount = Double.longBitsToDouble(in.wide());
        bigrams = new Numbering(in);
        trigrams = new Numbering(in);
        one = new Order(in);
        two = new Order(in);
        three = new Order(in);
    }

    public void pack(Packer out) {
        out.number(symbols).wide(Double.doubleToLongBits(discount));
        bigrams.pack(out);
        trigrams.pack(out);
        one.pack(out);
        two.pack(out);
        three.pack(out);
    }

    private void count(int[] sentence) {
        int previous = START;
        int context = bigrams.add(START, START);
        for (int i = 0; i <= sentence.length; i++) {
            int word = i < sentence.length ? sentence[i] : END;
            int bigram = bigrams.add(previous, word);
            one.seen[word]++;
            two.total[context]++;
            if (three.seen[trigrams.add(context, word)]++ == 0) {
                two.followers[context]++;
                two.preceded[bigram]++;
                one.total[previous]++;
            }
            if (two.seen[bigram]++ == 0) {
                one.followers[previous]++;
                one.preceded[word]++;
            }
            previous = word;
            context = bigram;
        }
    }

    /** With no context. */
    public double probability(int word) {
        return (one.preceded[word] + 0.5) / Math.max(1, bigrams.limit() - 2 + 0.5 * (symbols - 1));
    }

    /** The first two may be {@link #NO_CONTEXT}; {@code base} is the word's probability where the context tells nothing. */
    public double probability(int first, int second, int word, double base) {
        if (second == NO_CONTEXT || one.total[second] == 0) {
            return base;
        }
        double shorter = (Math.max(0, two.preceded[bigrams.find(second, word)] - discount)
                        + discount * one.followers[second] * base)
                / one.total[second];
        int context = first == NO_CONTEXT ? 0 : bigrams.find(first, second);
        if (two.total[context] == 0) {
            return shorter;
        }
        return (Math.max(0, three.seen[trigrams.find(context, word)] - discount)
                        + discount * two.followers[context] * shorter)
                / two.total[context];
    }

    /** How often the symbols occur in a row; for more than three, how often their rarest three do. */
    public int occurrences(int... run) {
        if (run.length < 3) {
            return run.length == 1 ? one.seen[run[0]] : two.seen[bigrams.find(run[0], run[1])];
        }
        int fewest = Integer.MAX_VALUE;
        for (int i = 2; i < run.length; i++) {
            fewest = Math.min(fewest, three.seen[trigrams.find(bigrams.find(run[i - 2], run[i - 1]), run[i])]);
        }
        return fewest;
    }
}
