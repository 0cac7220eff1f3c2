package mostek.align;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Tree;
import mostek.language.Dictionary;
import mostek.language.LanguagePair;

/** The source phrases that the phrase aligner projects from a pair's target tree. Threads may share it. */
public final class PhraseProjection {
    /** The label of a punctuation mark, which is in no phrase. */
    public static final String OUTSIDE = "O";

    private final Bitext.Reader reader;

    /**
     * The source words from {@code start} up to {@code end}.
     *
     * @param target where their phrase begins in the target sentence
     */
    public record Phrase(String label, int start, int end, int target) {}

    public PhraseProjection(LanguagePair languages) {
        reader = new Bitext.Reader(languages, new Dictionary(languages.codes(), List.of()));
    }

    /** The source phrases, in order. There are none if no word is linked or the pair is too long. */
    public List<Phrase> of(Pair pair, Alignment links) {
        if (links.isEmpty() || !Suggester.fits(pair)) {
            return List.of();
        }
        Bitext text = reader.read(pair);
        Tree tree = pair.tree();
        int[] nodes = PhraseAligner.phrases(text, links);
        List<Integer> ofTarget =
                IntStream.of(PhraseAligner.targetPhrases(tree)).boxed().toList();
        IntPredicate isMark = word -> text.source.classes[word] == WordClass.PUNCTUATION;
        List<Phrase> phrases = new ArrayList<>();
        int end;
        for (int start = 0; start < nodes.length; start = end) {
            int first = start;
            end = isMark.test(first)
                    ? first + 1
                    : IntStream.range(first, nodes.length)
                            .filter(word -> nodes[word] != nodes[first] || isMark.test(word))
                            .findFirst()
                            .orElse(nodes.length);
            int last = end;
            int target = links.links().stream()
                    .filter(link -> link.source() >= first && link.source() < last)
                    .mapToInt(Link::target)
                    .min()
                    .orElse(ofTarget.indexOf(nodes[first]));
            phrases.add(new Phrase(isMark.test(first) ? OUTSIDE : labelOf(tree, nodes[first]), first, end, target));
        }
        return phrases;
    }

    /**
     * The label of a projected phrase. Words directly under S are the verb with its pronouns and conjunctions, so S
     * becomes VP.
     */
    private static String labelOf(Tree tree, int node) {
        return node == Tree.NONE ? "XP" : tree.label(node).equals("S") ? "VP" : tree.label(node);
    }
}
