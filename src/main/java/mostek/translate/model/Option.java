package mostek.translate.model;

import java.util.ArrayList;
import java.util.List;
import mostek.language.PhraseTrees;
import mostek.language.synthesis.Word;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A rule made ready for one place in a sentence.
 *
 * @param words the output, with a gap for each slot
 * @param origins for each word, the position of the source word that it translates, or -1; for a gap, the number of its slot
 */
@SuppressWarnings("ArrayRecordComponent") // Options are never compared, and lists would slow the inner loop.
public record Option(
        List<Symbol> input, String label, @Nullable Word[] words, int[] origins, float[] features, Basis basis) {
    /** A slot with this label takes any phrase. */
    public static final String ANY_LABEL = "XP";

    /** Counts the words, which every rule has to. */
    public Option {
        features[Feature.RULES.slot] =
                basis.kind() == Basis.Kind.GRAMMAR || basis.kind() == Basis.Kind.SEQUENCE ? 0 : 1;
        for (Word word : words) {
            features[Feature.WORDS.slot] += word == null ? 0 : 1;
            features[Feature.CONTENT_WORDS.slot] += word != null && word.carriesMeaning() ? 1 : 0;
        }
    }

    /** As the rule that a person sees. */
    public Rule rule() {
        List<String> slots =
                input.stream().filter(Symbol::slot).map(Symbol::text).toList();
        List<Body> parts = new ArrayList<>();
        for (int i = 0; i < words.length; i++) {
            Word word = words[i];
            parts.add(
                    word == null
                            ? new Body.Slot(origins[i], slots.get(origins[i]))
                            : word.tag().isEmpty()
                                            || (words.length == 1 && word.tag().equals(label))
                                    ? shown(word)
                                    : new Body.Phrase(word.tag(), List.of(shown(word))));
        }
        return new Rule(input, new Body.Phrase(words.length == 0 ? "" : label, parts));
    }

    private static Body.Terminal shown(Word word) {
        return new Body.Terminal(word.form, word.lemma(), word.reading.features());
    }

    /** The label of a phrase that a word heads; a function word keeps its part of speech. */
    static String labelOf(String tag) {
        String phrase = PhraseTrees.phraseOf(tag);
        return phrase.equals("XP") && !tag.isEmpty() && !tag.equals("X") ? tag : phrase;
    }
}
