package mostek.project.review;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import mostek.corpus.Pair;
import mostek.corpus.Token;
import mostek.metrics.TranslationScores;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Progress;
import mostek.project.learning.Learning;
import mostek.rules.Basis;
import mostek.rules.Body;
import mostek.rules.Review;
import mostek.rules.RuleSense;
import mostek.rules.SourcedRule;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.decoder.Outcome;
import mostek.translate.line.Line;

/**
 * Finds the rules that spoil most translations. Each tenth of the pairs is translated by the other nine. A rule is suspect if its
 * words are never in the translations of the pairs that use it, and each of those is then translated again with the rule rejected.
 */
public final class HarmSearch {
    public static final int MOST_LISTED = 200;

    private static final int PARTS = 10;
    /** More sentences would take minutes, and find much the same. */
    private static final int MOST_SENTENCES = 1500;

    private static final int MOST_WORDS = 50;

    private final Learning learning;
    private final Progress progress;
    /** The rules that gave some sentence the words of its own translation. */
    private final Set<RuleSense> provenRight = ConcurrentHashMap.newKeySet();

    /** Pairs that are left out together, and those of them that are translated. */
    private record Part(Set<Integer> leftOut, List<Pair> pairs) {}

    private record Reading(Pair pair, Line sentence, String translation, List<SourcedRule> suspects) {}

    private HarmSearch(Learning learning, Progress progress) {
        this.learning = learning;
        this.progress = progress;
    }

    /** The most harmful first. {@code soFar} hears the list after each tenth, so that a reviewer need not wait for all. */
    public static List<Harm> find(Learning learning, Progress progress, Consumer<List<Harm>> soFar) {
        return new HarmSearch(learning, progress).harms(soFar);
    }

    private List<Part> parts() {
        List<AnnotatedPair> all = List.copyOf(learning.project().pairs());
        List<Part> parts = new ArrayList<>();
        int room = MOST_SENTENCES;
        for (int part = 0; part < Math.min(PARTS, all.size()) && room > 0; part++) {
            List<AnnotatedPair> own = IntStream.iterate(part, at -> at < all.size(), at -> at + PARTS)
                    .mapToObj(all::get)
                    .toList();
            List<Pair> tried = own.stream()
                    .filter(pair -> !pair.isBad() && pair.pair().source().size() <= MOST_WORDS)
                    .limit(room)
                    .map(AnnotatedPair::pair)
                    .toList();
            parts.add(new Part(own.stream().map(AnnotatedPair::id).collect(toSet()), tried));
            room -= tried.size();
        }
        return parts;
    }

    private List<Harm> harms(Consumer<List<Harm>> soFar) {
        List<Part> parts = parts();
        Map<RuleSense, List<Harm>> tried = new LinkedHashMap<>();
        List<Harm> ranked = List.of();
        for (Part part : parts) {
            double share = parts.indexOf(part) / (double) parts.size();
            Runnable report = () -> progress.report(tr("Translating each pair without it"), share);
            FullTranslator translator = learning.translators().apart(part.leftOut);
            List<Reading> readings = part.pairs.parallelStream()
                    .map(pair -> {
                        report.run();
                        return read(translator, pair);
                    })
                    .toList();
            readings.parallelStream()
                    .flatMap(reading -> reading.suspects.stream()
                            .filter(rule -> !provenRight.contains(RuleSense.of(rule.rule())))
                            .map(rule -> {
                                report.run();
                                return trial(translator, part.leftOut, reading, rule);
                            }))
                    .toList()
                    .forEach(harm -> tried.computeIfAbsent(
                                    RuleSense.of(harm.rule().rule()), sense -> new ArrayList<>())
                            .add(harm));
            tried.keySet().removeAll(provenRight);
            ranked = tried.values().stream()
                    .map(HarmSearch::sum)
                    .filter(harm -> harm.weight() > 0)
                    .sorted(Comparator.comparingDouble(harm -> -harm.weight()))
                    .limit(MOST_LISTED)
                    .toList();
            soFar.accept(ranked);
        }
        return ranked;
    }

    private Reading read(FullTranslator translator, Pair pair) {
        Line sentence = translator.read(pair.source().text());
        Outcome outcome = translator.outcome(sentence);
        Set<String> wanted = pair.target().tokens().stream().map(Token::key).collect(toSet());
        Map<RuleSense, SourcedRule> suspects = new LinkedHashMap<>();
        for (Outcome.Use use : outcome.uses()) {
            boolean weighs = use.positions().stream()
                    .anyMatch(at -> outcome.source().get(at).weighs());
            for (SourcedRule rule : smallestOf(use.rule())) {
                RuleSense sense = RuleSense.of(rule.rule());
                if (!rule.rule().isDiscard()
                        && rule.rule().words().stream().map(Body.Terminal::key).allMatch(wanted::contains)) {
                    provenRight.add(sense);
                } else if ((weighs || !rule.rule().isDiscard()) && canBeJudged(rule)) {
                    suspects.putIfAbsent(sense, rule);
                }
            }
        }
        return new Reading(pair, sentence, outcome.translation().text(), List.copyOf(suspects.values()));
    }

    /** A large rule is as good as its parts, while a guess may be wrong though its parts are right. */
    private static List<SourcedRule> smallestOf(SourcedRule used) {
        List<SourcedRule> parts = used.restsOn().stream()
                .filter(part -> !part.rule().words().isEmpty())
                .toList();
        return parts.isEmpty() || used.basis().source() == Basis.Source.GUESSES ? List.of(used) : parts;
    }

    private boolean canBeJudged(SourcedRule rule) {
        return rule.basis() != Basis.UNKNOWN
                && rule.basis() != Basis.NAME
                && learning.project().notes().reviews().of(rule).state() == Review.State.OPEN
                && RuleSense.of(rule.rule()).inputWords().stream()
                        .anyMatch(word -> Character.isLetter(word.codePointAt(0)));
    }

    /** Roots keep one lucky sentence from deciding, and a loss counts double, as the suspects were picked for their faults. */
    private static Harm trial(FullTranslator translator, Set<Integer> leftOut, Reading reading, SourcedRule rule) {
        String after = translator
                .after(List.of(new Review(rule.rule(), Review.State.REJECTED, "", false)))
                .outcome(reading.sentence)
                .translation()
                .text();
        String reference = reading.pair.target().text();
        Function<String, TranslationScores> scores = TranslationScores.against(reference);
        double gain =
                (scores.apply(after).chrF() - scores.apply(reading.translation).chrF()) * reference.length() / 100;
        return new Harm(
                rule,
                gain > 0 ? Math.sqrt(gain) : -2 * Math.sqrt(-gain),
                gain > 0 ? 1 : 0,
                new Harm.Trial(reading.pair, leftOut, reading.translation, after, gain));
    }

    private static Harm sum(List<Harm> trials) {
        Harm worst = Collections.max(trials, Comparator.comparingDouble(Harm::weight));
        return new Harm(
                worst.rule(),
                trials.stream().mapToDouble(Harm::weight).sum(),
                trials.stream().mapToInt(Harm::spoiled).sum(),
                worst.worst());
    }
}
