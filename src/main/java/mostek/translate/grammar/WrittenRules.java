package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mostek.corpus.PhraseLabels;
import mostek.rules.Basis;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.translate.model.Feature;
import mostek.translate.model.Match;

/** The rules that people wrote or prefer, and the built-in idioms. Where one fits, no rule may translate its words otherwise. */
final class WrittenRules implements RuleSource {
    @Override
    public void list(Stock stock, Predicate<String> firstWord, Consumer<SourcedRule> each) {
        stock.reviews().all().stream()
                .filter(review -> review.written() || UserRuleMatcher.wins(review))
                .forEach(review -> each.accept(SourcedRule.of(review.rule(), Basis.OWN)));
        Idioms.of(stock.languages()).all().forEach(idiom -> each.accept(SourcedRule.of(idiom.rule(), Basis.IDIOM)));
    }

    /** {@link SentenceRules} asks for each fit by itself. */
    @Override
    public List<Offer> offers(Setting setting, Site site) {
        return List.of();
    }

    /** Its input has the words of the whole stretch, so a stretch with other words in it serves only for its output. */
    static Offer offerOf(Setting setting, RuleFit fit) {
        Rule rule = fit.review().rule();
        List<Match.Stretch> fillers = fit.fillers();
        List<Symbol> input = new ArrayList<>();
        for (int at = fit.whole().start(); at < fit.whole().end(); at++) {
            int position = at;
            int slot = IntStream.range(0, fit.slots().size())
                    .filter(each -> fit.slots().get(each).get(position))
                    .findFirst()
                    .orElse(-1);
            if (slot < 0) {
                input.add(Symbol.word(setting.sentence.get(at).token().form()));
            } else if (fit.slots().get(slot).nextSetBit(0) == at) {
                input.add(Symbol.slot(PhraseLabels.labelOf(
                        rule.input().get(rule.slotPositions()[slot]).text())));
            }
        }
        Basis basis = setting.userRules.expressionOf(fit).isPresent()
                ? Basis.BUILT_IN
                : fit.builtIn() ? Basis.IDIOM : Basis.OWN;
        float[] features = new float[Feature.COUNT];
        features[Feature.PREFERRED.slot] = fit.builtIn() ? 0 : 1;
        Option option = new Option(
                input,
                rule.isDiscard() ? "" : PhraseLabels.labelOf(rule.root()),
                new WrittenOutput(setting, fit).output(),
                features,
                Grounds.of(basis, () -> SourcedRule.of(fit.listed(), basis)));
        return new Offer(List.of(option), null, fillers);
    }

    /** As for a term that is not to be translated. */
    static boolean keepsItsWords(Rule rule) {
        return rule.input().stream()
                .map(Symbol::text)
                .toList()
                .equals(rule.words().stream().map(Body.Terminal::form).toList());
    }
}
