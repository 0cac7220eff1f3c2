package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Basis;
import mostek.rules.SourcedRule;
import mostek.translate.model.Feature;
import mostek.translate.model.Match;

/** Scores the leaving out of a word. */
final class DiscardScores {
    /** Just enough for a rule that has the article or the prefix, as the links were drawn, to beat one that lacks it. */
    private static final float OF_FEATURE = 0.1f;

    private DiscardScores() {}

    /** A word that is a mere feature of its head costs little to leave out. */
    static Option ofFeature(Setting setting, int position) {
        SourceWord word = setting.sentence.get(position);
        float[] features = new float[Feature.COUNT];
        features[Feature.DISCARDS.slot] = OF_FEATURE;
        Supplier<List<SourcedRule>> listed = () -> Match.sample(setting.model.placesOf(word), PairScores.MOST_PLACES)
                .stream()
                .filter(place -> !place.example().isLinked(place.position())
                        && place.example().source[place.position()].form().equals(word.form()))
                .findFirst()
                .map(place -> place.example().cuts.makeup().discardOf(place.position()))
                .or(() -> Optional.of(GuessedRules.method(Basis.DISCARD)))
                .stream()
                .toList();
        return new Option(
                setting.symbols(position, position + 1),
                "",
                new Output(),
                features,
                new Grounds(Basis.FEATURE, List.of(), "", listed));
    }

    /** Any other word may be left out at a cost, which follows how often the pairs leave out it and its like. */
    static Option of(Setting setting, Match word) {
        SourceWord source = setting.sentence.get(word.start);
        Tally.Weights all = new Tally.Weights();
        Tally.Weights unlinked = new Tally.Weights();
        List<Match.Place> leftOut = new ArrayList<>();
        int[] positions = {word.start};
        for (Match.Place place : Match.sample(word.places, PairScores.MOST_PLACES)) {
            boolean linked = place.example().isLinked(place.start())
                    || (source.carriesMeaning() && place.example().isDrawn(place.start()));
            if (!linked && place.example().isExposedTo(setting.reviews) && !setting.allows(() -> discardAt(place))) {
                continue;
            }
            Tally.Weights own = new Tally.Weights();
            own.count = place.example().weight;
            own.exact = setting.similarity.sameForms(place, positions) && setting.similarity.fits(place, positions)
                    ? own.count
                    : 0;
            own.context = own.count * setting.similarity.ofContext(word, place, positions);
            all.add(own);
            if (!linked) {
                unlinked.add(own);
                leftOut.add(own.exact > 0 ? 0 : leftOut.size(), place);
            }
        }
        double share = (unlinked.count + setting.model.table.chanceOfNoLink(source)) / (all.count + 1);
        float[] features = new float[Feature.COUNT];
        features[Feature.RULES.slot] = 1;
        features[Feature.RULE_FORWARD.slot] = PairScores.log(share);
        features[Feature.RULE_FORWARD_EXACT.slot] = PairScores.log((unlinked.exact + share) / (all.exact + 1));
        features[Feature.RULE_FORWARD_CONTEXT.slot] =
                PairScores.log((unlinked.context + 2 * share) / (all.context + 2));
        features[Feature.LEXICAL_BACKWARD.slot] = PairScores.log(share);
        features[Feature.DISCARDS.slot] = 1;
        Uses.noteVerb(source, List.of(), features);
        features[Feature.LOST.slot] = Uses.lossOf(source);
        return new Option(
                word.symbols,
                "",
                new Output(),
                features,
                leftOut.isEmpty()
                        ? Grounds.of(Basis.DISCARD, () -> GuessedRules.method(Basis.DISCARD))
                        : new Grounds(
                                Basis.COMPOSED,
                                leftOut.stream()
                                        .map(place -> place.example().pair)
                                        .distinct()
                                        .limit(PairScores.MOST_PAIRS)
                                        .toList(),
                                "",
                                () -> List.of(discardAt(leftOut.get(0)))));
    }

    private static SourcedRule discardAt(Match.Place place) {
        return place.example().cuts.makeup().discardOf(place.start());
    }
}
