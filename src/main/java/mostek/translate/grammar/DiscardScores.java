package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.List;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.rules.SourcedRule;
import mostek.translate.model.Feature;
import mostek.translate.model.Match;

/** Scores the leaving out of a word. */
final class DiscardScores {
    private final Setting setting;
    private final Likeness likeness;

    DiscardScores(Setting setting, Likeness likeness) {
        this.setting = setting;
        this.likeness = likeness;
    }

    /** Any word may be left out, at a cost that follows how often the pairs leave out it and its like. */
    Option optionFor(Match word) {
        SourceWord source = setting.sentence.get(word.start);
        PairScores.Totals all = new PairScores.Totals();
        PairScores.Totals unlinked = new PairScores.Totals();
        List<Match.Place> leftOut = new ArrayList<>();
        for (Match.Place place : Match.sample(word.places, PairScores.MOST_PLACES)) {
            boolean linked = place.example().isLinked(place.start());
            if (!linked && place.example().isExposedTo(setting.reviews) && !setting.allows(() -> discardAt(place))) {
                continue;
            }
            int[] positions = {word.start};
            float context = likeness.ofContext(word, place, positions);
            boolean exact = likeness.isExact(place, positions);
            for (PairScores.Totals totals : linked ? List.of(all) : List.of(all, unlinked)) {
                totals.count += place.example().weight;
                totals.exact += exact ? place.example().weight : 0;
                totals.context += context * place.example().weight;
            }
            if (!linked) {
                leftOut.add(exact ? 0 : leftOut.size(), place);
            }
        }
        double share = (unlinked.count + setting.model.table.chanceOfNoLink(source)) / (all.count + 1);
        float[] features = new float[Feature.COUNT];
        features[Feature.RULE_FORWARD.slot] = PairScores.log(share);
        features[Feature.RULE_FORWARD_EXACT.slot] = PairScores.log((unlinked.exact + share) / (all.exact + 1));
        features[Feature.RULE_FORWARD_CONTEXT.slot] =
                PairScores.log((unlinked.context + 2 * share) / (all.context + 2));
        features[Feature.LEXICAL_BACKWARD.slot] = PairScores.log(share);
        features[Feature.DISCARDS.slot] = 1;
        Uses.noteVerb(source, new Word[0], features);
        features[Feature.LOST.slot] = Uses.lossOf(source);
        return new Option(
                word.symbols,
                "",
                new Word[0],
                new int[0],
                features,
                leftOut.isEmpty()
                        ? Grounds.of(Basis.DISCARD, () -> GuessedRules.method(Basis.DISCARD))
                        : new Grounds(
                                Basis.MINIMAL,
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
