package mostek.project.review;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** A list of rules with all their words in one string, which is searched much faster than a string for each rule. */
public final class SearchableRules {
    private final List<RuleEntry> entries;
    private final String text;
    private final int[] ends;

    public SearchableRules(List<RuleEntry> entries) {
        this.entries = entries;
        ends = new int[entries.size()];
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < ends.length; i++) {
            ends[i] = all.append(entries.get(i).words()).append('\n').length();
        }
        text = all.toString();
    }

    /** The rules whose words hold every one of the parts. */
    Stream<RuleEntry> containing(List<String> parts) {
        BitSet found = new BitSet();
        found.set(0, ends.length);
        for (String part : parts) {
            BitSet holding = new BitSet();
            int row = 0;
            for (int at = text.indexOf(part); at >= 0; at = text.indexOf(part, ends[row])) {
                while (ends[row] <= at) {
                    row++;
                }
                holding.set(row);
            }
            found.and(holding);
        }
        return found.stream().mapToObj(entries::get);
    }
}
