package mostek.translate.model;

import static mostek.support.Regex.matches;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.PhraseLabels;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;

/**
 * Decides which spans of a sentence the chart builds as phrases: adjacent parts under one head of the dependency tree.
 * Without a parse, every short span qualifies.
 */
public final class SourceTree {
    /** The most words in a phrase. Longer spans are only concatenated from left to right. */
    public static final int LONGEST_PHRASE = 14;

    private static final int LONGEST_WITHOUT_TREE = 6;

    private final TranslationModel model;
    private final List<SourceWord> words;
    private final boolean parsed;
    private final int[] first;
    private final int[] last;
    /** For each start and length, the head whose parts make up that span, or -1. */
    private final int[][] owners;

    public SourceTree(TranslationModel model, List<SourceWord> words) {
        this.model = model;
        this.words = words;
        parsed = words.stream().anyMatch(word -> !word.relation().isEmpty());
        first = IntStream.range(0, words.size()).toArray();
        last = first.clone();
        for (int word = 0; word < words.size(); word++) {
            for (int above = words.get(word).head();
                    above >= 0;
                    above = words.get(above).head()) {
                first[above] = Math.min(first[above], word);
                last[above] = Math.max(last[above], word);
            }
        }
        owners = new int[words.size()][LONGEST_PHRASE + 1];
        Stream.of(owners).forEach(row -> Arrays.fill(row, -1));
        IntStream.range(0, words.size()).forEach(this::markRuns);
    }

    private List<Integer> partsOf(int head) {
        return IntStream.range(first[head], last[head] + 1)
                .filter(word -> word == head || words.get(word).head() == head)
                .boxed()
                .toList();
    }

    private void markRuns(int head) {
        List<Integer> parts = partsOf(head);
        for (int from = 0; from < parts.size(); from++) {
            int start = parts.get(from) == head ? head : first[parts.get(from)];
            for (int to = from + 1; to < parts.size(); to++) {
                int length = (parts.get(to) == head ? head : last[parts.get(to)]) + 1 - start;
                if (length > 0 && length <= LONGEST_PHRASE) {
                    owners[start][length] = head;
                }
            }
        }
    }

    private int owner(int start, int end) {
        return end - start > LONGEST_PHRASE ? -1 : owners[start][end - start];
    }

    /** Whether two smaller spans may be merged into this one. */
    public boolean isPhrase(int start, int end) {
        return parsed ? owner(start, end) >= 0 : end - start <= LONGEST_WITHOUT_TREE;
    }

    /**
     * The span as a slot filler. Empty unless it has a content word as its head, with all that word's dependents to the
     * right.
     */
    public Optional<AnchorMatch.SlotFiller> filler(int start, int end) {
        int head = !parsed ? -1 : end - start == 1 ? start : owner(start, end);
        if (head < start
                || head >= end
                || words.get(head).head() < 0
                || !words.get(head).carriesMeaning()) {
            return Optional.empty();
        }
        for (int word = end; word <= last[head]; word++) {
            if (!words.get(word).light() && !words.get(word).is("punct")) {
                return Optional.empty();
            }
        }
        return Optional.of(
                new AnchorMatch.SlotFiller(start, end, head, words.get(head).relation(), labelOf(words, start, head)));
    }

    /** The label of a phrase, derived from its source words for lack of a target tree. */
    public static String labelOf(List<SourceWord> words, int start, int head) {
        return words.get(start).is("case")
                ? "PP"
                : PhraseLabels.phraseOf(words.get(head).token().tag());
    }

    /** Whether the head of the span's parts is before the split. It is also true for a span that is no phrase. */
    public boolean headIsBefore(int start, int split, int end) {
        return owner(start, end) < split;
    }

    /** The log odds that the two sides of a split are swapped; empty unless one of them moves across its head. */
    public OptionalDouble oddsOfSwap(int start, int split, int end) {
        int head = owner(start, end);
        if (!parsed) {
            return OptionalDouble.of(-2);
        }
        if (head < start || head >= end || words.get(head).relation().equals("punct")) {
            return OptionalDouble.empty();
        }
        for (int word = start; head < split && word < head; word++) {
            // Nothing moves in front of the word that opens its clause or phrase.
            SourceWord passed = words.get(word);
            if (passed.head() == head
                    && (matches(passed.relation(), "mark|cc|punct|case")
                            || passed.morph().has(MorphFeatures.Flag.FRONTED))) {
                return OptionalDouble.empty();
            }
        }
        int from = head < split ? split : start;
        int to = head < split ? end : split;
        double odds = 0;
        int covered = 0;
        for (int word = from; word < to; word++) {
            if (words.get(word).head() == head && first[word] >= from && last[word] < to) {
                covered += last[word] - first[word] + 1;
                odds += words.get(word).light() ? 0 : model.oddsOfSwap(words, word);
            }
        }
        return covered == to - from && odds > -3 ? OptionalDouble.of(odds) : OptionalDouble.empty();
    }
}
