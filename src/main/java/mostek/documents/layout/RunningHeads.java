package mostek.documents.layout;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the page numbers, and the lines that recur at the top and the bottom of pages. */
final class RunningHeads {
    private static final Pattern PAGE_NUMBER = Pattern.compile(
            "(?iu)[-–\\s]*((seite|strona|str\\.|s\\.|page) ?)?(#|[ivx]{1,5})( ?(von|z|of|/) ?#)?[-–\\s]*");

    /** The fraction of a page, at its top and at its bottom, that is searched for running heads. */
    private static final double MARGIN = 0.25;

    private static final int DEEPEST_HEAD = 2;

    private RunningHeads() {}

    /** A line with "#" for each number, so that "Seite 3" and "Seite 4" compare equal. */
    static String patternOf(String line) {
        return line.strip().replaceAll("\\d+", "#");
    }

    /**
     * Drops page numbers and running heads. If two thirds of the lines at one height in the margin recur on other
     * pages, all lines at that height go, which also catches the head of a short chapter.
     */
    static List<PdfLine> removedFrom(List<PdfLine> lines) {
        Set<PdfLine> heads = new HashSet<>();
        lines.stream().collect(groupingBy(PdfLine::page)).values().stream()
                .flatMap(RunningHeads::outermost)
                .collect(groupingBy(RunningHeads::levelOf))
                .values()
                .forEach(level -> {
                    Map<String, Set<Integer>> pages = level.stream()
                            .collect(groupingBy(
                                    line -> patternOf(line.text()), Collectors.mapping(PdfLine::page, toSet())));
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

    private static int levelOf(PdfLine line) {
        return Math.round(line.base() / 2);
    }

    private static Stream<PdfLine> outermost(List<PdfLine> page) {
        List<Integer> levels =
                page.stream().map(RunningHeads::levelOf).distinct().sorted().toList();
        return page.stream()
                .filter(line -> (line.height() < MARGIN && levels.indexOf(levelOf(line)) < DEEPEST_HEAD)
                        || (line.height() > 1 - MARGIN
                                && levels.indexOf(levelOf(line)) >= levels.size() - DEEPEST_HEAD));
    }
}
