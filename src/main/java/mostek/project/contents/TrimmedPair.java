package mostek.project.contents;

import static mostek.support.Regex.matches;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mostek.corpus.Alignment;
import mostek.corpus.Dependency;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Tree;
import mostek.corpus.WordRef;
import mostek.language.editing.DependencyEdits;
import mostek.language.editing.TreeEdits;
import mostek.rules.Extractor;
import mostek.rules.LinkChoice;
import mostek.rules.RuleOccurrence;

/**
 * A pair as rules are extracted from it: without the target words that the translator added freely. Those are the content
 * words that a person has marked as having no counterpart. A function word such as "się" stays, since Polish needs it all
 * the same.
 */
public final class TrimmedPair {
    private final Pair whole;
    private final BitSet added = new BitSet();
    private final Pair pair;

    /** {@code alone} are the words with no counterpart. A word that is linked in any of the {@code alignments} stays. */
    public TrimmedPair(Pair whole, Collection<WordRef> alone, List<Alignment> alignments) {
        this.whole = whole;
        IntPredicate isFree = word -> alignments.stream().noneMatch(links -> links.touches(WordRef.inTarget(word)));
        alone.stream()
                .filter(word ->
                        !word.source() && matches(word.token(whole).tag(), "NOUN|PROPN|VERB|ADJ|ADV|DET|NUM|X|"))
                .mapToInt(WordRef::position)
                .filter(isFree)
                .forEach(added::set);
        List<Dependency> arcs = whole.target().dependencies();
        // A preposition is dropped with its noun, as in "w menu", unless a linked word still needs it, as in "w menu
        // Plik".
        for (int word = 0; word < arcs.size() && !added.isEmpty(); word++) {
            int head = arcs.get(word).head();
            if (arcs.get(word).relation().equals("case")
                    && head >= 0
                    && added.get(head)
                    && IntStream.range(0, arcs.size())
                            .filter(other -> arcs.get(other).head() == head)
                            .allMatch(isFree)) {
                added.set(word);
            }
        }
        if (added.cardinality() == whole.target().size()) {
            added.clear();
        }
        pair = added.isEmpty() ? whole : shortened();
    }

    private Pair shortened() {
        Sentence target = whole.target();
        Tree tree = whole.tree();
        for (int word = added.length() - 1; word >= 0; word = added.previousSetBit(word - 1)) {
            target = DependencyEdits.without(target, word);
            tree = TreeEdits.replaceWords(tree, word, word + 1, List.of());
        }
        return whole.withTarget(target, tree, whole.treeBy());
    }

    public Pair pair() {
        return pair;
    }

    /** Converts links of the whole pair to the word positions of the trimmed pair. */
    public Alignment moved(Alignment links) {
        return added.isEmpty()
                ? links
                : links.remapped(word -> List.of(
                        word.source()
                                ? word
                                : WordRef.inTarget(word.position()
                                        - added.get(0, word.position()).cardinality())));
    }

    public List<Alignment> moved(List<Alignment> alignments) {
        return added.isEmpty()
                ? alignments
                : alignments.stream().map(this::moved).toList();
    }

    /** Extracts the minimal rules from the trimmed pair. Their node numbers refer to the whole pair's tree. */
    public List<RuleOccurrence> rules(List<Alignment> alignments, LinkChoice choice) {
        List<RuleOccurrence> rules = Extractor.extract(pair, moved(alignments), choice);
        if (added.isEmpty()) {
            return rules;
        }
        Tree tree = whole.tree();
        int[] nodes = IntStream.range(0, tree.size())
                .filter(node -> added.nextClearBit(tree.firstWord(node)) <= tree.lastWord(node))
                .toArray();
        return rules.stream()
                .map(each -> each.rule().isDiscard()
                        ? each
                        : new RuleOccurrence(
                                each.rule(), nodes[each.node()], each.start(), each.end(), each.links(), each.basis()))
                .toList();
    }
}
