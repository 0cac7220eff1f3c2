package mostek.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mostek.corpus.Pair;
import mostek.corpus.Tree;
import mostek.support.Views;
import org.h2.mvstore.Cursor;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.type.DataType;
import org.h2.mvstore.type.LongDataType;
import org.h2.mvstore.type.StringDataType;

/**
 * The minimal rules of a corpus in a B-tree keyed by input, with their counts and origins. The paper's chart searches it by
 * prefix, and the Rules screen lists it.
 *
 * <p>One thread at a time may update it. Others may read meanwhile, and may then see a pair's update half done.
 */
public final class RuleIndex implements AutoCloseable {
    private static final String NEXT_ID = "next id";
    private static final String ALL = "all";
    private static final String ROOT = "root ";
    private static final String TOP = "top ";
    private static final String WHOLE = "whole";

    private final MVStore store;
    private final StoreScanner scanner;
    /** Maps a rule's key to its serial number (high 32 bits) and its count (low 32 bits). */
    private final MVMap<String, Long> rules;
    /** Maps a rule's serial number (high 32 bits) and a pair id (low 32 bits) to the rule's locations in that pair. */
    private final MVMap<Long, String> origins;

    /** Maps a rule's serial number to its encoded {@link FirstOccurrence}. */
    private final MVMap<Long, String> firstOccurrences;

    /** Has the id of each pair that gives rules, with 1 if the pair is stored whole or nearly so, and else with 0. */
    private final MVMap<Long, Long> linkedPairs;

    /** Maps a source word to how often the inputs of the rules have it. */
    private final MVMap<String, Long> words;

    /** A few counts that change with every rule. They stay in memory, and are stored when the index is closed. */
    private final Map<String, Long> totals;

    private final List<Consumer<Rule>> listeners = new CopyOnWriteArrayList<>();

    /** The answer to one query: the rules with exactly this input, and whether any input continues it. */
    public record Lookup(List<CountedRule> exact, boolean continues) {}

    /** All that the index holds of one rule. */
    public record Entry(Rule rule, FirstOccurrence first, List<RuleOrigin> origins) {}

    private RuleIndex(MVStore store) {
        this.store = store;
        scanner = new StoreScanner(store);
        // Explicit types keep MVStore from falling back on Java serialisation.
        rules = store.openMap("rules", types(StringDataType.INSTANCE, LongDataType.INSTANCE));
        origins = store.openMap("origins", types(LongDataType.INSTANCE, StringDataType.INSTANCE));
        firstOccurrences = store.openMap("first occurrences", types(LongDataType.INSTANCE, StringDataType.INSTANCE));
        linkedPairs = store.openMap("linked pairs", types(LongDataType.INSTANCE, LongDataType.INSTANCE));
        words = store.openMap("words", types(StringDataType.INSTANCE, LongDataType.INSTANCE));
        totals = new ConcurrentHashMap<>(storedTotals());
    }

    private MVMap<String, Long> storedTotals() {
        return store.openMap("totals", types(StringDataType.INSTANCE, LongDataType.INSTANCE));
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
    public void update(Pair pair, List<RuleOccurrence> before, List<RuleOccurrence> after) {
        Map<String, List<RuleOccurrence>> old = byKey(before);
        byKey(after)
                .forEach((key, now) -> replace(key, pair, Objects.requireNonNullElse(old.remove(key), List.of()), now));
        old.forEach((key, gone) -> replace(key, pair, gone, List.of()));
        long whole = StoredWhole.degree(pair, after) == StoredWhole.Degree.NO ? 0 : 1;
        Long was = after.isEmpty() ? linkedPairs.remove((long) pair.id()) : linkedPairs.put((long) pair.id(), whole);
        add(WHOLE, whole - (was == null ? 0 : was));
    }

    /** Has the listener told of each rule whose {@link Entry} an update has changed. It is called on the updating thread. */
    public void addListener(Consumer<Rule> listener) {
        listeners.add(listener);
    }

    private static Map<String, List<RuleOccurrence>> byKey(List<RuleOccurrence> occurrences) {
        Map<String, List<RuleOccurrence>> byKey = new LinkedHashMap<>();
        for (RuleOccurrence each : occurrences) {
            byKey.computeIfAbsent(RuleKeys.of(each.rule()), key -> new ArrayList<>(1))
                    .add(each);
        }
        return byKey;
    }

    private static List<Integer> locationsOf(List<RuleOccurrence> occurrences) {
        List<Integer> locations = new ArrayList<>(occurrences.size());
        occurrences.forEach(each -> locations.add(each.location()));
        Collections.sort(locations);
        return locations;
    }

    /** Replaces the occurrences of one rule in the pair. At least one of the lists is not empty. */
    private void replace(String key, Pair pair, List<RuleOccurrence> before, List<RuleOccurrence> after) {
        Rule rule = (after.isEmpty() ? before : after).get(0).rule();
        Long known = rules.get(key);
        long entry = (known == null ? add(NEXT_ID, 1) << Integer.SIZE : known) + after.size() - before.size();
        boolean changed = false;
        // While one pair alone has the rule, the rule's links follow the edits of that pair.
        if (!after.isEmpty() && (int) entry == after.size()) {
            String first = FirstOccurrence.of(pair, after.get(0)).encoded();
            changed = !first.equals(firstOccurrences.put(serialOf(entry), first));
        }
        List<Integer> oldLocations = locationsOf(before);
        List<Integer> locations = locationsOf(after);
        if (!locations.equals(oldLocations)) {
            store(key, entry, pair.id(), locations);
            updateTotals(rule, (int) entry, oldLocations, locations);
            changed = true;
        }
        if (changed) {
            listeners.forEach(listener -> listener.accept(rule));
        }
    }

    private void store(String key, long entry, int pair, List<Integer> locations) {
        if ((int) entry == 0) {
            rules.remove(key);
            firstOccurrences.remove(serialOf(entry));
        } else {
            rules.put(key, entry);
        }
        if (locations.isEmpty()) {
            origins.remove(originKey(entry, pair));
        } else {
            StringJoiner text = new StringJoiner(" ");
            locations.forEach(location -> text.add(location.toString()));
            origins.put(originKey(entry, pair), text.toString());
        }
    }

    /** {@code count} is the rule's count after its locations in one pair have changed. */
    private void updateTotals(Rule rule, int count, List<Integer> before, List<Integer> after) {
        int change = after.size() - before.size();
        add(ALL, change);
        add(ROOT + rule.root(), change);
        if (!rule.isDiscard() && before.contains(Tree.ROOT) != after.contains(Tree.ROOT)) {
            add(TOP + rule.root(), after.contains(Tree.ROOT) ? 1 : -1);
        }
        if (count == change || count == 0) {
            for (Symbol symbol : rule.input()) {
                if (!symbol.slot()) {
                    words.merge(
                            symbol.text(), count == 0 ? -1L : 1L, (old, more) -> old + more == 0 ? null : old + more);
                }
            }
        }
    }

    private static long serialOf(long entry) {
        return entry >>> Integer.SIZE;
    }

    private static long originKey(long entry, int pair) {
        return (serialOf(entry) << Integer.SIZE) + pair;
    }

    private long add(String total, long change) {
        return totals.merge(total, change, Long::sum);
    }

    private long total(String name) {
        return totals.getOrDefault(name, 0L);
    }

    /** Exact and prefix matches from one descent of the B-tree. */
    public Lookup lookup(List<Symbol> input) {
        return scanner.retaining(() -> descend(RuleKeys.of(input)));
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
        return scanner.scan(rules, prefix + (char) (RuleKeys.END_OF_INPUT + 1), prefix + RuleKeys.PAST_ALL)
                .map(entry -> counted(entry.getKey(), entry.getValue()));
    }

    private static CountedRule counted(String key, long entry) {
        return new CountedRule(RuleKeys.rule(key), (int) entry);
    }

    /** Every rule, ordered by key. */
    public Stream<CountedRule> all() {
        return scanner.scan(rules, "", null).map(entry -> counted(entry.getKey(), entry.getValue()));
    }

    public int size() {
        return rules.size();
    }

    /** The occurrences of the rule, ordered by pair. They are read lazily, as a common rule has very many. */
    public Stream<RuleOrigin> origins(Rule rule) {
        Long entry = rules.get(RuleKeys.of(rule));
        return entry == null
                ? Stream.empty()
                : scanner.scan(origins, originKey(entry, 0), originKey(entry, Integer.MAX_VALUE))
                        .flatMap(pair -> Stream.of(pair.getValue().split(" "))
                                .map(location -> new RuleOrigin(pair.getKey().intValue(), Integer.parseInt(location))));
    }

    public Optional<FirstOccurrence> firstOccurrence(Rule rule) {
        return Optional.ofNullable(rules.get(RuleKeys.of(rule))).flatMap(this::firstOccurrenceOf);
    }

    private Optional<FirstOccurrence> firstOccurrenceOf(long entry) {
        return Optional.ofNullable(firstOccurrences.get(serialOf(entry))).map(FirstOccurrence::decoded);
    }

    public Optional<Entry> entry(Rule rule) {
        return Optional.ofNullable(rules.get(RuleKeys.of(rule))).flatMap(entry -> entryOf(rule, entry));
    }

    /** Every rule, in the order in which they were first seen. That is also the order of their origins in the file. */
    public Stream<Entry> entries() {
        return scanner.scan(rules, "", null)
                .sorted(Map.Entry.comparingByValue())
                .flatMap(each -> entryOf(RuleKeys.rule(each.getKey()), each.getValue()).stream());
    }

    private Optional<Entry> entryOf(Rule rule, long entry) {
        // A large corpus has millions of origins, so each is kept as one number.
        LongStream.Builder found = LongStream.builder();
        for (Map.Entry<Long, String> pair :
                scanner.read(origins, originKey(entry, 0), originKey(entry, Integer.MAX_VALUE), Integer.MAX_VALUE)) {
            for (String location : pair.getValue().split(" ", -1)) {
                found.add(pair.getKey() << Integer.SIZE | Integer.parseInt(location));
            }
        }
        long[] all = found.build().toArray();
        return firstOccurrenceOf(entry)
                .map(first -> new Entry(
                        rule,
                        first,
                        Views.of(all.length, at -> new RuleOrigin((int) (all[at] >>> Integer.SIZE), (int) all[at]))));
    }

    /** The number of pairs that give any rule. */
    public int linkedPairs() {
        return linkedPairs.size();
    }

    /** The number of pairs that are {@link StoredWhole stored whole}, or nearly so. */
    public int pairsStoredWhole() {
        return (int) total(WHOLE);
    }

    public boolean knowsWord(String sourceWord) {
        return words.containsKey(sourceWord);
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
        if (!store.isClosed()) {
            storedTotals().putAll(totals);
        }
        store.close();
    }
}
