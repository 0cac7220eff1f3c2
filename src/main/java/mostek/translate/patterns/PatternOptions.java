package mostek.translate.patterns;

import java.util.Locale;
import java.util.Set;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;

/**
 * How patterns are extracted.
 *
 * @param threshold the fewest pairs in which words must occur together
 * @param stopWords more closed-class words of either language, in lower case
 */
public record PatternOptions(Variant variant, int threshold, Set<String> stopWords) {
    public static final PatternOptions DEFAULT = new PatternOptions(Variant.LEMMAS, 2, Set.of());
    public static final int HIGHEST_THRESHOLD = 10;

    /** What counts as the same word. */
    public enum Variant {
        SURFACE,
        LEMMAS,
        TAGGED;

        String termOf(String form, String lemma, String tag) {
            return switch (this) {
                case SURFACE -> form.toLowerCase(Locale.ROOT);
                case LEMMAS -> lemma.toLowerCase(Locale.ROOT);
                case TAGGED -> lemma.toLowerCase(Locale.ROOT) + "\t" + tag;
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Vocabulary.Entry entryOf(SourceWord word) {
        return entry(
                word.form(),
                word.key(),
                word.token().tag(),
                word.carriesMeaning() || word.token().tag().equals("ADV"));
    }

    Vocabulary.Entry entryOf(Word word) {
        return entry(
                word.form,
                word.lemma(),
                word.tag(),
                (word.carriesMeaning() && Capitals.isWordLike(word.form)) || word.role == Word.Role.NEGATION);
    }

    private Vocabulary.Entry entry(String form, String lemma, String tag, boolean open) {
        return new Vocabulary.Entry(
                variant.termOf(form, lemma, tag),
                open
                        && !stopWords.contains(form.toLowerCase(Locale.ROOT))
                        && !stopWords.contains(lemma.toLowerCase(Locale.ROOT)));
    }
}
