package mostek.translate.patterns;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mostek.corpus.Sentence;
import mostek.corpus.Span;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.SourcedRule;
import mostek.translate.model.AnalysedPair;
import mostek.translate.steps.LearnedRules;
import mostek.translate.steps.PieceSequence;
import mostek.translate.steps.Step;
import mostek.translate.steps.StepTranslator;
import mostek.translate.steps.SteppedTranslation;
import mostek.translate.steps.TargetPiece;
import mostek.translate.steps.TrainingData;
import mostek.translate.steps.WordChoices;

/**
 * Recombination (the paper's section 2.3): a base pattern is chosen, its variables are translated, and the results are
 * ranked.
 */
public final class PatternTranslator extends StepTranslator {
    private static final int MOST_BASES = 8;

    private final PatternBase base;
    private final Confidence confidence;

    /** A pattern that fits the input, with the input's position for each of its words. */
    @SuppressWarnings("ArrayRecordComponent") // Fits are never compared.
    private record Fit(TranslationPattern pattern, int[] positions) {}

    /**
     * A position of the translation with its alternative pieces. {@code variable} is the target variable that it is in,
     * or -1.
     */
    private record Position(List<TargetPiece> alternatives, int variable) {}

    public PatternTranslator(TrainingData data, PatternBase base) {
        super(data);
        this.base = base;
        confidence = new Confidence(Stream.concat(
                        data.pairs().stream().map(AnalysedPair::target),
                        data.monolingualText().stream().map(List::of))
                .map(this::termsOf));
    }

    private List<String> termsOf(List<Word> words) {
        return words.stream().map(word -> base.options.entryOf(word).text()).toList();
    }

    public int patternCount() {
        return base.patternCount();
    }

    /** Whether the pairs have every word of the sentence, in that form. Maximal recall counts only such sentences. */
    public Predicate<Sentence> knowsAllWords() {
        Set<String> forms = base.corpus.stream()
                .flatMap(pair -> pair.source().stream())
                .map(SourceWord::form)
                .collect(toSet());
        return sentence -> sentence.forms().stream().allMatch(form -> forms.contains(form.toLowerCase(Locale.ROOT)));
    }

    @Override
    public List<SourcedRule> learned() {
        return LearnedRules.merged(base.all().map(pattern -> pattern.learned(base.corpus)));
    }

    @Override
    protected List<Proposal> propose(List<SourceWord> sentence, WordChoices choices) {
        int[] terms = sentence.stream()
                .limit(lengthBeforeFinalMark(sentence))
                .map(base.options::entryOf)
                .mapToInt(base.source::numberOf)
                .toArray();

        Bindings bindings = new Bindings(base, data, sentence, terms, choices);
        List<Position> ending = terms.length < sentence.size()
                ? List.of(new Position(List.of(choices.kept(terms.length)), -1))
                : List.of();
        List<Proposal> found = new ArrayList<>();
        for (Fit fit : basePatterns(terms, bindings)) {
            found.addAll(variations(
                    Stream.concat(layOut(fit, terms.length, bindings).stream(), ending.stream())
                            .toList(),
                    fit.pattern().cover() / (double) terms.length));
        }
        if (found.isEmpty()) {
            found.addAll(variations(
                    Stream.concat(
                                    bindings.translate(List.of(new Span(0, terms.length)), 1).get(0).stream()
                                            .map(alternatives -> new Position(alternatives, 0)),
                                    ending.stream())
                            .toList(),
                    0));
        }
        found.sort(Comparator.comparingDouble(proposal -> -proposal.sequence().score()));
        return found;
    }

    /** The matching patterns that have the best review rank, and among those the longest cover. */
    private List<Fit> basePatterns(int[] terms, Bindings bindings) {
        Comparator<Fit> better = Comparator.<Fit>comparingInt(fit -> bindings.reviewRank(fit.pattern()))
                .thenComparingInt(fit -> fit.pattern().cover());
        List<Fit> fits = base.patternsWithin(terms)
                .flatMap(pattern -> pattern.match(terms).map(positions -> new Fit(pattern, positions)).stream())
                .filter(fit -> bindings.isTrusted(fit.pattern())
                        && !bindings.isOverruled(fit.positions())
                        && dropsNoMeaning(fit, terms))
                .sorted(better.thenComparingDouble(fit ->
                                fit.pattern().score * fit.pattern().occurrences.size())
                        .reversed())
                .toList();
        return fits.stream()
                .takeWhile(fit -> better.compare(fit, fits.get(0)) == 0)
                .limit(MOST_BASES)
                .toList();
    }

    private boolean dropsNoMeaning(Fit fit, int[] terms) {
        return fit.pattern().variables.stream()
                .filter(local -> local.target().isEmpty())
                .flatMap(local -> boundTo(local, fit, terms.length).stream())
                .flatMapToInt(Span::positions)
                .allMatch(i -> base.source.isStopWord(terms[i]));
    }

    private static List<Span> boundTo(SequenceAligner.Local local, Fit fit, int length) {
        int[] gaps = TranslationPattern.gaps(fit.positions());
        return local.source().stream()
                .map(variable -> gaps[variable])
                .map(at -> new Span(
                        at == 0 ? 0 : fit.positions()[at - 1] + 1,
                        at + 1 == fit.positions().length ? length : fit.positions()[at + 1]))
                .toList();
    }

    private static List<Position> layOut(Fit fit, int length, Bindings bindings) {
        TranslationPattern pattern = fit.pattern();
        Map<Integer, List<List<TargetPiece>>> fillings = new HashMap<>();
        for (SequenceAligner.Local local : pattern.variables) {
            if (local.isTwoSided()) {
                Iterator<List<List<TargetPiece>>> translated = bindings.translate(
                                boundTo(local, fit, length), local.target().size())
                        .iterator();
                local.target().forEach(variable -> fillings.put(variable, translated.next()));
            }
        }
        Iterator<TargetPiece> fragments =
                bindings.pieces(pattern, fit.positions(), "base").iterator();
        List<Position> places = new ArrayList<>();
        int variable = 0;
        for (int j = 0; j < pattern.target.length; j++) {
            if (pattern.target[j] == TranslationPattern.GAP) {
                int number = variable++;
                fillings.getOrDefault(number, List.of())
                        .forEach(alternatives -> places.add(new Position(alternatives, number)));
            } else if (j == 0 || pattern.target[j - 1] == TranslationPattern.GAP) {
                places.add(new Position(List.of(fragments.next()), -1));
            }
        }
        return places;
    }

    /**
     * Hill climbing: it starts from the likeliest pieces, tries each alternative in turn, and keeps it if the
     * confidence rises.
     */
    private List<Proposal> variations(List<Position> places, double covered) {
        Proposal best = proposal(
                places,
                places.stream().map(place -> place.alternatives().get(0)).toList(),
                covered);
        List<Proposal> all = new ArrayList<>(List.of(best));
        for (int i = 0; i < places.size(); i++) {
            for (TargetPiece alternative : places.get(i)
                    .alternatives()
                    .subList(1, places.get(i).alternatives().size())) {
                List<TargetPiece> pieces = new ArrayList<>(best.sequence().pieces());
                pieces.set(i, alternative);
                Proposal other = proposal(places, pieces, covered);
                all.add(other);
                best = other.sequence().score() > best.sequence().score() ? other : best;
            }
        }
        return all;
    }

    private Proposal proposal(List<Position> places, List<TargetPiece> pieces, double covered) {
        int[] words = confidence.numbered(termsOf(new PieceSequence(pieces, 0).words()));
        DoubleSummaryStatistics overlap = new DoubleSummaryStatistics();
        DoubleSummaryStatistics distance = new DoubleSummaryStatistics();
        Map<Integer, Boolean> unfilled = new HashMap<>();
        int at = 0;
        for (int i = 0; i < pieces.size(); i++) {
            TargetPiece piece = pieces.get(i);
            Span span = new Span(at, at + piece.words().size());
            at = span.end();
            if (places.get(i).variable() >= 0 && !piece.words().isEmpty()) {
                unfilled.merge(
                        places.get(i).variable(),
                        piece.step().event().equals(SteppedTranslation.GAP),
                        Boolean::logicalOr);
                overlap.accept(confidence.overlap(words, span));
                distance.accept(piece.score());
            }
        }
        Confidence.Score score = new Confidence.Score(
                confidence.bigrams(words),
                unfilled.isEmpty() ? 1 : overlap.getAverage(),
                unfilled.isEmpty() ? 1 : distance.getAverage(),
                Collections.frequency(unfilled.values(), true) / Math.max(1.0, unfilled.size()));
        Map<String, Float> features = new TreeMap<>(Map.of(
                "bigrams",
                (float) score.bigrams(),
                "overlap",
                (float) score.overlap(),
                "similarity",
                (float) score.distance(),
                "unfilled",
                (float) score.unfilled()));
        List<String> order = List.of("base", "match", "word", SteppedTranslation.GAP);
        Stream<Step> opening = covered > 0
                ? Stream.of()
                : Stream.of(new Step(
                        "base",
                        List.of(),
                        () -> tr("No pattern fits the whole sentence, so its parts are matched one after another.")));
        return new Proposal(
                new PieceSequence(pieces, score.total()),
                Stream.concat(
                                opening,
                                pieces.stream()
                                        .map(TargetPiece::step)
                                        .sorted(Comparator.comparingInt(step -> order.indexOf(step.event()))))
                        .toList(),
                features,
                () -> tr(
                        "The confidence is {0}%: word pairs {1}%, overlap with the target text {2}%, likeness of the fragments {3}%, variables with a gap {4}%.",
                        percent(score.total()),
                        percent(score.bigrams()),
                        percent(score.overlap()),
                        percent(score.distance()),
                        percent(score.unfilled())),
                covered > 0 && score.unfilled() == 0,
                covered);
    }

    private static long percent(double share) {
        return Math.round(100 * share);
    }
}
