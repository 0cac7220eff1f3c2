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

/** A pair's translation, fitted to a line that differs from its source only in markup, capitals, numbers and other literals. */
final class AdaptedTranslation {
    private AdaptedTranslation() {}

    /** What such sentences share. No text has these brackets round nothing. */
    static String keyOf(List<Token> words) {
        return TranslationMemory.keyOf(words.stream()
                .map(word ->
                        Literals.is(word.form()) ? "‹›" : MarkMatcher.isDoubleQuote(word.form()) ? "\"" : word.form())
                .collect(joining(" ")));
    }

    /** Each has its position in the sentence as its id. */
    static List<Token> wordsOf(Sentence sentence, Language language) {
        return new Markup(Literals.joined(sentence.withIds(at -> at).tokens()), language).words();
    }

    /** Empty where the translation lacks a literal that differs, or another number would need other endings. */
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

    /** In a pair with no links, the words are taken to keep their order. */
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

    /** Any count but a whole number is taken for a large one. */
    private static Object governed(String count, NumberWords numbers) {
        String last = count.replaceFirst(".*[-–\\h]", "");
        return Literals.isNumber(count) && matches(last, "\\d+[.,]\\d+")
                ? "fraction"
                : numbers.ofCounted(
                        Literals.isNumber(count) && matches(last, "\\d{1,9}") ? Integer.parseInt(last) : 100, "nom");
    }
}
