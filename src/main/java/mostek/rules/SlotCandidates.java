package mostek.rules;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mostek.corpus.Alignment;
import mostek.corpus.Tree;

/** The phrases of a pair that may stand in a slot. One may also take in the unlinked word before it, which is mostly its article. */
public final class SlotCandidates {
    private final Set<Cut.Slot> all = new LinkedHashSet<>();

    SlotCandidates(Tree tree, Alignment drawn, Alignment lighter, LinkReach reach) {
        for (Alignment links : lighter.equals(drawn) ? List.of(drawn) : List.of(lighter, drawn)) {
            SpanMasks vectors = new SpanMasks(tree, links);
            for (int node = 1; node < tree.size(); node++) {
                if (vectors.isInducing(node) && tree.end(node) > node + 2) {
                    Cut.Slot slot = Extractor.slotAt(tree, vectors, node);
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

    /** Those that end just before the word. */
    List<Cut.Slot> endingAt(int word) {
        return all.stream().filter(slot -> slot.end() == word).toList();
    }
}
