package mostek.project.remedies;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.project.Project;
import mostek.project.contents.Edit;
import mostek.project.exchange.Importer;
import mostek.project.store.ImportStamp;
import mostek.rules.Review;
import mostek.rules.Rule;

/**
 * What a remedy does to a project: it decides on rules, corrects links or adds a pair.
 *
 * @param pair the sentence with its expected translation and suggested links, if it is to be kept
 */
public record ProposedChange(List<Review> decisions, Optional<LinkCorrection> links, Optional<AlignedPair> pair) {
    static ProposedChange deciding(List<Review> decisions) {
        return new ProposedChange(decisions, Optional.empty(), Optional.empty());
    }

    public Edit edit(Project project, String annotator) {
        return links.map(correction -> correction.edit(project, annotator))
                .or(() -> pair.map(kept -> new Importer(
                                List.of(new AlignedPair(kept.pair(), Alignment.EMPTY)), Importer.Options.DEFAULT)
                        .planFor(project, List.of(kept.alignment()), ImportStamp.now(tr("Why not this?")))
                        .edit()))
                .orElseGet(() ->
                        project.items().storingReviews(project.items().reviews().withWithdrawnRivals(decisions)));
    }

    /** Describes the change as the label of a button. */
    public String describe(Function<Rule, String> spelling) {
        if (pair.isPresent()) {
            return tr("Keep the sentence as a pair");
        }
        if (links.isPresent() || decisions.size() > 1) {
            return links.map(LinkCorrection::describe)
                    .orElseGet(() -> tr("Teach these {0} {0|rule|rules} at once", decisions.size()));
        }
        String rule = spelling.apply(decisions.get(0).rule());
        return switch (decisions.get(0).state()) {
            case OPEN -> tr("Take back the rejection of {0}", rule);
            case REJECTED -> tr("Reject {0}", rule);
            case PREFERRED, APPROVED -> tr("Teach {0}", rule);
        };
    }
}
