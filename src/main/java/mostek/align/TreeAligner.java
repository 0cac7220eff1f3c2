package mostek.align;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Dependency;
import mostek.corpus.Link;
import mostek.corpus.WordRef;
import mostek.language.ContentTree;

/**
 * Kyoto-U alignment (Nakazawa et al. 2006, section 2): correspondences between content words by dictionary and
 * transliteration, ambiguous ones settled by their tree distance to the accepted ones (the paper's harmony), and the
 * remaining words merged into them.
 */
final class TreeAligner {
    private static final float SIMILAR = 0.7f;

    private final Bitext text;
    private final ContentTree source;
    private final ContentTree target;
    private final List<Link> accepted = new ArrayList<>();

    TreeAligner(Bitext text) {
        this.text = text;
        source = treeOf(text.source);
        target = treeOf(text.target);
        List<Link> open = new ArrayList<>();
        for (int i = 0; i < text.source.size; i++) {
            for (int j = 0; j < text.target.size; j++) {
                if (source.isNode(i) && target.isNode(j) && matches(i, j)) {
                    open.add(Link.sure(i, j));
                }
            }
        }
        disambiguate(open);
    }

    private boolean matches(int i, int j) {
        return text.dictionaryScore[i][j] > 0 || text.spellingScore[i][j] >= SIMILAR;
    }

    /**
     * Whether two links exclude each other. A compound may link one word for each part, and a dictionary entry two
     * adjacent words.
     */
    private boolean conflict(Link one, Link other) {
        if (one.source() != other.source()) {
            return one.target() == other.target();
        }
        int part = text.matchedPart[one.source()][one.target()];
        int otherPart = text.matchedPart[other.source()][other.target()];
        boolean oneEntry = Math.abs(one.target() - other.target()) == 1
                && text.dictionaryScore[one.source()][one.target()] == 1
                && text.dictionaryScore[other.source()][other.target()] == 1;
        return one.target() != other.target() && !oneEntry && (part < 0 || otherPart < 0 || part == otherPart);
    }

    private void disambiguate(List<Link> open) {
        Map<Link, Double> harmony = new LinkedHashMap<>();
        // Ties go to the match that is nearest to the diagonal.
        open.forEach(link -> harmony.put(link, -0.01 * link.offDiagonal(text.source.size, text.target.size)));
        open.stream()
                .filter(link -> open.stream().noneMatch(other -> conflict(link, other)))
                .forEach(link -> accept(link, harmony));
        while (!harmony.isEmpty()) {
            accept(
                    Collections.max(harmony.entrySet(), Map.Entry.comparingByValue())
                            .getKey(),
                    harmony);
        }
    }

    /**
     * Accepts a link. Each undecided link then gains 1/n + 1/m, where n and m are its distances to this one in the two
     * trees.
     */
    private void accept(Link link, Map<Link, Double> harmony) {
        accepted.add(link);
        harmony.keySet().removeIf(other -> other.equals(link) || conflict(link, other));
        harmony.replaceAll((other, score) -> score
                + 1.0 / Math.max(1, source.distance(link.source(), other.source()))
                + 1.0 / Math.max(1, target.distance(link.target(), other.target())));
    }

    /** The correspondences between content words, and between the matching function words in their nodes. */
    private Alignment correspondences() {
        Alignment nodes = new Alignment(accepted);
        List<Link> links = new ArrayList<>(accepted);
        boolean[] taken = new boolean[text.target.size];
        for (int i = 0; i < text.source.size; i++) {
            for (int j = 0; j < text.target.size; j++) {
                if (!source.isNode(i)
                        && !target.isNode(j)
                        && !taken[j]
                        && matches(i, j)
                        && nodes.joins(source.nodeOf(i), target.nodeOf(j))) {
                    links.add(Link.sure(i, j));
                    taken[j] = true;
                    break;
                }
            }
        }
        return new Alignment(links);
    }

    /**
     * The full alignment. Two unlinked roots are linked to each other, and any other unlinked word gets a possible link
     * to the correspondence that it is merged into.
     */
    Alignment align() {
        Alignment found = correspondences();
        if (!found.touches(WordRef.inSource(source.root())) && !found.touches(WordRef.inTarget(target.root()))) {
            accepted.add(Link.sure(source.root(), target.root()));
            found = correspondences();
        }
        List<Link> merged = new ArrayList<>();
        merge(found, true, merged);
        merge(found, false, merged);
        return found.with(merged);
    }

    private void merge(Alignment found, boolean inSource, List<Link> merged) {
        ContentTree tree = inSource ? source : target;
        BitextSide side = inSource ? text.source : text.target;
        for (int word = 0; word < side.size; word++) {
            WordRef free = new WordRef(inSource, word);
            if (!found.touches(free) && side.classes[word] != WordClass.PUNCTUATION) {
                WordRef other = mergeTarget(found, tree, free)
                        .map(linked -> linked.across(found.linksOf(linked).get(0)))
                        .orElseGet(() -> new WordRef(!inSource, (inSource ? target : source).root()));
                merged.add(
                        new Link(free.linkTo(other).source(), free.linkTo(other).target(), false));
            }
        }
    }

    /**
     * The linked word that an unlinked word is merged with: its own node, else one in its base noun phrase, else its
     * nearest ancestor.
     */
    private Optional<WordRef> mergeTarget(Alignment found, ContentTree tree, WordRef word) {
        int node = tree.nodeOf(word.position());
        IntStream samePhrase = IntStream.range(0, word.sentence(text.pair).size())
                .filter(other -> tree.isNode(other)
                        && baseNounPhrase(word.source(), other) == baseNounPhrase(word.source(), node));
        return Stream.of(
                        IntStream.of(node, baseNounPhrase(word.source(), node)),
                        samePhrase,
                        IntStream.iterate(node, above -> above != Dependency.ROOT, tree::parent))
                .flatMap(IntStream::boxed)
                .map(other -> new WordRef(word.source(), other))
                .filter(found::touches)
                .findFirst();
    }

    private static ContentTree treeOf(BitextSide side) {
        return new ContentTree(
                side.heads, word -> side.classes[word].isContent() || side.classes[word] == WordClass.PRONOUN);
    }

    /** The noun that heads the base noun phrase of a node; the node itself outside one. */
    private int baseNounPhrase(boolean inSource, int node) {
        BitextSide side = inSource ? text.source : text.target;
        int parent = (inSource ? source : target).parent(node);
        boolean modifies = side.relations[node].matches("amod|nummod.*|flat.*|compound|det.*");
        return modifies && parent != Dependency.ROOT && side.classes[parent] == WordClass.NOUN ? parent : node;
    }
}
