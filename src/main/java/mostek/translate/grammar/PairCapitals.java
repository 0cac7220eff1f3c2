package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;

/** Tells the capitals that belong to a target word from those that it owes to its pair. */
final class PairCapitals {
    private PairCapitals() {}

    /** A common noun that its pair writes like a name becomes the plain word, so that it can be declined. */
    static Word asCommonNoun(Word word, SourceWord then, SourceWord now, SentenceContext context) {
        return now.token().tag().equals("NOUN")
                        && !now.morph().has(MorphFeatures.Flag.LABEL)
                        && !then.morph().has(MorphFeatures.Flag.LABEL)
                        && (!word.inflects || Capitals.startsUpper(word.form))
                        && !word.form.equalsIgnoreCase(now.form())
                ? isShouted(word.form) && isShouted(now.token().form())
                        ? ListedWords.inLowerCase(word, context.model.synthesis())
                        : ListedWords.unlabelled(
                                word, word.tag().equals("ADJ") ? "ADJ" : "NOUN", context.model.synthesis())
                : word;
    }

    static boolean isShouted(String form) {
        return form.length() > 2 && Character.isUpperCase(form.charAt(1)) && Character.isUpperCase(form.charAt(2));
    }

    /** A capital marks a label, or polite address. Any other word that has one in its pair owes it to that pair. */
    static boolean isNamedOnlyThere(SourceWord then, SourceWord now) {
        String tag = now.token().tag();
        return !now.morph().has(MorphFeatures.Flag.LABEL)
                && !tag.equals("PROPN")
                && (then.morph().has(MorphFeatures.Flag.LABEL) || !matches(tag, "NOUN|X|"));
    }

    /** Whether the word is in capitals only because its pair, or its source word there, is. */
    static boolean areOfPair(Word word, SourceWord then, SourceWord now, boolean pairInCapitals) {
        return !isShouted(now.token().form())
                && !word.form.equalsIgnoreCase(now.form())
                && (pairInCapitals
                        || ((isShouted(word.form) || word.isPreposition())
                                && isShouted(then.token().form())));
    }
}
