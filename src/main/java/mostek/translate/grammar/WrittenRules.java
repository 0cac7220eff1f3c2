package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mostek.corpus.PhraseLabels;
import mostek.corpus.Span;
import mostek.rules.Basis;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.translate.model.ScoreFeature;

/**
 * The rule source for written and preferred rules and built-in idioms. Where one matches, no rule may translate its
 * words otherwise.
 */
final class WrittenRules implements RuleSource {
    @Override
    public void list(RuleInventory inventory, Predicate<String> firstWord, Consumer<SourcedRule> each) {
        inventory.reviews().all().stream()
                .filter(review -> review.written() || UserRuleMatcher.isPreferred(review))
                .forEach(review -> each.accept(SourcedRule.of(review.rule(), Basis.OWN)));
        Idioms.of(inventory.languages()).all().forEach(idiom -> each.accept(SourcedRule.of(idiom.rule(), Basis.IDIOM)));
    }

    /** Returns nothing, since {@link SentenceRules} requests the option of each match through {@link #optionsOf}. */
    @Override
    public List<OptionGroup> groups(SentenceContext context, ChartSpan span) {
        return List.of();
    }

    /**
     * The option for a match. Its input has every word of the match's span, so if other words intervene, only its
     * output is usable.
     */
    static OptionGroup optionsOf(SentenceContext context, RuleFit fit) {
        Rule rule = fit.review().rule();
        List<Span> fillers = fit.fillers();
        List<Symbol> input = new ArrayList<>();
        for (int at = fit.span().start(); at < fit.span().end(); at++) {
            int position = at;
            int slot = IntStream.range(0, fit.slots().size())
                    .filter(each -> fit.slots().get(each).get(position))
                    .findFirst()
                    .orElse(-1);
            if (slot < 0) {
                input.add(Symbol.word(context.sentence.get(at).token().form()));
            } else if (fit.slots().get(slot).nextSetBit(0) == at) {
                input.add(Symbol.slot(PhraseLabels.labelOf(
                        rule.input().get(rule.slotPositions()[slot]).text())));
            }
        }
        Basis basis = context.userRules.expressionOf(fit).isPresent()
                ? Basis.BUILT_IN
                : fit.builtIn() ? Basis.IDIOM : Basis.OWN;
        float[] features = new float[ScoreFeature.COUNT];
        features[ScoreFeature.PREFERRED.index] = fit.builtIn() ? 0 : 1;
        TranslationOption option = new TranslationOption(
                input,
                rule.isDiscard() ? "" : PhraseLabels.labelOf(rule.root()),
                new WrittenOutput(context, fit).output(),
                features,
                RuleEvidence.of(basis, () -> SourcedRule.of(fit.listed(), basis)));
        return new OptionGroup(List.of(option), null, fillers);
    }

    /** Whether both sides have the same words, which marks a term that is not to be translated. */
    static boolean keepsItsWords(Rule rule) {
        return rule.input().stream().map(Symbol::text).toList().equals(rule.targetForms());
    }
}
