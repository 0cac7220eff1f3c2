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
 * What else a word of a translation could be. Each choice has been tried.
 *
 * @param source the word that it translates
 */
public record WordAlternatives(String source, List<Choice> choices) {
    private static final int MOST = 6;

    /** With the decision that brings it about, and the words as they then stand in the sentence. */
    public record Choice(String words, Review decision) {}

    /** Empty for a word that no source word gave, and for a sentence that comes from memory. */
    public static Optional<WordAlternatives> of(FullTranslator translator, String line, int word) {
        InputLine sentence = translator.read(line);
        if (translator.recall(sentence).isPresent()) {
            return Optional.empty();
        }
        DecodingResult now = translator.outcome(sentence);
        int position = word < now.words().size() ? now.words().get(word).origin() : -1;
        if (position < 0) {
            return Optional.empty();
        }
        Set<List<String>> seen = new HashSet<>(List.of(lemmas(now.wordsFrom(position))));
        List<Choice> choices = new ArrayList<>();
        for (Rule rule :
                translator.rivalsAt(sentence, position).stream().limit(2 * MOST).toList()) {
            Review decision = translator.setup().reviews().of(rule).with(Review.State.PREFERRED);
            List<Word> words = choices.size() == MOST
                    ? List.of()
                    : translator
                            .after(translator.setup().reviews().replacing(List.of(decision)))
                            .outcome(sentence)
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
