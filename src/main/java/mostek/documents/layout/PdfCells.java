package mostek.documents.layout;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Groups the words of a page into lines. A wide gap separates two cells or columns, unless justification has stretched
 * it.
 */
final class PdfCells {
    /** The width, in ems, above which a gap may separate two cells. */
    private static final double WIDE_GAP = 1.6;

    /** The x coordinates at which lines start on this page. */
    private final NavigableSet<Float> edges = new TreeSet<>();

    /** Whether the file has space characters between words. Some files, such as TeX's, only leave gaps. */
    private final boolean drawsSpaces;

    private PdfCells(List<PdfLine> words) {
        drawsSpaces = 3 * words.stream().filter(PdfLine::endsInSpace).count() > words.size();
    }

    static List<PdfLine> linesOf(List<PdfLine> words) {
        PdfCells page = new PdfCells(words);
        List<List<PdfLine>> rows = cut(
                words,
                at -> !words.get(at - 1).isLevelWith(words.get(at))
                        || words.get(at).left() < words.get(at - 1).left());
        // A first pass over the clear gaps finds where columns start. The second also cuts at narrow gaps there.
        rows.forEach(row -> cut(row, at -> page.separatesCells(row, at, false))
                .forEach(line -> page.edges.add(line.get(0).left())));
        return rows.stream()
                .flatMap(row -> cut(row, at -> page.separatesCells(row, at, page.isAtEdge(row.get(at)))).stream())
                .map(PdfLine::of)
                .toList();
    }

    private static List<List<PdfLine>> cut(List<PdfLine> words, IntPredicate cutsBefore) {
        List<List<PdfLine>> parts = new ArrayList<>();
        int start = 0;
        for (int at = 1; at <= words.size(); at++) {
            if (at == words.size() || cutsBefore.test(at)) {
                parts.add(words.subList(start, at));
                start = at;
            }
        }
        return parts;
    }

    private boolean isAtEdge(PdfLine word) {
        return !edges.subSet(word.left() - 0.15f, word.left() + 0.15f).isEmpty();
    }

    private boolean separatesCells(List<PdfLine> row, int at, boolean isAtEdge) {
        if (at == 1 && LineUnwrapper.startsListItem(row.get(0).text() + " ")) {
            return false;
        }
        double gap = gapBefore(row, at);
        if (drawsSpaces && !row.get(at - 1).endsInSpace()) {
            return gap > WIDE_GAP || (isAtEdge && gap > 0.2);
        }
        // The spaces of a justified line are all alike.
        DoubleSummaryStatistics others = IntStream.of(at - 1, at + 1)
                .filter(other -> other > 0 && other < row.size())
                .mapToDouble(other -> gapBefore(row, other))
                .summaryStatistics();
        if (others.getCount() == 0) {
            return gap > WIDE_GAP && (isAtEdge || !drawsSpaces);
        }
        boolean isStretched = Math.abs(gap - others.getMin()) < 0.1 || Math.abs(gap - others.getMax()) < 0.1;
        return !isStretched
                && gap > (isAtEdge ? WIDE_GAP / 2 : WIDE_GAP)
                && (isAtEdge || !drawsSpaces || gap > 4 * others.getMin());
    }

    private static double gapBefore(List<PdfLine> row, int at) {
        return (row.get(at).left() - row.get(at - 1).right()) / row.get(at).size();
    }
}
