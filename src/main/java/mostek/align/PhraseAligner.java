package mostek.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Tree;
import mostek.corpus.WordRef;

/**
 * The PRESEMT phrase aligner (Tambouratzis et al. 2011, section 4). Step 1 links words by lexicon and spelling; step 2
 * puts each remaining source word into a phrase of the target tree, by the linked word that is nearest in tag and place.
 */
final class PhraseAligner {
    private static final float SIMILAR = 0.7f;
    /** The Gaussian's standard deviation, in words. */
    private static final double SPREAD = 2;

    private static final Set<String> MODIFIERS = Set.of("AP", "QP", "ADVP");

    private final Bitext text;
    private final List<Link> links = new ArrayList<>();
    private final boolean[] sourceLinked;
    private final boolean[] targetLinked;

    private PhraseAligner(Bitext text) {
        this.text = text;
        sourceLinked = new boolean[text.source.size];
        targetLinked = new boolean[text.target.size];
    }

    /** Step 1. Names and numbers come first, since they are the surest. */
    static Alignment wordLinks(Bitext text) {
        PhraseAligner aligner = new PhraseAligner(text);
        aligner.link((i, j) -> text.spellingScore[i][j] == 1
                && (text.source.isCode(i) || text.source.forms[i].equals(text.target.forms[j])));
        aligner.link((i, j) -> text.dictionaryScore[i][j] == 1);
        aligner.link((i, j) -> text.dictionaryScore[i][j] > 0);
        aligner.link((i, j) -> text.spellingScore[i][j] >= SIMILAR);
        return new Alignment(aligner.links);
    }

    private interface Match {
        boolean holds(int source, int target);
    }

    /** Links the words that have just one match. Each ambiguous word then takes the match that is nearest to such a link. */
    private void link(Match match) {
        List<Link> candidates = new ArrayList<>();
        int[] sourceMatches = new int[sourceLinked.length];
        int[] targetMatches = new int[targetLinked.length];
        for (int i = 0; i < sourceLinked.length; i++) {
            for (int j = 0; j < targetLinked.length; j++) {
                if (match.holds(i, j) && isFree(i, j)) {
                    candidates.add(Link.sure(i, j));
                    sourceMatches[i]++;
                    targetMatches[j]++;
                }
            }
        }
        candidates.stream()
                .filter(link -> sourceMatches[link.source()] == 1 && targetMatches[link.target()] == 1)
                .forEach(this::add);
        List<Link> single = List.copyOf(links);
        Map<Link, Double> distances = new HashMap<>();
        candidates.removeIf(link -> targetLinked[link.target()]);
        candidates.forEach(link -> distances.put(link, distance(link, single)));
        candidates.sort(Comparator.comparingDouble(link -> distances.getOrDefault(link, 0.0)));
        candidates.stream().filter(link -> isFree(link.source(), link.target())).forEachOrdered(this::add);
    }

    /** A source word takes a second link only where the lexicon gives it several words: as a phrase, or for its parts. */
    private boolean isFree(int source, int target) {
        return !targetLinked[target]
                && (!sourceLinked[source]
                        || links.stream()
                                .filter(link -> link.source() == source)
                                .allMatch(link -> (text.matchedPart[source][target] >= 0
                                                && text.matchedPart[source][link.target()] >= 0
                                                && text.matchedPart[source][target]
                                                        != text.matchedPart[source][link.target()])
                                        || (Math.abs(link.target() - target) == 1
                                                && text.dictionaryScore[source][target] == 1
                                                && text.dictionaryScore[source][link.target()] == 1)));
    }

    private void add(Link link) {
        links.add(link);
        sourceLinked[link.source()] = true;
        targetLinked[link.target()] = true;
    }

    private double distance(Link link, List<Link> single) {
        return link.offDiagonal(sourceLinked.length, targetLinked.length)
                + single.stream()
                        .mapToDouble(other -> distance(link.source() - other.source(), link.target() - other.target()))
                        .min()
                        .orElse(0);
    }

    /** Of two matches equally near, the one on the same side of the link in both sentences is nearer. */
    private static double distance(int inSource, int inTarget) {
        return Math.abs(inSource) + Math.abs(inTarget) + (inSource * inTarget < 0 ? 1 : 0);
    }

    /** Step 2: for each source word, the tree node of its phrase; {@link Tree#NONE} for all if no word is linked. */
    static int[] phrases(Bitext text, Alignment links) {
        Tree tree = text.pair.tree();
        int[] ofTarget = targetPhrases(tree);
        int[] ofSource = new int[text.source.size];
        for (int word = 0; word < ofSource.length; word++) {
            ofSource[word] = Tree.NONE;
            double best = -1;
            for (Link link : links.links()) {
                double away = (link.source() - word) / SPREAD;
                double score = link.source() == word
                        ? Double.MAX_VALUE
                        : tagSimilarity(text.source, word, link.source()) * Math.exp(-away * away / 2);
                if (score > best) {
                    best = score;
                    ofSource[word] = ofTarget[link.target()];
                }
            }
        }
        return ofSource;
    }

    /**
     * The similarity of two words by the paper's extended tags: word class, morphological features, and any arc between
     * them.
     */
    private static double tagSimilarity(BitextSide side, int word, int other) {
        if (side.classes[other] == WordClass.PUNCTUATION || side.classes[word] == WordClass.PUNCTUATION) {
            return side.classes[word] == side.classes[other] ? 1 : 0.01;
        }
        List<String> theirs =
                List.of(side.sentence.tokens().get(other).features().split("\\|"));
        long shared = Stream.of(side.sentence.tokens().get(word).features().split("\\|"))
                .filter(feature -> !feature.isEmpty() && theirs.contains(feature))
                .count();
        boolean related = side.isParsed() && (side.heads[word] == other || side.heads[other] == word);
        return 0.2
                + (isVerbal(side.classes[word]) == isVerbal(side.classes[other]) ? 1 : 0)
                + shared * 0.5
                + (related ? side.heads[word] == other ? 4 : 1 : 0);
    }

    private static boolean isVerbal(WordClass wordClass) {
        return wordClass == WordClass.VERB
                || wordClass == WordClass.AUXILIARY
                || wordClass == WordClass.PARTICLE
                || wordClass == WordClass.PRONOUN;
    }

    /**
     * The phrase node of each target word. The paper's phrases do not overlap, so it is the lowest phrase above the
     * word, widened to include modifiers and a preposition.
     */
    static int[] targetPhrases(Tree tree) {
        return Arrays.stream(tree.wordNodes())
                .map(word -> {
                    int node = tree.parent(word);
                    while (node != Tree.ROOT && (tree.end(node) == node + 2 || joinsParent(tree, node))) {
                        node = tree.parent(node);
                    }
                    return node;
                })
                .toArray();
    }

    private static boolean joinsParent(Tree tree, int node) {
        String above = tree.label(tree.parent(node));
        return above.equals("PP")
                || (MODIFIERS.contains(tree.label(node)) && (above.equals("NP") || MODIFIERS.contains(above)));
    }

    /** Both steps: a word that only step 2 placed gets a possible link to the head of its phrase. */
    static Alignment align(Bitext text) {
        Alignment links = wordLinks(text);
        Tree tree = text.pair.tree();
        int[] phrases = phrases(text, links);
        return links.with(IntStream.range(0, phrases.length)
                .filter(word -> phrases[word] != Tree.NONE
                        && !links.touches(WordRef.inSource(word))
                        && text.source.classes[word] != WordClass.PUNCTUATION)
                .mapToObj(word -> new Link(
                        word,
                        tree.word(phrases[word]) == Tree.NONE
                                ? tree.firstWord(phrases[word])
                                : tree.word(phrases[word]),
                        false))
                .toList());
    }
}
