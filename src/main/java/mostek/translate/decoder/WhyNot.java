package mostek.translate.decoder;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Sentence;
import mostek.corpus.Wording;
import mostek.language.Language;
import mostek.language.generation.GrammarStep;
import mostek.language.synthesis.SourceWord;
import mostek.metrics.Difference;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.RuleSense;
import mostek.rules.SourcedRule;
import mostek.translate.OutputWriter;
import mostek.translate.comparison.AlignedTranslation;
import mostek.translate.comparison.ReferenceAligner;
import mostek.translate.comparison.TreeComparison;
import mostek.translate.grammar.ClauseRules;
import mostek.translate.line.InputLine;
import mostek.translate.line.InputReader;
import mostek.translate.model.TranslationMemory;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Narrator;

/** Finds why an expected translation is not the best one, by forced decoding. */
public final class WhyNot {
    private static final int MOST_REJECTIONS_TRIED = 6;
    private static final int CANDIDATES = 30;
    private static final int MOST_PATHS = 500;

    private final FullTranslator translator;
    private final DecoderSetup setup;
    private final InputLine sentence;
    private final SentenceSearch search;
    private final List<SourceWord> words;
    private final String expected;
    private final Set<List<Long>> kept = new HashSet<>();
    private final List<Reranker.Result> results;
    private final Hypothesis best;
    private final AlignedTranslation aligned;
    private final List<DiagnosedMismatch> mismatches;

    /**
     * The main reason, and all mismatches.
     *
     * @param expected the expected translation, aligned to the source; empty if the sentence came from memory
     */
    public record Answer(
            WhyNotReason reason, List<DiagnosedMismatch> mismatches, Optional<AlignedTranslation> expected) {}

    /**
     * The result of one forced decoding.
     *
     * @param closest of the sentences with the expected words, the one whose forms differ least
     * @param reached the length of the longest prefix of the expected translation that was built
     */
    private record Attempt(ForcedTarget wanted, Optional<Reranker.Result> closest, int reached) {
        int progress() {
            return closest.map(found -> 3000
                            - wanted.differencesOf(found.generated().forms()).size())
                    .orElseGet(() -> wanted.firstMissing().orElse(1000 + reached));
        }
    }

    private WhyNot(
            FullTranslator translator, InputLine sentence, String expected, Function<Sentence, Alignment> links) {
        this.translator = translator;
        this.sentence = sentence;
        this.expected = expected;
        setup = translator.setup();
        search = translator.searchOf(sentence, false, false);
        words = search.words();
        ChartObserver collector = new ChartObserver() {
            @Override
            public void kept(Hypothesis hypothesis) {
                kept.add(identity(hypothesis));
            }
        };
        results = search.best(collector, CANDIDATES);
        best = results.get(0).hypothesis();
        Language target = setup.model().languages().target();
        AlignedTranslation given = translator.aligned(DecodingResult.of(results.get(0), search));
        Sentence typed = target.withTree(InputReader.wordsOf(expected, target));
        aligned = ReferenceAligner.of(given, typed, links.apply(typed), target);
        mismatches = isExpected(results.get(0))
                ? List.of()
                : TreeComparison.between(given, aligned, target).stream()
                        .map(new CauseFinder(search, results.get(0))::of)
                        .toList();
    }

    /** Answers "Why not this?". {@code links} suggests word links between the sentence and the expected translation. */
    public static Answer find(
            FullTranslator translator, InputLine sentence, String expected, Function<Sentence, Alignment> links) {
        Optional<TranslationMemory.Recalled> recalled = translator.recall(sentence);
        if (recalled.isEmpty()) {
            WhyNot question = new WhyNot(translator, sentence, expected, links);
            return new Answer(question.reason(), question.mismatches, Optional.of(question.aligned));
        }
        SourcedRule pair = recalled.get().rule();
        return new Answer(
                ForcedTarget.same(
                                new OutputWriter(sentence, translator.setup().model())
                                        .write(recalled.get())
                                        .text(),
                                expected)
                        ? WhyNotReason.withoutRules(
                                WhyNotReason.Kind.NONE, tr("That is the best translation."), 0, 0, "")
                        : new WhyNotReason(
                                WhyNotReason.Kind.MEMORY,
                                Narrator.recall(pair, sentence.words().forms()),
                                List.of(pair.rule()),
                                0,
                                sentence.size(),
                                expected.strip(),
                                Optional.empty()),
                List.of(),
                Optional.empty());
    }

    private static List<Long> identity(Hypothesis hypothesis) {
        return List.of((long) hypothesis.start, (long) hypothesis.end, hypothesis.signature());
    }

    private Attempt attempt(Reviews reviews) {
        ForcedTarget wanted =
                new ForcedTarget(expected, setup.model().languages().target(), suppliedByGrammar());
        SentenceSearch held = translator.with(reviews, setup.beam()).searchOf(sentence, false, true);
        FragmentCover cover = held.cover(ChartObserver.NONE, wanted);
        Optional<Reranker.Result> closest = Stream.generate(cover::next)
                .takeWhile(Optional::isPresent)
                .limit(MOST_PATHS)
                .map(Optional::orElseThrow)
                .filter(whole -> wanted.reach(whole.words()) == wanted.words.size())
                .limit(CANDIDATES)
                .map(whole -> held.reranker().finish(whole, Double.MAX_VALUE))
                .min(Comparator.<Reranker.Result>comparingInt(each -> isExpected(each)
                                ? -1
                                : wanted.differencesOf(each.generated().forms()).size())
                        .thenComparingDouble(each -> -each.translation().score()));
        return new Attempt(
                wanted,
                closest,
                cover.allPrefixes()
                        .mapToInt(each -> wanted.reach(each.words()))
                        .max()
                        .orElse(0));
    }

    private boolean isExpected(Reranker.Result result) {
        return ForcedTarget.same(result.translation().text(), expected);
    }

    private WhyNotReason reason() {
        if (isExpected(results.get(0))) {
            return WhyNotReason.withoutRules(WhyNotReason.Kind.NONE, tr("That is the best translation."), 0, 0, "");
        }
        return results.stream()
                .filter(this::isExpected)
                .findFirst()
                .map(this::outscored)
                .orElseGet(() -> {
                    Attempt attempt = attempt(setup.reviews());
                    return attempt.closest()
                            .filter(this::isExpected)
                            .map(this::outscored)
                            .or(this::overridden)
                            .or(() -> rejection(attempt))
                            .or(() -> attempt.closest().map(made -> overruled(made, attempt.wanted())))
                            .orElseGet(() -> NoDerivation.reason(
                                    attempt.wanted(), attempt.reached(), mismatches, words.size(), expected));
                });
    }

    private Set<String> suppliedByGrammar() {
        return results.stream()
                .flatMap(result -> IntStream.range(0, result.generated().words().size())
                        .filter(at -> result.generated().tree().wordOrder.get(at).index < 0)
                        .mapToObj(result.generated().forms()::get))
                .collect(toSet());
    }

    /** The reason when the rules give the expected words, but the generator inflects or changes them otherwise. */
    private WhyNotReason overruled(Reranker.Result made, ForcedTarget wanted) {
        List<String> forms = made.generated().forms();
        Difference first = wanted.differencesOf(forms).stream()
                .findFirst()
                .orElse(new Difference(0, forms.size(), 0, wanted.words.size()));
        List<String> given = forms.subList(first.start(), first.end());
        String missed = String.join(" ", wanted.words.subList(first.otherStart(), first.otherEnd()));
        int origin = forms.isEmpty()
                ? 0
                : made.generated()
                        .words()
                        .get(Math.min(first.start(), forms.size() - 1))
                        .origin();
        // No step of the generator chooses a noun's number, so the last step on that noun or its adjective is not to
        // blame.
        Optional<DiagnosedMismatch> analysed = mismatches.stream()
                .filter(each -> origin >= 0
                        && (each.position() == origin
                                || each.position() == words.get(origin).head()))
                .filter(each -> each.stage() == DiagnosedMismatch.Stage.ANALYSIS
                        && each.mismatch().isOfNumberAlone())
                .findFirst();
        if (analysed.isPresent()) {
            return WhyNotReason.withoutRules(
                    WhyNotReason.Kind.AGREEMENT,
                    analysed.get().mismatch().describe() + ". " + analysed.get().cause(),
                    origin,
                    origin + 1,
                    missed);
        }
        List<GrammarStep> steps =
                search.reranker().generate(made.hypothesis(), true).tree().steps;
        Optional<GrammarStep> last = steps.stream()
                .filter(step -> !Collections.disjoint(step.after(), given))
                .reduce((earlier, later) -> later);
        if (last.isEmpty()) {
            String text = given.isEmpty() || missed.isEmpty()
                    ? tr(
                            "No rule gives {0} for any part of this sentence.",
                            Wording.quoted(missed.isEmpty() ? expected.strip() : missed))
                    : tr(
                            "No rule gives the form {0} here; the rules only give {1}.",
                            Wording.quoted(missed), Narrator.quote(given));
            return WhyNotReason.withoutRules(WhyNotReason.Kind.NO_WORD, text, origin, origin + 1, missed);
        }
        GrammarStep step = last.get();
        boolean agrees = step.construction().isAgreement();
        return new WhyNotReason(
                agrees ? WhyNotReason.Kind.AGREEMENT : WhyNotReason.Kind.GRAMMAR,
                step.describe(),
                List.of(ClauseRules.ruleOf(step.construction()).rule()),
                step.source(),
                step.source() + 1,
                missed.isEmpty() ? String.join(" ", step.before()) : missed,
                Optional.of(derivationOf(made)).filter(any -> agrees));
    }

    private Derivation derivationOf(Reranker.Result result) {
        return search.recorder(false, event -> {}).derivationOf(result, event -> {});
    }

    /** Tries forced decoding without the users' written and preferred rules, since those suppress all others for their words. */
    private Optional<WhyNotReason> overridden() {
        List<Review> undecided = search.rules().obeyedRules().stream()
                .map(rule -> setup.reviews().of(rule).with(Review.State.OPEN))
                .toList();
        return undecided.isEmpty()
                ? Optional.empty()
                : attempt(setup.reviews().with(undecided))
                        .closest()
                        .filter(this::isExpected)
                        .map(this::outscored);
    }

    /** A rejected rule is to blame if the search gets further with it. */
    private Optional<WhyNotReason> rejection(Attempt failed) {
        Reviews reviews = setup.reviews();
        if (!reviews.rejectsAny() || attempt(Reviews.NONE).progress() <= failed.progress()) {
            return Optional.empty();
        }
        Set<String> keys = words.stream()
                .flatMap(word -> Stream.of(word.form(), word.key()))
                .collect(toSet());
        return reviews.all().stream()
                .filter(review -> review.state() == Review.State.REJECTED)
                .filter(review -> RuleSense.of(review.rule()).inputWords().stream()
                        .allMatch(word -> keys.contains(word)
                                || keys.contains(setup.model().keyOf(word))))
                .sorted(Comparator.comparingInt(review -> -review.rule().words().size()))
                .limit(MOST_REJECTIONS_TRIED)
                .filter(review -> attempt(reviews.with(List.of(review.with(Review.State.OPEN))))
                                .progress()
                        > failed.progress())
                .findFirst()
                .map(review -> new WhyNotReason(
                        WhyNotReason.Kind.REJECTED,
                        tr("It needs the rule {0}, which was rejected.", Narrator.spell(review.rule())),
                        List.of(review.rule()),
                        0,
                        0,
                        "",
                        Optional.empty()));
    }

    private WhyNotReason outscored(Reranker.Result result) {
        Hypothesis wanted = result.hypothesis();
        double ahead =
                result.translation().score() - results.get(0).translation().score();
        Optional<Derivation> candidate = Optional.of(derivationOf(result));
        Set<RuleSense> used = best.bottomUp().stream()
                .flatMap(WhyNot::lexicalRule)
                .map(RuleSense::of)
                .collect(toSet());
        List<Rule> rules = wanted.bottomUp().stream()
                .flatMap(WhyNot::lexicalRule)
                .filter(rule -> !used.contains(RuleSense.of(rule)))
                .distinct()
                .toList();
        Optional<Hypothesis> dropped = wanted.bottomUp().stream()
                .filter(each -> each.end > each.start && !kept.contains(identity(each)))
                .findFirst();
        if (ahead > LossExplanation.NOTICEABLE) {
            // Where all its parts were kept, it was the whole that fell out of the beam.
            Hypothesis part = dropped.orElse(wanted);
            List<String> forms = search.reranker().generator.dictionaryForms(part.words());
            return new WhyNotReason(
                    WhyNotReason.Kind.PRUNED,
                    tr(
                            "It would win by {0}, but {1} was pruned in the cell for {2}.",
                            LossExplanation.number(ahead),
                            Narrator.quote(forms),
                            Narrator.quote(search.ordered().forms().subList(part.start, part.end))),
                    rules,
                    part.start,
                    part.end,
                    String.join(" ", forms),
                    candidate);
        }
        return new WhyNotReason(
                WhyNotReason.Kind.LOST,
                LossExplanation.ofWords(mismatches),
                rules,
                0,
                words.size(),
                expected.strip(),
                candidate,
                tr(
                        "The rules can make it, but it lost by {0}, mostly on: {1}.",
                        LossExplanation.number(Math.max(0, -ahead)),
                        LossExplanation.ofScores(setup.weights(), results.get(0), result)));
    }

    private static Stream<Rule> lexicalRule(Hypothesis hypothesis) {
        return Stream.ofNullable(hypothesis.option)
                .map(option -> option.sourced().rule())
                .filter(rule -> !rule.words().isEmpty());
    }
}
