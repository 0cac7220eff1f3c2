package mostek.translate.decoder;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Texts;
import mostek.corpus.Wording;
import mostek.language.synthesis.ClauseGrammar;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.RuleSense;
import mostek.translate.OutputWriter;
import mostek.translate.grammar.ClauseRules;
import mostek.translate.line.Line;
import mostek.translate.model.ScoreGroup;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Narrator;

/** Finds why an expected translation is not the best one, by searching again for that translation alone. */
public final class WhyNot {
    private static final int MOST_REJECTIONS_TRIED = 6;
    private static final int MOST_GROUPS = 3;
    private static final int CANDIDATES = 30;
    private static final float NOTICEABLE = 0.05f;

    private final DecoderSetup setup;
    private final List<SourceWord> words;
    private final List<String> forms;
    private final String expected;
    private final Set<List<Object>> kept = new HashSet<>();
    private final Set<String> clitics = new HashSet<>();
    private final ClauseRules.Ordered ordered;
    private final Finisher finisher;
    private final List<Finisher.Result> results;
    private final Hypothesis best;

    /** A search that was held to the expected translation. {@code furthest} is the longest beginning of it that was made. */
    private record Attempt(Expectation wanted, Optional<Hypothesis> whole, Hypothesis furthest) {
        int progress() {
            return whole.map(
                            found -> 3000 - (int) wanted.wrongForms(found.words).count())
                    .orElseGet(() -> wanted.firstMissing().orElse(1000 + furthest.words.length));
        }

        boolean succeeded() {
            return whole.filter(
                            found -> wanted.wrongForms(found.words).findAny().isEmpty())
                    .isPresent();
        }
    }

    private WhyNot(FullTranslator translator, Line sentence, String expected) {
        setup = translator.setup();
        this.expected = expected;
        ordered = translator.ordered(sentence);
        forms = ordered.forms();
        words = ordered.words();
        finisher = new Finisher(setup, translator.clauses(), words, sentence);
        List<Hypothesis> found = new FullChart(
                        setup,
                        words,
                        new FullChart.Observer() {
                            @Override
                            public void kept(Hypothesis hypothesis) {
                                kept.add(identity(hypothesis));
                                Stream.of(hypothesis.words)
                                        .filter(word -> word.clitic)
                                        .forEach(word -> clitics.add(word.form));
                            }
                        },
                        Optional.empty())
                .search();
        results = finisher.best(found, CANDIDATES);
        best = results.get(0).hypothesis();
    }

    public static Reason find(FullTranslator translator, Line sentence, String expected) {
        return translator
                .recall(sentence)
                .map(pair -> Expectation.same(
                                new OutputWriter(sentence, translator.setup().model())
                                        .write(pair)
                                        .text(),
                                expected)
                        ? simple(Reason.Kind.NONE, tr("That is the best translation."), 0, 0, "")
                        : new Reason(
                                Reason.Kind.MEMORY,
                                Narrator.recall(pair.rule()),
                                List.of(pair.rule().rule()),
                                0,
                                sentence.size(),
                                expected.strip(),
                                Optional.empty()))
                .orElseGet(() -> new WhyNot(translator, sentence, expected).reason());
    }

    private static List<Object> identity(Hypothesis hypothesis) {
        return List.of(hypothesis.start, hypothesis.end, hypothesis.text());
    }

    private Attempt attempt(DecoderSetup searcher) {
        Expectation wanted =
                new Expectation(expected, setup.model().languages().target(), clitics, suppliedByGrammar());
        FullChart chart = new FullChart(searcher, words, FullChart.Observer.NONE, Optional.of(wanted));
        Optional<Hypothesis> whole = chart.search().stream()
                .filter(each -> each.words.length == wanted.words.size())
                .findFirst();
        return new Attempt(wanted, whole, chart.longestOpening());
    }

    private Reason reason() {
        if (Expectation.same(results.get(0).translation().text(), expected)) {
            return simple(Reason.Kind.NONE, tr("That is the best translation."), 0, 0, "");
        }
        Optional<Finisher.Result> rival = results.stream()
                .filter(each -> Expectation.same(each.translation().text(), expected))
                .findFirst();
        if (rival.isPresent()) {
            return outscored(rival.get());
        }
        Attempt attempt = attempt(setup);
        Optional<Finisher.Result> made = attempt.whole().map(whole -> finisher.finish(whole, Float.MAX_VALUE));
        if (made.filter(each -> Expectation.same(each.translation().text(), expected))
                .isPresent()) {
            return outscored(made.get());
        }
        return attempt.succeeded()
                ? overruled(made.orElseThrow())
                : rejection(attempt).orElseGet(() -> impossible(attempt));
    }

    /** The words that no rule has to give, as the clause grammar adds them to the best translation. */
    private Set<String> suppliedByGrammar() {
        return results.get(0).built().words().stream()
                .filter(word -> word.index() < 0)
                .map(word -> word.word().form)
                .filter(form -> !best.forms().contains(form))
                .collect(toSet());
    }

    /** The rules can make it, but the clause grammar then changes it. */
    private Reason overruled(Finisher.Result made) {
        if (made.built().changes().isEmpty()
                || made.hypothesis().bottomUp().anyMatch(each -> each.joint.clash() != null)) {
            return outscored(made);
        }
        ClauseGrammar.Change change = made.built().changes().get(0);
        return new Reason(
                Reason.Kind.GRAMMAR,
                change.describe(),
                List.of(ClauseRules.ruleOf(change.construction()).rule()),
                change.source(),
                change.source() + 1,
                String.join(" ", change.before()),
                Optional.empty());
    }

    private static Reason simple(Reason.Kind kind, String text, int start, int end, String target) {
        return new Reason(kind, text, List.of(), start, end, target, Optional.empty());
    }

    /** A rejected rule is to blame if the search gets further with it. */
    private Optional<Reason> rejection(Attempt failed) {
        Reviews reviews = setup.reviews();
        if (!reviews.rejectsAny() || attempt(setup.with(Reviews.NONE)).progress() <= failed.progress()) {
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
                .filter(review -> attempt(setup.with(reviews.with(List.of(review.with(Review.State.OPEN)))))
                                .progress()
                        > failed.progress())
                .findFirst()
                .map(review -> new Reason(
                        Reason.Kind.REJECTED,
                        tr("It needs the rule {0}, which was rejected.", Narrator.spell(review.rule())),
                        List.of(review.rule()),
                        0,
                        0,
                        "",
                        Optional.empty()));
    }

    private Reason impossible(Attempt attempt) {
        List<String> wanted = attempt.wanted().words;
        if (attempt.whole().isPresent()) {
            Hypothesis whole = attempt.whole().get();
            int wrong = attempt.wanted().wrongForms(whole.words).findFirst().orElseThrow();
            int origin = Math.max(0, whole.origins[wrong]);
            return simple(
                    Reason.Kind.NO_WORD,
                    tr(
                            "No rule gives the form {0} here; the rules only give {1}.",
                            Wording.quoted(wanted.get(wrong)), Wording.quoted(whole.words[wrong].form)),
                    origin,
                    origin + 1,
                    wanted.get(wrong));
        }
        OptionalInt missing = attempt.wanted().firstMissing();
        if (missing.isPresent()) {
            String word = wanted.get(missing.getAsInt());
            OptionalInt source = likelySource(attempt.wanted(), missing.getAsInt());
            return simple(
                    Reason.Kind.NO_WORD,
                    tr("No rule gives {0} for any part of this sentence.", Wording.quoted(word)),
                    source.orElse(0),
                    source.orElse(-1) + 1,
                    word);
        }
        int reached = attempt.furthest().words.length;
        String text = reached == wanted.size()
                ? tr("No rule gives this order: the rest of the sentence cannot be left out.")
                : reached == 0
                        ? tr("No rule gives this order: nothing puts {0} first.", Wording.quoted(wanted.get(0)))
                        : tr(
                                "No rule gives this order: nothing puts {0} after {1}.",
                                Wording.quoted(wanted.get(reached)),
                                Wording.quoted(String.join(" ", wanted.subList(Math.max(0, reached - 3), reached))));
        return simple(Reason.Kind.NO_ORDER, text, 0, words.size(), expected.strip());
    }

    /** Of the source words whose translation is not expected, the one at about the same place. */
    private OptionalInt likelySource(Expectation wanted, int position) {
        Set<Integer> settled = IntStream.range(0, best.words.length)
                .filter(i -> wanted.allows(new Word[] {best.words[i]}, false))
                .mapToObj(i -> best.origins[i])
                .collect(toSet());
        return IntStream.range(0, words.size())
                .filter(i -> words.get(i).carriesMeaning() && !settled.contains(i))
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> Math.abs((i + 0.5) / words.size() - (position + 0.5) / wanted.words.size())))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    private Reason outscored(Finisher.Result result) {
        Hypothesis wanted = result.hypothesis();
        double ahead =
                result.translation().score() - results.get(0).translation().score();
        Optional<Derivation> candidate =
                Optional.of(new Recorder(ordered, setup, false, event -> {}).derivationOf(result, event -> {}));
        Set<RuleSense> used =
                best.bottomUp().flatMap(WhyNot::lexicalRule).map(RuleSense::of).collect(toSet());
        List<Rule> rules = wanted.bottomUp()
                .flatMap(WhyNot::lexicalRule)
                .filter(rule -> !used.contains(RuleSense.of(rule)))
                .distinct()
                .toList();
        Optional<Hypothesis> clash =
                wanted.bottomUp().filter(each -> each.joint.clash() != null).findFirst();
        if (clash.isPresent()) {
            Hypothesis merge = clash.get();
            return new Reason(
                    Reason.Kind.AGREEMENT,
                    tr(
                            "Agreement refused {0}: {1}.",
                            Narrator.quote(merge.forms()),
                            requireNonNull(merge.joint.clash()).describe()),
                    List.of(),
                    merge.start,
                    merge.end,
                    merge.text(),
                    candidate);
        }
        Optional<Hypothesis> dropped = wanted.bottomUp()
                .filter(each -> each.end > each.start && !kept.contains(identity(each)))
                .findFirst();
        if (ahead > NOTICEABLE && dropped.isPresent()) {
            Hypothesis part = dropped.get();
            return new Reason(
                    Reason.Kind.PRUNED,
                    tr(
                            "It would win by {0}, but {1} was pruned in the cell for {2}.",
                            number(ahead),
                            Narrator.quote(part.forms()),
                            Narrator.quote(forms.subList(part.start, part.end))),
                    rules,
                    part.start,
                    part.end,
                    part.text(),
                    candidate);
        }
        return new Reason(
                Reason.Kind.LOST,
                Decider.between(Outcome.of(results.get(0), words), Outcome.of(result, words)),
                rules,
                0,
                words.size(),
                expected.strip(),
                candidate,
                tr(
                        "The rules can make it, but it lost by {0}, mostly on: {1}.",
                        number(Math.max(0, -ahead)), losses(result)));
    }

    private static Stream<Rule> lexicalRule(Hypothesis hypothesis) {
        return Stream.ofNullable(hypothesis.step.option())
                .map(option -> option.sourced().rule())
                .filter(rule -> !rule.words().isEmpty());
    }

    private String losses(Finisher.Result wanted) {
        Map<ScoreGroup, Float> behind =
                ScoreGroup.sum(setup.weights().parts(results.get(0).features()));
        ScoreGroup.sum(setup.weights().parts(wanted.features()))
                .forEach((group, value) -> behind.merge(group, -value, Float::sum));
        List<Map.Entry<ScoreGroup, Float>> worstFirst = behind.entrySet().stream()
                .sorted(Map.Entry.<ScoreGroup, Float>comparingByValue().reversed())
                .toList();
        return IntStream.range(0, Math.min(MOST_GROUPS, worstFirst.size()))
                .filter(i -> i == 0 || worstFirst.get(i).getValue() > NOTICEABLE)
                .mapToObj(worstFirst::get)
                .map(loss -> loss.getKey().title() + " (" + number(loss.getValue()) + ")")
                .collect(joining(", "));
    }

    private static String number(double value) {
        return String.format(Texts.locale(), "%.1f", value);
    }
}
