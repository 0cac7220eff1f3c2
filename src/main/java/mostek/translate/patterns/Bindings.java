package mostek.translate.patterns;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Span;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.translate.steps.LearnedRules;
import mostek.translate.steps.Step;
import mostek.translate.steps.SteppedTranslation;
import mostek.translate.steps.TargetPiece;
import mostek.translate.steps.TrainingData;
import mostek.translate.steps.WordChoices;

/** Translates what is bound to a pattern's variables: by a direct match, by recursive matches, and last word by word. */
final class Bindings {
    /** The least similarity of a usable pattern or fragment pair. Those below it are mostly false translations. */
    private static final double LEAST_SCORE = 0.3;
    /** The least lexical probability at which a source word is taken as the origin of a target word. */
    private static final double LEAST_SHARE = 0.12;

    /** A stop word is left out unless it has one translation in more than this share of its sentences. */
    private static final double USUAL_SHARE = 0.12;

    private static final int MOST_ALTERNATIVES = 3;
    private static final int LONGEST_FRAGMENT = 12;

    private final PatternBase base;
    private final TrainingData data;
    private final List<SourceWord> sentence;
    private final int[] terms;
    private final WordChoices choices;
    private final Map<Span, List<List<TargetPiece>>> known = new HashMap<>();

    Bindings(PatternBase base, TrainingData data, List<SourceWord> sentence, int[] terms, WordChoices choices) {
        this.base = base;
        this.data = data;
        this.sentence = sentence;
        this.terms = terms;
        this.choices = choices;
    }

    /** Translates bound spans into {@code targets} variables. The result is indexed by variable, output position and rank. */
    List<List<List<TargetPiece>>> translate(List<Span> bound, int targets) {
        int[] positions = TranslationPattern.positionsOf(bound);
        List<TranslationPattern> direct = bound.size() + targets == 2 ? List.of() : usable(positions, targets);
        if (!direct.isEmpty()) {
            return pieces(direct.get(0), positions, "match").stream()
                    .map(piece -> List.of(List.of(piece)))
                    .toList();
        }
        List<List<TargetPiece>> all = bound.stream()
                .flatMap(span -> known.computeIfAbsent(span, this::recursively).stream())
                .toList();
        return IntStream.range(0, targets)
                .mapToObj(i -> i == 0 ? all : List.<List<TargetPiece>>of())
                .toList();
    }

    /** Translates a span from left to right, each time by the longest known fragment. */
    private List<List<TargetPiece>> recursively(Span span) {
        List<List<TargetPiece>> places = new ArrayList<>();
        int end;
        for (int start = span.start(); start < span.end(); start = end) {
            end = Math.min(span.end(), start + LONGEST_FRAGMENT);
            while (end > start + 1
                    && usable(IntStream.range(start, end).toArray(), 1).isEmpty()) {
                end--;
            }
            int[] positions = IntStream.range(start, end).toArray();
            List<TargetPiece> found = usable(positions, 1).stream()
                    .map(pattern -> pieces(pattern, positions, "match").get(0))
                    .toList();
            places.add(found.isEmpty() ? List.of(wordByWord(start)) : found);
        }
        return places;
    }

    private List<TranslationPattern> usable(int[] positions, int targets) {
        return isOverruled(positions)
                ? List.of()
                : ranked(base.fragmentsFor(PatternBase.termsAt(terms, positions)).stream()
                        .filter(pattern ->
                                TranslationPattern.runs(pattern.target).size() == targets)
                        .filter(this::isTrusted));
    }

    /** Whether a user's rule translates one of these words. */
    boolean isOverruled(int[] positions) {
        return IntStream.of(positions)
                .anyMatch(i ->
                        i != TranslationPattern.GAP && choices.fromUserRule(i).isPresent());
    }

    int reviewRank(TranslationPattern pattern) {
        return LearnedRules.reviewRank(data.reviews(), () -> pattern.learned(base.corpus));
    }

    /** Whether a pattern may be used: it is not rejected, and either its sides are similar or a user has approved it. */
    boolean isTrusted(TranslationPattern pattern) {
        return reviewRank(pattern) > (pattern.score >= LEAST_SCORE ? -1 : 0);
    }

    private List<TranslationPattern> ranked(Stream<TranslationPattern> patterns) {
        return patterns.sorted(Comparator.comparingInt(this::reviewRank)
                        .thenComparingDouble(pattern -> pattern.occurrences.size() * pattern.score)
                        .reversed())
                .limit(MOST_ALTERNATIVES)
                .toList();
    }

    /** The pattern's target side, as one piece for each run of words. */
    List<TargetPiece> pieces(TranslationPattern pattern, int[] positions, String event) {
        List<Word> words = base.morphemes.wordsFor(pattern, sentence, positions);
        List<Integer> source = IntStream.of(positions)
                .filter(i -> i != TranslationPattern.GAP)
                .boxed()
                .toList();
        Step step = new Step(
                event,
                source,
                () -> switch (event) {
                    case "base" ->
                        tr(
                                "The base pattern is the one with {0}. It covers {1} of {2} {2|word|words}, and the rest is bound to its variables.",
                                Step.quoted(sentence, source), source.size(), terms.length);
                    case SteppedTranslation.GAP ->
                        tr(
                                "No pattern has {0} here. The gap is filled with {1}, which occurs in the same pairs.",
                                Step.quoted(sentence, source), Step.quoted(words));
                    default ->
                        tr(
                                "{0} matches a fragment of another pattern, which is aligned with {1}.",
                                Step.quoted(sentence, source), Step.quoted(words));
                },
                () -> pattern.learned(base.corpus));
        List<TargetPiece> pieces = new ArrayList<>();
        List<Span> sourceRuns = TranslationPattern.runs(pattern.source);
        int at = 0;
        for (Span run : TranslationPattern.runs(pattern.target)) {
            int length = run.end() - run.start();
            Span from = pattern.fragments.stream()
                    .filter(local -> local.isTwoSided() && local.target().contains(pieces.size()))
                    .findFirst()
                    .map(local -> sourceRuns.get(local.source().get(0)))
                    .orElse(sourceRuns.get(0));
            int first = at;
            pieces.add(new TargetPiece(
                    IntStream.range(0, length)
                            .mapToObj(k -> new RuleWord(
                                    words.get(first + k),
                                    originOf(
                                            words.get(first + k),
                                            source,
                                            positions[from.start() + k * (from.end() - from.start()) / length]),
                                    RuleWord.SAME_USE))
                            .toList(),
                    List.of(),
                    pattern.score + reviewRank(pattern),
                    step));
            at += length;
        }
        return pieces;
    }

    /**
     * The source position of a target word. A pattern has no links, so it is the word that most often translates as
     * this one.
     */
    private int originOf(Word word, List<Integer> source, int byPlace) {
        int best = byPlace;
        double most = LEAST_SHARE;
        for (int position : source) {
            double share = choices.chanceOf(position, word);
            best = share > most ? position : best;
            most = Math.max(most, share);
        }
        return best;
    }

    private TargetPiece wordByWord(int word) {
        Optional<TargetPiece> own = choices.fromUserRule(word);
        SourceWord source = sentence.get(word);
        if (own.isPresent()
                || !Capitals.isWordLike(source.form())
                || Character.isDigit(source.form().charAt(0))) {
            TargetPiece piece = own.orElseGet(() -> choices.kept(word));
            return piece.scored(1);
        }
        int occurrences = terms[word] == Vocabulary.UNSEEN ? 0 : base.source.sentencesWith(terms[word]).length;
        Optional<TranslationPattern> usual =
                ranked(base.wordsFor(terms[word]).stream().filter(pattern -> reviewRank(pattern) >= 0)).stream()
                        .findFirst();
        if (choices.leftOut(word).isPresent()
                && (source.light()
                        || (base.source.isStopWord(terms[word])
                                && usual.filter(pattern -> pattern.occurrences.size() > USUAL_SHARE * occurrences)
                                        .isEmpty()
                                && occurrences > 20))) {
            return new TargetPiece(
                    List.of(),
                    List.of(),
                    1,
                    new Step(
                            "word",
                            List.of(word),
                            () -> tr("{0} is left out", Step.quoted(sentence, List.of(word))) + "."));
        }
        TargetPiece listed = choices.unlinked(word).get(0);
        return usual.filter(pattern -> pattern.occurrences.size() > 1 || listed.unknown())
                .map(pattern -> pieces(pattern, new int[] {word}, SteppedTranslation.GAP)
                        .get(0))
                .orElseGet(() -> listed.scored(0)
                        .with(listed.step()
                                .withEvent(SteppedTranslation.GAP, () -> tr("No pattern has this word here."))));
    }
}
