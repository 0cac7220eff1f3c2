package mostek.rules;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mostek.corpus.Alignment;
import mostek.corpus.Tree;

/**
 * The phrases of a pair that may become slots. A phrase is also listed with the unlinked source word before it, usually
 * its article.
 */
public final class SlotCandidates {
    private final Set<Cut.Slot> all = new LinkedHashSet<>();

    SlotCandidates(Tree tree, Alignment original, Alignment lighter, LinkReach reach) {
        for (Alignment links : lighter.equals(original) ? List.of(original) : List.of(lighter, original)) {
            SpanMasks spanMasks = new SpanMasks(tree, links);
            for (int node = 1; node < tree.size(); node++) {
                if (spanMasks.isInducing(node) && tree.end(node) > node + 2) {
                    Cut.Slot slot = Extractor.slotAt(tree, spanMasks, node);
                    if (slot.start() > 0 && !reach.isLinked(slot.start() - 1)) {
                        all.add(slot.withSource(slot.start() - 1, slot.end()));
                    }
                    all.add(slot);
                }
            }
        }
    }

    public Collection<Cut.Slot> all() {
        return all;
    }

    List<Cut.Slot> startingAt(int word) {
        return all.stream().filter(slot -> slot.start() == word).toList();
    }

    /** The candidates that end just before the word. */
    List<Cut.Slot> endingAt(int word) {
        return all.stream().filter(slot -> slot.end() == word).toList();
    }
}
