package mostek.rules;

import java.util.BitSet;
import java.util.List;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Tree;

/**
 * The span and mask vectors of every tree node (Jassem and Kowalski 2007, section 2), from one bottom-up pass.
 *
 * <p>Bit <i>i</i> stands for the <i>i</i>-th link in source order. A node's span has the links of its own words; its
 * mask has all links of the source words that those reach. By Lemma 2 the node is rule-inducing when the two are equal
 * and form one run of ones. Unlinked source words have no bit, so they break no run. Costs nodes × links / 64 steps.
 */
public final class SpanMasks {
    private final List<Link> links;
    private final int width;
    private final long[] spans;
    private final long[] masks;
    private final int[] firstLinks;
    private final int[] lastLinks;
    private final boolean[] inducing;

    public SpanMasks(Tree tree, Alignment alignment) {
        links = alignment.links();
        width = (links.size() + Long.SIZE - 1) / Long.SIZE;
        spans = new long[tree.size() * width];
        masks = new long[tree.size() * width];
        firstLinks = new int[tree.size()];
        lastLinks = new int[tree.size()];
        inducing = new boolean[tree.size()];
        markWords(tree.wordNodes());
        for (int node = tree.size() - 1; node >= 0; node--) {
            inducing[node] = measure(node) && !tree.isWord(node);
            for (int i = 0; node != Tree.ROOT && i < width; i++) {
                spans[tree.parent(node) * width + i] |= spans[node * width + i];
                masks[tree.parent(node) * width + i] |= masks[node * width + i];
            }
        }
    }

    private void markWords(int[] wordNodes) {
        int end;
        for (int start = 0; start < links.size(); start = end) {
            end = start;
            while (end < links.size()
                    && links.get(end).source() == links.get(start).source()) {
                end++;
            }
            for (int link = start; link < end; link++) {
                int node = wordNodes[links.get(link).target()];
                set(spans, node, link);
                for (int sameSource = start; sameSource < end; sameSource++) {
                    set(masks, node, sameSource);
                }
            }
        }
    }

    private void set(long[] vectors, int node, int bit) {
        vectors[node * width + bit / Long.SIZE] |= 1L << (bit % Long.SIZE);
    }

    /** Records the first and last link of the node's span, and returns whether Lemma 2 holds. */
    private boolean measure(int node) {
        int first = -1;
        int last = -1;
        int ones = 0;
        boolean equal = true;
        for (int i = 0; i < width; i++) {
            long bits = spans[node * width + i];
            equal &= bits == masks[node * width + i];
            if (bits != 0) {
                first = first < 0 ? i * Long.SIZE + Long.numberOfTrailingZeros(bits) : first;
                last = (i + 1) * Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
                ones += Long.bitCount(bits);
            }
        }
        firstLinks[node] = first;
        lastLinks[node] = last;
        return equal && ones == last - first + 1;
    }

    /**
     * Whether the node induces a rule. A word never does: where the paper has three two-node rules, Mostek has one
     * dictionary rule at the word's part-of-speech node.
     */
    public boolean isInducing(int node) {
        return inducing[node];
    }

    public boolean hasLinks(int node) {
        return firstLinks[node] >= 0;
    }

    public boolean spanHas(int node, int link) {
        return (spans[node * width + link / Long.SIZE] >>> (link % Long.SIZE) & 1) != 0;
    }

    public boolean maskHas(int node, int link) {
        return (masks[node * width + link / Long.SIZE] >>> (link % Long.SIZE) & 1) != 0;
    }

    /** The first source word linked to a node that {@link #hasLinks}. */
    public int sourceStart(int node) {
        return links.get(firstLinks[node]).source();
    }

    /** The position after the last source word linked to a node that {@link #hasLinks}. */
    public int sourceEnd(int node) {
        return links.get(lastLinks[node]).source() + 1;
    }

    public BitSet inducingNodes() {
        BitSet nodes = new BitSet(inducing.length);
        for (int node = 0; node < inducing.length; node++) {
            nodes.set(node, inducing[node]);
        }
        return nodes;
    }
}
