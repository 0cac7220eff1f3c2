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
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.translate.steps.Knowledge;
import mostek.translate.steps.LearnedRules;
import mostek.translate.steps.Piece;
import mostek.translate.steps.Solution;
import mostek.translate.steps.Step;
import mostek.translate.steps.WordChoices;

/** Translates what is bound to a pattern's variables: by a direct match, by recursive matches, and last word by word. */
final class Bindings {
    /** Fragments that are less alike are mostly false translations. */
    private static final double LEAST_SCORE = 0.3;
    /** A closed-class word with no partner in this share of its sentences is left out. */
    private static final double LEAST_SHARE = 0.12;

    private static final double USUAL_SHARE = 0.12;

    private static final int MOST_RIVALS = 3;
    private static final int LONGEST_FRAGMENT = 12;

    private final PatternBase base;
    private final Knowledge knowledge;
    private final List<SourceWord> sentence;
    private final int[] terms;
    private final WordChoices choices;
    private final Map<Span, List<List<Piece>>> known = new HashMap<>();

    Bindings(PatternBase base, Knowledge knowledge, List<SourceWord> sentence, int[] terms, WordChoices choices) {
        this.base = base;
        this.knowledge = knowledge;
        this.sentence = sentence;
        this.terms = terms;
        this.choices = choices;
    }

    /** For each of so many target variables its places, and for each place its rival pieces, best first. */
    List<List<List<Piece>>> translate(List<Span> bound, int targets) {
        int[] positions = Span.apart(bound);
        List<Template> direct = bound.size() + targets == 2 ? List.of() : usable(positions, targets);
        if (!direct.isEmpty()) {
            return pieces(direct.get(0), positions, "match").stream()
                    .map(piece -> List.of(List.of(piece)))
                    .toList();
        }
        List<List<Piece>> all = bound.stream()
                .flatMap(span -> known.computeIfAbsent(span, this::recursively).stream())
                .toList();
        return IntStream.range(0, targets)
                .mapToObj(i -> i == 0 ? all : List.<List<Piece>>of())
                .toList();
    }

    /** Ever shorter portions are matched, from the left. */
    private List<List<Piece>> recursively(Span span) {
        List<List<Piece>> places = new ArrayList<>();
        int end;
        for (int start = span.start(); start < span.end(); start = end) {
            end = Math.min(span.end(), start + LONGEST_FRAGMENT);
            while (end > start + 1
                    && usable(IntStream.range(start, end).toArray(), 1).isEmpty()) {
                end--;
            }
            int[] positions = IntStream.range(start, end).toArray();
            List<Piece> found = usable(positions, 1).stream()
                    .map(template -> pieces(template, positions, "match").get(0))
                    .toList();
            places.add(found.isEmpty() ? List.of(wordByWord(start)) : found);
        }
        return places;
    }

    private List<Template> usable(int[] positions, int targets) {
        return isOverruled(positions)
                ? List.of()
                : ranked(
                        base.fragmentsFor(PatternBase.termsAt(terms, positions)).stream()
                                .filter(template ->
                                        Template.runs(template.target).size() == targets),
                        LEAST_SCORE);
    }

    /** Whether a person has a translation of their own for one of these words. */
    boolean isOverruled(int[] positions) {
        return IntStream.of(positions)
                .anyMatch(i -> i != Template.GAP && choices.own(i).isPresent());
    }

    int standing(Template template) {
        return LearnedRules.standing(knowledge.reviews(), () -> template.learned(base.corpus));
    }

    private List<Template> ranked(Stream<Template> templates, double leastScore) {
        return templates
                .filter(template -> standing(template) > (template.score >= leastScore ? -1 : 0))
                .sorted(Comparator.comparingInt(this::standing)
                        .thenComparingDouble(template -> template.places.size() * template.score)
                        .reversed())
                .limit(MOST_RIVALS)
                .toList();
    }

    /** One piece for each run of target words. */
    List<Piece> pieces(Template template, int[] positions, String event) {
        List<Word> words = base.morphemes.wordsFor(template, sentence, positions);
        List<Integer> source =
                IntStream.of(positions).filter(i -> i != Template.GAP).boxed().toList();
        Step step = new Step(
                event,
                source,
                () -> switch (event) {
                    case "base" ->
                        tr(
                                "The base pattern is the one with {0}. It covers {1} of {2} {2|word|words}, and the rest is bound to its variables.",
                                Step.quoted(sentence, source), source.size(), terms.length);
                    case Solution.GAP ->
                        tr(
                                "No pattern has {0} here. The gap is filled with {1}, which occurs in the same pairs.",
                                Step.quoted(sentence, source), Step.quoted(words));
                    default ->
                        tr(
                                "{0} matches a fragment of another pattern, which is aligned with {1}.",
                                Step.quoted(sentence, source), Step.quoted(words));
                },
                () -> template.learned(base.corpus));
        List<Piece> pieces = new ArrayList<>();
        List<Span> sourceRuns = Template.runs(template.source);
        int at = 0;
        for (Span run : Template.runs(template.target)) {
            int length = run.end() - run.start();
            Span from = template.fragments.stream()
                    .filter(local -> local.isTwoSided() && local.target().contains(pieces.size()))
                    .findFirst()
                    .map(local -> sourceRuns.get(local.source().get(0)))
                    .orElse(sourceRuns.get(0));
            int first = at;
            pieces.add(new Piece(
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
                    template.score + standing(template),
                    step));
            at += length;
        }
        return pieces;
    }

    /** A pattern has no links, so the generator goes by the source word that most often becomes this one. */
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

    private Piece wordByWord(int word) {
        Optional<Piece> own = choices.own(word);
        SourceWord source = sentence.get(word);
        if (own.isPresent()
                || !Capitals.beginsSentence(source.form())
                || Character.isDigit(source.form().charAt(0))) {
            Piece piece = own.orElseGet(() -> choices.kept(word));
            return piece.scored(1);
        }
        int occurrences = terms[word] == Terms.UNSEEN ? 0 : base.source.sentencesWith(terms[word]).length;
        Optional<Template> usual =
                ranked(base.wordsFor(terms[word]).stream(), 0).stream().findFirst();
        if (choices.leftOut(word).isPresent()
                && (source.light()
                        || (base.source.isStopWord(terms[word])
                                && usual.filter(template -> template.places.size() > USUAL_SHARE * occurrences)
                                        .isEmpty()
                                && occurrences > 20))) {
            return new Piece(
                    List.of(),
                    List.of(),
                    1,
                    new Step(
                            "word",
                            List.of(word),
                            () -> tr("{0} is left out", Step.quoted(sentence, List.of(word))) + "."));
        }
        Piece listed = choices.unlinked(word).get(0);
        return usual.filter(template -> template.places.size() > 1 || listed.unknown())
                .map(template ->
                        pieces(template, new int[] {word}, Solution.GAP).get(0))
                .orElseGet(() -> listed.scored(0)
                        .with(listed.step().retold(Solution.GAP, () -> tr("No pattern has this word here."))));
    }
}
