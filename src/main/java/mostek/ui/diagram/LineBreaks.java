package mostek.ui.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Breaks a block that is too wide into lines. It greedily prefers even lines, and breaks that cut few links and phrases. */
final class LineBreaks {
    private final List<FigureMark> leaves;
    private final List<FigureMark> feet;
    /** The x offset at which each leaf begins, followed by the total width. The next array has the same for the feet. */
    private final double[] leafEdges;

    private final double[] footEdges;
    private final List<int[]> links = new ArrayList<>();
    /** For each leaf, the number of phrases that a break before it would cut. */
    private final int[] cutPhrases;

    /** A line break, as the indices of the leaf and of the foot that begin the new line. */
    record Break(int leaf, int foot) {}

    LineBreaks(Figure.Block block, List<Figure.Tie> ties, ToDoubleFunction<FigureMark> widthOf) {
        leaves = block.leaves();
        feet = block.feet();
        leafEdges = edges(leaves, widthOf);
        footEdges = edges(feet, widthOf);
        cutPhrases = new int[leaves.size() + 1];
        block.tree().ifPresent(tree -> countPhrases(tree, 0));
        ties.stream()
                .map(tie -> new int[] {leaves.indexOf(tie.leaf()), feet.indexOf(tie.foot())})
                .filter(link -> link[0] >= 0 && link[1] >= 0)
                .forEach(links::add);
    }

    private static double[] edges(List<FigureMark> marks, ToDoubleFunction<FigureMark> widthOf) {
        double[] edges = new double[marks.size() + 1];
        for (int i = 0; i < marks.size(); i++) {
            edges[i + 1] = edges[i] + widthOf.applyAsDouble(marks.get(i));
        }
        return edges;
    }

    /** Counts the phrases of a subtree into {@code cutPhrases}, and returns the index after its last leaf. */
    private int countPhrases(FigureMark mark, int start) {
        int end = mark.children().isEmpty() ? start + 1 : start;
        for (FigureMark child : mark.children()) {
            end = countPhrases(child, end);
        }
        IntStream.range(start + 1, end).forEach(place -> cutPhrases[place]++);
        return end;
    }

    double width(Break from, Break to) {
        return Math.max(leafEdges[to.leaf] - leafEdges[from.leaf], footEdges[to.foot] - footEdges[from.foot]);
    }

    /** The breaks for lines of this width, including the block's start and end. Only a single overlong word can exceed it. */
    List<Break> breaksWithin(double room) {
        Break end = new Break(leaves.size(), feet.size());
        List<Break> breaks = new ArrayList<>(List.of(new Break(0, 0)));
        while (width(breaks.get(breaks.size() - 1), end) > room) {
            Optional<Break> next =
                    next(breaks.get(breaks.size() - 1), end, room).filter(place -> !place.equals(end));
            if (next.isEmpty()) {
                break;
            }
            breaks.add(next.get());
        }
        breaks.add(end);
        return breaks;
    }

    private Optional<Break> next(Break from, Break end, double room) {
        double lines = Math.ceil(width(from, end) / room);
        List<Break> places = new ArrayList<>();
        for (int leaf = Math.min(from.leaf + 1, end.leaf); leaf <= end.leaf; leaf++) {
            for (int foot = Math.min(from.foot + 1, end.foot); foot <= end.foot; foot++) {
                Break place = new Break(leaf, foot);
                if (width(from, place) <= room || (leaf <= from.leaf + 1 && foot <= from.foot + 1)) {
                    places.add(place);
                }
            }
        }
        return places.stream().min(Comparator.comparingDouble(place -> {
            double unevenness = Math.abs(share(leafEdges, from.leaf, place.leaf) - 1 / lines)
                    + Math.abs(share(footEdges, from.foot, place.foot) - 1 / lines);
            return (width(place, end) > (lines - 1) * room ? 100 : 0) + 4 * unevenness + cost(place);
        }));
    }

    /** The fraction of the remaining width that the words between the two indices take. */
    private static double share(double[] edges, int from, int to) {
        return (edges[to] - edges[from]) / Math.max(1, edges[edges.length - 1] - edges[from]);
    }

    private double cost(Break place) {
        long crossing = links.stream()
                .filter(link -> (link[0] < place.leaf) != (link[1] < place.foot))
                .count();
        return 3 * crossing
                + 0.4 * cutPhrases[place.leaf]
                + punctuationCost(leaves, place.leaf)
                + punctuationCost(feet, place.foot);
    }

    /** Penalises a break before punctuation such as a comma, and rewards one after it. */
    private static double punctuationCost(List<FigureMark> words, int place) {
        IntPredicate closes =
                at -> at >= 0 && at < words.size() && words.get(at).text().matches("[,.;:!?)]");
        return closes.test(place) ? 2 : closes.test(place - 1) ? -0.7 : 0;
    }
}
