package mostek.project.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.align.Suggestion;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.LanguagePair;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.metrics.Difference;
import mostek.project.contents.Progress;
import mostek.project.learning.Learning;
import mostek.rules.Basis;
import mostek.rules.Body;
import mostek.rules.CountedRule;
import mostek.rules.Review;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.translate.MadeWord;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.decoder.Outcome;
import mostek.translate.grammar.RuleWriting;
import mostek.translate.line.InputReader;
import mostek.translate.line.Line;

/**
 * Decisions that might mend the wrong words of a translation. The sentence is linked to the expected one as a new pair would be,
 * so that a written rule holds words that do translate each other.
 */
final class Corrections {
    private static final int MOST_WORDS = 5;
    /** A translation that more pairs agree on is right elsewhere, and is not offered for rejection. */
    private static final int MOST_PAIRS_AGAINST = 2;

    private final Learning learning;
    private final LanguagePair languages;
    private final FullTranslator translator;
    private final Line sentence;
    private final Outcome outcome;
    private final Pair pair;
    private final Alignment links;

    /** Words of both sides, the last ones included. */
    private record Phrase(int first, int last, int firstTarget, int lastTarget) {}

    Corrections(Learning learning, FullTranslator translator, String line, String expected) {
        this.learning = learning;
        this.translator = translator;
        languages = learning.languages();
        sentence = translator.read(line);
        outcome = translator.outcome(sentence);
        pair = learning.parsers()
                .both(List.of(), Progress.SILENT)
                .complete(Pair.of(
                        0, sentence.words(), InputReader.wordsOf(expected, languages.target()), Optional.empty()));
        links = Suggestion.links(learning.suggestions().forNewPair(pair)).sureOnly();
    }

    /** The smallest first. */
    List<Review> ideas() {
        List<Review> small = new ArrayList<>();
        List<Phrase> phrases = new ArrayList<>();
        for (Difference place :
                Difference.between(outcome.forms(), pair.target().forms())) {
            IntStream.range(place.otherStart(), place.otherEnd())
                    .forEach(word -> phraseAround(word, word).ifPresent(phrase -> {
                        if (phrase.first == phrase.last) {
                            small.addAll(forOneWord(phrase));
                        } else {
                            phrases.add(phrase);
                        }
                    }));
            outcome.words()
                    .subList(place.start(), place.end())
                    .forEach(word -> rejection(word).ifPresent(small::add));
            for (int wider = 0; wider < 4; wider++) {
                phraseAround(place.otherStart() - wider % 2, place.otherEnd() - 1 + wider / 2)
                        .filter(phrase -> phrase.last > phrase.first)
                        .ifPresent(phrases::add);
            }
        }
        return Stream.concat(
                        small.stream(),
                        phrases.stream()
                                .distinct()
                                .sorted(Comparator.comparingInt(phrase -> phrase.last - phrase.first))
                                .flatMap(phrase -> written(
                                        words(pair.source(), phrase.first, phrase.last),
                                        words(pair.target(), phrase.firstTarget, phrase.lastTarget))
                                        .stream()))
                .distinct()
                .toList();
    }

    /** The fewest words round these expected ones that no link leaves. */
    private Optional<Phrase> phraseAround(int firstTarget, int lastTarget) {
        IntSummaryStatistics source = links.links().stream()
                .filter(link -> link.target() >= firstTarget && link.target() <= lastTarget)
                .mapToInt(Link::source)
                .summaryStatistics();
        if (firstTarget < 0
                || lastTarget >= pair.target().size()
                || source.getCount() == 0
                || Math.max(source.getMax() - source.getMin(), lastTarget - firstTarget) >= MOST_WORDS) {
            return Optional.empty();
        }
        IntSummaryStatistics target = IntStream.concat(
                        IntStream.of(firstTarget, lastTarget),
                        links.links().stream()
                                .filter(link -> link.source() >= source.getMin() && link.source() <= source.getMax())
                                .mapToInt(Link::target))
                .summaryStatistics();
        return target.getMin() == firstTarget && target.getMax() == lastTarget
                ? Optional.of(new Phrase(source.getMin(), source.getMax(), firstTarget, lastTarget))
                : phraseAround(target.getMin(), target.getMax());
    }

    /** A rule that there is, or else a dictionary entry. A small word is left alone, as its entry would spoil other sentences. */
    private List<Review> forOneWord(Phrase phrase) {
        int position = IntStream.range(0, outcome.source().size())
                .filter(at -> outcome.source().get(at).place() == phrase.first)
                .findFirst()
                .orElseThrow();
        List<Token> wanted = pair.target().tokens().subList(phrase.firstTarget, phrase.lastTarget + 1);
        List<String> keys = wanted.stream().map(Token::key).toList();
        SourceWord word = outcome.source().get(position);
        if (!word.weighs()
                || outcome.wordsFrom(position).stream()
                        .map(Word::lemma)
                        .toList()
                        .equals(keys)) {
            return List.of();
        }
        Optional<Review> preferred = translator.rivalsAt(sentence, position).stream()
                .filter(rule ->
                        rule.words().stream().map(Body.Terminal::key).toList().equals(keys))
                .findFirst()
                .map(rule -> new Review(rule, Review.State.PREFERRED, "", false));
        String entry = wanted.size() == 1 && !wanted.get(0).lemma().isEmpty()
                ? wanted.get(0).lemma()
                : words(pair.target(), phrase.firstTarget, phrase.lastTarget);
        return Stream.concat(preferred.stream(), written(word.token().form(), entry).stream())
                .toList();
    }

    /** Of the rule that gave a word which is expected nowhere, or of the part of it that did. */
    private Optional<Review> rejection(MadeWord word) {
        String lemma = word.word().lemma().toLowerCase(Locale.ROOT);
        return outcome.useAt(word.origin())
                .filter(any -> word.word().carriesMeaning()
                        && pair.target().tokens().stream()
                                .noneMatch(token -> token.key().equals(lemma)))
                .flatMap(use -> Stream.concat(use.rule().restsOn().stream(), Stream.of(use.rule()))
                        .filter(each ->
                                each.basis() != Basis.UNKNOWN && each.basis().source() != Basis.Source.GRAMMAR)
                        .map(SourcedRule::rule)
                        .filter(rule ->
                                rule.words().stream().anyMatch(own -> own.key().equals(lemma)))
                        .findFirst())
                .filter(any -> pairsThatGive(
                                lemma,
                                outcome.source().get(word.origin()).token().form())
                        <= MOST_PAIRS_AGAINST)
                .map(rule -> translator.setup().reviews().of(rule).with(Review.State.REJECTED));
    }

    private long pairsThatGive(String lemma, String source) {
        return learning.minimalRules().index().lookup(List.of(Symbol.word(source))).exact().stream()
                .filter(each ->
                        each.rule().words().stream().anyMatch(own -> own.key().equals(lemma)))
                .mapToLong(CountedRule::count)
                .sum();
    }

    private static String words(Sentence side, int first, int last) {
        return String.join(" ", side.forms().subList(first, last + 1));
    }

    private Optional<Review> written(String source, String target) {
        boolean opensSentence = pair.target().text().startsWith(target)
                && !pair.target().tokens().get(0).tag().equals("PROPN");
        try {
            return Optional.of(Review.written(RuleWriting.parse(
                    source,
                    opensSentence ? target.substring(0, 1).toLowerCase(Locale.ROOT) + target.substring(1) : target,
                    languages)));
        } catch (IllegalArgumentException looksLikeSlots) {
            return Optional.empty();
        }
    }
}
