package mostek.translate.patterns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One language's half of the corpus, as term ids. {@link PatternOptions.Variant} says what a term is. */
final class Vocabulary {
    static final int UNSEEN = -2;
    /**
     * A term in more than this share of the sentences is a stop word. A smaller corpus counts as {@code SOME_SIZE}
     * sentences.
     */
    private static final double TOO_COMMON = 0.25;

    private static final int SOME_SIZE = 200;

    final int[][] sentences;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> texts = new ArrayList<>();
    private final int[][] postings;
    private final BitSet stopList = new BitSet();

    /** A word; a closed-class one is not {@code open}. */
    record Entry(String text, boolean open) {}

    Vocabulary(List<List<Entry>> corpus) {
        sentences = corpus.stream()
                .map(words -> words.stream().mapToInt(this::add).toArray())
                .toArray(int[][]::new);
        int[] votes = new int[texts.size()];
        List<IntStream.Builder> places =
                Stream.generate(IntStream::builder).limit(texts.size()).toList();
        for (int id = 0; id < sentences.length; id++) {
            for (int i = 0; i < sentences[id].length; i++) {
                votes[sentences[id][i]] += corpus.get(id).get(i).open() ? 1 : -1;
            }
            for (int term : IntStream.of(sentences[id]).distinct().toArray()) {
                places.get(term).add(id);
            }
        }
        postings = places.stream().map(ids -> ids.build().toArray()).toArray(int[][]::new);
        IntStream.range(0, votes.length)
                .filter(term ->
                        votes[term] < 0 || postings[term].length > TOO_COMMON * Math.max(SOME_SIZE, sentences.length))
                .forEach(stopList::set);
    }

    private int add(Entry word) {
        return numbers.computeIfAbsent(word.text(), text -> {
            texts.add(text);
            return texts.size() - 1;
        });
    }

    int numberOf(Entry word) {
        return numbers.getOrDefault(word.text(), UNSEEN);
    }

    /** The term's text, without its part of speech. */
    String spelling(int term) {
        return texts.get(term).split("\t", -1)[0];
    }

    /** The sentences that have the term, in order. */
    int[] sentencesWith(int term) {
        return postings[term];
    }

    boolean isStopWord(int term) {
        return term >= 0 && stopList.get(term);
    }
}
