package mostek.project.contents;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import mostek.metrics.Difference;

/** Merges the pairs of another copy into a project's own. The two copies may have numbered them differently. */
public final class CopyJoin {
    /** Two pairs of format 1 with the same number count as one pair if they differ in at most this many words. */
    private static final int MOST_CORRECTED = 2;

    private final NavigableMap<Integer, PairRecord> ours;
    private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** Chooses what to take of one of the other copy's records. */
    public interface Selection {
        Optional<PairRecord> of(PairRecord theirs, Optional<PairRecord> ours);
    }

    public CopyJoin(NavigableMap<Integer, PairRecord> ours) {
        this.ours = ours;
        ours.values().forEach(record -> record.work().keySet().forEach(this::canonicalName));
    }

    /** Returns the spelling of a name that was seen first. Names that differ only in case are one person's. */
    public String canonicalName(String name) {
        return spellings.computeIfAbsent(name, key -> key);
    }

    /** Merges the other copy's records, and returns those of ours that change. New pairs get the next free numbers. */
    public Edit.Records with(Collection<PairRecord> others, Selection selection) {
        List<PairRecord> before = new ArrayList<>();
        List<PairRecord> after = new ArrayList<>();
        Map<Integer, PairRecord> counterparts = counterpartsOf(others);
        int nextId = ours.isEmpty() ? 1 : ours.lastKey() + 1;
        for (PairRecord given : others) {
            Optional<PairRecord> own = Optional.ofNullable(counterparts.get(given.id()));
            PairRecord theirs = selection.of(respelled(given), own).orElse(null);
            if (theirs != null) {
                PairRecord merged = own.isPresent() ? RecordJoin.of(own.get(), theirs) : theirs.numbered(nextId++);
                if (!own.equals(Optional.of(merged))) {
                    own.ifPresent(before::add);
                    after.add(merged);
                }
            }
        }
        return new Edit.Records(before, after);
    }

    private PairRecord respelled(PairRecord record) {
        PairRecord result = record;
        for (String name : record.work().keySet()) {
            if (!canonicalName(name).equals(name)) {
                result = RecordJoin.withWork(
                        result.with(name, MultiValueRegister.empty()), canonicalName(name), record.workOf(name));
            }
        }
        return result;
    }

    /** Maps the number of each pair in the other copy to our record of the same pair, if we have one. */
    private Map<Integer, PairRecord> counterpartsOf(Collection<PairRecord> others) {
        KnownPairs known = new KnownPairs(ours.values());
        Map<Integer, PairRecord> counterparts = new HashMap<>();
        others.forEach(theirs -> known.takeCounterpart(theirs).ifPresent(own -> counterparts.put(theirs.id(), own)));
        for (PairRecord theirs : others) {
            if (!counterparts.containsKey(theirs.id())) {
                known.take(Optional.ofNullable(ours.get(theirs.id()))
                                .filter(own -> isCorrection(own.text(), theirs.text())))
                        .ifPresent(own -> counterparts.put(theirs.id(), own));
            }
        }
        return counterparts;
    }

    /** Whether one text looks like a correction of the other. Format 1 stores no keys, so a correction changes the key. */
    private static boolean isCorrection(PairText one, PairText other) {
        List<Difference> source = Difference.between(
                one.pair().source().forms(), other.pair().source().forms());
        List<Difference> target = Difference.between(
                one.pair().target().forms(), other.pair().target().forms());
        return one.batch().isEmpty()
                && other.batch().isEmpty()
                && (source.isEmpty() || target.isEmpty())
                && Stream.concat(source.stream(), target.stream())
                                .mapToInt(place ->
                                        Math.max(place.end() - place.start(), place.otherEnd() - place.otherStart()))
                                .sum()
                        <= MOST_CORRECTED;
    }
}
