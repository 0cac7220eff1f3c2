package mostek.translate.comparison;

import static mostek.corpus.Texts.tr;

import java.util.Collections;
import java.util.List;
import mostek.corpus.Wording;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.Word;

/**
 * One way in which a translation differs from the expected one.
 *
 * @param word the position of the source word that it is about, or -1
 * @param given the words of the translation; for a difference of order, the misplaced phrase
 * @param wanted the expected words; for a difference of order, the words that the phrase should change places with
 * @param other for a difference of order, the source word that the expected words translate; else -1
 */
public record Mismatch(Kind kind, int word, List<Word> given, List<Word> wanted, int other) {
    /** The kinds of difference, from the coarsest to the finest. */
    public enum Kind {
        WORD,
        LOST,
        ADDED,
        PREPOSITION,
        ENDING,
        ORDER,
        PUNCTUATION;

        public String title() {
            return switch (this) {
                case WORD -> tr("A word");
                case LOST -> tr("A word lost");
                case ADDED -> tr("A word added");
                case PREPOSITION -> tr("A preposition");
                case ENDING -> tr("An ending");
                case ORDER -> tr("The order");
                case PUNCTUATION -> tr("Punctuation");
            };
        }

        public boolean isOfWords() {
            return this == WORD || this == LOST || this == ADDED;
        }
    }

    Mismatch(Kind kind, int word, List<Word> given, List<Word> wanted) {
        this(kind, word, given, wanted, -1);
    }

    /** Whether both forms are valid for the noun's case and number, as the genitives "foldera" and "folderu" are. */
    public boolean isOfRivalForms() {
        return kind == Kind.ENDING
                && given.size() == 1
                && wanted.size() == 1
                && given.get(0).isNoun()
                && wanted.get(0).inflects
                && wanted.get(0).possible.meets(given.get(0).inflection());
    }

    /** Whether a mismatch of a later translation is still this fault, though its words may have changed. */
    public boolean persistsAs(Mismatch later) {
        return later.word == word
                && (later.kind == kind
                        || later.kind.isOfWords()
                        || (kind == Kind.ENDING && later.kind == Kind.PREPOSITION));
    }

    /** A short description: "klapę → pokrywę", a lost or added word alone, or "zieloną ⇄ klapę". */
    public String describe() {
        return given.isEmpty()
                ? spell(wanted)
                : wanted.isEmpty() ? spell(given) : spell(given) + (kind == Kind.ORDER ? " ⇄ " : " → ") + spell(wanted);
    }

    public static String spell(List<Word> words) {
        return Wording.shortened(words.stream().map(word -> word.form).toList());
    }

    /** Whether one noun is wanted in another number than it was given in. */
    public boolean isOfNumber() {
        return given.size() == 1
                && given.get(0).isNoun()
                && wanted.size() == 1
                && !wanted.get(0)
                        .inflection()
                        .meets(Inflection.of(given.get(0).inflection().numbers()));
    }

    /** Whether one noun is wanted in another number, and in a form that can have the given case. */
    public boolean isOfNumberAlone() {
        return isOfNumber()
                && !Collections.disjoint(
                        wanted.get(0).possible.cases(),
                        given.get(0).inflection().cases());
    }
}
