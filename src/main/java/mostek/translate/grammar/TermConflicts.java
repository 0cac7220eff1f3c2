package mostek.translate.grammar;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mostek.rules.Rule;
import mostek.translate.model.TranslationModel;

/** Checks whether the translation of a compound or a set phrase contradicts a user's term for one of its parts. */
final class TermConflicts {
    /** The shortest common prefix that shows two words to be related, as "sieciowy" and "sieć" are. */
    private static final int STEM = 3;

    private TermConflicts() {}

    /**
     * Whether the words lack the term's translation, and have a rival from the dictionary or the pairs (or no rival is
     * known).
     */
    static boolean contradict(List<String> words, Rule term, TranslationModel model) {
        String source = term.input().get(0).text().toLowerCase(Locale.ROOT);
        List<String> lexemes = words.stream().map(word -> lexemeOf(word, model)).toList();
        if (term.words().stream().allMatch(own -> lexemes.contains(lexemeOf(own.form(), model)))) {
            return false;
        }
        List<String> rivals = Stream.concat(
                        Stream.of(source, source + "-")
                                .flatMap(key -> model.dictionary.startingWith(key).stream())
                                .filter(entry -> entry.source().size() == 1)
                                .flatMap(entry -> entry.target().stream())
                                .map(word -> lexemeOf(word, model)),
                        model.table.usualTargetsOf(source).stream())
                .filter(rival -> rival.length() >= STEM)
                .toList();
        return rivals.isEmpty()
                || lexemes.stream()
                        .anyMatch(word -> rivals.stream()
                                .anyMatch(
                                        rival -> word.regionMatches(0, rival, 0, Math.max(STEM, rival.length() - 2))));
    }

    private static String lexemeOf(String form, TranslationModel model) {
        return model.synthesis().listed(form, "").lexeme();
    }
}
