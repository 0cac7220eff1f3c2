package mostek.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.PhraseLabels;
import mostek.corpus.Tree;
import mostek.support.Derived;
import org.jspecify.annotations.Nullable;

/** Turns the cuts of one aligned pair into rules, and finds the minimal rules that each is composed of. It is thread-safe. */
public final class RuleDecomposition {
    final Pair pair;
    final Extractor extractor;

    private final Tree tree;
    private final Alignment links;
    private final int[] wordNodes;
    /**
     * The minimal rules by {@link RuleOccurrence#location}. A discard rule's key is {@code -position - 1}, so that one map
     * holds both.
     */
    private final Supplier<Map<Integer, SourcedRule>> minimal;

    /** If the source was reordered, the decomposition in written order, whose minimal rules are those that users see. */
    private final @Nullable Written written;

    private record Written(RuleDecomposition decomposition, Reordering order) {}

    static RuleDecomposition of(Pair pair, Alignment links, Reordering order) {
        RuleDecomposition asWritten = new RuleDecomposition(pair, links, null);
        return order.movesAny()
                ? new RuleDecomposition(order.of(pair), order.of(links), new Written(asWritten, order))
                : asWritten;
    }

    private RuleDecomposition(Pair pair, Alignment links, @Nullable Written written) {
        this.written = written;
        this.pair = pair;
        this.links = links;
        tree = pair.tree();
        wordNodes = tree.wordNodes();
        extractor = new Extractor(pair, links);
        minimal = Derived.once(() -> {
            Map<Integer, SourcedRule> found = new LinkedHashMap<>();
            (links.isEmpty() ? List.<RuleOccurrence>of() : extractor.run())
                    .forEach(each -> found.put(
                            each.rule().isDiscard() ? -1 - each.location() : each.location(),
                            written == null ? each.asSourcedRule(pair.id()) : reordered(each, written)));
            return found;
        });
    }

    private SourcedRule reordered(RuleOccurrence own, Written from) {
        if (own.rule().isDiscard()) {
            return from.decomposition.discardOf(from.order.writtenPositions().get(own.location()));
        }
        SourcedRule same = from.decomposition.minimal.get().get(own.node());
        return same != null && same.rule().equals(own.rule())
                ? same
                : new SourcedRule(
                        own.rule(),
                        own.links(),
                        Basis.REORDERED,
                        List.of(new RuleOrigin(pair.id(), own.node())),
                        () -> from.decomposition.partsOf(extractor.minimalCut(own.node()), word -> false));
    }

    /** The decomposition of the pair in its written word order. */
    public RuleDecomposition asWritten() {
        return written == null ? this : written.decomposition;
    }

    public Collection<SourcedRule> minimal() {
        return minimal.get().values();
    }

    private SourcedRule minimalAt(int key) {
        return requireNonNull(minimal.get().get(key));
    }

    /** The lowest node over all the cut's target words. */
    private int nodeOver(Cut cut) {
        int node = tree.parent(wordNodes[cut.targetStart()]);
        while (tree.end(node) <= wordNodes[cut.targetEnd() - 1]) {
            node = tree.parent(node);
        }
        return node;
    }

    /**
     * How the cut's target span relates to the tree: a whole phrase (composed), adjacent children (binarised) or a word
     * group.
     */
    public Basis shapeOf(Cut cut) {
        int node = nodeOver(cut);
        boolean starts = false;
        boolean ends = false;
        for (int child = node + 1; child < tree.end(node); child = tree.end(child)) {
            starts |= tree.firstWord(child) == cut.targetStart();
            ends |= tree.lastWord(child) == cut.targetEnd() - 1;
        }
        return tree.firstWord(node) == cut.targetStart() && tree.lastWord(node) == cut.targetEnd() - 1
                ? Basis.COMPOSED
                : starts && ends ? Basis.BINARISED : Basis.WORD_GROUP;
    }

    /** The root label of the cut's rule. Adjacent children of a phrase keep its label if they include its head. */
    public String labelOf(Cut cut) {
        int node = nodeOver(cut);
        Basis shape = shapeOf(cut);
        return shape == Basis.COMPOSED || (shape == Basis.BINARISED && cut.hasTarget(tree.word(node)))
                ? tree.label(node)
                : PhraseLabels.ANY;
    }

    /** Whether a link leads out of the cut, or out of one of its slots. */
    public boolean setsLinkAside(Cut cut) {
        for (Link link : links.links()) {
            if (cut.hasSource(link.source()) != cut.hasTarget(link.target())
                    || cut.slotOfSource(link.source()) != cut.slotOfTarget(link.target())) {
                return true;
            }
        }
        return false;
    }

    private RuleOccurrence convert(Cut cut) {
        Basis shape = shapeOf(cut);
        List<Integer> parts = new ArrayList<>();
        if (shape == Basis.WORD_GROUP) {
            for (int word = cut.targetStart(); word < cut.targetEnd(); word++) {
                int slot = cut.slotOfTarget(word);
                if (slot < 0 || cut.slots().get(slot).targetStart() == word) {
                    parts.add(slot < 0 ? tagOf(word) : cut.slots().get(slot).node());
                }
            }
        } else {
            tree.children(nodeOver(cut)).stream()
                    .filter(child -> cut.hasTarget(tree.firstWord(child)))
                    .forEach(parts::add);
        }
        return extractor.convertToRule(
                cut,
                shape == Basis.WORD_GROUP ? parts.get(0) : nodeOver(cut),
                labelOf(cut),
                parts,
                setsLinkAside(cut) ? Basis.LIGHTER : shape);
    }

    /** The word's part-of-speech node, or the word's own node if its parent has other children too. */
    private int tagOf(int word) {
        int above = tree.parent(wordNodes[word]);
        return tree.end(above) == above + 2 ? above : wordNodes[word];
    }

    public SourcedRule ruleOf(Cut cut) {
        Written from = written;
        Optional<Cut> unmoved = from == null ? Optional.empty() : from.order.asWritten(cut);
        if (unmoved.isPresent()) {
            return asWritten().ruleOf(unmoved.get());
        }
        RuleOccurrence found = convert(cut);
        if (from != null) {
            return new SourcedRule(
                    found.rule(),
                    found.links(),
                    found.basis() == Basis.LIGHTER ? Basis.LIGHTER : Basis.REORDERED,
                    List.of(new RuleOrigin(pair.id(), found.node())),
                    () -> from.decomposition.partsOf(
                            cut,
                            word -> cut.hasOwnSource(
                                    from.order.writtenPositions().indexOf(word))));
        }
        SourcedRule same = minimal.get().get(found.node());
        return same != null && same.rule().equals(found.rule())
                ? same
                : new SourcedRule(
                        found.rule(),
                        found.links(),
                        found.basis(),
                        List.of(new RuleOrigin(pair.id(), found.node())),
                        () -> partsOf(cut, cut::hasOwnSource));
    }

    /** The discard rule of a source word that is unlinked in the original or in the lighter alignment. */
    public SourcedRule discardOf(int word) {
        if (written != null) {
            return written.decomposition.discardOf(
                    written.order.writtenPositions().get(word));
        }
        return extractor.isLinked(word)
                ? new SourcedRule(
                        Rule.discard(pair.source().form(word)),
                        List.of(),
                        Basis.LIGHTER,
                        List.of(new RuleOrigin(pair.id(), word)),
                        List::of)
                : minimalAt(-1 - word);
    }

    /** The nearest rule-inducing ancestor of a node. */
    private int ownerOf(int node) {
        int above = tree.parent(node);
        while (!extractor.spanMasks.isInducing(above)) {
            above = tree.parent(above);
        }
        return above;
    }

    /** The minimal rules that contain the selected target words, and the discard rules of the selected unlinked source words. */
    public Stream<SourcedRule> rulesContaining(IntPredicate source, IntPredicate target) {
        return keysContaining(source, target).stream().map(this::minimalAt);
    }

    private Set<Integer> keysContaining(IntPredicate source, IntPredicate target) {
        Set<Integer> keys = new LinkedHashSet<>();
        IntStream.range(0, wordNodes.length).filter(target).forEach(word -> keys.add(ownerOf(wordNodes[word])));
        IntStream.range(0, pair.source().size())
                .filter(word -> source.test(word) && !extractor.isLinked(word))
                .forEach(word -> keys.add(-1 - word));
        return keys;
    }

    private boolean isInSlot(Cut cut, int node) {
        return cut.slots().stream().anyMatch(slot -> slot.node() <= node && node < tree.end(slot.node()));
    }

    /**
     * The minimal rules of a cut: those that contain its words, those that lie inside it, and the parsing rules that
     * order it.
     */
    private List<SourcedRule> partsOf(Cut cut, IntPredicate ownSource) {
        Set<Integer> keys = keysContaining(ownSource, word -> cut.hasTarget(word) && cut.slotOfTarget(word) < 0);
        int top = nodeOver(cut);
        Map<Integer, Integer> slotsTouched = new HashMap<>();
        for (int node = 1; node < tree.size(); node++) {
            if (extractor.spanMasks.isInducing(node)
                    && tree.firstWord(node) < cut.targetEnd()
                    && tree.lastWord(node) >= cut.targetStart()) {
                int owner = ownerOf(node);
                if (node >= top
                        && !isInSlot(cut, node)
                        && cut.hasTarget(tree.firstWord(node))
                        && cut.hasTarget(tree.lastWord(node))) {
                    keys.add(node);
                }
                if (slotsTouched.merge(owner, 1, Integer::sum) > 1
                        && !isInSlot(cut, owner)
                        && minimalAt(owner).rule().kind() == RuleKind.PARSING) {
                    keys.add(owner);
                }
            }
        }
        return SourcedRule.distinct(keys.stream().map(this::minimalAt));
    }

    /**
     * The cut's rule as a tree of minimal rules. If the cut is not a rule-inducing phrase, the root is the rule that
     * remains when the phrases inside it become slots. Empty if the cut contains no smaller rule or breaks a link.
     */
    public Optional<UnfoldedRule> unfold(Cut cut) {
        if (setsLinkAside(cut)) {
            return Optional.empty();
        }
        int top = nodeOver(cut);
        UnfoldedRule whole = extractor.spanMasks.isInducing(top) && shapeOf(cut) == Basis.COMPOSED
                ? unfoldMinimal(
                        cut,
                        minimalAt(top),
                        cut.start(),
                        cut.end(),
                        extractor.minimalCut(top).slots())
                : unfoldRemainder(cut, top);
        return Optional.of(whole).filter(unfolded -> !unfolded.inner().isEmpty());
    }

    private UnfoldedRule unfoldRemainder(Cut cut, int top) {
        List<Cut.Slot> slots = new ArrayList<>(cut.slots());
        int node = top + 1;
        while (node < tree.end(top)) {
            int at = node;
            boolean inside = extractor.spanMasks.isInducing(at)
                    && cut.hasTarget(tree.firstWord(at))
                    && cut.hasTarget(tree.lastWord(at));
            if (inside && !isInSlot(cut, at)) {
                Cut.Slot slot = extractor.slotAt(at);
                int first = cut.slotOfSource(slot.start());
                slots.removeIf(own -> at < own.node() && own.node() < tree.end(at));
                slots.add(
                        first < 0
                                ? slot
                                : slot.withSource(cut.slots().get(first).start(), slot.end()));
            }
            node = inside ? tree.end(at) : at + 1;
        }
        slots.sort(Comparator.comparingInt(Cut.Slot::start));
        RuleOccurrence left =
                convert(new Cut(cut.start(), cut.end(), cut.targetStart(), cut.targetEnd(), slots, cut.attached()));
        SourcedRule whole = ruleOf(cut);
        List<UnfoldedRule> inner = slots.stream()
                .filter(slot -> !isInSlot(cut, slot.node()))
                .map(slot -> unfoldPhrase(cut, slot))
                .toList();
        return new UnfoldedRule(
                new SourcedRule(left.rule(), left.links(), left.basis(), whole.origins(), () -> List.of(whole)),
                0,
                cut.symbolOf(cut.end() - 1) + 1,
                inner);
    }

    private UnfoldedRule unfoldPhrase(Cut cut, Cut.Slot phrase) {
        return unfoldMinimal(
                cut,
                minimalAt(phrase.node()),
                phrase.start(),
                phrase.end(),
                extractor.minimalCut(phrase.node()).slots());
    }

    private UnfoldedRule unfoldMinimal(Cut cut, SourcedRule rule, int start, int end, List<Cut.Slot> slots) {
        List<UnfoldedRule> inner = new ArrayList<>();
        slots.stream().filter(slot -> !isInSlot(cut, slot.node())).forEach(slot -> inner.add(unfoldPhrase(cut, slot)));
        IntStream.range(start, end)
                .filter(word -> !extractor.isLinked(word)
                        && cut.slotOfSource(word) < 0
                        && slots.stream().noneMatch(slot -> slot.start() <= word && word < slot.end()))
                .forEach(word -> inner.add(
                        new UnfoldedRule(discardOf(word), cut.symbolOf(word), cut.symbolOf(word) + 1, List.of())));
        inner.sort(Comparator.comparingInt(UnfoldedRule::from));
        return new UnfoldedRule(rule, cut.symbolOf(start), cut.symbolOf(end - 1) + 1, inner);
    }
}
