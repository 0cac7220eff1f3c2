package mostek.translate.grammar;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import mostek.rules.SourcedRule;

/** One source of rules. Every option that it gives for a sentence is one of the rules that it lists, or rests on them. */
interface RuleSource {
    /** Visits each occurrence of the source's rules. It may skip the rules whose first word fails {@code firstWord}. */
    void list(RuleInventory inventory, Predicate<String> firstWord, Consumer<SourcedRule> each);

    /** The source's options for one span of the sentence, before the review filter. */
    List<OptionGroup> groups(SentenceContext context, ChartSpan span);
}
