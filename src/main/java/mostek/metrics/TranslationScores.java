package mostek.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * chrF and BLEU as sacreBLEU computes them on lower-cased text: chrF with 6-grams and β = 2, BLEU with its 13a tokeniser
 * and exponential smoothing. The counts of sentences add up to those of a corpus.
 */
public final class TranslationScores {
    private static final int LETTER_ORDERS = 6;
    private static final int WORD_ORDERS = 4;
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final List<Map.Entry<Pattern, String>> SPLITS = List.of(
            Map.entry(Pattern.compile("([{-~\\[-` -&(-+:-@/])"), " $1 "),
            Map.entry(Pattern.compile("([^0-9])([.,])"), "$1 $2 "),
            Map.entry(Pattern.compile("([.,])([^0-9])"), " $1 $2"),
            Map.entry(Pattern.compile("([0-9])(-)"), "$1 $2 "));

    /**
     * Three counts for each character order and then each word order: the n-grams in the translation, the reference,
     * and both.
     */
    private final double[] counts;

    private TranslationScores(double[] counts) {
        this.counts = counts;
    }

    public static TranslationScores none() {
        return new TranslationScores(new double[3 * (LETTER_ORDERS + WORD_ORDERS)]);
    }

    /** A scorer for one reference, whose n-grams are counted only once. */
    public static Function<String, TranslationScores> against(String reference) {
        List<Map<String, Integer>> wanted = ngrams(reference);
        return translation -> {
            List<Map<String, Integer>> found = ngrams(translation);
            TranslationScores scores = none();
            for (int order = 0; order < found.size(); order++) {
                int at = 3 * order;
                Map<String, Integer> right = wanted.get(order);
                right.values().forEach(count -> scores.counts[at + 1] += count);
                found.get(order).forEach((ngram, count) -> {
                    // sacreBLEU's chrF does not count the letters of an order that the reference is too short for.
                    scores.counts[at] += right.isEmpty() && at < 3 * LETTER_ORDERS ? 0 : count;
                    scores.counts[at + 2] += Math.min(count, right.getOrDefault(ngram, 0));
                });
            }
            return scores;
        };
    }

    private static List<Map<String, Integer>> ngrams(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        int[] letters = SPACES.matcher(lower).replaceAll("").codePoints().toArray();
        List<String> words = words(lower);
        List<Map<String, Integer>> orders = new ArrayList<>();
        for (int order = 1; order <= LETTER_ORDERS + WORD_ORDERS; order++) {
            Map<String, Integer> seen = new HashMap<>();
            int size = order <= LETTER_ORDERS ? order : order - LETTER_ORDERS;
            for (int i = 0; i + size <= (order <= LETTER_ORDERS ? letters.length : words.size()); i++) {
                seen.merge(
                        order <= LETTER_ORDERS
                                ? new String(letters, i, size)
                                : String.join(" ", words.subList(i, i + size)),
                        1,
                        Integer::sum);
            }
            orders.add(seen);
        }
        return orders;
    }

    private static List<String> words(String text) {
        String line = " "
                + text.replace("<skipped>", "")
                        .replace("&quot;", "\"")
                        .replace("&amp;", "&")
                        .replace("&lt;", "<")
                        .replace("&gt;", ">")
                + " ";
        for (Map.Entry<Pattern, String> split : SPLITS) {
            line = split.getKey().matcher(line).replaceAll(split.getValue());
        }
        return SPACES.splitAsStream(line).filter(word -> !word.isEmpty()).toList();
    }

    public TranslationScores plus(TranslationScores more) {
        return plus(more, 1);
    }

    public TranslationScores plus(TranslationScores more, double times) {
        double[] sums = new double[counts.length];
        Arrays.setAll(sums, i -> counts[i] + times * more.counts[i]);
        return new TranslationScores(sums);
    }

    /** The chrF score, from 0 to 100. */
    public double chrF() {
        double precision = 0;
        double recall = 0;
        int orders = 0;
        for (int at = 0; at < 3 * LETTER_ORDERS; at += 3) {
            if (counts[at] > 0 && counts[at + 1] > 0) {
                precision += counts[at + 2] / counts[at];
                recall += counts[at + 2] / counts[at + 1];
                orders++;
            }
        }
        return precision + recall == 0 ? 0 : 100 * 5 * precision * recall / (4 * precision + recall) / orders;
    }

    public double bleu() {
        int first = 3 * LETTER_ORDERS;
        double logSum = 0;
        double smoothing = 1;
        for (int at = first; at < counts.length; at += 3) {
            if (counts[at] == 0 || counts[first + 2] == 0) {
                return 0;
            }
            smoothing *= counts[at + 2] == 0 ? 2 : 1;
            logSum += Math.log(counts[at + 2] == 0 ? 1 / (smoothing * counts[at]) : counts[at + 2] / counts[at]);
        }
        return 100 * Math.exp(Math.min(0, 1 - counts[first + 1] / counts[first]) + logSum / WORD_ORDERS);
    }
}
