package mostek.language.synthesis;

import static mostek.corpus.Texts.tr;

import mostek.corpus.Wording;
import mostek.language.morphology.GrammarWords;
import mostek.language.morphology.Inflection;
import org.jspecify.annotations.Nullable;

/**
 * Two rows of target words put side by side, perhaps with some of them inflected to fit.
 *
 * @param clash the demand of agreement that the words break, if any
 * @param repair the last demand that changed a word, if any
 * @param doubts the demands that they break, but which may not apply
 */
@SuppressWarnings("ArrayRecordComponent") // Joints are never compared, and lists would slow the inner loop.
public record Joint(
        Word[] words, @Nullable Demand clash, @Nullable Demand repair, int doubts) {
    /** One word asks for a form of another. */
    public record Demand(Kind kind, Word by, Word of, Inflection wanted) {
        public String describe() {
            String from = Wording.quoted(by.form);
            String other = Wording.quoted(of.form);
            return switch (kind) {
                case MODIFIER -> tr("{0} must agree with {1} in case, number and gender", other, from);
                case SUBJECT -> tr("{0} must agree with its subject {1}", other, from);
                case GOVERNMENT -> tr("{0} asks for {1} in this case: {2}", from, other, GrammarWords.cases(wanted));
            };
        }
    }

    /** The kinds of agreement. */
    public enum Kind {
        MODIFIER,
        SUBJECT,
        GOVERNMENT
    }

    public static Joint of(Word[] words) {
        return new Joint(words, null, null, 0);
    }
}
