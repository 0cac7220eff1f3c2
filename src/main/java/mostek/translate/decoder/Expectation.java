package mostek.translate.decoder;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;
import mostek.language.Language;
import mostek.language.Orthography;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.translate.grammar.Option;
import mostek.translate.line.InputReader;

/** An expected translation, to which a search can be held. Capitals, spacing and the style of quotation marks are ignored. */
public final class Expectation {
    private static final Pattern QUOTE = Pattern.compile("[„“”«»]|``|''");

    /** As they were typed. */
    final List<String> words = new ArrayList<>();

    private final Synthesis synthesis;
    private final Orthography orthography;
    private final List<String> normal;
    private final Map<Word, BitSet> positions = new HashMap<>();
    private final BitSet offered = new BitSet();

    /** {@code clitics} are the endings that the corpus has as words of their own, and {@code supplied} the words that need no rule. */
    Expectation(String text, Language language, Set<String> clitics, Set<String> supplied) {
        synthesis = language.synthesis();
        orthography = language.orthography();
        for (String word : InputReader.wordsOf(text, language).forms()) {
            int cut = word.length()
                    - clitics.stream()
                            .filter(ending -> word.endsWith(ending)
                                    && orthography.takesEnding(word.substring(0, word.length() - ending.length())))
                            .mapToInt(String::length)
                            .max()
                            .orElse(0);
            Stream.of(word.substring(0, cut), word.substring(cut))
                    .filter(part -> !part.isEmpty() && !supplied.contains(part.toLowerCase(Locale.ROOT)))
                    .forEach(words::add);
        }
        normal = words.stream().map(this::normal).toList();
    }

    private String normal(String word) {
        return QUOTE.matcher(orthography.prepositionBefore(word.toLowerCase(Locale.ROOT), ""))
                .replaceAll("\"");
    }

    public static boolean same(String one, String other) {
        return letters(one).equals(letters(other));
    }

    private static String letters(String text) {
        return QUOTE.matcher(String.join("", TokenizedText.split(TextLines.clean(text)))
                        .toLowerCase(Locale.ROOT))
                .replaceAll("\"");
    }

    /** Where the word stands in the expected translation, in this form or in another. */
    private BitSet positionsOf(Word word) {
        return positions.computeIfAbsent(word, unseen -> {
            Set<String> forms = Stream.concat(Stream.of(word.form), synthesis.otherForms(word))
                    .map(this::normal)
                    .collect(toSet());
            BitSet found = new BitSet();
            IntStream.range(0, normal.size())
                    .filter(i -> forms.contains(normal.get(i)))
                    .forEach(found::set);
            return found;
        });
    }

    /** Notes the words of a rule that fits the sentence, and tells whether all of them are expected. */
    boolean admits(Option option) {
        boolean all = true;
        for (Word word : option.words()) {
            if (word != null) {
                offered.or(positionsOf(word));
                all &= !positionsOf(word).isEmpty();
            }
        }
        return all;
    }

    /** The first expected word that no rule gave in any form. */
    OptionalInt firstMissing() {
        return IntStream.range(0, words.size()).filter(i -> !offered.get(i)).findFirst();
    }

    /** Whether the words, endings aside, stand in a row in the expected translation, or at its very start. */
    boolean allows(Word[] row, boolean opens) {
        if (row.length == 0) {
            return true;
        }
        BitSet starts = positionsOf(row[0]);
        for (int start = starts.nextSetBit(0);
                start == 0 || (start > 0 && !opens);
                start = starts.nextSetBit(start + 1)) {
            int length = 1;
            while (length < row.length && positionsOf(row[length]).get(start + length)) {
                length++;
            }
            if (length == row.length) {
                return true;
            }
        }
        return false;
    }

    /** The positions at which a beginning of the translation has another ending than expected. */
    IntStream wrongForms(Word[] opening) {
        return IntStream.range(0, opening.length)
                .filter(i -> !normal(opening[i].form).equals(normal.get(i)));
    }

    /** How many of the words are in a form that is expected nowhere. */
    long unexpectedForms(Word[] row) {
        return Stream.of(row)
                .filter(word -> !normal.contains(normal(word.form)))
                .count();
    }
}
