package mostek.translate.patterns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import mostek.corpus.Span;

/**
 * Marks the words of a collocation in its sentences. Each run of marks is a text fragment, and each run between them a
 * variable.
 */
final class Fragments {
    private Fragments() {}

    /**
     * Marks in each sentence the collocation's words, the stop words that all sentences have next to those or at an
     * edge, and the gaps that hold only stop words.
     */
    static List<BitSet> marks(Vocabulary text, List<Integer> ids, Set<Integer> collocation) {
        List<int[]> sentences = ids.stream().map(id -> text.sentences[id]).toList();
        List<BitSet> marks = sentences.stream()
                .map(words -> IntStream.range(0, words.length)
                        .filter(i -> collocation.contains(words[i]))
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
        for (int term : collocation) {
            int[] places = sentences.stream()
                    .mapToInt(words -> IntStream.range(0, words.length)
                            .filter(i -> words[i] == term)
                            .findFirst()
                            .orElseThrow())
                    .toArray();
            spread(text, sentences, marks, places, 1);
            spread(text, sentences, marks, places, -1);
        }
        spread(text, sentences, marks, sentences.stream().mapToInt(words -> -1).toArray(), 1);
        spread(
                text,
                sentences,
                marks,
                sentences.stream().mapToInt(words -> words.length).toArray(),
                -1);
        for (int k = 0; k < sentences.size(); k++) {
            int[] words = sentences.get(k);
            for (Span gap : runs(inverse(marks.get(k), words.length))) {
                if (gap.positions().allMatch(i -> text.isStopWord(words[i]))) {
                    marks.get(k).set(gap.start(), gap.end());
                }
            }
        }
        return marks;
    }

    private static void spread(
            Vocabulary text, List<int[]> sentences, List<BitSet> marks, int[] places, int direction) {
        for (int offset = direction; ; offset += direction) {
            int away = offset;
            int[] terms = IntStream.range(0, places.length)
                    .map(k -> places[k] + away >= 0 && places[k] + away < sentences.get(k).length
                            ? sentences.get(k)[places[k] + away]
                            : Vocabulary.UNSEEN)
                    .distinct()
                    .toArray();
            if (terms.length > 1 || !text.isStopWord(terms[0])) {
                return;
            }
            IntStream.range(0, places.length).forEach(k -> marks.get(k).set(places[k] + away));
        }
    }

    static BitSet inverse(BitSet marks, int length) {
        BitSet inverse = (BitSet) marks.clone();
        inverse.flip(0, length);
        return inverse;
    }

    static List<Span> runs(BitSet marks) {
        List<Span> runs = new ArrayList<>();
        for (int start = marks.nextSetBit(0); start >= 0; start = marks.nextSetBit(marks.nextClearBit(start))) {
            runs.add(new Span(start, marks.nextClearBit(start)));
        }
        return runs;
    }
}
