package mostek.align;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Token;
import mostek.metrics.AlignmentErrors;
import org.junit.jupiter.api.Test;

/** The suggester against the shared gold links. */
class AlignmentBenchmark {
    private static final int LAST = 60;

    @Test
    void errorRatesEditsAndTimes() throws IOException {
        List<GoldLinks> sets = new ArrayList<>(GoldLinks.polish());
        sets.add(GoldLinks.english());
        for (GoldLinks set : sets) {
            System.out.println(set.name());
            for (Suggester.Method method : Suggester.Method.values()) {
                List<Alignment> found = set.gold().stream()
                        .map(each -> Suggestion.links(
                                        set.suggester().suggest(method, each.pair(), Annotation.NONE, new LinkMemory()))
                                .sureOnly())
                        .toList();
                assertThat(found).anyMatch(links -> !links.isEmpty());
                System.out.println("  " + method + ", sure links: " + AlignmentErrors.of(set.links(), found));
            }
            reportReplay(set);
            reportPhrases(set, "its own links", text -> PhraseAligner.wordLinks(text));
            reportPhrases(
                    set,
                    "the combined links",
                    text -> Suggestion.links(set.suggester().suggest(text.pair, Annotation.NONE, new LinkMemory())));
        }
    }

    private static void reportReplay(GoldLinks set) {
        List<Long> starts = new ArrayList<>();
        List<Alignment> suggested = set.replay(set.suggester(), (pair, memory) -> starts.add(System.nanoTime()));
        long slowest = IntStream.range(1, starts.size())
                .mapToLong(i -> starts.get(i) - starts.get(i - 1))
                .max()
                .orElseThrow();
        System.out.printf(Locale.ROOT, "  slowest pair: %.1f ms%n", slowest / 1e6);
        List<Alignment> gold = set.links();
        for (boolean sureOnly : List.of(true, false)) {
            int[] edits = IntStream.range(0, gold.size())
                    .map(i -> (sureOnly ? gold.get(i).sureOnly() : gold.get(i))
                                    .without(suggested.get(i)::joins)
                                    .links()
                                    .size()
                            + suggested
                                    .get(i)
                                    .without(gold.get(i)::joins)
                                    .links()
                                    .size())
                    .toArray();
            int needed = Arrays.stream(edits).skip(gold.size() - LAST).sum();
            int drawn = gold.stream()
                    .skip(gold.size() - LAST)
                    .mapToInt(links ->
                            (sureOnly ? links.sureOnly() : links).links().size())
                    .sum();
            System.out.printf(
                    Locale.ROOT,
                    "  replay, %s, last %d pairs: %.1f edits a pair against %.1f links, %.1f%% fewer%n    each pair: %s%n",
                    sureOnly ? "sure links" : "every link",
                    LAST,
                    needed / (double) LAST,
                    drawn / (double) LAST,
                    100 - 100.0 * needed / drawn,
                    Arrays.toString(edits));
        }
    }

    /** Counts the source words that have a gold link. */
    private static void reportPhrases(GoldLinks set, String from, Function<Bitext, Alignment> links) {
        int right = 0;
        int words = 0;
        for (AlignedPair each : set.gold()) {
            Bitext text = set.suggester().read(each.pair());
            if (!text.isParsed()) {
                return;
            }
            int[] found = PhraseAligner.phrases(text, links.apply(text));
            int[] ofTarget = PhraseAligner.targetPhrases(each.pair().tree());
            words += (int) each.alignment().links().stream()
                    .map(Link::source)
                    .distinct()
                    .count();
            right += (int) each.alignment().links().stream()
                    .filter(link -> ofTarget[link.target()] == found[link.source()])
                    .map(Link::source)
                    .distinct()
                    .count();
        }
        System.out.printf(
                Locale.ROOT,
                "  phrase aligner from %s: %.1f%% of words in the right phrase%n",
                from,
                100.0 * right / words);
    }

    /** The share of the dev set's German words that the first pairs teach, for the same number of words aligned. */
    @Test
    void theQueueAgainstTheOrderOfTheFile() {
        List<Pair> pairs = Fixtures.parsedTable("manual/train.tsv");
        List<Token> unseen = Fixtures.parsedTable("manual/dev.tsv").stream()
                .flatMap(pair -> pair.source().tokens().stream())
                .toList();
        int budget =
                pairs.stream().limit(100).mapToInt(pair -> pair.source().size()).sum();
        for (List<Pair> order : List.of(
                pairs,
                PairPriority.order(List.of(), pairs).stream()
                        .map(gain -> pairs.get(gain.pair() - 1))
                        .toList())) {
            Set<String> known = order.stream()
                    .flatMap(pair -> pair.source().tokens().stream())
                    .limit(budget)
                    .map(Token::key)
                    .collect(toSet());
            assertThat(known).isNotEmpty();
            System.out.printf(
                    Locale.ROOT,
                    "%s, %d words: %.1f%% known%n",
                    order.equals(pairs) ? "file order" : "most useful first",
                    budget,
                    100.0
                            * unseen.stream()
                                    .filter(token -> known.contains(token.key()))
                                    .count()
                            / unseen.size());
        }
    }
}
