package mostek.project.remedies;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mostek.language.synthesis.Word;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.translate.decoder.DecodingResult;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.line.InputLine;

/**
 * The other translations that one word of a sentence could have. Each has been checked by translating again.
 *
 * @param source the source word that it translates
 */
public record WordAlternatives(String source, List<Choice> choices) {
    private static final int MOST = 6;

    /** One alternative: its words as they would stand in the sentence, and the decision that brings it about. */
    public record Choice(String words, Review decision) {}

    /**
     * Finds the alternatives to the target word at this position. The result is empty if no source word gave it, or if the
     * sentence comes from the translation memory.
     */
    public static Optional<WordAlternatives> of(FullTranslator translator, String line, int word) {
        InputLine sentence = translator.read(line);
        if (translator.recall(sentence).isPresent()) {
            return Optional.empty();
        }
        DecodingResult now = translator.decode(sentence);
        int position = word < now.words().size() ? now.words().get(word).origin() : -1;
        if (position < 0) {
            return Optional.empty();
        }
        Set<List<String>> seen = new HashSet<>(List.of(lemmas(now.wordsFrom(position))));
        List<Choice> choices = new ArrayList<>();
        for (Rule rule : translator.alternativesAt(sentence, position).stream()
                .limit(2 * MOST)
                .toList()) {
            Review decision = translator.setup().reviews().of(rule).with(Review.State.PREFERRED);
            List<Word> words = choices.size() == MOST
                    ? List.of()
                    : translator
                            .after(translator.setup().reviews().withWithdrawnRivals(List.of(decision)))
                            .decode(sentence)
                            .wordsFrom(position);
            if (!words.isEmpty() && seen.add(lemmas(words))) {
                choices.add(new Choice(words.stream().map(each -> each.form).collect(joining(" ")), decision));
            }
        }
        return Optional.of(
                new WordAlternatives(now.source().get(position).token().form(), choices));
    }

    private static List<String> lemmas(List<Word> words) {
        return words.stream().map(Word::lemma).toList();
    }
}
