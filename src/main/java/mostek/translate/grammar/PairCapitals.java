package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;

/** Decides whether a target word's capitals belong to the word, or only to the pair that it comes from. */
final class PairCapitals {
    private PairCapitals() {}

    /** A common noun that its pair writes like a name becomes the plain word, so that it can be declined. */
    static Word asCommonNoun(Word word, SourceWord pairWord, SourceWord inputWord, SentenceContext context) {
        return inputWord.token().tag().equals("NOUN")
                        && !inputWord.morph().has(MorphFeatures.Flag.LABEL)
                        && !pairWord.morph().has(MorphFeatures.Flag.LABEL)
                        && (!word.inflects || Capitals.startsUpper(word.form))
                        && !word.form.equalsIgnoreCase(inputWord.form())
                ? isAllCaps(word.form) && isAllCaps(inputWord.token().form())
                        ? ListedWords.inLowerCase(word, context.model.synthesis())
                        : ListedWords.decapitalised(
                                word, word.tag().equals("ADJ") ? "ADJ" : "NOUN", context.model.synthesis())
                : word;
    }

    static boolean isAllCaps(String form) {
        return form.length() > 2 && Character.isUpperCase(form.charAt(1)) && Character.isUpperCase(form.charAt(2));
    }

    /** Whether a capital in the pair must be dropped here, because the sentence's word is neither a label nor a name. */
    static boolean isLabelOnlyInPair(SourceWord pairWord, SourceWord inputWord) {
        String tag = inputWord.token().tag();
        return !inputWord.morph().has(MorphFeatures.Flag.LABEL)
                && !tag.equals("PROPN")
                && (pairWord.morph().has(MorphFeatures.Flag.LABEL) || !matches(tag, "NOUN|X|"));
    }

    /** Whether the word is in all caps only because its pair, or its source word in that pair, is. */
    static boolean isAllCapsOnlyInPair(Word word, SourceWord pairWord, SourceWord inputWord, boolean pairInCapitals) {
        return !isAllCaps(inputWord.token().form())
                && !word.form.equalsIgnoreCase(inputWord.form())
                && (pairInCapitals
                        || ((isAllCaps(word.form) || word.isPreposition())
                                && isAllCaps(pairWord.token().form())));
    }
}
