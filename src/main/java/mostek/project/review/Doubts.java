package mostek.project.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.WordRef;
import mostek.language.text.Capitals;
import mostek.rules.Body;
import mostek.rules.Rule;

/** Judges a minimal rule by how the rest of the corpus links its words. */
final class Doubts {
    private static final int LARGE = 6;
    private static final double AT_ODDS = 1.2;

    /** For each lemma, how often it is linked to each lemma of the other side, or to "" for none. */
    private final Map<String, Map<String, Integer>> bySource = new HashMap<>();

    private final Map<String, Map<String, Integer>> byTarget = new HashMap<>();

    /** The source lemmas that have a capital. */
    private final Map<String, String> spellings = new HashMap<>();

    /** {@code sign} is 1 for a pair that comes, and -1 for one that goes. */
    void count(Pair pair, Alignment links, int sign) {
        for (int i = 0; i < pair.source().size() + pair.target().size() && !links.isEmpty(); i++) {
            WordRef word = i < pair.source().size()
                    ? WordRef.inSource(i)
                    : WordRef.inTarget(i - pair.source().size());
            Map<String, Integer> row = (word.source() ? bySource : byTarget)
                    .computeIfAbsent(word.token(pair).key(), key -> new HashMap<>(4));
            if (word.source() && Capitals.startsUpper(word.token(pair).lemma())) {
                spellings.putIfAbsent(word.token(pair).key(), word.token(pair).lemma());
            }
            List<Link> own = links.linksOf(word);
            (own.isEmpty()
                            ? Stream.of("")
                            : own.stream()
                                    .map(link -> word.across(link).token(pair).key()))
                    .forEach(other -> row.merge(other, sign, Integer::sum));
        }
    }

    /** {@code sourceLemmas} has an entry for each symbol of the input. */
    Doubt about(Rule rule, List<Link> links, List<String> sourceLemmas, int count) {
        List<Body> output = rule.output();
        List<Doubt> found = new ArrayList<>();
        if (rule.isDiscard()) {
            found.add(against(true, sourceLemmas.get(0), "", Doubt.Kind.LEFT_OUT));
        }
        for (int i = 0; i < output.size(); i++) {
            int position = i;
            if (output.get(i) instanceof Body.Terminal word) {
                List<String> linked = links.stream()
                        .filter(link -> link.target() == position)
                        .map(link -> sourceLemmas.get(link.source()))
                        .toList();
                for (String source : linked.isEmpty() ? List.of("") : linked) {
                    Doubt backward = against(false, word.key(), source, Doubt.Kind.AT_ODDS);
                    Doubt forward =
                            source.isEmpty() ? Doubt.NONE : against(true, source, word.key(), Doubt.Kind.AT_ODDS);
                    Doubt stronger = forward.weight() >= backward.weight() ? forward : backward;
                    found.add(new Doubt(
                            stronger.kind(), forward.weight() + backward.weight(), stronger.word(), stronger.usual()));
                }
            }
        }
        Doubt worst =
                found.stream().max(Comparator.comparingDouble(Doubt::weight)).orElse(Doubt.NONE);
        int size = Math.max(rule.input().size(), output.size());
        double bulk = count > 1 ? 0 : 0.1 + 0.08 * Math.min(size, 12);
        if (worst.weight() >= AT_ODDS) {
            return new Doubt(worst.kind(), worst.weight() + bulk, worst.word(), worst.usual());
        }
        return count > 1
                ? Doubt.NONE
                : new Doubt(size >= LARGE ? Doubt.Kind.LARGE : Doubt.Kind.RARE, worst.weight() + bulk, "", "");
    }

    /** The log odds of the word's usual counterpart against this one, which weighs less the more often it is seen. */
    private Doubt against(boolean fromSource, String word, String other, Doubt.Kind kind) {
        Map<String, Integer> row = (fromSource ? bySource : byTarget).getOrDefault(word, Map.of());
        int own = Math.max(1, row.getOrDefault(other, 0));
        return row.entrySet().stream()
                .filter(rival -> !rival.getKey().isEmpty() && !rival.getKey().equals(other) && rival.getValue() >= own)
                .max(Map.Entry.comparingByValue())
                .map(rival -> new Doubt(
                        kind,
                        Math.log((rival.getValue() + 0.5) / (own - 0.5)) / own,
                        fromSource ? spelled(word) : word,
                        fromSource ? rival.getKey() : spelled(rival.getKey())))
                .orElse(Doubt.NONE);
    }

    private String spelled(String sourceKey) {
        return spellings.getOrDefault(sourceKey, sourceKey);
    }
}
