package mostek.formats.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.formats.LanguageDetector;

/**
 * What the first cells of a column look like.
 *
 * @param filled how many of the first rows have text in the column
 * @param isText whether the column holds words or sentences, and not numbers, ids, language codes or flags
 * @param isNumbers whether it has several cells, and only digits in them
 */
record ColumnContent(int column, int filled, boolean isText, boolean isNumbers, Optional<String> language) {
    private static final int SAMPLE = 300;
    private static final Pattern NO_TEXT =
            Pattern.compile("\\P{L}*|[\\w.:/#-]*(\\d|\\w[_.]\\w|[a-z][A-Z])[\\w.:/#-]*|\\w+://\\S+|\\S+@\\S+"
                    + "|(?i:[a-z]|yes|no|true|false|wahr|falsch|noun|verb|adj|adv|prep|pron|conj|subst)");
    private static final Pattern CODE = Pattern.compile("(?i)[a-z]{2,3}([-_][a-z]{2,4})?");

    static ColumnContent of(List<Grid.Row> rows, int column) {
        List<String> cells = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .limit(SAMPLE)
                .toList();
        long distinct = cells.stream().distinct().count();
        boolean languages = distinct <= 3 && cells.stream().allMatch(cell -> isLanguage(cell, cells.size() > distinct));
        boolean flags = cells.size() >= 10
                && 5 * distinct <= cells.size()
                && cells.stream().noneMatch(cell -> cell.contains(" "));
        return new ColumnContent(
                column,
                (int) rows.stream()
                        .limit(SAMPLE)
                        .filter(row -> !row.cell(column).isEmpty())
                        .count(),
                !languages
                        && !flags
                        && 4 * cells.stream().filter(NO_TEXT.asMatchPredicate()).count() < 3L * cells.size(),
                cells.size() > 1 && cells.stream().allMatch(cell -> cell.chars().allMatch(Character::isDigit)),
                LanguageDetector.detect(cells));
    }

    private static boolean isLanguage(String cell, boolean repeated) {
        return (repeated && CODE.matcher(cell).matches())
                || (!cell.contains(" ")
                        && Stream.of("de", "pl", "en").anyMatch(code -> LanguageDetector.isNameOf(cell, code)));
    }

    boolean isIn(String code) {
        return language.equals(Optional.of(code));
    }
}
