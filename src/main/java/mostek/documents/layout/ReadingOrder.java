package mostek.documents.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Puts the lines of a page into reading order. Most programs already draw them column by column and cell by cell, but
 * some draw a page row by row across its columns.
 */
final class ReadingOrder {
    /** The least share of lines that start in lower case in running text. The cells of a table seldom do. */
    private static final double LOWER_CASE_IN_TEXT = 0.25;

    /** The least share of blocks that start level with another in a table. The paragraphs of two columns seldom do. */
    private static final double LEVEL_IN_TABLE = 0.7;

    /** A page with more lines is a drawing or a map. It is left as it is, since the cost here is quadratic. */
    private static final int MOST_LINES = 1500;

    private final List<PdfLine> lines;
    private final double leading;

    private ReadingOrder(List<PdfLine> lines, double leading) {
        this.lines = lines;
        this.leading = leading;
    }

    /** The page's lines in reading order. {@code leading} is the line spacing inside paragraphs, in ems. */
    static List<PdfLine> ofPage(List<PdfLine> lines, double leading) {
        return lines.size() > MOST_LINES ? lines : new ReadingOrder(lines, leading).byColumns();
    }

    /** The index of the only line directly under the given one; -1 if there is none, or more than one. */
    private int under(int at) {
        PdfLine line = lines.get(at);
        int[] found = IntStream.range(at + 1, lines.size())
                .filter(other -> line.overlaps(lines.get(other))
                        && line.stepTo(lines.get(other)) > 0.6
                        && line.stepTo(lines.get(other)) < 1.1 * leading)
                .toArray();
        return found.length == 1 ? found[0] : -1;
    }

    private List<PdfLine> byColumns() {
        int[] under = IntStream.range(0, lines.size()).map(this::under).toArray();
        List<Integer> beside = IntStream.range(0, lines.size())
                .filter(at -> under[at] >= 0
                        && lines.stream().filter(lines.get(at)::isLevelWith).count() > 1)
                .boxed()
                .toList();
        List<PdfLine> drawnLater = beside.stream()
                .filter(at -> under[at] > at + 1)
                .map(at -> lines.get(under[at]))
                .toList();
        if (2 * drawnLater.size() <= beside.size()
                || drawnLater.stream()
                                .filter(line ->
                                        line.startsInLowerCase() && line.text().contains(" "))
                                .count()
                        < LOWER_CASE_IN_TEXT * drawnLater.size()) {
            return lines;
        }
        List<List<PdfLine>> blocks = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int first = taken.nextClearBit(0); first < lines.size(); first = taken.nextClearBit(first)) {
            blocks.add(new ArrayList<>());
            for (int at = first;
                    at >= 0 && !taken.get(at) && (at == first || isAloneAbove(under, at));
                    at = under[at]) {
                taken.set(at);
                blocks.get(blocks.size() - 1).add(lines.get(at));
            }
        }
        List<PdfLine> ordered = new ArrayList<>();
        List<List<PdfLine>> region = new ArrayList<>();
        for (List<PdfLine> block : blocks) {
            if (spansColumns(block, blocks)) {
                ordered.addAll(inOrder(region));
                ordered.addAll(block);
                region.clear();
            } else {
                region.add(block);
            }
        }
        ordered.addAll(inOrder(region));
        return ordered;
    }

    private static boolean isAloneAbove(int[] under, int line) {
        return IntStream.of(under).filter(other -> other == line).count() == 1;
    }

    /** Whether the block spans two blocks that stand side by side, as a heading over two columns does. */
    private static boolean spansColumns(List<PdfLine> block, List<List<PdfLine>> blocks) {
        List<PdfLine> covered = blocks.stream()
                .flatMap(List::stream)
                .filter(line -> block.stream().anyMatch(line::overlaps))
                .sorted(Comparator.comparingDouble(PdfLine::base))
                .toList();
        return IntStream.range(1, covered.size()).anyMatch(at -> covered.get(at).isLevelWith(covered.get(at - 1)));
    }

    /** A table is read by its rows, and running text by its columns. */
    private static List<PdfLine> inOrder(List<List<PdfLine>> blocks) {
        long level = blocks.stream()
                .filter(block -> blocks.stream()
                                .filter(other -> other.get(0).isLevelWith(block.get(0)))
                                .count()
                        > 1)
                .count();
        ToDoubleFunction<List<PdfLine>> column = block -> level >= LEVEL_IN_TABLE * blocks.size()
                ? 0
                : blocks.stream()
                        .flatMap(List::stream)
                        .filter(block.get(0)::overlaps)
                        .mapToDouble(PdfLine::left)
                        .min()
                        .orElse(0);
        return blocks.stream()
                .map(block -> Map.entry(Math.round(column.applyAsDouble(block) / 50), block))
                .sorted(Map.Entry.comparingByKey())
                .flatMap(block -> block.getValue().stream())
                .toList();
    }
}
