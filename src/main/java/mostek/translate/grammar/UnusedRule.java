package mostek.translate.grammar;

import static mostek.corpus.Texts.tr;

import java.util.Optional;
import java.util.function.Function;
import mostek.rules.Rule;

/**
 * A user's rule that is not applied, although the sentence has all its words.
 *
 * @param winner the rule that is obeyed in its place, if any
 */
public record UnusedRule(Rule rule, Cause cause, Optional<Rule> winner) {
    /** Why the rule is not applied. */
    public enum Cause {
        MEMORY,
        OTHER_RULE,
        OTHER_SENSE,
        OTHER_USE,
        NO_EFFECT
    }

    public UnusedRule(Rule rule, Cause cause) {
        this(rule, cause, Optional.empty());
    }

    public String describe(Function<Rule, String> spelling) {
        String own = spelling.apply(rule);
        return switch (cause) {
            case MEMORY -> tr("Your rule {0} is not used, because a pair has this sentence.", own);
            case OTHER_RULE ->
                tr(
                        "Your rule {0} is not used, because {1} takes the same word, and is more particular.",
                        own, spelling.apply(winner.orElseThrow()));
            case OTHER_SENSE ->
                tr("Your rule {0} is not used, because the word that limits it belongs to another word here.", own);
            case OTHER_USE ->
                tr(
                        "Your rule {0} is not used, because its words have other roles here, or do not belong together.",
                        own);
            case NO_EFFECT ->
                tr(
                        "Your rule {0} changes nothing, because the translation of that word has no such form or place here.",
                        own);
        };
    }
}
