package mostek.translate.patterns;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The leaves of the paper's collocation tree: the sets of words that enough sentences share, and that no further word can
 * join. The tree is never built. Each leaf lies within a sentence, so it is found among that sentence's overlaps with the
 * others, and memory grows only with the leaves.
 */
final class Collocations {
    private final Vocabulary text;
    private final int threshold;
    /** For each sentence, a bit mask of the current sentence's words that it shares. */
    private final long[] overlaps;

    private Collocations(Vocabulary text, int threshold) {
        this.text = text;
        this.threshold = threshold;
        overlaps = new long[text.sentences.length];
    }

    /** The words of each leaf, by the sentences that have them all. */
    static Map<List<Integer>, Set<Integer>> leaves(Vocabulary text, int threshold) {
        Collocations search = new Collocations(text, threshold);
        Map<List<Integer>, Set<Integer>> leaves = new LinkedHashMap<>();
        IntStream.range(0, text.sentences.length).forEach(sentence -> search.addLeavesOf(sentence, leaves));
        return leaves;
    }

    private void addLeavesOf(int sentence, Map<List<Integer>, Set<Integer>> leaves) {
        int[] words = openWords(sentence).limit(Long.SIZE).toArray();
        IntStream.Builder met = IntStream.builder();
        for (int bit = 0; bit < words.length; bit++) {
            for (int other : text.sentencesWith(words[bit])) {
                if (overlaps[other] == 0) {
                    met.add(other);
                }
                overlaps[other] |= 1L << bit;
            }
        }
        int[] others = met.build().toArray();
        for (long shared : largestShared(sentence, others)) {
            List<Integer> ids = IntStream.of(others)
                    .filter(other -> (overlaps[other] & shared) == shared)
                    .sorted()
                    .boxed()
                    .toList();
            if (ids.get(0) == sentence && !canGrow(ids, Long.bitCount(shared))) {
                leaves.put(
                        ids,
                        IntStream.range(0, words.length)
                                .filter(bit -> (shared >> bit & 1) != 0)
                                .mapToObj(bit -> words[bit])
                                .collect(toSet()));
            }
        }
        IntStream.of(others).forEach(other -> overlaps[other] = 0);
    }

    private IntStream openWords(int sentence) {
        return IntStream.of(text.sentences[sentence])
                .filter(term -> !text.isStopWord(term))
                .distinct();
    }

    /** The maximal word sets that enough sentences share with this one. Level k holds those that k other sentences share. */
    private List<Long> largestShared(int sentence, int[] others) {
        List<List<Long>> levels =
                Stream.<List<Long>>generate(ArrayList::new).limit(threshold).toList();
        levels.get(0).add(-1L);
        for (int other : others) {
            for (int level = threshold - 1; level > 0 && other != sentence; level--) {
                for (long shared : levels.get(level - 1)) {
                    addUnlessContained(levels.get(level), shared & overlaps[other]);
                }
            }
        }
        return levels.get(threshold - 1);
    }

    private static void addUnlessContained(List<Long> sets, long set) {
        for (long known : sets) {
            if ((known & set) == set) {
                return;
            }
        }
        if (set != 0) {
            sets.removeIf(known -> (known & set) == known);
            sets.add(set);
        }
    }

    /** Whether enough of a collocation's sentences share yet another word. */
    private boolean canGrow(List<Integer> ids, int size) {
        return ids.size() > threshold
                && ids.stream()
                                .flatMap(id -> openWords(id).boxed())
                                .collect(groupingBy(term -> term, Collectors.counting()))
                                .values()
                                .stream()
                                .filter(count -> count >= threshold)
                                .count()
                        > size;
    }
}
