package mostek.project.links;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Sentence;
import mostek.corpus.WordRef;
import mostek.project.contents.AnnotatedPair;

/**
 * One occurrence of a word, with the links that are in question there.
 *
 * @param confirmed whether a person drew the links
 * @param suggested all suggestions for the pair
 */
public record LinkedOccurrence(
        AnnotatedPair pair, WordRef word, List<Link> links, boolean confirmed, Alignment suggested) {
    public List<WordRef> counterparts() {
        return links.stream().map(word::across).toList();
    }

    /**
     * Finds the word with this lemma in the other sentence. Of several, it prefers a linked one, and then the nearest by
     * relative position.
     */
    public Optional<WordRef> wordWith(String lemma) {
        Sentence other = word.source() ? pair.pair().target() : pair.pair().source();
        double share = word.position() / (double) word.sentence(pair.pair()).size();
        return IntStream.range(0, other.size())
                .filter(at -> other.tokens().get(at).key().equals(lemma))
                .boxed()
                .min(Comparator.comparing((Integer at) -> !counterparts().contains(new WordRef(!word.source(), at)))
                        .thenComparingDouble(at -> Math.abs(at / (double) other.size() - share)))
                .map(at -> new WordRef(!word.source(), at));
    }
}
