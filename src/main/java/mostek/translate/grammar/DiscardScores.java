package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Basis;
import mostek.rules.SourcedRule;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.ScoreFeature;

/** Builds and scores the options that leave a source word untranslated. */
final class DiscardScores {
    /**
     * The cost of dropping a feature word: just enough that a rule which includes the article or prefix beats one that
     * lacks it.
     */
    private static final float OF_FEATURE = 0.1f;

    private DiscardScores() {}

    /** The cheap option to drop a word that is only a feature of its head, such as an article. */
    static TranslationOption ofFeature(SentenceContext context, int position) {
        SourceWord word = context.sentence.get(position);
        float[] features = new float[ScoreFeature.COUNT];
        features[ScoreFeature.DISCARDS.index] = OF_FEATURE;
        Supplier<List<SourcedRule>> listed =
                () -> AnchorMatch.sample(context.model.occurrencesOf(word), PairScores.MOST_FOR_WORD).stream()
                        .filter(occurrence -> !occurrence.example().isLinked(occurrence.position())
                                && occurrence
                                        .example()
                                        .source[occurrence.position()]
                                        .form()
                                        .equals(word.form()))
                        .findFirst()
                        .map(occurrence ->
                                occurrence.example().cuts.decomposition().discardOf(occurrence.position()))
                        .or(() -> Optional.of(GuessedRules.ruleOfMethod(Basis.DISCARD)))
                        .stream()
                        .toList();
        return new TranslationOption(
                context.symbols(position, position + 1),
                "",
                new TargetSide(),
                features,
                new RuleEvidence(Basis.FEATURE, List.of(), "", listed));
    }

    /**
     * The option to drop any other word. Its cost follows how often the pairs leave this word and its part of speech
     * unlinked.
     */
    static TranslationOption of(SentenceContext context, AnchorMatch word) {
        SourceWord source = context.sentence.get(word.start);
        TranslationCounts.Weights all = new TranslationCounts.Weights();
        TranslationCounts.Weights unlinked = new TranslationCounts.Weights();
        List<AnchorMatch.Occurrence> leftOut = new ArrayList<>();
        int[] positions = {word.start};
        for (AnchorMatch.Occurrence occurrence : AnchorMatch.sample(word.occurrences, PairScores.MOST_FOR_WORD)) {
            boolean linked = occurrence.example().isLinked(occurrence.start())
                    || (source.carriesMeaning() && occurrence.example().hasOriginalLink(occurrence.start()));
            if (!linked
                    && occurrence.example().mayBeBarredBy(context.reviews)
                    && !context.allows(() -> discardAt(occurrence))) {
                continue;
            }
            TranslationCounts.Weights own = new TranslationCounts.Weights();
            own.count = occurrence.example().weight;
            own.exact = context.similarity.sameForms(occurrence, positions)
                            && context.similarity.sameUsage(occurrence, positions)
                    ? own.count
                    : 0;
            own.context = own.count * context.similarity.ofContext(word, occurrence, positions);
            all.add(own);
            if (!linked) {
                unlinked.add(own);
                leftOut.add(own.exact > 0 ? 0 : leftOut.size(), occurrence);
            }
        }
        double share = (unlinked.count + context.model.table.chanceOfNoLink(source)) / (all.count + 1);
        float[] features = new float[ScoreFeature.COUNT];
        features[ScoreFeature.RULES.index] = 1;
        features[ScoreFeature.RULE_FORWARD.index] = PairScores.log(share);
        features[ScoreFeature.RULE_FORWARD_EXACT.index] = PairScores.log((unlinked.exact + share) / (all.exact + 1));
        features[ScoreFeature.RULE_FORWARD_CONTEXT.index] =
                PairScores.log((unlinked.context + 2 * share) / (all.context + 2));
        features[ScoreFeature.LEXICAL_BACKWARD.index] = PairScores.log(share);
        features[ScoreFeature.DISCARDS.index] = 1;
        UsageComparison.countLostVerb(source, List.of(), features);
        features[ScoreFeature.LOST.index] = UsageComparison.lossOf(source);
        return new TranslationOption(
                word.symbols,
                "",
                new TargetSide(),
                features,
                leftOut.isEmpty()
                        ? RuleEvidence.of(Basis.DISCARD, () -> GuessedRules.ruleOfMethod(Basis.DISCARD))
                        : new RuleEvidence(
                                Basis.COMPOSED,
                                leftOut.stream()
                                        .map(occurrence -> occurrence.example().pair)
                                        .distinct()
                                        .limit(PairScores.MOST_PAIRS)
                                        .toList(),
                                "",
                                () -> List.of(discardAt(leftOut.get(0)))));
    }

    private static SourcedRule discardAt(AnchorMatch.Occurrence occurrence) {
        return occurrence.example().cuts.decomposition().discardOf(occurrence.start());
    }
}
