package mostek.translate.patterns;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CollocationsTest {
    private static final int VOCABULARY = 7;

    /** The paper's tree has a node for every set of words that enough sentences share. */
    private static Map<List<Integer>, Set<Integer>> naiveLeaves(Vocabulary text, int threshold) {
        List<Set<Integer>> sentences = Stream.of(text.sentences)
                .map(words -> IntStream.of(words)
                        .filter(term -> !text.isStopWord(term))
                        .boxed()
                        .collect(toSet()))
                .toList();
        Map<Set<Integer>, List<Integer>> nodes = new HashMap<>(
                Map.of(Set.of(), IntStream.range(0, sentences.size()).boxed().toList()));
        for (int term = 0; term < VOCABULARY; term++) {
            int added = term;
            Map.copyOf(nodes).forEach((words, ids) -> {
                List<Integer> shared = ids.stream()
                        .filter(id -> sentences.get(id).contains(added))
                        .toList();
                if (shared.size() >= threshold) {
                    nodes.put(Stream.concat(words.stream(), Stream.of(added)).collect(toSet()), shared);
                }
            });
        }
        return nodes.keySet().stream()
                .filter(words -> !words.isEmpty()
                        && nodes.keySet().stream()
                                .noneMatch(other -> other.size() > words.size() && other.containsAll(words)))
                .collect(Collectors.toMap(nodes::get, words -> words));
    }

    @Property(tries = 400, seed = "20")
    void theLeavesAreThoseOfThePapersTree(@ForAll long seed) {
        Random random = new Random(seed);
        Vocabulary text = new Vocabulary(Stream.generate(() -> random.ints(1 + random.nextInt(7), 0, VOCABULARY)
                        .mapToObj(word -> new Vocabulary.Entry("w" + word, word > 0))
                        .toList())
                .limit(2 + random.nextInt(12))
                .toList());
        int threshold = 2 + random.nextInt(3);
        assertThat(Collocations.leaves(text, threshold)).isEqualTo(naiveLeaves(text, threshold));
    }
}
