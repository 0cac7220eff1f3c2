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

/** Scores the leaving out of a word. */
final class DiscardScores {
    /** Just enough for a rule that has the article or the prefix, as the links were drawn, to beat one that lacks it. */
    private static final float OF_FEATURE = 0.1f;

    private DiscardScores() {}

    /** A word that is a mere feature of its head costs little to leave out. */
    static TranslationOption ofFeature(SentenceContext context, int position) {
        SourceWord word = context.sentence.get(position);
        float[] features = new float[ScoreFeature.COUNT];
        features[ScoreFeature.DISCARDS.slot] = OF_FEATURE;
        Supplier<List<SourcedRule>> listed = () -> AnchorMatch.sample(
                        context.model.placesOf(word), PairScores.MOST_PLACES)
                .stream()
                .filter(place -> !place.example().isLinked(place.position())
                        && place.example().source[place.position()].form().equals(word.form()))
                .findFirst()
                .map(place -> place.example().cuts.decomposition().discardOf(place.position()))
                .or(() -> Optional.of(GuessedRules.method(Basis.DISCARD)))
                .stream()
                .toList();
        return new TranslationOption(
                context.symbols(position, position + 1),
                "",
                new TargetSide(),
                features,
                new RuleEvidence(Basis.FEATURE, List.of(), "", listed));
    }

    /** Any other word may be left out at a cost, which follows how often the pairs leave out it and its like. */
    static TranslationOption of(SentenceContext context, AnchorMatch word) {
        SourceWord source = context.sentence.get(word.start);
        TranslationCounts.Weights all = new TranslationCounts.Weights();
        TranslationCounts.Weights unlinked = new TranslationCounts.Weights();
        List<AnchorMatch.Place> leftOut = new ArrayList<>();
        int[] positions = {word.start};
        for (AnchorMatch.Place place : AnchorMatch.sample(word.places, PairScores.MOST_PLACES)) {
            boolean linked = place.example().isLinked(place.start())
                    || (source.carriesMeaning() && place.example().isDrawn(place.start()));
            if (!linked && place.example().isExposedTo(context.reviews) && !context.allows(() -> discardAt(place))) {
                continue;
            }
            TranslationCounts.Weights own = new TranslationCounts.Weights();
            own.count = place.example().weight;
            own.exact = context.similarity.sameForms(place, positions) && context.similarity.fits(place, positions)
                    ? own.count
                    : 0;
            own.context = own.count * context.similarity.ofContext(word, place, positions);
            all.add(own);
            if (!linked) {
                unlinked.add(own);
                leftOut.add(own.exact > 0 ? 0 : leftOut.size(), place);
            }
        }
        double share = (unlinked.count + context.model.table.chanceOfNoLink(source)) / (all.count + 1);
        float[] features = new float[ScoreFeature.COUNT];
        features[ScoreFeature.RULES.slot] = 1;
        features[ScoreFeature.RULE_FORWARD.slot] = PairScores.log(share);
        features[ScoreFeature.RULE_FORWARD_EXACT.slot] = PairScores.log((unlinked.exact + share) / (all.exact + 1));
        features[ScoreFeature.RULE_FORWARD_CONTEXT.slot] =
                PairScores.log((unlinked.context + 2 * share) / (all.context + 2));
        features[ScoreFeature.LEXICAL_BACKWARD.slot] = PairScores.log(share);
        features[ScoreFeature.DISCARDS.slot] = 1;
        UsageComparison.noteVerb(source, List.of(), features);
        features[ScoreFeature.LOST.slot] = UsageComparison.lossOf(source);
        return new TranslationOption(
                word.symbols,
                "",
                new TargetSide(),
                features,
                leftOut.isEmpty()
                        ? RuleEvidence.of(Basis.DISCARD, () -> GuessedRules.method(Basis.DISCARD))
                        : new RuleEvidence(
                                Basis.COMPOSED,
                                leftOut.stream()
                                        .map(place -> place.example().pair)
                                        .distinct()
                                        .limit(PairScores.MOST_PAIRS)
                                        .toList(),
                                "",
                                () -> List.of(discardAt(leftOut.get(0)))));
    }

    private static SourcedRule discardAt(AnchorMatch.Place place) {
        return place.example().cuts.decomposition().discardOf(place.start());
    }
}
