package mostek.translate.model;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Locale;
import mostek.corpus.Wording;

/**
 * Where a rule of the working translator comes from.
 *
 * @param pairs some of the pairs that teach it, the closest match first
 * @param detail the source words that stood in for an unseen one, if any
 */
public record Basis(Kind kind, List<Integer> pairs, String detail) {
    /** The sources of rules. */
    public enum Kind {
        /** Its output is a phrase of a pair's tree: a minimal rule, or several composed. */
        PHRASE,
        /** Its output is some neighbouring parts of a wider phrase. */
        BINARISED,
        WORD_GROUP,
        DISCARD,
        DICTIONARY,
        COMPOUND,
        RELATIVE,
        LOAN_WORD,
        NAME,
        UNKNOWN,
        /** A person wrote it, or prefers it. */
        OWN,
        GRAMMAR,
        /** Two parts side by side that the grammar has no rule for. */
        SEQUENCE;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public static Basis of(Kind kind) {
        return new Basis(kind, List.of(), "");
    }

    /** A sentence for a person. */
    public String describe() {
        return switch (kind) {
            case PHRASE -> tr("The rule is a phrase of the pairs that taught it.");
            case BINARISED -> tr("The rule is a part of a wider phrase in the pairs that taught it.");
            case WORD_GROUP -> tr("The rule is a group of words that no tree has as a phrase.");
            case DISCARD -> tr("Such a word is often left out.");
            case DICTIONARY -> tr("The rule comes from a dictionary.");
            case COMPOUND -> tr("The word is translated by its parts: {0}.", detail);
            case RELATIVE -> tr("The word is translated like {0}.", Wording.quoted(detail));
            case LOAN_WORD -> tr("The word looks like a loan word in both languages.");
            case NAME -> tr("A name, number or sign stays as it is.");
            case UNKNOWN -> tr("No rule gives a better word, so it stays as it is.");
            case OWN -> tr("The rule is one that you wrote or prefer.");
            case GRAMMAR -> tr("The rule comes from the parser's grammar.");
            case SEQUENCE -> tr("No rule of the grammar joins these two, so they only stand side by side.");
        };
    }
}
