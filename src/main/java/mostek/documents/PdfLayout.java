package mostek.documents;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes paragraphs of a PDF's lines, by their places and types. */
final class PdfLayout {
    private static final Pattern PAGE_NUMBER = Pattern.compile(
            "(?iu)[-–\\s]*((seite|strona|str\\.|s\\.|page) ?)?(#|[ivx]{1,5})( ?(von|z|of|/) ?#)?[-–\\s]*");
    private static final Pattern CONTENTS_ENTRY = Pattern.compile(".*(\\. ?){6}\\s*\\d+");
    /** The share of a page at its top and bottom in which running heads are looked for. */
    private static final double MARGIN = 0.25;

    private static final int DEEPEST_HEAD = 2;
    private static final double PARAGRAPH_GAP = 1.2;

    private PdfLayout() {}

    static List<String> paragraphs(List<PdfLines.Line> all) {
        List<PdfLines.Line> lines = withoutCode(withoutRunningHeads(all));
        double leading = usualLeading(lines);
        Map<Integer, List<PdfLines.Line>> pages = lines.stream().collect(groupingBy(PdfLines.Line::page));
        List<Wrapping.Row> rows = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            PdfLines.Line before = lines.get(Math.max(0, at - 1));
            List<PdfLines.Line> near = IntStream.rangeClosed(before.page() - 1, before.page() + 1)
                    .boxed()
                    .flatMap(page -> pages.getOrDefault(page, List.of()).stream())
                    .limit(1000)
                    .toList();
            rows.add(new Wrapping.Row(lines.get(at).text(), join(before, lines.get(at), leading, near)));
        }
        return Wrapping.joined(rows).stream()
                .map(Wrapping.Paragraph::text)
                .filter(CONTENTS_ENTRY.asMatchPredicate().negate())
                .toList();
    }

    private static Wrapping.Join join(
            PdfLines.Line before, PdfLines.Line line, double leading, List<PdfLines.Line> near) {
        double down = (line.base() - before.base()) / line.size();
        boolean samePage = line.page() == before.page();
        boolean nextColumn = !samePage || down < -8;
        if (Math.abs(line.size() - before.size()) > 0.06 * line.size()
                || (!nextColumn && (down < 0.5 || down > PARAGRAPH_GAP * leading || line.left() > before.right()))) {
            return Wrapping.Join.APART;
        }
        double margin = near.stream()
                .filter(other -> Math.abs(other.left() - before.left()) < 4 * before.size())
                .mapToDouble(PdfLines.Line::right)
                .max()
                .orElse(0);
        boolean full = before.right() + line.firstWord() + before.size() > margin
                && before.right() - before.left() > 8 * before.size();
        return full && !Collections.disjoint(before.fonts(), line.fonts())
                ? Wrapping.Join.WRAPPED
                : Wrapping.Join.EARLY;
    }

    /** The distance between the lines of a paragraph, in sizes of the type: the least that is common. */
    private static double usualLeading(List<PdfLines.Line> lines) {
        double[] steps = IntStream.range(1, lines.size())
                .mapToDouble(at -> (lines.get(at).base() - lines.get(at - 1).base())
                        / lines.get(at).size())
                .filter(step -> step > 0.9 && step < 3)
                .sorted()
                .toArray();
        return steps.length == 0 ? 1.2 : steps[steps.length / 10];
    }

    /** What a running head has in common with those of other pages. */
    static String patternOf(String line) {
        return line.strip().replaceAll("\\d+", "#");
    }

    /** A height in the margin is for running heads if most of its lines recur there. Chapters may have their own. */
    private static List<PdfLines.Line> withoutRunningHeads(List<PdfLines.Line> lines) {
        Set<PdfLines.Line> heads = new HashSet<>();
        lines.stream().collect(groupingBy(PdfLines.Line::page)).values().stream()
                .flatMap(PdfLayout::outermost)
                .collect(groupingBy(PdfLayout::levelOf))
                .values()
                .forEach(level -> {
                    Map<String, Set<Integer>> pages = level.stream()
                            .collect(groupingBy(
                                    line -> patternOf(line.text()), Collectors.mapping(PdfLines.Line::page, toSet())));
                    long recurring = level.stream()
                            .map(line -> patternOf(line.text()))
                            .filter(pattern ->
                                    pages.getOrDefault(pattern, Set.of()).size() > 1
                                            || PAGE_NUMBER.matcher(pattern).matches())
                            .count();
                    level.stream()
                            .filter(line -> 3 * recurring >= 2L * level.size()
                                    || PAGE_NUMBER
                                            .matcher(patternOf(line.text()))
                                            .matches())
                            .forEach(heads::add);
                });
        return lines.stream().filter(line -> !heads.contains(line)).toList();
    }

    private static int levelOf(PdfLines.Line line) {
        return Math.round(line.base() / 2);
    }

    private static Stream<PdfLines.Line> outermost(List<PdfLines.Line> page) {
        List<Integer> levels =
                page.stream().map(PdfLayout::levelOf).distinct().sorted().toList();
        return page.stream()
                .filter(line -> (line.height() < MARGIN && levels.indexOf(levelOf(line)) < DEEPEST_HEAD)
                        || (line.height() > 1 - MARGIN
                                && levels.indexOf(levelOf(line)) >= levels.size() - DEEPEST_HEAD));
    }

    /** Lines in a typewriter face, unless the whole text is in one. */
    private static List<PdfLines.Line> withoutCode(List<PdfLines.Line> lines) {
        List<PdfLines.Line> prose = lines.stream()
                .filter(line -> !line.fonts().stream().allMatch(CodeStyles::isTypewriter))
                .toList();
        return 4 * prose.size() > lines.size() ? prose : lines;
    }
}
