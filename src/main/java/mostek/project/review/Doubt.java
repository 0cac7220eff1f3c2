package mostek.project.review;

import static mostek.corpus.Texts.tr;

import mostek.corpus.Wording;

/**
 * Why a rule needs a look.
 *
 * @param weight higher for a likelier fault; 0 for a rule that needs none
 * @param word for a rule at odds with another, the source word that they translate
 * @param usual its usual translation
 */
public record Doubt(Kind kind, double weight, String word, String usual) {
    public static final Doubt NONE = new Doubt(Kind.NONE, 0, "", "");

    /** The grounds for doubt. */
    public enum Kind {
        NONE,
        RARE,
        LARGE,
        AT_ODDS,
        LEFT_OUT
    }

    public String describe() {
        return switch (kind) {
            case NONE -> "";
            case RARE -> tr("Seen only once.");
            case LARGE -> tr("Very large, so it fits few sentences.");
            case AT_ODDS, LEFT_OUT -> tr("{0} mostly goes with {1}.", Wording.quoted(word), Wording.quoted(usual));
        };
    }
}
