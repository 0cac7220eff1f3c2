package mostek.translate.grammar;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mostek.corpus.PhraseLabels;
import mostek.language.generation.Construction;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.MorphFeatures;
import mostek.rules.Basis;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.translate.model.GlueRules;
import mostek.translate.model.ScoreFeature;

/**
 * The rule source for glue rules, which join two phrases, and unary rules, which make a word a phrase. It also lists
 * the constructions of the clause grammar.
 */
final class GrammarRules implements RuleSource {
    @Override
    public void list(RuleInventory inventory, Predicate<String> firstWord, Consumer<SourcedRule> each) {
        Construction.ALL.stream().map(ClauseRules::ruleOf).forEach(each);
        if (!firstWord.test("")) {
            return;
        }
        PhraseLabels.HEADS.forEach(tag -> each.accept(unaryRule(tag)));
        GlueRules glueRules = new GlueRules(inventory.languages().target());
        for (boolean swapped : List.of(false, true)) {
            each.accept(sideBySide(swapped));
            for (String left : GlueRules.labels()) {
                for (String right : GlueRules.labels()) {
                    Stream.of(true, false)
                            .flatMap(headOnLeft -> glueRules.labelOf(left, right, headOnLeft, swapped).stream())
                            .forEach(label -> each.accept(ruleOver(left, right, label, swapped, Basis.GRAMMAR)));
                }
            }
        }
    }

    /** Returns nothing, since a glue rule depends on the labels of its two phrases. The chart calls {@link #join} instead. */
    @Override
    public List<OptionGroup> groups(SentenceContext context, ChartSpan span) {
        return List.of();
    }

    static SourcedRule unaryRule(String tag) {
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

    /** The glue rule for two phrases, given by their labels in source order. */
    static TranslationOption join(GlueRules glueRules, String left, String right, boolean headOnLeft, boolean swapped) {
        Optional<String> label = glueRules.labelOf(left, right, headOnLeft, swapped);
        float[] features = new float[ScoreFeature.COUNT];
        features[ScoreFeature.UNGRAMMATICAL.index] = label.isEmpty() && swapped ? 1 : 0;
        features[ScoreFeature.SWAPS.index] = swapped ? 1 : 0;
        RuleEvidence evidence = left.isEmpty() || right.isEmpty()
                ? RuleEvidence.none(Basis.SEQUENCE)
                : label.isEmpty()
                        ? RuleEvidence.of(Basis.SEQUENCE, () -> sideBySide(swapped))
                        : RuleEvidence.of(
                                Basis.GRAMMAR, () -> ruleOver(left, right, label.get(), swapped, Basis.GRAMMAR));
        TargetSide output = new TargetSide();
        output.addSlot(swapped ? 1 : 0);
        output.addSlot(swapped ? 0 : 1);
        return new TranslationOption(
                List.of(Symbol.slot(left), Symbol.slot(right)),
                left.isEmpty() ? right : right.isEmpty() ? left : label.orElse(PhraseLabels.ANY),
                output,
                features,
                evidence);
    }

    /** The option for a personal or relative pronoun: a placeholder word that the generator inflects later. */
    static Optional<TranslationOption> pronoun(SentenceContext context, int position) {
        MorphFeatures features = context.sentence.get(position).morph();
        Construction construction =
                features.has(MorphFeatures.Flag.RELATIVE) ? Construction.RELATIVE : Construction.PRONOUN;
        return context.grammar
                .pronounFor(features)
                .map(word -> new TranslationOption(
                        context.symbols(position, position + 1),
                        "NP",
                        TargetSide.of(List.of(new RuleWord(word, position, 0))),
                        new float[ScoreFeature.COUNT],
                        RuleEvidence.of(Basis.FUNCTION_WORD, () -> ClauseRules.ruleOf(construction))));
    }
}
