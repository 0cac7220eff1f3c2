package mostek.project.contents;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.stream.Stream;
import mostek.corpus.Wording;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.translate.grammar.RuleWriting;

/** Says in plain words what a note is about, and what it says. */
public final class NoteWording {
    private NoteWording() {}

    /** Completes "Two copies changed …". */
    static String subject(Note note) {
        String name = Wording.quoted(name(note));
        if (note instanceof Note.Decision) {
            return tr("the rule {0}", name);
        }
        if (note instanceof Note.Correction row) {
            return tr("the row {0} of {1}", name, row.document());
        }
        return note instanceof Note.Pin ? tr("the pin of {0}", name) : tr("the import {0}", name);
    }

    /** A rule with both its sides, a sentence, or a file's name. */
    public static String name(Note note) {
        if (note instanceof Note.Decision decision) {
            Rule rule = decision.review().rule();
            return RuleWriting.sourceOf(rule) + " → " + RuleWriting.targetOf(rule);
        }
        if (note instanceof Note.Correction row) {
            // The row of a plural form has its number before a tab.
            return row.source().substring(row.source().indexOf('\t') + 1);
        }
        return note instanceof Note.Pin pin ? pin.source() : ((Note.Import) note).origin();
    }

    static String says(NoteVersion version) {
        if (version.withdrawn()) {
            return tr("Taken back");
        }
        if (version.note() instanceof Note.Decision decision) {
            Review review = decision.review();
            return Stream.of(
                            stateOf(review),
                            review.written() ? RuleWriting.targetOf(review.rule()) : "",
                            review.comment().isEmpty() ? "" : Wording.quoted(review.comment()))
                    .filter(part -> !part.isEmpty())
                    .collect(joining(" · "));
        }
        return version.note() instanceof Note.Import
                ? tr("In use")
                : version.note().content();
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
