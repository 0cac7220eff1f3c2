package mostek.project.contents;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.stream.Stream;
import mostek.corpus.Wording;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.translate.grammar.WrittenRuleParser;

/** Describes project items and their versions for the user. */
public final class ProjectItemWording {
    private ProjectItemWording() {}

    /** Completes "Two copies changed …". */
    static String subject(ProjectItem item) {
        String name = Wording.quoted(name(item));
        if (item instanceof ProjectItem.Decision) {
            return tr("the rule {0}", name);
        }
        if (item instanceof ProjectItem.Correction row) {
            return tr("the row {0} of {1}", name, row.document());
        }
        return item instanceof ProjectItem.Pin ? tr("the pin of {0}", name) : tr("the import {0}", name);
    }

    /** The name of an item: a rule with both its sides, a source sentence, or the name of an imported file. */
    public static String name(ProjectItem item) {
        if (item instanceof ProjectItem.Decision decision) {
            Rule rule = decision.review().rule();
            return WrittenRuleParser.bothSidesOf(rule);
        }
        if (item instanceof ProjectItem.Correction row) {
            // The key of a plural form's row begins with a number and a tab, which are left out.
            return row.source().substring(row.source().indexOf('\t') + 1);
        }
        return item instanceof ProjectItem.Pin pin ? pin.source() : ((ProjectItem.Import) item).origin();
    }

    static String describe(ProjectItemVersion version) {
        if (version.withdrawn()) {
            return tr("Taken back");
        }
        if (version.item() instanceof ProjectItem.Decision decision) {
            Review review = decision.review();
            return Stream.of(
                            stateOf(review),
                            review.written() ? WrittenRuleParser.targetOf(review.rule()) : "",
                            review.comment().isEmpty() ? "" : Wording.quoted(review.comment()))
                    .filter(part -> !part.isEmpty())
                    .collect(joining(" · "));
        }
        return version.item() instanceof ProjectItem.Import
                ? tr("In use")
                : version.item().content();
    }

    public static String stateOf(Review review) {
        return switch (review.state()) {
            case OPEN -> tr("Commented on");
            case APPROVED -> tr("Approved");
            case PREFERRED -> tr("Preferred");
            case REJECTED -> tr("Rejected");
        };
    }
}
