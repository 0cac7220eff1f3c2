package mostek.rules;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mostek.corpus.Tree;
import org.h2.mvstore.Cursor;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.type.DataType;
import org.h2.mvstore.type.LongDataType;
import org.h2.mvstore.type.StringDataType;
import org.jspecify.annotations.Nullable;

/**
 * The minimal rules of a corpus in a B-tree keyed by input, with their counts and origins.
 *
 * <p>One thread at a time may update it. Others may read meanwhile, and may then see a pair's update half done.
 */
public final class RuleIndex implements AutoCloseable {
    private static final String NEXT_ID = "next id";
    private static final String ALL = "all";
    private static final String ROOT = "root ";
    private static final String TOP = "top ";
    private static final String WORD = "word ";
    private static final int BATCH = 64;

    private final MVStore store;
    /** Maps a rule's key to its serial number (high 32 bits) and its count (low 32 bits). */
    private final MVMap<String, Long> rules;
    /** Maps a rule's serial number (high 32 bits) and a pair id (low 32 bits) to the rule's locations in that pair. */
    private final MVMap<Long, String> origins;

    private final MVMap<String, Long> totals;

    /** The answer to one query: the rules with exactly this input, and whether any input continues it. */
    public record Lookup(List<CountedRule> exact, boolean continues) {}

    private RuleIndex(MVStore store) {
        this.store = store;
        // Explicit types keep MVStore from falling back on Java serialisation.
        rules = store.openMap("rules", types(StringDataType.INSTANCE, LongDataType.INSTANCE));
        origins = store.openMap("origins", types(LongDataType.INSTANCE, StringDataType.INSTANCE));
        totals = store.openMap("totals", types(StringDataType.INSTANCE, LongDataType.INSTANCE));
    }

    private static <K, V> MVMap.Builder<K, V> types(DataType<K> key, DataType<V> value) {
        return new MVMap.Builder<K, V>().keyType(key).valueType(value);
    }

    public static RuleIndex inMemory() {
        return new RuleIndex(new MVStore.Builder().open());
    }

    public static RuleIndex inFile(Path file) {
        return new RuleIndex(new MVStore.Builder()
                .fileName(UninterruptedPath.nameOf(file))
                .cacheSize(8)
                .open());
    }

    /** Applies the difference between the rules that a pair gave and those that it gives now. */
    public void update(int pair, List<RuleOccurrence> before, List<RuleOccurrence> after) {
        Map<Rule, List<Integer>> old = locationsByRule(before);
        locationsByRule(after).forEach((rule, locations) -> {
            List<Integer> oldLocations = Objects.requireNonNullElse(old.remove(rule), List.of());
            if (!locations.equals(oldLocations)) {
                replace(rule, pair, oldLocations, locations);
            }
        });
        old.forEach((rule, locations) -> replace(rule, pair, locations, List.of()));
    }

    private static Map<Rule, List<Integer>> locationsByRule(List<RuleOccurrence> occurrences) {
        Map<Rule, List<Integer>> locations = new LinkedHashMap<>();
        for (RuleOccurrence occurrence : occurrences) {
            locations
                    .computeIfAbsent(occurrence.rule(), rule -> new ArrayList<>())
                    .add(occurrence.location());
        }
        locations.values().forEach(Collections::sort);
        return locations;
    }

    private void replace(Rule rule, int pair, List<Integer> before, List<Integer> after) {
        String key = RuleKeys.of(rule);
        Long known = rules.get(key);
        int change = after.size() - before.size();
        long entry = (known == null ? add(NEXT_ID, 1) << Integer.SIZE : known) + change;
        if ((int) entry == 0) {
            rules.remove(key);
        } else {
            rules.put(key, entry);
        }
        if (after.isEmpty()) {
            origins.remove(originKey(entry, pair));
        } else {
            origins.put(
                    originKey(entry, pair), after.stream().map(String::valueOf).collect(joining(" ")));
        }
        add(ALL, change);
        add(ROOT + rule.root(), change);
        if (!rule.isDiscard() && before.contains(Tree.ROOT) != after.contains(Tree.ROOT)) {
            add(TOP + rule.root(), after.contains(Tree.ROOT) ? 1 : -1);
        }
        if (known == null || (int) entry == 0) {
            rule.input().stream()
                    .filter(symbol -> !symbol.slot())
                    .forEach(word -> add(WORD + word.text(), known == null ? 1 : -1));
        }
    }

    private static long originKey(long entry, int pair) {
        return (entry >>> Integer.SIZE << Integer.SIZE) + pair;
    }

    private long add(String total, long change) {
        long sum = total(total) + change;
        if (sum == 0) {
            totals.remove(total);
        } else {
            totals.put(total, sum);
        }
        return sum;
    }

    private long total(String name) {
        return totals.getOrDefault(name, 0L);
    }

    /** Exact and prefix matches from one descent of the B-tree. */
    public Lookup lookup(List<Symbol> input) {
        return retaining(() -> descend(RuleKeys.of(input)));
    }

    private Lookup descend(String prefix) {
        List<CountedRule> exact = new ArrayList<>();
        Cursor<String, Long> cursor = rules.cursor(prefix);
        while (cursor.hasNext() && cursor.next().startsWith(prefix)) {
            if (cursor.getKey().charAt(prefix.length()) != RuleKeys.END_OF_INPUT) {
                return new Lookup(exact, true);
            }
            exact.add(counted(cursor.getKey(), cursor.getValue()));
        }
        return new Lookup(exact, false);
    }

    /** Each symbol that may follow the input, with the number of rules that continue so. */
    public Map<Symbol, Integer> continuations(List<Symbol> input) {
        String prefix = RuleKeys.of(input);
        Map<Symbol, Integer> next = new LinkedHashMap<>();
        String key = rules.ceilingKey(prefix + (char) (RuleKeys.END_OF_INPUT + 1));
        while (key != null && key.startsWith(prefix)) {
            Symbol symbol = RuleKeys.symbolAt(key, prefix.length());
            String past = prefix + RuleKeys.of(List.of(symbol)) + RuleKeys.PAST_ALL;
            next.put(symbol, (int) (-rules.getKeyIndex(past) - 1 - rules.getKeyIndex(key)));
            key = rules.ceilingKey(past);
        }
        return next;
    }

    /** The rules whose input has these symbols as a proper prefix. */
    public Stream<CountedRule> longerThan(List<Symbol> input) {
        String prefix = RuleKeys.of(input);
        return scan(rules, prefix + (char) (RuleKeys.END_OF_INPUT + 1), prefix + RuleKeys.PAST_ALL)
                .map(entry -> counted(entry.getKey(), entry.getValue()));
    }

    /** MVStore may reuse the space of any version that is not registered as being read. */
    private <T> T retaining(Supplier<T> reading) {
        MVStore.TxCounter version = store.registerVersionUsage();
        try {
            return reading.get();
        } finally {
            store.deregisterVersionUsage(version);
        }
    }

    /**
     * Streams a key range in batches. Callers may keep the stream for long and never close it, so no cursor outlives
     * its batch.
     */
    private <K, V> Stream<Map.Entry<K, V>> scan(MVMap<K, V> map, K first, @Nullable K last) {
        return Stream.iterate(
                        batch(map, first, last),
                        batch -> !batch.isEmpty(),
                        batch -> batch.size() < BATCH
                                ? List.of()
                                : Optional.ofNullable(map.higherKey(
                                                batch.get(BATCH - 1).getKey()))
                                        .map(next -> batch(map, next, last))
                                        .orElse(List.of()))
                .flatMap(List::stream);
    }

    private <K, V> List<Map.Entry<K, V>> batch(MVMap<K, V> map, K first, @Nullable K last) {
        return retaining(() -> {
            List<Map.Entry<K, V>> entries = new ArrayList<>();
            Cursor<K, V> cursor = map.cursor(first, last, false);
            while (entries.size() < BATCH && cursor.hasNext()) {
                entries.add(Map.entry(cursor.next(), cursor.getValue()));
            }
            return entries;
        });
    }

    private static CountedRule counted(String key, long entry) {
        return new CountedRule(RuleKeys.rule(key), (int) entry);
    }

    /** Every rule, ordered by key. */
    public Stream<CountedRule> all() {
        return scan(rules, "", null).map(entry -> counted(entry.getKey(), entry.getValue()));
    }

    public int size() {
        return rules.size();
    }

    /** The occurrences of the rule, ordered by pair. They are read lazily, as a common rule has very many. */
    public Stream<RuleOrigin> origins(Rule rule) {
        Long entry = rules.get(RuleKeys.of(rule));
        if (entry == null) {
            return Stream.empty();
        }
        return scan(origins, originKey(entry, 0), originKey(entry, Integer.MAX_VALUE))
                .flatMap(pair -> Arrays.stream(pair.getValue().split(" "))
                        .map(location -> new RuleOrigin(pair.getKey().intValue(), Integer.parseInt(location))));
    }

    public boolean knowsWord(String sourceWord) {
        return totals.containsKey(WORD + sourceWord);
    }

    public long occurrences() {
        return total(ALL);
    }

    public long occurrencesWithRoot(String label) {
        return total(ROOT + label);
    }

    /** How often a rule for a whole sentence built this label. */
    public long sentencesWithRoot(String label) {
        return total(TOP + label);
    }

    public boolean isInFile() {
        return store.isPersistent();
    }

    @Override
    public void close() {
        store.close();
    }
}
