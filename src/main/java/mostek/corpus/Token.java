package mostek.corpus;

import java.util.Locale;

/**
 * One syntactic word. An empty string means "not known".
 *
 * @param id names the token within its sentence; stored links refer to it, so they outlast changes of position
 * @param tag the universal part of speech
 * @param fineTag the language's own tag
 * @param features grammar in CoNLL-U notation, such as {@code Case=Acc|Number=Sing}
 * @param space what stands between this word and the next: mostly one space, or nothing
 */
public record Token(int id, String form, String lemma, String tag, String fineTag, String features, String space) {

    public static Token plain(int id, String form, String space) {
        return new Token(id, form, "", "", "", "", space);
    }

    public boolean spaceAfter() {
        return !space.isEmpty();
    }

    /** Whether the space after the token is neither one ordinary space nor none. */
    public boolean hasOddSpace() {
        return spaceAfter() && !space.equals(" ");
    }

    /** What all forms of the word share: the lemma, or else the form, in lower case. */
    public String key() {
        return (lemma.isEmpty() ? form : lemma).toLowerCase(Locale.ROOT);
    }

    /** Whether it is tagged as a noun, a name, a verb, an adjective, an adverb or a numeral. */
    public boolean isContentWord() {
        return switch (tag) {
            case "NOUN", "PROPN", "VERB", "ADJ", "ADV", "NUM" -> true;
            default -> false;
        };
    }

    public Token withSpace(String newSpace) {
        return new Token(id, form, lemma, tag, fineTag, features, newSpace);
    }

    /** Returns a copy with a new analysis. The language's own tag no longer holds, and is left empty. */
    public Token analysedAs(String newLemma, String newTag, String newFeatures) {
        return new Token(id, form, newLemma, newTag, "", newFeatures, space);
    }
}
