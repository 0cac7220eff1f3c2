package mostek.project.drafts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import mostek.corpus.Token;
import mostek.project.Project;

/**
 * What would help a document most.
 *
 * @param words those that are unknown or only guessed, commonest first
 * @param pairs the pairs with no links that have most of them
 */
public record Needs(List<Word> words, List<Helper> pairs) {
    private static final int MOST_WORDS = 12;
    private static final int MOST_PAIRS = 5;

    /** A lemma, and the number of rows that have it. */
    public record Word(String lemma, int rows, boolean unknown) {}

    /** A pair, and the wanted words that it has. */
    public record Helper(int pair, List<String> words) {}

    public static Needs of(OpenDocument document, Project project) {
        Map<String, Word> wanted = new HashMap<>();
        IntStream.range(0, document.rows().size())
                .filter(row -> document.typedIn(row).isEmpty() && !document.isDue(row))
                .boxed()
                .flatMap(row -> document.draftOf(row).stream())
                .forEach(draft -> draft.wanted()
                        .forEach((lemma, look) -> wanted.merge(
                                lemma,
                                new Word(lemma, 1, look == Draft.Look.UNKNOWN),
                                (one, other) -> new Word(lemma, one.rows + 1, one.unknown))));
        List<Word> words = wanted.values().stream()
                .sorted(Comparator.comparing((Word word) -> !word.unknown)
                        .thenComparingInt(word -> -word.rows)
                        .thenComparing(Word::lemma))
                .limit(MOST_WORDS)
                .toList();
        List<Helper> candidates = project.pairs().stream()
                .filter(pair -> !wanted.isEmpty() && !pair.hasLinks() && !pair.isBad())
                .map(pair -> new Helper(
                        pair.id(),
                        pair.pair().source().tokens().stream()
                                .map(Token::lemma)
                                .filter(wanted::containsKey)
                                .distinct()
                                .toList()))
                .filter(helper -> !helper.words.isEmpty())
                .toList();
        List<Helper> pairs = new ArrayList<>();
        // Each next pair counts only the words that the earlier ones lack.
        ToIntFunction<Helper> gain = helper -> helper.words.stream()
                .filter(wanted::containsKey)
                .mapToInt(lemma -> requireNonNull(wanted.get(lemma)).rows)
                .sum();
        for (int count = 0; count < MOST_PAIRS; count++) {
            candidates.stream()
                    .max(Comparator.comparingInt(gain))
                    .filter(best -> gain.applyAsInt(best) > 0)
                    .ifPresent(best -> {
                        pairs.add(best);
                        best.words.forEach(wanted::remove);
                    });
        }
        return new Needs(words, pairs);
    }
}
