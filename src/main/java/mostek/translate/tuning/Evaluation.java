package mostek.translate.tuning;

import java.util.List;
import mostek.formats.TokenizedText;
import mostek.formats.tables.PairTable;
import mostek.language.text.Capitals;
import mostek.metrics.Bootstrap;
import mostek.metrics.TranslationScores;
import mostek.support.Counts;
import mostek.translate.Translation;
import mostek.translate.Translator;

/** An engine's translations of held-out sentences, and their scores. */
public record Evaluation(List<ScoredSentence> rows) {
    /**
     * One sentence.
     *
     * @param words the number of source words, punctuation aside
     */
    public record ScoredSentence(
            String source,
            String reference,
            String translation,
            int words,
            List<String> unknown,
            TranslationScores scores) {
        public static ScoredSentence of(PairTable.RawPair pair, Translator translator) {
            Translation best = translator.translate(pair.source(), 1).get(0);
            return of(pair, best.text(), best.unknownWords());
        }

        public static ScoredSentence of(PairTable.RawPair pair, String translation, List<String> unknown) {
            int words = (int) TokenizedText.split(pair.source()).stream()
                    .filter(Capitals::isWordLike)
                    .count();
            return new ScoredSentence(
                    pair.source(),
                    pair.target(),
                    translation,
                    words,
                    unknown,
                    TranslationScores.against(pair.target()).apply(translation));
        }
    }

    public TranslationScores scores() {
        return rows.stream().map(ScoredSentence::scores).reduce(TranslationScores.none(), TranslationScores::plus);
    }

    /** The paired bootstrap's p-value for the difference in chrF from another engine's, on the same sentences. */
    public double pValueAgainst(Evaluation other) {
        return Bootstrap.pValue(
                rows.stream().map(ScoredSentence::scores).toList(),
                other.rows.stream().map(ScoredSentence::scores).toList());
    }

    /** The share of source words that got a translation, or need none, in percent. */
    public double coverage() {
        double words = rows.stream().mapToInt(ScoredSentence::words).sum();
        return words == 0
                ? 100
                : Math.max(
                        0,
                        100
                                - 100
                                        * rows.stream()
                                                .mapToInt(row -> row.unknown().size())
                                                .sum()
                                        / words);
    }

    /** The distinct unknown words, commonest first, and otherwise in alphabetical order. */
    public List<String> unknownWords() {
        return Counts.commonestFirst(
                rows.stream().flatMap(row -> row.unknown().stream()).sorted().toList());
    }
}
