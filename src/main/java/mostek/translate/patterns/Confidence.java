package mostek.translate.patterns;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Span;

/** The translation confidence of the paper's equations 14 to 16, over a suffix array of the target text. */
final class Confidence {
    private static final int WINDOW = 5;
    private static final int LONGEST = 24;
    private static final double NOTHING_FILLED = 0.9;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final int[] text;
    private final int[] suffixes;

    /** The parts of the score, each from 0 to 1. */
    record Score(double bigrams, double overlap, double distance, double unfilled) {
        double total() {
            return (bigrams + overlap + distance) / 3 * (1 - (unfilled == 1 ? NOTHING_FILLED : unfilled));
        }
    }

    Confidence(Stream<List<String>> sentences) {
        text = sentences
                .flatMapToInt(words -> IntStream.concat(
                        words.stream().mapToInt(word -> numbers.computeIfAbsent(word, unseen -> numbers.size())),
                        IntStream.of(-1)))
                .toArray();
        suffixes = IntStream.range(0, text.length)
                .boxed()
                .sorted((one, other) -> Arrays.compare(
                        text,
                        one,
                        Math.min(text.length, one + LONGEST),
                        text,
                        other,
                        Math.min(text.length, other + LONGEST)))
                .mapToInt(at -> at)
                .toArray();
    }

    int[] numbered(List<String> words) {
        return words.stream()
                .mapToInt(word -> numbers.getOrDefault(word, Vocabulary.UNSEEN))
                .toArray();
    }

    private int count(int[] words, int start, int end) {
        return end - start > LONGEST ? 0 : rank(words, start, end, 1) - rank(words, start, end, 0);
    }

    /** The number of suffixes that sort before the words; with a {@code limit} of 1, also those that begin with them. */
    private int rank(int[] words, int start, int end, int limit) {
        int low = 0;
        int high = suffixes.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Integer.signum(Arrays.compare(
                            text,
                            suffixes[middle],
                            Math.min(text.length, suffixes[middle] + end - start),
                            words,
                            start,
                            end))
                    < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Equation 15: the mean Dice coefficient of the translation's bigrams in the target text. */
    double bigrams(int[] words) {
        return IntStream.range(1, words.length)
                .mapToDouble(i ->
                        2.0 * count(words, i - 1, i + 1) / Math.max(1, count(words, i - 1, i) + count(words, i, i + 1)))
                .average()
                .orElse(0);
    }

    /** Equation 16: how many words on each side of an inserted fragment also occur with it in the target text. */
    double overlap(int[] words, Span inserted) {
        int before = 0;
        while (before < Math.min(WINDOW, inserted.start())
                && count(words, inserted.start() - before - 1, inserted.end()) > 0) {
            before++;
        }
        int after = 0;
        while (after < Math.min(WINDOW, words.length - inserted.end())
                && count(words, inserted.start(), inserted.end() + after + 1) > 0) {
            after++;
        }
        return (before + after) / (double) WINDOW / (inserted.start() == 0 || inserted.end() == words.length ? 1 : 2);
    }
}
