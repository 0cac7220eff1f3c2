package mostek.translate.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mostek.language.Capitals;
import mostek.language.Spacing;
import mostek.rules.Body;
import mostek.translate.Translation;

/** Spells out the words of a derivation. */
final class OutputWriter {
    private OutputWriter() {}

    /** Exactly the rules' words, with a space between each two. */
    static List<Translation.Word> tokens(List<Derivation.Output> output) {
        return IntStream.range(0, output.size())
                .mapToObj(i -> word(output.get(i), output.get(i).word().form(), i > 0))
                .toList();
    }

    /** With a writer's spacing, and a capital at the start if the input has one. */
    static List<Translation.Word> runningText(List<InputWord> input, List<Derivation.Output> output) {
        boolean[] spaces = Spacing.spacesBefore(
                output.stream().map(each -> each.word().form()).toList());
        boolean capitalDue = input.stream()
                .map(InputWord::typed)
                .filter(Capitals::beginsSentence)
                .limit(1)
                .anyMatch(Capitals::startsUpper);
        boolean opening = true;
        List<Translation.Word> words = new ArrayList<>();
        for (int i = 0; i < output.size(); i++) {
            Body.Word word = output.get(i).word();
            String text = word.form();
            if (capitalDue) {
                text = Capitals.upperFirst(text);
            } else if (!opening && word.spelling() == Body.Spelling.OPENING_CAPITAL) {
                text = Capitals.lowerFirst(text);
            }
            capitalDue &= !Capitals.beginsSentence(text);
            opening = text.matches("[.!?]") || (opening && !Capitals.beginsSentence(text));
            words.add(word(output.get(i), text, spaces[i] && word.spelling() != Body.Spelling.CLITIC));
        }
        return words;
    }

    private static Translation.Word word(Derivation.Output output, String text, boolean spaceBefore) {
        return new Translation.Word(text, spaceBefore, output.from() instanceof Item.Unknown);
    }
}
