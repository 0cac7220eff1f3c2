package mostek.translate.model;

import static java.util.stream.Collectors.joining;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mostek.corpus.Alignment;
import mostek.corpus.Literals;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.Language;
import mostek.language.LanguagePair;
import mostek.language.NumberWords;
import mostek.translate.line.InputLine;
import mostek.translate.line.MarkMatcher;
import mostek.translate.line.Markup;

/**
 * Adapts a pair's translation to a line that differs from the pair's source only in markup, capitals or literals such
 * as numbers.
 */
final class AdaptedTranslation {
    private AdaptedTranslation() {}

    /** The memory key that ignores markup, capitals and literals. Each literal becomes "‹›", which no real text contains. */
    static String keyOf(List<Token> words) {
        return TranslationMemory.keyOf(words.stream()
                .map(word ->
                        Literals.is(word.form()) ? "‹›" : MarkMatcher.isDoubleQuote(word.form()) ? "\"" : word.form())
                .collect(joining(" ")));
    }

    /** The sentence's words without markup. Each token's id is its position in the sentence. */
    static List<Token> wordsOf(Sentence sentence, Language language) {
        return new Markup(Literals.joined(sentence.withIds(at -> at).tokens()), language).words();
    }

    /**
     * The entry's translation with the line's literals. Empty if the translation lacks one of the pair's literals, or
     * if a new number needs other endings, as 5 in place of 2 does in Polish.
     */
    static Optional<TranslationMemory.Recalled> of(
            TranslationMemory.Entry entry, InputLine line, LanguagePair languages) {
        List<Token> source = wordsOf(entry.source(), languages.source());
        List<Token> target = wordsOf(entry.target(), languages.target());
        if (source.size() != line.size()
                || target.isEmpty()
                || !entry.target().multiwords().isEmpty()) {
            return Optional.empty();
        }
        List<Integer> origins = new ArrayList<>(IntStream.range(0, target.size())
                .mapToObj(at -> originOf(at, source, target, entry.links()))
                .toList());
        BitSet taken = new BitSet();
        for (int word = 0; word < source.size(); word++) {
            String old = source.get(word).form();
            String now = line.words().form(word);
            if (Literals.is(old)) {
                int at = IntStream.range(0, target.size())
                        .filter(each ->
                                !taken.get(each) && target.get(each).form().equals(old))
                        .findFirst()
                        .orElse(-1);
                if (at < 0 || !countAlike(old, now, languages.target().numberWords())) {
                    return Optional.empty();
                }
                taken.set(at);
                target.set(at, Token.plain(at, now, target.get(at).space()));
                origins.set(at, word);
            }
        }
        return Optional.of(new TranslationMemory.Recalled(Sentence.of(target), origins, entry.rule()));
    }

    /**
     * The source word that a target word translates, or -1. In a pair with no links, the words are assumed to keep
     * their order.
     */
    private static int originOf(int at, List<Token> source, List<Token> target, Alignment links) {
        if (links.isEmpty() || target.get(at).id() < 0) {
            return at + 1 == target.size() ? source.size() - 1 : at * source.size() / target.size();
        }
        return IntStream.range(0, source.size())
                .filter(word -> links.links().stream()
                        .anyMatch(link -> link.source() == source.get(word).id()
                                && link.target() == target.get(at).id()))
                .boxed()
                .max(Comparator.comparingInt(word -> source.get(word).form().length()))
                .orElse(-1);
    }

    private static boolean countAlike(String one, String other, NumberWords numbers) {
        return governed(one, numbers).equals(governed(other, numbers));
    }

    /** The form that a noun takes after this count. Anything but a whole number or a decimal fraction is treated like 100. */
    private static Object governed(String count, NumberWords numbers) {
        String last = count.replaceFirst(".*[-–\\h]", "");
        return Literals.isNumber(count) && matches(last, "\\d+[.,]\\d+")
                ? "fraction"
                : numbers.ofCounted(
                        Literals.isNumber(count) && matches(last, "\\d{1,9}") ? Integer.parseInt(last) : 100, "nom");
    }
}
