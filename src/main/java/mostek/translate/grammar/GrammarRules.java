package mostek.translate.grammar;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mostek.corpus.PhraseLabels;
import mostek.language.synthesis.Construction;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.translate.model.Feature;
import mostek.translate.model.Joins;

/** The built-in parsing rules: those that join two phrases, and those that let a word stand as a phrase. The clause grammar is listed here too. */
final class GrammarRules implements RuleSource {
    @Override
    public void list(Stock stock, Predicate<String> firstWord, Consumer<SourcedRule> each) {
        Stream.of(Construction.values()).map(GrammarRules::ruleOf).forEach(each);
        if (!firstWord.test("")) {
            return;
        }
        PhraseLabels.HEADS.forEach(tag -> each.accept(lift(tag)));
        Joins joins = new Joins(stock.languages().target());
        for (boolean swapped : List.of(false, true)) {
            each.accept(sideBySide(swapped));
            for (String left : Joins.labels()) {
                for (String right : Joins.labels()) {
                    Stream.of(true, false)
                            .flatMap(headOnLeft -> joins.labelOf(left, right, headOnLeft, swapped).stream())
                            .forEach(label -> each.accept(ruleOver(left, right, label, swapped, Basis.GRAMMAR)));
                }
            }
        }
    }

    /** Which rule joins two phrases depends on their labels, so the chart asks for each {@link #join}. */
    @Override
    public List<Offer> offers(Setting setting, Site site) {
        return List.of();
    }

    static SourcedRule ruleOf(Construction construction) {
        return SourcedRule.of(
                new Rule(
                        Stream.of(construction.input.split(" "))
                                .map(Symbol::word)
                                .toList(),
                        new Body.Phrase(
                                "S",
                                Stream.of(construction.output.split(" "))
                                        .<Body>map(word -> new Body.Terminal(word, "", ""))
                                        .toList())),
                Basis.CLAUSE);
    }

    static SourcedRule lift(String tag) {
        return SourcedRule.of(
                new Rule(
                        List.of(Symbol.slot(tag)),
                        new Body.Phrase(PhraseLabels.phraseOf(tag), List.of(new Body.Slot(0, tag)))),
                Basis.GRAMMAR);
    }

    private static SourcedRule sideBySide(boolean swapped) {
        return ruleOver(PhraseLabels.ANY, PhraseLabels.ANY, PhraseLabels.ANY, swapped, Basis.SEQUENCE);
    }

    private static SourcedRule ruleOver(String left, String right, String label, boolean swapped, Basis basis) {
        Body first = new Body.Slot(0, left);
        Body second = new Body.Slot(1, right);
        return SourcedRule.of(
                new Rule(
                        List.of(Symbol.slot(left), Symbol.slot(right)),
                        new Body.Phrase(label, swapped ? List.of(second, first) : List.of(first, second))),
                basis);
    }

    /** The rule for two phrases, given in source order. The odds are those of swapping them, if the rule does. */
    static Option join(Joins joins, String left, String right, boolean headOnLeft, OptionalDouble swap) {
        boolean swapped = swap.isPresent();
        Optional<String> label = joins.labelOf(left, right, headOnLeft, swapped);
        float[] features = new float[Feature.COUNT];
        features[Feature.UNGRAMMATICAL.slot] = label.isEmpty() && swapped ? 1 : 0;
        features[Feature.SWAPS.slot] = swapped ? 1 : 0;
        features[Feature.ORDER.slot] = (float) swap.orElse(0);
        Grounds grounds = left.isEmpty() || right.isEmpty()
                ? Grounds.none(Basis.SEQUENCE)
                : label.isEmpty()
                        ? Grounds.of(Basis.SEQUENCE, () -> sideBySide(swapped))
                        : Grounds.of(Basis.GRAMMAR, () -> ruleOver(left, right, label.get(), swapped, Basis.GRAMMAR));
        return new Option(
                List.of(Symbol.slot(left), Symbol.slot(right)),
                label.orElse(PhraseLabels.ANY),
                new Word[2],
                swapped ? new int[] {1, 0} : new int[] {0, 1},
                features,
                grounds);
    }
}
