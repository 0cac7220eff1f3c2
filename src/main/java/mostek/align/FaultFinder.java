package mostek.align;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.language.text.Resources;
import mostek.support.Logistic;

/**
 * A second classifier, which looks for wrong and missing links in one pair. Unlike the suggester, it knows which words
 * were left unlinked, so it also considers links that have no other evidence.
 */
final class FaultFinder {
    static final float[] SHIPPED = Resources.weights("/mostek/align/fault.weights", FaultFeature.values());

    /** A missing link below this probability is a candidate only if one of its words has no other link. */
    private static final float FAINT = 0.02f;

    private static final float SMALLEST = 0.005f;

    private final LinkEvidence evidence;
    private final BitextSide source;
    private final BitextSide target;
    private final float[][] likely;
    private final Alignment links;

    FaultFinder(LinkEvidence evidence, float[][] likely, Alignment links) {
        this.evidence = evidence;
        this.likely = likely;
        this.links = links;
        source = evidence.text.source;
        target = evidence.text.target;
    }

    /** The present and missing links to classify. Each has a content word at one end at least, and no punctuation. */
    List<Link> candidates() {
        List<Link> found = new ArrayList<>();
        for (int i = 0; i < source.size; i++) {
            for (int j = 0; j < target.size; j++) {
                boolean isWeighed = likely[i][j] > FAINT || links.joins(i, j);
                boolean hasPunctuation =
                        source.classes[i] == WordClass.PUNCTUATION || target.classes[j] == WordClass.PUNCTUATION;
                if (joinsContent(i, j)
                        ? isWeighed
                                || othersOfSource(i, j).isEmpty()
                                || othersOfTarget(i, j).isEmpty()
                        : isWeighed
                                && !hasPunctuation
                                && (source.classes[i].isContent() || target.classes[j].isContent())) {
                    found.add(Link.sure(i, j));
                }
            }
        }
        return found;
    }

    LinkFault faultAt(Link link, float[] weights) {
        double right = Logistic.probability(weights, features(link));
        boolean missing = !links.joins(link);
        return new LinkFault(link, missing, missing ? right : 1 - right, joinsContent(link.source(), link.target()));
    }

    private boolean joinsContent(int i, int j) {
        return source.classes[i].isContent() && target.classes[j].isContent();
    }

    private List<Link> othersOfSource(int i, int j) {
        return links.links().stream()
                .filter(link -> link.source() == i && link.target() != j && target.classes[link.target()].isContent())
                .toList();
    }

    private List<Link> othersOfTarget(int i, int j) {
        return links.links().stream()
                .filter(link -> link.target() == j && link.source() != i && source.classes[link.source()].isContent())
                .toList();
    }

    float[] features(Link link) {
        int i = link.source();
        int j = link.target();
        List<Link> ofSource = othersOfSource(i, j);
        List<Link> ofTarget = othersOfTarget(i, j);
        boolean missing = !links.joins(link);
        boolean bothFree = missing && ofSource.isEmpty() && ofTarget.isEmpty() && joinsContent(i, j);
        boolean completes = missing
                && ofTarget.isEmpty()
                && ofSource.stream().anyMatch(other -> isNearbyArc(target, other.target(), j));
        float chance = Math.max(SMALLEST, Math.min(1 - SMALLEST, likely[i][j]));
        float[] row = new float[FaultFeature.COUNT];
        set(row, FaultFeature.BIAS, true);
        set(row, FaultFeature.SUGGESTED, !missing);
        row[FaultFeature.ODDS.slot] = (float) Math.log(chance / (1 - chance)) / 2;
        set(row, FaultFeature.UNWEIGHED, likely[i][j] == 0);
        set(row, FaultFeature.SOURCE_FREE, missing && ofSource.isEmpty());
        set(row, FaultFeature.TARGET_FREE, missing && ofTarget.isEmpty());
        set(row, FaultFeature.BOTH_FREE, bothFree);
        row[FaultFeature.ONLY_FREE.slot] = bothFree ? 1f / Math.max(freeWords(true), freeWords(false)) : 0;
        set(row, FaultFeature.COMPLETES_UNIT, completes);
        set(
                row,
                FaultFeature.COMPLETES_COMPOUND,
                completes && source.parts.get(i).size() > ofSource.size());
        set(
                row,
                FaultFeature.JOINS_UNIT,
                missing
                        && ofSource.isEmpty()
                        && ofTarget.stream().anyMatch(other -> isNearbyArc(source, other.source(), i)));
        row[FaultFeature.WEAK_RIVAL.slot] = (float) Stream.concat(ofSource.stream(), ofTarget.stream())
                .mapToDouble(other -> missing ? 1 - likely[other.source()][other.target()] : 0)
                .max()
                .orElse(0);
        set(row, FaultFeature.SAME_CLASS, source.classes[i] == target.classes[j]);
        set(row, FaultFeature.BOTH_CONTENT, joinsContent(i, j));
        row[FaultFeature.LISTED.slot] = evidence.text.dictionaryScore[i][j];
        row[FaultFeature.ALIKE.slot] = evidence.text.spellingScore[i][j] * evidence.text.spellingScore[i][j];
        row[FaultFeature.DICE.slot] = Math.min(1, evidence.estimate.dice[i][j]);
        row[FaultFeature.OFF_DIAGONAL.slot] = Math.abs((i + 0.5f) / source.size - (j + 0.5f) / target.size);
        return row;
    }

    private static boolean isNearbyArc(BitextSide side, int one, int other) {
        return (side.heads[one] == other || side.heads[other] == one) && Math.abs(one - other) <= 2;
    }

    private long freeWords(boolean inSource) {
        BitextSide side = inSource ? source : target;
        return IntStream.range(0, side.size)
                .filter(word -> side.classes[word].isContent()
                        && (inSource ? othersOfSource(word, -1) : othersOfTarget(-1, word)).isEmpty())
                .count();
    }

    private static void set(float[] row, FaultFeature feature, boolean holds) {
        row[feature.slot] = holds ? 1 : 0;
    }
}
