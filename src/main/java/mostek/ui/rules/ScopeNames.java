package mostek.ui.rules;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import mostek.project.review.RuleFilter;
import mostek.ui.common.RuleKindNames;

/** The name of each list of rules, and the explanation that is shown under it. */
final class ScopeNames {
    private ScopeNames() {}

    static String name(RuleFilter.Scope scope) {
        return switch (scope) {
            case MINIMAL -> tr("Basic rules");
            case LARGER -> tr("Larger rules");
            case FRAMES -> tr("Prepositions and cases");
            case DICTIONARIES -> tr("From dictionaries");
            case GRAMMAR -> tr("Built-in grammar");
            case GUESSES -> tr("Guesses");
            case OWN -> tr("Reviewed or written");
            case ALL -> tr("All rules");
        };
    }

    static String describe(RuleFilter.Scope scope, RuleSearch.Page page) {
        return switch (scope) {
            case MINIMAL, OWN ->
                page.kinds().entrySet().stream()
                                .map(kind -> RuleKindNames.kind(kind.getKey()) + tr(": {0}", kind.getValue()) + " · ")
                                .collect(joining())
                        + tr(
                                "{0}% of pairs stored whole, or nearly",
                                Math.round(100.0
                                        * page.candidates().listing().storedWhole()
                                        / Math.max(
                                                1, page.candidates().listing().linkedPairs())));
            case LARGER -> tr("They are made of the basic rules. Rejecting a basic rule takes out all that hold it.");
            case FRAMES ->
                tr("Each says which preposition and case a word demands. Reject one, and the next best is used.");
            case DICTIONARIES -> tr("Each entry is a rule, which is inflected where it is used.");
            case GRAMMAR -> tr("Small words, and ways to join phrases, that Mostek knows without any pair.");
            case GUESSES -> tr("The ways to guess at an unseen word. Search for a word to see what they make of it.");
            case ALL -> tr("Every rule that the chart engine may use.");
        };
    }
}
