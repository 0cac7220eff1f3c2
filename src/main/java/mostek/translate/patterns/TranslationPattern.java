package mostek.translate.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mostek.corpus.Link;
import mostek.corpus.PhraseLabels;
import mostek.corpus.Span;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.translate.model.AnalysedPair;
import mostek.translate.steps.LearnedRules;

/**
 * A translation pattern, or a pair of aligned fragments from one. Each side is an array of term ids, with {@link #GAP}
 * for a variable.
 */
final class TranslationPattern {
    static final int GAP = -1;

    final int[] source;
    final int[] target;
    /** How the runs of words align, and how the gaps do; a pair of fragments has neither. */
    final List<SequenceAligner.Local> fragments;

    final List<SequenceAligner.Local> variables;
    /** How alike the two sides are, by equation 7. */
    final double score;

    final List<Occurrence> occurrences = new ArrayList<>(1);

    /** One occurrence in the corpus: the positions of the pattern's words in a pair, with the same gaps. */
    @SuppressWarnings("ArrayRecordComponent") // Occurrences are never compared.
    record Occurrence(int pair, int[] source, int[] target) {}

    TranslationPattern(
            int[] source,
            int[] target,
            List<SequenceAligner.Local> fragments,
            List<SequenceAligner.Local> variables,
            double score) {
        this.source = source;
        this.target = target;
        this.fragments = fragments;
        this.variables = variables;
        this.score = score;
    }

    int cover() {
        return (int) IntStream.of(source).filter(term -> term != GAP).count();
    }

    /** The runs of words of one side. */
    static List<Span> runs(int[] side) {
        return Fragments.runs(IntStream.range(0, side.length)
                .filter(i -> side[i] != GAP)
                .collect(BitSet::new, BitSet::set, BitSet::or));
    }

    static int[] gaps(int[] side) {
        return IntStream.range(0, side.length).filter(i -> side[i] == GAP).toArray();
    }

    /** Matches the whole input, and returns the input position of each source symbol, or {@link #GAP} for a variable. */
    Optional<int[]> match(int[] input) {
        int[] positions = new int[source.length];
        Arrays.fill(positions, GAP);
        int at = 0;
        for (Span run : runs(source)) {
            int length = run.end() - run.start();
            int earliest = run.start() == 0 ? 0 : at + 1;
            int start = run.end() == source.length ? Math.max(earliest, input.length - length) : earliest;
            int latest = Math.min(input.length - length, run.start() == 0 ? 0 : input.length);
            while (start <= latest && !Arrays.equals(source, run.start(), run.end(), input, start, start + length)) {
                start++;
            }
            if (start > latest || (run.start() == 0 && start > 0)) {
                return Optional.empty();
            }
            for (int i = 0; i < length; i++) {
                positions[run.start() + i] = start + i;
            }
            at = start + length;
        }
        return (source[source.length - 1] == GAP) == (at < input.length) ? Optional.of(positions) : Optional.empty();
    }

    /**
     * The pattern as a rule for the listing. A variable with no counterpart, and the second of two that share one, is
     * shown as dots.
     */
    SourcedRule learned(List<AnalysedPair> corpus) {
        AnalysedPair pair = corpus.get(occurrences.get(0).pair());
        List<Symbol> input = new ArrayList<>(IntStream.of(occurrences.get(0).source())
                .mapToObj(i -> Symbol.word(
                        i == GAP ? Rule.GAP : pair.source().get(i).token().form()))
                .toList());
        int[] sourceGaps = gaps(source);
        int[] targetGaps = gaps(target);
        List<Integer> slots = variables.stream()
                .filter(SequenceAligner.Local::isTwoSided)
                .flatMap(local -> local.source().stream())
                .sorted()
                .toList();
        slots.forEach(variable -> input.set(sourceGaps[variable], Symbol.slot(PhraseLabels.ANY)));
        List<Body> output = new ArrayList<>();
        int[] leaves = new int[target.length];
        for (int j = 0; j < target.length; j++) {
            int at = j;
            leaves[j] = output.size();
            output.addAll(variables.stream()
                    .filter(local ->
                            local.isTwoSided() && targetGaps[local.target().get(0)] == at)
                    .findFirst()
                    .map(local -> local.source().stream()
                            .<Body>map(variable -> new Body.Slot(slots.indexOf(variable), PhraseLabels.ANY))
                            .toList())
                    .orElseGet(() -> List.of(
                            target[at] == GAP
                                    ? new Body.Terminal(Rule.GAP, "", "")
                                    : LearnedRules.shown(
                                            pair.target().get(occurrences.get(0).target()[at])))));
        }
        return LearnedRules.of(
                new Rule(input, new Body.Phrase(fragments.isEmpty() ? PhraseLabels.ANY : "S", output)),
                links(leaves),
                occurrences.stream()
                        .map(place -> corpus.get(place.pair()).id())
                        .distinct()
                        .toList());
    }

    /** The links to show for the rule. Aligned fragments are linked by their middle words. */
    private List<Link> links(int[] leaves) {
        List<Span> sourceRuns = runs(source);
        List<Span> targetRuns = runs(target);
        List<SequenceAligner.Local> locals = fragments.isEmpty()
                ? List.of(new SequenceAligner.Local(
                        IntStream.range(0, sourceRuns.size()).boxed().toList(),
                        IntStream.range(0, targetRuns.size()).boxed().toList(),
                        score))
                : fragments;
        List<Link> links = new ArrayList<>();
        locals.forEach(local -> local.source()
                .forEach(i -> local.target()
                        .forEach(j ->
                                links.add(Link.sure(middle(sourceRuns.get(i)), leaves[middle(targetRuns.get(j))])))));
        variables.stream()
                .filter(SequenceAligner.Local::isTwoSided)
                .forEach(local -> local.target().stream()
                        .skip(1)
                        .forEach(j ->
                                links.add(Link.sure(gaps(source)[local.source().get(0)], leaves[gaps(target)[j]]))));
        return links;
    }

    private static int middle(Span run) {
        return (run.start() + run.end() - 1) / 2;
    }

    /** The positions of several spans, with a {@link #GAP} between two. */
    static int[] positionsOf(List<Span> spans) {
        return spans.stream()
                .flatMapToInt(span -> IntStream.concat(IntStream.of(GAP), span.positions()))
                .skip(1)
                .toArray();
    }
}
