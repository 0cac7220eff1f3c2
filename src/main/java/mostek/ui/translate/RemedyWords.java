package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import mostek.corpus.Wording;
import mostek.formats.TokenizedText;
import mostek.metrics.Difference;
import mostek.project.review.Remedy;
import mostek.rules.Review;
import mostek.ui.common.RuleText;

/** A remedy in plain words. */
final class RemedyWords {
    private RemedyWords() {}

    static String action(Remedy remedy, RuleText text) {
        if (remedy.decisions().size() > 1) {
            return tr("Take {0} decisions at once", remedy.decisions().size());
        }
        return action(remedy.decisions().get(0), text);
    }

    static String action(Review decision, RuleText text) {
        String rule = Wording.quoted(text.brief(decision.rule()));
        return switch (decision.state()) {
            case OPEN -> tr("Take back the rejection of {0}", rule);
            case REJECTED -> tr("Reject {0}", rule);
            case PREFERRED, APPROVED -> decision.written() ? tr("Teach {0}", rule) : tr("Prefer {0}", rule);
        };
    }

    static String effect(Remedy remedy, String now) {
        return remedy.right()
                ? tr("This makes it right.")
                : tr(
                        "Nearer: {0}",
                        Difference.describe(TokenizedText.split(now), TokenizedText.split(remedy.result())));
    }
}
