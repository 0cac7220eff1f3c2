package mostek.translate.grammar;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import mostek.rules.SourcedRule;

/** One source of rules. All that it offers to a sentence is among the rules that it lists, or rests on them. */
interface RuleSource {
    /** Its rules, once for each place that teaches them. It may leave out those whose first word is not wanted. */
    void list(RuleInventory inventory, Predicate<String> firstWord, Consumer<SourcedRule> each);

    /** Its rules for one stretch of the sentence, before the review filter. */
    List<OptionGroup> groups(SentenceContext context, SourceSpan span);
}
