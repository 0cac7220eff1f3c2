package mostek.translate.decoder;

import static java.util.stream.Collectors.toSet;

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
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.metrics.Difference;
import mostek.translate.grammar.TranslationOption;
import mostek.translate.line.InputReader;

/** The expected translation in forced decoding. Capitals, spacing and the style of quotation marks are ignored. */
public final class ForcedTarget {
    private static final Pattern QUOTE = Pattern.compile("[„“”«»]|``|''");

    /** The expected words, as they were typed. */
    final List<String> words;

    private final Synthesis synthesis;
    private final Orthography orthography;
    private final List<String> normal;
    private final List<String> lexemes;
    private final Map<Word, BitSet> positions = new HashMap<>();
    private final BitSet offered = new BitSet();

    /** The words that no rule has to give, as the generator may add them. */
    private final BitSet optional = new BitSet();

    /**
     * {@code supplied} are the words that the generator has added to other translations of the sentence, so no rule
     * need give them.
     */
    ForcedTarget(String text, Language language, Set<String> supplied) {
        synthesis = language.synthesis();
        orthography = language.orthography();
        words = InputReader.wordsOf(text, language).forms();
        normal = words.stream().map(this::normal).toList();
        List<Word> read =
                normal.stream().map(form -> synthesis.listed(form, "")).toList();
        lexemes = read.stream().map(Word::lexeme).toList();
        int[] served = language.targetGrammar().hostPositions(read.toArray(new Word[0]));
        for (int at = 0; at < served.length; at++) {
            optional.set(
                    at,
                    served[at] >= 0
                            || supplied.contains(normal.get(at))
                            || normal.get(at).equals(","));
        }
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
                    .filter(i -> forms.contains(normal.get(i)) || lexemes.get(i).equals(word.lexeme()))
                    .forEach(found::set);
            return found;
        });
    }

    /** Whether all words of the option are expected. It also records them as offered, for {@link #firstMissing}. */
    boolean admits(TranslationOption option) {
        boolean all = true;
        for (Word word : option.output().content()) {
            offered.or(positionsOf(word));
            all &= !positionsOf(word).isEmpty();
        }
        return all;
    }

    /** The first expected word that no rule gave in any form. */
    OptionalInt firstMissing() {
        return IntStream.range(0, words.size())
                .filter(i -> !offered.get(i) && !optional.get(i))
                .findFirst();
    }

    /** Whether the words, endings aside, occur consecutively somewhere in the expected translation. */
    boolean allows(List<RuleWord> row) {
        BitSet anywhere = new BitSet();
        anywhere.set(0, words.size() + 1);
        return !after(anywhere, row).isEmpty();
    }

    /** How many expected words the given words cover as a prefix of the translation, or -1 if they are no prefix of it. */
    int reach(List<RuleWord> row) {
        BitSet start = new BitSet();
        start.set(0);
        return after(start, row).length() - 1;
    }

    /** The positions in the expected translation that are reached by reading the words from any of the {@code starts}. */
    private BitSet after(BitSet starts, List<RuleWord> row) {
        BitSet reached = skipping(starts);
        for (RuleWord word :
                row.stream().filter(each -> !each.has(RuleWord.BOUND)).toList()) {
            reached.and(positionsOf(word.word()));
            BitSet next = new BitSet();
            reached.stream().forEach(at -> next.set(at + 1));
            reached = skipping(next);
        }
        return reached;
    }

    private BitSet skipping(BitSet reached) {
        for (int at = reached.nextSetBit(0); at >= 0; at = reached.nextSetBit(at + 1)) {
            reached.set(at + 1, reached.get(at + 1) || optional.get(at));
        }
        return reached;
    }

    /** The diff from the given forms to the expected words. */
    List<Difference> differencesOf(List<String> forms) {
        return Difference.between(forms.stream().map(this::normal).toList(), normal);
    }
}
