package mostek.translate.grammar;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mostek.language.Dictionary;
import mostek.language.LanguagePair;
import mostek.rules.Reviews;
import mostek.rules.RuleIds;
import mostek.rules.RuleTally;
import mostek.rules.SourcedRule;
import mostek.translate.model.TrainingPair;

/** Lists all rules of a project, from its pairs, dictionaries, reviews and the built-in grammar. It needs no trained model. */
public record RuleInventory(
        LanguagePair languages, Supplier<Dictionary> dictionary, Reviews reviews, List<TrainingPair> trainingPairs) {
    /** A listing holds the rules of about this many pairs in memory at once. */
    private static final int PAIRS_PER_PASS = 150;

    /** Visits each occurrence of the rules whose ids are in the wanted {@link RuleIds#GROUPS groups}. */
    public void forEachOccurrence(IntPredicate group, Consumer<SourcedRule> each) {
        list(SentenceRules.SOURCES, group, each);
    }

    private void list(List<RuleSource> sources, IntPredicate group, Consumer<SourcedRule> each) {
        sources.forEach(source -> source.list(this, word -> group.test(RuleIds.groupOfWord(word)), rule -> {
            if (group.test(RuleIds.groupOf(rule.rule()))) {
                each.accept(rule);
            }
        }));
    }

    private List<SourcedRule> distinct(List<RuleSource> sources, IntPredicate group) {
        RuleTally tally = new RuleTally(reviews);
        list(sources, group, tally::add);
        return tally.commonestFirst();
    }

    /** The distinct rules that the pairs teach, commonest first. Throws a {@link CancellationException} once it is cancelled. */
    public List<SourcedRule> rulesOfPairs(BooleanSupplier cancelled) {
        RuleTally tally = new RuleTally(reviews);
        list(SentenceRules.SOURCES.subList(0, 1), group -> true, rule -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            tally.add(rule);
        });
        return tally.commonestFirst();
    }

    /** The distinct rules of every source except the pairs. */
    public List<SourcedRule> otherRules() {
        return distinct(SentenceRules.SOURCES.subList(1, SentenceRules.SOURCES.size()), group -> true);
    }

    /** Visits every rule that the chart engine may use, once. It makes several passes, so that the rules fit in memory. */
    public void forEachRule(Consumer<SourcedRule> each) {
        int passes = Math.min(RuleIds.GROUPS, 1 + trainingPairs.size() / PAIRS_PER_PASS);
        IntStream.range(0, passes)
                .forEach(pass -> distinct(SentenceRules.SOURCES, group -> group % passes == pass)
                        .forEach(each));
    }
}
