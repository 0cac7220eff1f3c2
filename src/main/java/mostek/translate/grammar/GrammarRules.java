package mostek.translate.grammar;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mostek.corpus.PhraseLabels;
import mostek.language.generation.Construction;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Cue;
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
        Construction.ALL.stream().map(GrammarRules::ruleOf).forEach(each);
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
                        Stream.of(construction.input().split(" "))
                                .map(Symbol::word)
                                .toList(),
                        new Body.Phrase(
                                "S",
                                Stream.of(construction.output().split(" "))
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

    /** The rule for two phrases, given in source order. */
    static Option join(Joins joins, String left, String right, boolean headOnLeft, boolean swapped) {
        Optional<String> label = joins.labelOf(left, right, headOnLeft, swapped);
        float[] features = new float[Feature.COUNT];
        features[Feature.UNGRAMMATICAL.slot] = label.isEmpty() && swapped ? 1 : 0;
        features[Feature.SWAPS.slot] = swapped ? 1 : 0;
        Grounds grounds = left.isEmpty() || right.isEmpty()
                ? Grounds.none(Basis.SEQUENCE)
                : label.isEmpty()
                        ? Grounds.of(Basis.SEQUENCE, () -> sideBySide(swapped))
                        : Grounds.of(Basis.GRAMMAR, () -> ruleOver(left, right, label.get(), swapped, Basis.GRAMMAR));
        Output output = new Output();
        output.addSlot(swapped ? 1 : 0);
        output.addSlot(swapped ? 0 : 1);
        return new Option(
                List.of(Symbol.slot(left), Symbol.slot(right)),
                left.isEmpty() ? right : right.isEmpty() ? left : label.orElse(PhraseLabels.ANY),
                output,
                features,
                grounds);
    }

    /** The word that holds a pronoun's place until the generator gives it its form. */
    static Optional<Option> pronoun(Setting setting, int position) {
        Cue features = setting.sentence.get(position).cue();
        Construction construction = features.has(Cue.Sign.RELATIVE) ? Construction.RELATIVE : Construction.PRONOUN;
        return setting.grammar
                .pronounFor(features)
                .map(word -> new Option(
                        setting.symbols(position, position + 1),
                        "NP",
                        Output.of(List.of(new RuleWord(word, position, 0))),
                        new float[Feature.COUNT],
                        Grounds.of(Basis.FUNCTION_WORD, () -> ruleOf(construction))));
    }
}
