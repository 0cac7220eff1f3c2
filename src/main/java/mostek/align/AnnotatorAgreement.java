package mostek.align;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import mostek.corpus.Alignment;

/**
 * How far two annotators agree, over the pairs that both have linked. Sure and possible links count alike.
 *
 * @param shared the links that both drew
 * @param drawn the links of the one and of the other, added up
 */
public record AnnotatorAgreement(String first, String second, int pairs, int shared, int drawn) {
    /** The agreement of every two annotators who share a pair. Each map holds the links of one pair, by annotator. */
    public static List<AnnotatorAgreement> of(Stream<SortedMap<String, Alignment>> pairs) {
        Map<String, AnnotatorAgreement> totals = new TreeMap<>();
        pairs.forEach(links -> links.forEach((first, own) -> links.tailMap(first + '\0')
                .forEach((second, other) -> totals.merge(
                        first + '\0' + second,
                        new AnnotatorAgreement(
                                first,
                                second,
                                1,
                                own.links().size()
                                        - own.without(other::joins).links().size(),
                                own.links().size() + other.links().size()),
                        AnnotatorAgreement::plus))));
        return List.copyOf(totals.values());
    }

    private AnnotatorAgreement plus(AnnotatorAgreement more) {
        return new AnnotatorAgreement(first, second, pairs + more.pairs, shared + more.shared, drawn + more.drawn);
    }

    /** Dice's coefficient, which is also the F-score of either against the other. */
    public int percent() {
        return 200 * shared / Math.max(1, drawn);
    }

    public String describe() {
        return tr("{0} and {1} agree on {2}% of their links, in {3} {3|pair|pairs}.", first, second, percent(), pairs);
    }
}
