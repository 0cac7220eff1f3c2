package mostek.translate.patterns;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Link;
import mostek.corpus.Span;
import mostek.language.synthesis.Synthesis;
import mostek.translate.model.AnalysedPair;
import mostek.translate.steps.StepTranslator;

/** The patterns of a corpus, with their aligned fragments (the paper's section 2.2). It is immutable. */
public final class PatternBase {
    /** Pairs with more words on a side are skipped, as their word pairs would fill the memory. */
    private static final int MOST_WORDS = 100;
    /** The least similarity of a word pair that is listed as a rule. Weaker ones only fill gaps, and would swamp the list. */
    private static final double LISTED_WORD = 0.5;

    final PatternOptions options;
    final List<AnalysedPair> corpus;
    final Vocabulary source;
    final Vocabulary target;
    final Morphemes morphemes;
    private final Map<List<Integer>, TranslationPattern> patterns = new LinkedHashMap<>();
    private final Map<List<Integer>, TranslationPattern> fragments = new LinkedHashMap<>();
    private final Map<List<Integer>, TranslationPattern> words = new LinkedHashMap<>();
    private final Map<Integer, List<TranslationPattern>> byRarestTerm;
    private final Map<List<Integer>, List<TranslationPattern>> fragmentsBySource;
    private final Map<Integer, List<TranslationPattern>> wordsBySource;

    /** Which words of a pair are a pattern's fragments. */
    private record Marks(BitSet source, BitSet target) {}

    /** One occurrence of a pattern, and the table in which it is to be counted. */
    private record Found(Map<List<Integer>, TranslationPattern> table, TranslationPattern pattern) {}

    public PatternBase(List<AnalysedPair> pairs, PatternOptions options, Synthesis synthesis) {
        this.options = options;
        corpus = pairs.stream().filter(PatternBase::isShortEnough).toList();
        source = new Vocabulary(corpus.stream()
                .map(pair -> pair.source().stream()
                        .limit(StepTranslator.lengthBeforeFinalMark(pair.source()))
                        .map(options::entryOf)
                        .toList())
                .toList());
        target = new Vocabulary(corpus.stream()
                .map(pair -> pair.target().stream()
                        .limit(StepTranslator.lengthBeforeFinalMark(pair.pair().target()))
                        .map(options::entryOf)
                        .toList())
                .toList());
        List<Set<Marks>> marks = equateCollocations();
        Distribution distribution = new Distribution(source, target);
        int batch = 500;
        for (int start = 0; start < corpus.size(); start += batch) {
            IntStream.range(start, Math.min(corpus.size(), start + batch))
                    .parallel()
                    .mapToObj(pair -> extract(pair, marks.get(pair), distribution.in(pair)))
                    .toList()
                    .forEach(found -> found.forEach(PatternBase::count));
        }
        byRarestTerm = patterns.values().stream()
                .collect(groupingBy(pattern -> IntStream.of(pattern.source)
                        .filter(term -> term != TranslationPattern.GAP)
                        .boxed()
                        .min(Comparator.comparingInt(term -> source.sentencesWith(term).length))
                        .orElseThrow()));
        fragmentsBySource = fragments.values().stream()
                .collect(groupingBy(
                        fragment -> IntStream.of(fragment.source).boxed().toList()));
        wordsBySource = words.values().stream().collect(groupingBy(word -> word.source[0]));
        morphemes = new Morphemes(
                corpus,
                options.variant(),
                synthesis,
                Stream.concat(fragments.values().stream(), words.values().stream()));
    }

    private static boolean isShortEnough(AnalysedPair pair) {
        return Math.max(pair.source().size(), pair.target().size()) <= MOST_WORDS;
    }

    /** The bilingual phase: two collocations translate each other if they are in exactly the same pairs. */
    private List<Set<Marks>> equateCollocations() {
        List<Map<List<Integer>, Set<Integer>>> leaves = Stream.of(source, target)
                .parallel()
                .map(side -> Collocations.leaves(side, options.threshold()))
                .toList();
        List<Set<Marks>> marks = Stream.<Set<Marks>>generate(LinkedHashSet::new)
                .limit(corpus.size())
                .toList();
        leaves.get(0)
                .forEach((ids, collocation) -> Optional.ofNullable(leaves.get(1).get(ids))
                        .ifPresent(translation -> {
                            List<BitSet> inSource = Fragments.marks(source, ids, collocation);
                            List<BitSet> inTarget = Fragments.marks(target, ids, translation);
                            IntStream.range(0, ids.size())
                                    .forEach(k ->
                                            marks.get(ids.get(k)).add(new Marks(inSource.get(k), inTarget.get(k))));
                        }));
        return marks;
    }

    /**
     * Extracts a pair's patterns, fragments and word pairs. Each pattern has a complement, with fragments and variables
     * exchanged.
     */
    private List<Found> extract(int pair, Set<Marks> all, Distribution.InPair scores) {
        List<Found> found = new ArrayList<>();
        for (Marks marks : all) {
            Marks inverse = new Marks(
                    Fragments.inverse(marks.source(), source.sentences[pair].length),
                    Fragments.inverse(marks.target(), target.sentences[pair].length));
            List<SequenceAligner.Local> own = align(pair, marks, scores, found);
            List<SequenceAligner.Local> between = align(pair, inverse, scores, found);
            addPattern(pair, marks, own, between, scores, found);
            addPattern(pair, inverse, between, own, scores, found);
        }
        for (Link link : scores.wordPairs()) {
            found.add(new Found(
                    words,
                    fragment(
                            pair,
                            new int[] {link.source()},
                            new int[] {link.target()},
                            scores.similarity(new int[] {link.source()}, new int[] {link.target()}))));
        }
        return found;
    }

    private List<SequenceAligner.Local> align(int pair, Marks marks, Distribution.InPair scores, List<Found> found) {
        List<Span> sources = Fragments.runs(marks.source());
        List<Span> targets = Fragments.runs(marks.target());
        List<SequenceAligner.Local> locals = new SequenceAligner((some, others) -> scores.similarity(
                        some.stream()
                                .map(sources::get)
                                .flatMapToInt(Span::positions)
                                .toArray(),
                        others.stream()
                                .map(targets::get)
                                .flatMapToInt(Span::positions)
                                .toArray()))
                .align(sources.size(), targets.size());
        locals.stream()
                .filter(SequenceAligner.Local::isTwoSided)
                .forEach(local -> found.add(new Found(
                        fragments,
                        fragment(
                                pair,
                                TranslationPattern.positionsOf(local.source().stream()
                                        .map(sources::get)
                                        .toList()),
                                TranslationPattern.positionsOf(local.target().stream()
                                        .map(targets::get)
                                        .toList()),
                                local.score()))));
        return locals;
    }

    private void addPattern(
            int pair,
            Marks marks,
            List<SequenceAligner.Local> own,
            List<SequenceAligner.Local> between,
            Distribution.InPair scores,
            List<Found> found) {
        if (!marks.source().isEmpty() && !marks.target().isEmpty()) {
            found.add(new Found(
                    patterns,
                    newPattern(
                            new TranslationPattern.Occurrence(
                                    pair,
                                    withGaps(marks.source(), source.sentences[pair].length),
                                    withGaps(marks.target(), target.sentences[pair].length)),
                            own,
                            between,
                            scores.similarity(
                                    marks.source().stream().toArray(),
                                    marks.target().stream().toArray()))));
        }
    }

    private static int[] withGaps(BitSet marks, int length) {
        return IntStream.range(0, length)
                .filter(i -> marks.get(i) || i == 0 || marks.get(i - 1))
                .map(i -> marks.get(i) ? i : TranslationPattern.GAP)
                .toArray();
    }

    private TranslationPattern fragment(int pair, int[] sources, int[] targets, double score) {
        return newPattern(new TranslationPattern.Occurrence(pair, sources, targets), List.of(), List.of(), score);
    }

    private TranslationPattern newPattern(
            TranslationPattern.Occurrence occurrence,
            List<SequenceAligner.Local> own,
            List<SequenceAligner.Local> between,
            double score) {
        TranslationPattern pattern = new TranslationPattern(
                termsAt(source.sentences[occurrence.pair()], occurrence.source()),
                termsAt(target.sentences[occurrence.pair()], occurrence.target()),
                own,
                between,
                score);
        pattern.occurrences.add(occurrence);
        return pattern;
    }

    static int[] termsAt(int[] sentence, int[] positions) {
        return IntStream.of(positions)
                .map(i -> i == TranslationPattern.GAP ? i : sentence[i])
                .toArray();
    }

    private static void count(Found found) {
        TranslationPattern pattern = found.pattern();
        List<Integer> key = Stream.of(pattern.source, new int[] {Vocabulary.UNSEEN}, pattern.target)
                .flatMapToInt(IntStream::of)
                .boxed()
                .toList();
        TranslationPattern known = found.table().putIfAbsent(key, pattern);
        if (known != null
                && known.occurrences.get(known.occurrences.size() - 1).pair()
                        != pattern.occurrences.get(0).pair()) {
            known.occurrences.addAll(pattern.occurrences);
        }
    }

    /** Whether this base was extracted from the same sentences in the same way, whatever their links. */
    public boolean isOf(List<AnalysedPair> pairs, PatternOptions wanted) {
        return options.equals(wanted)
                && pairs.stream()
                        .filter(PatternBase::isShortEnough)
                        .map(AnalysedPair::pair)
                        .toList()
                        .equals(corpus.stream().map(AnalysedPair::pair).toList());
    }

    public int patternCount() {
        return patterns.size();
    }

    /** The patterns that may fit a sentence with these terms. */
    Stream<TranslationPattern> patternsWithin(int[] terms) {
        return IntStream.of(terms)
                .distinct()
                .boxed()
                .flatMap(term -> byRarestTerm.getOrDefault(term, List.of()).stream());
    }

    List<TranslationPattern> fragmentsFor(int[] terms) {
        return fragmentsBySource.getOrDefault(IntStream.of(terms).boxed().toList(), List.of());
    }

    List<TranslationPattern> wordsFor(int term) {
        return wordsBySource.getOrDefault(term, List.of());
    }

    Stream<TranslationPattern> all() {
        return Stream.concat(
                Stream.of(patterns, fragments).flatMap(table -> table.values().stream()),
                words.values().stream().filter(word -> word.score >= LISTED_WORD));
    }
}
