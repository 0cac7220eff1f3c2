package mostek.translate.patterns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mostek.corpus.Sentence;
import mostek.formats.tables.PairTable;
import mostek.translate.line.InputLine;
import mostek.translate.steps.SteppedTranslation;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * The measures of the paper's section 5. Only full translations count: those from a base pattern, with no gap.
 *
 * @param known the sentences whose words are all in the pairs
 * @param filled the sentences that a base pattern fits, where word pairs and the dictionary fill any gap
 * @param chosen for each full translation, its similarity to the reference by equation 29, from 0 to 1
 * @param best the highest similarity among each sentence's full translations, whatever their confidence
 */
public record PatternMeasures(
        int sentences, int known, int knownAndFull, int filled, List<Double> chosen, List<Double> best) {
    private static final int MOST_SOLUTIONS = 200;
    private static final int BANDS = 10;

    public static PatternMeasures of(PatternTranslator translator, List<PairTable.RawPair> pairs) {
        Predicate<Sentence> isKnown = translator.knowsAllWords();
        List<Double> chosen = new ArrayList<>();
        List<Double> best = new ArrayList<>();
        int known = 0;
        int knownAndFull = 0;
        int filled = 0;
        for (PairTable.RawPair pair : pairs) {
            InputLine sentence = translator.read(pair.source());
            List<SteppedTranslation> all = sentence.size() > translator.longestSegment()
                    ? List.of()
                    : translator.translateWithSteps(sentence, MOST_SOLUTIONS);
            filled += all.stream()
                            .anyMatch(each -> each.full()
                                    || (each.covered() > 0
                                            && each.translation().unknownWords().isEmpty()))
                    ? 1
                    : 0;
            List<Double> full = all.stream()
                    .filter(SteppedTranslation::full)
                    .map(each -> similarity(each.translation().text(), pair.target()))
                    .toList();
            known += isKnown.test(sentence.words()) ? 1 : 0;
            if (!full.isEmpty()) {
                knownAndFull += isKnown.test(sentence.words()) ? 1 : 0;
                chosen.add(full.get(0));
                best.add(Collections.max(full));
            }
        }
        return new PatternMeasures(pairs.size(), known, knownAndFull, filled, chosen, best);
    }

    /** One minus the normalised edit distance over characters, ignoring case. */
    static double similarity(String translation, String reference) {
        return 1
                - LevenshteinDistance.getDefaultInstance()
                                .apply(translation.toLowerCase(Locale.ROOT), reference.toLowerCase(Locale.ROOT))
                        / Math.max(1.0, Math.max(translation.length(), reference.length()));
    }

    /** The share of sentences with a full translation. This and the next four measures are in percent. */
    public double recall() {
        return 100.0 * chosen.size() / Math.max(1, sentences);
    }

    /** The recall when gaps may be filled. The paper has no such measure, as it has neither word pairs nor a dictionary. */
    public double filledRecall() {
        return 100.0 * filled / Math.max(1, sentences);
    }

    public double maximalRecall() {
        return 100.0 * knownAndFull / Math.max(1, known);
    }

    public double similarity() {
        return mean(chosen);
    }

    public double upperBound() {
        return mean(best);
    }

    public long atLeast(double similarity) {
        return chosen.stream().filter(each -> each >= similarity).count();
    }

    /** The number of translations in each tenth of the range of similarity. */
    public List<Integer> distribution() {
        return bands(chosen);
    }

    public List<Integer> upperDistribution() {
        return bands(best);
    }

    private static double mean(List<Double> values) {
        return 100 * values.stream().mapToDouble(value -> value).average().orElse(0);
    }

    private static List<Integer> bands(List<Double> values) {
        return IntStream.range(0, BANDS)
                .mapToObj(band -> (int) values.stream()
                        .filter(value -> Math.min(BANDS - 1, (int) (value * BANDS)) == band)
                        .count())
                .toList();
    }
}
