package mostek.align;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.WordRef;
import mostek.language.Dictionary;
import mostek.language.LanguagePair;

/**
 * Suggests links. The corpus statistics are fixed at construction, while annotators' decisions are passed to each call.
 * Threads may share it.
 */
public final class Suggester {
    /** The most pairs to train on, as more add little. The other pairs still get suggestions. */
    public static final int MOST_PAIRS = 20_000;
    /** Time is cubic in the length, so a longer pair gets no suggestions until it is split. */
    public static final int MOST_WORDS = 200;

    /** A corpus with more pairs than this leaves little memory free, so fewer of its pairs are trained on. */
    private static final int HUGE = 50_000;

    private static final int MOST_PAIRS_OF_HUGE = 6_000;

    private static final float LEAST_PROBABILITY = 0.45f;
    private static final double LEAST_FAULT_CHANCE = 0.08;
    private static final float DECIDED = 1000;

    private final Bitext.Reader reader;
    private final CorpusStatistics statistics;
    private final LinkScorer scorer;

    /** All evidence together, or one published method alone. */
    public enum Method {
        COMBINED,
        STATISTICS,
        PRESEMT,
        KYOTO
    }

    /** Trains the statistics. {@code progress} receives the fraction done, and may cancel by throwing. */
    public Suggester(LanguagePair languages, Dictionary dictionary, Stream<Pair> pairs, DoubleConsumer progress) {
        reader = new Bitext.Reader(languages, dictionary);
        List<Pair> all = pairs.filter(Suggester::fits).limit(HUGE + 1).toList();
        statistics = new CorpusStatistics(
                all
                        .subList(0, Math.min(all.size(), all.size() > HUGE ? MOST_PAIRS_OF_HUGE : MOST_PAIRS))
                        .parallelStream()
                        .map(reader::read)
                        .toList(),
                progress);
        scorer = LinkScorer.shipped();
    }

    Suggester(Suggester base, LinkScorer scorer) {
        reader = base.reader;
        statistics = base.statistics;
        this.scorer = scorer;
    }

    public static boolean fits(Pair pair) {
        return Math.max(pair.source().size(), pair.target().size()) <= MOST_WORDS;
    }

    /**
     * The suggested links, sorted. They respect the annotator's decisions in {@code own}, and may repeat that person's
     * links.
     */
    public List<Suggestion> suggest(Pair pair, Annotation own, LinkMemory memory) {
        if (!fits(pair)) {
            return List.of();
        }
        LinkEvidence evidence = evidence(pair, own, memory);
        float[][] likely = scorer.score(evidence, LinkScorer.PASSES);
        List<Suggestion> suggestions = new ArrayList<>();
        for (int k = 0; k < evidence.candidates.size(); k++) {
            Link link = evidence.candidates.get(k);
            if (likely[link.source()][link.target()] >= LEAST_PROBABILITY
                    && !isRefused(evidence.text, link, own, memory)) {
                suggestions.add(new Suggestion(link, likely[link.source()][link.target()], evidence.reasons(k)));
            }
        }
        addLinksToHeads(evidence.text, own, memory, suggestions);
        return memory.finished().correct(pair, own, suggestions).stream()
                .sorted(Comparator.comparing(Suggestion::link))
                .toList();
    }

    /** What may be wrong with a pair's links, likeliest first. What the person has decided is not questioned. */
    public List<LinkFault> faults(Pair pair, Annotation own, Alignment links, LinkMemory memory) {
        if (!fits(pair)) {
            return List.of();
        }
        LinkEvidence evidence = evidence(pair, own, memory);
        FaultFinder finder = new FaultFinder(evidence, scorer.score(evidence, LinkScorer.PASSES), links);
        return finder.candidates().stream()
                .filter(link ->
                        !own.links().joins(link) && (links.joins(link) || !isRefused(evidence.text, link, own, memory)))
                .map(link -> finder.faultAt(link, FaultFinder.SHIPPED))
                .filter(fault -> fault.chance() >= LEAST_FAULT_CHANCE)
                .sorted(Comparator.comparingDouble(fault -> -fault.chance()))
                .toList();
    }

    /** Whether the annotator has ruled the link out here, or its lemmas were rejected elsewhere and never linked. */
    private static boolean isRefused(Bitext text, Link link, Annotation own, LinkMemory memory) {
        String source = text.source.lemmas[link.source()];
        String target = text.target.lemmas[link.target()];
        return own.rejected().joins(link)
                || own.alone().stream().anyMatch(word -> word.isEndOf(link))
                || (memory.rejected(source, target) > 0 && memory.linked(source, target) == 0);
    }

    LinkEvidence evidence(Pair pair, Annotation own, LinkMemory memory) {
        Bitext text = statistics.textOf(pair, reader);
        float[][] bias = new float[text.source.size][text.target.size];
        for (int i = 0; i < bias.length; i++) {
            int settled = memory.settled(text.source.lemmas[i], "");
            for (int j = 0; j < bias[i].length; j++) {
                bias[i][j] = settled == 0
                        ? 1
                        : 1 + 30f * memory.linked(text.source.lemmas[i], text.target.lemmas[j]) / settled;
            }
        }
        own.links().links().forEach(link -> bias[link.source()][link.target()] = DECIDED);
        own.rejected().links().forEach(link -> bias[link.source()][link.target()] = 1 / DECIDED);
        return new LinkEvidence(text, statistics.estimate(text, (i, j) -> bias[i][j]), memory);
    }

    /** Links a word such as an article to the translation of its head, if this project's annotators mostly do so. */
    private static void addLinksToHeads(Bitext text, Annotation own, LinkMemory memory, List<Suggestion> suggestions) {
        Alignment links = Suggestion.links(suggestions).with(own.links().links());
        for (int word = 0; text.source.isParsed() && word < text.source.size; word++) {
            String lemma = text.source.lemmas[word];
            int follows = memory.followsHead(lemma, false);
            double share = follows / (memory.settled(lemma, "") + 1.0);
            if (share > 0.5 && !links.touches(WordRef.inSource(word))) {
                int source = word;
                int head = text.source.heads[word];
                links.linksOf(WordRef.inSource(head)).stream()
                        .filter(link -> !links.joins(head, text.target.heads[link.target()]))
                        .limit(1)
                        .map(link -> new Link(source, link.target(), 2 * memory.followsHead(lemma, true) > follows))
                        .filter(link ->
                                !own.pending(new Alignment(List.of(link))).isEmpty())
                        .forEach(link -> suggestions.add(new Suggestion(
                                link,
                                Math.min(1, share),
                                List.of(new Suggestion.Reason(Suggestion.Kind.HABIT, follows)))));
            }
        }
    }

    /** The links by one method. A published method alone has no confidence of its own, so each link gets the combined one. */
    public List<Suggestion> suggest(Method method, Pair pair, Annotation own, LinkMemory memory) {
        if (method == Method.COMBINED || !fits(pair)) {
            return suggest(pair, own, memory);
        }
        LinkEvidence evidence = evidence(pair, Annotation.NONE, new LinkMemory());
        float[][] likely = scorer.score(evidence, LinkScorer.PASSES);
        Alignment links = switch (method) {
            case PRESEMT -> PhraseAligner.align(evidence.text);
            case KYOTO -> new TreeAligner(evidence.text).align();
            default ->
                new Alignment(evidence.candidates)
                        .without(link -> evidence.estimate.forward[link.source()][link.target()]
                                        + evidence.estimate.backward[link.source()][link.target()]
                                < 0.65);
        };
        List<Suggestion.Reason> merged = List.of(
                new Suggestion.Reason(method == Method.PRESEMT ? Suggestion.Kind.PHRASE : Suggestion.Kind.TREES, 0));
        return links.links().stream()
                .map(link -> new Suggestion(
                        link,
                        likely[link.source()][link.target()],
                        evidence.candidates.contains(link)
                                ? evidence.reasons(evidence.candidates.indexOf(link))
                                : merged))
                .toList();
    }

    Bitext read(Pair pair) {
        return statistics.textOf(pair, reader);
    }
}
