package mostek.documents.layout;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static mostek.support.Regex.matches;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mostek.documents.office.Typefaces;

/** Joins the lines of a PDF into paragraphs, by their positions and fonts. */
public final class PdfLayout {
    private static final Pattern CONTENTS_ENTRY = Pattern.compile(".*(\\. ?){6}\\s*\\d+");
    private static final double PARAGRAPH_GAP = 1.2;

    /** How many lines up or down still count as nearby, in the search for a neighbouring column. */
    private static final int NEARBY = 4;

    private static final int MOST_LINES_NEARBY = 600;

    private final double leading;
    private final NavigableMap<Integer, List<PdfLine>> pages;

    /**
     * Whether the file keeps the space character at the end of a wrapped line. If so, a line without one ends a
     * paragraph or cuts a word.
     */
    private final boolean marksWraps;

    private PdfLayout(List<PdfLine> lines) {
        leading = usualLeading(lines);
        pages = lines.stream().collect(groupingBy(PdfLine::page, TreeMap::new, Collectors.toList()));
        pages.replaceAll((number, page) -> ReadingOrder.ofPage(page, leading));
        List<PdfLine> wrapped = IntStream.range(1, lines.size())
                .filter(at -> lines.get(at).startsInLowerCase())
                .mapToObj(at -> lines.get(at - 1))
                .toList();
        marksWraps = 3 * wrapped.stream().filter(PdfLine::endsInSpace).count() > 2L * wrapped.size();
    }

    /**
     * The paragraphs of a PDF. {@code onLetters} is told the number of characters read, and {@code onProgress} the
     * fraction of pages. Either may throw to cancel.
     */
    public static List<String> paragraphs(Path file, LongConsumer onLetters, DoubleConsumer onProgress) {
        return paragraphsOf(PdfTextLayer.read(file, onLetters, onProgress));
    }

    /** The paragraphs of lines that are given in the order in which the file draws them. */
    static List<String> paragraphsOf(List<PdfLine> drawn) {
        PdfLayout layout = new PdfLayout(withoutCode(RunningHeads.removedFrom(drawn)));
        List<PdfLine> lines = layout.withCellsWhole();
        return LineUnwrapper.joined(IntStream.range(0, lines.size())
                        .mapToObj(at -> new LineUnwrapper.WrappedLine(
                                lines.get(at).text(),
                                at == 0 ? LineUnwrapper.Join.APART : layout.join(lines.get(at - 1), lines.get(at))))
                        .toList())
                .stream()
                .map(LineUnwrapper.Paragraph::text)
                .filter(CONTENTS_ENTRY.asMatchPredicate().negate())
                .toList();
    }

    /**
     * All lines in reading order. Where a page break cuts a table row, the remainder of each cell is moved up to its
     * start.
     */
    private List<PdfLine> withCellsWhole() {
        List<List<PdfLine>> ordered = new ArrayList<>();
        List<List<PdfLine>> lastRow = List.of();
        for (List<PdfLine> page : pages.values()) {
            List<List<PdfLine>> cells = cellsOf(page);
            List<List<PdfLine>> remainders = lastRow.stream().skip(1).anyMatch(cell -> startsTableColumn(cell.get(0)))
                    ? remaindersOf(lastRow, cells)
                    : List.of();
            for (List<PdfLine> remainder : remainders) {
                lastRow.stream()
                        .filter(cell -> continues(cell, remainder))
                        .findFirst()
                        .ifPresent(cell -> cell.addAll(remainder));
            }
            List<List<PdfLine>> own = cells.subList(remainders.size(), cells.size());
            ordered.addAll(own);
            lastRow = own.isEmpty() ? lastRow : lastRowOf(own);
        }
        return ordered.stream().flatMap(List::stream).toList();
    }

    /** Splits a page into cells: runs of lines directly under one another. A large step down also starts a new cell. */
    private List<List<PdfLine>> cellsOf(List<PdfLine> page) {
        List<List<PdfLine>> cells = new ArrayList<>();
        for (int at = 0; at < page.size(); at++) {
            if (at == 0 || !isUnder(page.get(at - 1), page.get(at))) {
                cells.add(new ArrayList<>());
            }
            cells.get(cells.size() - 1).add(page.get(at));
        }
        return cells;
    }

    private static List<List<PdfLine>> lastRowOf(List<List<PdfLine>> cells) {
        int first = cells.size() - 1;
        while (first > 0
                && cells.get(first - 1).get(0).left() < cells.get(first).get(0).left()
                && cells.get(first - 1)
                                .get(cells.get(first - 1).size() - 1)
                                .stepTo(cells.get(first).get(0))
                        < 0.6) {
            first--;
        }
        return cells.subList(first, cells.size());
    }

    /**
     * The cells at the top of a page that continue the last row of the previous page. There must be evidence of that: a
     * sentence that is cut, or fewer cells than the row has.
     */
    private List<List<PdfLine>> remaindersOf(List<List<PdfLine>> row, List<List<PdfLine>> cells) {
        List<List<PdfLine>> top = cells.stream()
                .takeWhile(cell -> cell.get(0).isLevelWith(cells.get(0).get(0))
                        && row.stream().anyMatch(above -> continues(above, cell)))
                .toList();
        boolean isCut = top.stream()
                .anyMatch(remainder -> row.stream()
                        .filter(cell -> continues(cell, remainder))
                        .map(cell -> cell.get(cell.size() - 1))
                        .anyMatch(last -> top.size() < row.size()
                                || (marksWraps
                                        ? last.endsInSpace()
                                        : remainder.get(0).startsInLowerCase()
                                                && !LineUnwrapper.endsSentence(last.text()))));
        return isCut ? top : List.of();
    }

    private boolean continues(List<PdfLine> cell, List<PdfLine> remainder) {
        PdfLine last = cell.get(cell.size() - 1);
        return remainder.get(0).startsAt(last.left()) && isFull(last, remainder.get(0));
    }

    /**
     * Whether the line starts at the left edge of a table column. The text jumps up or across to such an edge in every
     * row, but to a column of the page only once.
     */
    private boolean startsTableColumn(PdfLine line) {
        return pages.subMap(line.page() - 1, true, line.page() + 1, true).values().stream()
                .anyMatch(page -> IntStream.range(1, Math.min(page.size(), MOST_LINES_NEARBY))
                                .filter(at -> page.get(at).startsAt(line.left())
                                        && page.get(at - 1).stepTo(page.get(at)) < 0.6)
                                .count()
                        > 1);
    }

    private boolean isUnder(PdfLine before, PdfLine line) {
        double step = before.stepTo(line);
        return before.page() == line.page()
                && step > 0.5
                && step <= PARAGRAPH_GAP * leading
                && (before.overlaps(line) || Math.abs(before.left() - line.left()) < 4 * line.size());
    }

    private LineUnwrapper.Join join(PdfLine before, PdfLine line) {
        boolean isOpen = !LineUnwrapper.endsSentence(before.text());
        boolean isNextColumn = line.page() != before.page()
                ? line.startsAt(before.left()) || !startsTableColumn(before)
                : before.stepTo(line) < -1.5
                        && line.left() > before.right()
                        && (!startsTableColumn(line)
                                || (isOpen && before.stepTo(line) < -NEARBY && line.startsInLowerCase()));
        if (Math.abs(line.size() - before.size()) > 0.06 * line.size() || !(isNextColumn || isUnder(before, line))) {
            return LineUnwrapper.Join.APART;
        }
        if (!isFull(before, line) || Collections.disjoint(before.fonts(), line.fonts())) {
            return isNextColumn && !line.startsInLowerCase() ? LineUnwrapper.Join.APART : LineUnwrapper.Join.EARLY;
        }
        double room = (marginOf(before) - before.right()) / before.size();
        if (!before.endsInSpace()
                && room < 1
                && matches(before.text(), "\\S{11,}\\p{L}")
                && matches(line.text(), "\\p{Ll}{1,3}(\\P{L}.*)?")
                && marksWraps) {
            return LineUnwrapper.Join.INSIDE_WORD;
        }
        // A space that would reach into the margin is not drawn.
        boolean endsParagraph = marksWraps
                && !before.endsInSpace()
                && room > 0.36
                && (before.text().contains(" ") || !line.startsInLowerCase())
                && !matches(before.text(), ".*[-–/…]");
        return endsParagraph ? LineUnwrapper.Join.EARLY : LineUnwrapper.Join.WRAPPED;
    }

    /** Whether {@code line} is so full that the first word of {@code next} would not have fitted on it. */
    private boolean isFull(PdfLine line, PdfLine next) {
        double margin = marginOf(line);
        if (marksWraps && line.endsInSpace() && !LineUnwrapper.endsSentence(line.text())) {
            return line.right() + next.firstWord() + 3 * line.size() > margin;
        }
        return line.right() + next.firstWord() + line.size() > margin
                && (margin - line.left() > 8 * line.size()
                        || nextColumnEdge(line) < Double.MAX_VALUE
                        || startsTableColumn(line));
    }

    /** The left edge of the column or cell to the right of the line; {@code Double.MAX_VALUE} if there is none. */
    private double nextColumnEdge(PdfLine line) {
        return requireNonNull(pages.get(line.page())).stream()
                .limit(MOST_LINES_NEARBY)
                .filter(other -> other.left() > line.right()
                        && line.stepTo(other) < 0.6
                        && line.stepTo(other) > -3 * NEARBY * leading)
                .mapToDouble(PdfLine::left)
                .min()
                .orElse(Double.MAX_VALUE);
    }

    /** The right margin of the line's column, estimated from the longest line in that column. */
    private double marginOf(PdfLine line) {
        double limit = nextColumnEdge(line);
        return pages.subMap(line.page() - 1, true, line.page() + 1, true).values().stream()
                .flatMap(page -> page.stream().limit(MOST_LINES_NEARBY))
                .filter(other -> Math.abs(other.left() - line.left()) < 4 * line.size() && other.right() < limit)
                .mapToDouble(PdfLine::right)
                .max()
                .orElse(line.right());
    }

    /** The line spacing inside paragraphs, in ems. It is the tenth percentile of the steps between lines. */
    private static double usualLeading(List<PdfLine> lines) {
        double[] steps = IntStream.range(1, lines.size())
                .mapToDouble(at -> lines.get(at - 1).stepTo(lines.get(at)))
                .filter(step -> step > 0.9 && step < 3)
                .sorted()
                .toArray();
        return steps.length == 0 ? 1.2 : steps[steps.length / 10];
    }

    /** Drops the lines in a monospaced font as program code, unless three quarters of all lines are in one. */
    private static List<PdfLine> withoutCode(List<PdfLine> lines) {
        List<PdfLine> prose = lines.stream()
                .filter(line -> !line.fonts().stream().allMatch(Typefaces::isMonospaced))
                .toList();
        return 4 * prose.size() > lines.size() ? prose : lines;
    }
}
