package mostek.rules;

import java.util.ArrayList;
import java.util.List;
import mostek.corpus.Alignment;
import mostek.corpus.Tree;

/** The phrases of a pair that may stand in a slot. One may also take in the unlinked word before it, which is mostly its article. */
public final class Slots {
    private final List<List<Cut.Slot>> startingAt = new ArrayList<>();
    private final List<List<Cut.Slot>> endingAt = new ArrayList<>();

    Slots(Makeup makeup, Alignment drawn, Alignment lighter, LinkReach reach) {
        Tree tree = makeup.pair.tree();
        for (int i = 0; i <= makeup.pair.source().size(); i++) {
            startingAt.add(new ArrayList<>(2));
            endingAt.add(new ArrayList<>(2));
        }
        SpanMasks asDrawn = makeup.extractor.vectors;
        for (SpanMasks vectors :
                lighter.equals(drawn) ? List.of(asDrawn) : List.of(new SpanMasks(tree, lighter), asDrawn)) {
            for (int node = 1; node < tree.size(); node++) {
                if (vectors.isInducing(node) && tree.end(node) > node + 2) {
                    Cut.Slot slot = Extractor.slotAt(tree, vectors, node);
                    if (slot.start() > 0 && !reach.isLinked(slot.start() - 1)) {
                        add(new Cut.Slot(
                                node,
                                slot.label(),
                                slot.start() - 1,
                                slot.end(),
                                slot.targetStart(),
                                slot.targetEnd()));
                    }
                    add(slot);
                }
            }
        }
    }

    private void add(Cut.Slot slot) {
        if (!startingAt.get(slot.start()).contains(slot)) {
            startingAt.get(slot.start()).add(slot);
            endingAt.get(slot.end()).add(slot);
        }
    }

    public List<Cut.Slot> startingAt(int word) {
        return startingAt.get(word);
    }

    /** Those that end just before the word. */
    public List<Cut.Slot> endingAt(int word) {
        return endingAt.get(word);
    }
}
