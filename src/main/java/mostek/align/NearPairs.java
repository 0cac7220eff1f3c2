package mostek.align;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.metrics.Difference;
import org.jspecify.annotations.Nullable;

/** An index that finds a finished pair which differs from a given pair by a word or two. Threads may share it. */
final class NearPairs {
    private static final int MOST_CHANGED = 2;
    private static final double LEAST_SHARED = 0.7;
    private static final double CONFIDENCE = 0.98;
    private static final double DOUBTFUL = 0.7;

    /** Each pair is filed under its three longest source words, as two sentences that differ by two words share one of those. */
    private final Map<String, Map<Finished, Integer>> byWord = new ConcurrentHashMap<>();

    /** A finished pair. It is compared by pair id and annotation, as a whole pair is slow to hash. */
    private record Finished(Pair pair, Annotation work) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Finished own && own.pair.id() == pair.id() && own.work.equals(work);
        }

        @Override
        public int hashCode() {
            return pair.id();
        }
    }

    private static Stream<String> keysOf(Pair pair) {
        return pair.source().forms().stream()
                .map(form -> form.toLowerCase(Locale.ROOT))
                .distinct()
                .sorted(Comparator.comparingInt((String form) -> -form.length()).thenComparing(form -> form))
                .limit(MOST_CHANGED + 1);
    }

    void count(Pair pair, Annotation work, int change) {
        if (work.status() == Annotation.Status.DONE) {
            keysOf(pair)
                    .forEach(key -> byWord.computeIfAbsent(key, any -> new ConcurrentHashMap<>())
                            .merge(
                                    new Finished(pair, work),
                                    change,
                                    (old, more) -> old + more == 0 ? null : old + more));
        }
    }

    /** Replaces the suggestions with the links of the nearest finished pair, for the words that the two pairs share. */
    List<Suggestion> correct(Pair pair, Annotation own, List<Suggestion> suggestions) {
        ToIntFunction<Finished> distance =
                other -> changed(pair.source(), other.pair.source()) + changed(pair.target(), other.pair.target());
        return keysOf(pair)
                .flatMap(key -> byWord.getOrDefault(key, Map.of()).keySet().stream())
                .distinct()
                .filter(other -> other.pair.id() != pair.id()
                        && isNear(pair.source(), other.pair.source())
                        && isNear(pair.target(), other.pair.target()))
                .min(Comparator.comparingInt(distance)
                        .thenComparingInt(other -> -other.pair.id())
                        .thenComparing(other -> other.work.links().toString()))
                .map(nearest -> carried(pair, own, nearest, suggestions))
                .orElse(suggestions);
    }

    private static boolean isNear(Sentence one, Sentence other) {
        return Math.abs(one.size() - other.size()) <= MOST_CHANGED
                && changed(one, other) <= Math.min(MOST_CHANGED, (1 - LEAST_SHARED) * one.size());
    }

    private static int changed(Sentence one, Sentence other) {
        return Difference.between(one.forms(), other.forms()).stream()
                .mapToInt(place -> Math.max(place.end() - place.start(), place.otherEnd() - place.otherStart()))
                .sum();
    }

    private static List<Suggestion> carried(Pair pair, Annotation own, Finished nearest, List<Suggestion> suggestions) {
        Map<Integer, Integer> sources = Difference.matchingPositions(
                nearest.pair.source().forms(), pair.source().forms());
        Map<Integer, Integer> targets = Difference.matchingPositions(
                nearest.pair.target().forms(), pair.target().forms());
        List<Suggestion.Reason> reason = List.of(new Suggestion.Reason(Suggestion.Kind.NEAR_PAIR, nearest.pair.id()));
        List<Suggestion> carried = new ArrayList<>(suggestions);
        carried.removeIf(each -> sources.containsValue(each.link().source())
                && targets.containsValue(each.link().target()));
        // A link between a new word and a shared word may be right, but the finished pair has no such link, so it is
        // doubtful.
        carried.replaceAll(each -> sources.containsValue(each.link().source())
                        || targets.containsValue(each.link().target())
                ? new Suggestion(each.link(), Math.min(DOUBTFUL, each.confidence()), each.reasons())
                : each);
        List<Link> moved = nearest.work.links().links().stream()
                .filter(link -> sources.containsKey(link.source()) && targets.containsKey(link.target()))
                .map(link -> new Link(
                        sources.getOrDefault(link.source(), 0), targets.getOrDefault(link.target(), 0), link.sure()))
                .toList();
        moved.stream()
                .filter(link ->
                        !own.rejected().joins(link) && own.alone().stream().noneMatch(word -> word.isEndOf(link)))
                .forEach(link -> carried.add(new Suggestion(link, CONFIDENCE, reason)));
        return carried;
    }
}
