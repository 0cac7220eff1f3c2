package mostek.project.contents;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Gives each pair a unique number after git or a sync client has combined the files of copies that each numbered their own
 * new pairs. The result does not depend on the order of the lines.
 */
public final class Renumbering {
    private Renumbering() {}

    /** A pair, with the number that its earliest import gave it. */
    private record Claim(PairRecord record, String batch, int number) {
        static final Comparator<Claim> EARLIEST_FIRST = Comparator.comparing(Claim::batch)
                .thenComparingInt(Claim::number)
                .thenComparing(claim -> claim.record.head().keys().first());

        Claim plus(Claim other) {
            return EARLIEST_FIRST.compare(this, other) <= 0
                    ? new Claim(RecordJoin.of(record, other.record), batch, number)
                    : other.plus(this);
        }
    }

    /** Numbers the pairs so that the earlier import keeps its numbers. {@code lines} are the records by their stored number. */
    public static NavigableMap<Integer, PairRecord> of(NavigableMap<Integer, List<PairRecord>> lines) {
        NavigableMap<Integer, PairRecord> numbered = new TreeMap<>();
        List<PairRecord> displaced = new ArrayList<>();
        for (Claim claim : claimsIn(lines).stream().sorted(Claim.EARLIEST_FIRST).toList()) {
            if (numbered.putIfAbsent(claim.number, claim.record) != null) {
                displaced.add(claim.record);
            }
        }
        Iterator<Integer> free = Stream.concat(
                        lines.keySet().stream().filter(number -> !numbered.containsKey(number)).toList().stream(),
                        Stream.iterate(lines.lastKey() + 1, number -> number + 1)
                                .limit(displaced.size()))
                .iterator();
        for (PairRecord record : displaced) {
            int number = free.next();
            numbered.put(number, record.numbered(number));
        }
        return numbered;
    }

    /** Merges the lines that are the same pair, which are those with the same key and occurrence. */
    private static Collection<Claim> claimsIn(NavigableMap<Integer, List<PairRecord>> lines) {
        int firstContested = lines.entrySet().stream()
                .filter(each -> each.getValue().size() > 1)
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        Map<String, Integer> counted = new HashMap<>();
        Map<String, Claim> claims = new HashMap<>();
        lines.forEach((number, records) -> records.forEach(record -> {
            String key = record.head().keys().first();
            // Older formats do not store the occurrence, so it is counted. Equal pairs are intended duplicates if they
            // came before the copies diverged, or in one import.
            String scope =
                    number < firstContested ? key : key + " " + record.text().batch();
            int earlier = scope.equals(key) ? 0 : counted.getOrDefault(key, 0);
            int counting = earlier + counted.merge(scope, 1, Integer::sum);
            int occurrence = record.text().occurrence() > 0 ? record.text().occurrence() : counting;
            claims.merge(key + " " + occurrence, new Claim(record, record.text().batch(), number), Claim::plus);
        }));
        return claims.values();
    }
}
