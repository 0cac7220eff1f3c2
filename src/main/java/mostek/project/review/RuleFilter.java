package mostek.project.review;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import mostek.corpus.TextQuery;
import mostek.project.contents.AnnotatedPair;
import mostek.rules.Basis;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.RuleKind;

/**
 * Which rules to list. An empty text or choice lets all through.
 *
 * @param search parts of words, lemmas or labels; a word in quotation marks must match whole
 * @param label the label that the rule must build, such as NP
 */
public record RuleFilter(
        String search,
        Scope scope,
        Optional<RuleKind> kind,
        String label,
        int fewest,
        int most,
        String annotator,
        Optional<Review.State> state) {
    /** The lists to choose from. */
    public enum Scope {
        MINIMAL,
        /** The other rules from the pairs, such as composed ones. */
        LARGER,
        /** The rules that say which preposition and case a word governs. */
        FRAMES,
        DICTIONARIES,
        /** The built-in grammar and function words. */
        GRAMMAR,
        GUESSES,
        /** The rules that someone wrote, decided or commented on. */
        OWN,
        ALL
    }

    public static RuleFilter of(Scope scope) {
        return new RuleFilter("", scope, Optional.empty(), "", 0, Integer.MAX_VALUE, "", Optional.empty());
    }

    /** {@code pairs} finds a pair by its id. It is asked only if the filter names an annotator. */
    public List<RuleEntry> apply(SearchableRules rules, Reviews reviews, IntFunction<Optional<AnnotatedPair>> pairs) {
        return rules.containing(searched().parts())
                .filter(entry -> isInScope(entry, reviews) && fits(entry, reviews))
                .filter(annotator.isEmpty() ? any -> true : new AnnotatorFilter(annotator, pairs))
                .toList();
    }

    public TextQuery searched() {
        return TextQuery.of(search);
    }

    private boolean isInScope(RuleEntry entry, Reviews reviews) {
        Basis basis = entry.sourced().basis();
        return switch (scope) {
            case MINIMAL -> entry.isMinimal() || basis == Basis.OWN || basis == Basis.LEARNED;
            case LARGER -> !entry.isMinimal() && basis.source() == Basis.Source.PAIRS;
            case FRAMES -> basis == Basis.FRAME;
            case DICTIONARIES -> basis.source() == Basis.Source.DICTIONARIES;
            case GRAMMAR -> basis.source() == Basis.Source.GRAMMAR;
            case GUESSES -> basis.source() == Basis.Source.GUESSES;
            case OWN -> reviews.find(entry.sense()).isPresent();
            case ALL -> true;
        };
    }

    private boolean fits(RuleEntry entry, Reviews reviews) {
        return (fewest == 0 || (entry.count() >= fewest && entry.count() <= most))
                && (label.isEmpty() || label.equals(entry.rule().root()))
                && (kind.isEmpty() || kind.get() == entry.rule().kind())
                && (state.isEmpty() || state.get() == reviews.stateOf(entry.sourced()));
    }
}
