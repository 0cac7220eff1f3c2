package mostek.formats.tables;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mostek.corpus.Languages;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.formats.LanguageDetector;

/**
 * Which two columns of a grid hold the pairs.
 *
 * @param headerRows how many rows at the top are a caption or a header, and not pairs
 */
public record Columns(int source, int target, int headerRows) {
    private static final int DEEPEST_HEADER = 10;

    /** The columns that the user has {@code chosen}, or else those that their titles and texts suggest. */
    public static Columns of(Grid grid, Languages languages, List<String> chosen, Consumer<String> warnings) {
        int header = grid.titles().isEmpty() ? headerRow(grid, languages, chosen) : -1;
        List<String> titles =
                header < 0 ? grid.titles() : grid.rows().get(header).cells();
        int headerRows = header >= 0 ? header + 1 : grid.titles().isEmpty() ? captionRows(grid) : 0;
        if (!chosen.isEmpty()) {
            return new Columns(
                    chosenColumn(grid, titles, chosen.get(0)), chosenColumn(grid, titles, chosen.get(1)), headerRows);
        }
        if (!grid.titles().isEmpty()) {
            int source = ofLanguage(grid, languages.source());
            int target = ofLanguage(grid, languages.target());
            if (source < 0 || target < 0) {
                throw new InputException(
                        grid.name(),
                        1,
                        tr(
                                "the file has no {0} text; its languages are: {1}",
                                Languages.name(source < 0 ? languages.source() : languages.target()),
                                grid.titles().stream()
                                        .filter(code -> !code.isEmpty())
                                        .collect(joining(", "))),
                        grid.format().startsWith("TMX")
                                ? tr("Choose the languages of a new project (--languages), or the columns (--columns)")
                                : tr(
                                        "Give the other language's file with it. Or choose the languages of a new project (--languages), or the columns (--columns)"));
            }
            return new Columns(source, target, 0);
        }
        Columns found = new ColumnChoice(grid, titles, headerRows, languages).columns();
        if (LanguageDetector.areSwapped(grid.sample(found.source), grid.sample(found.target), languages)) {
            warnings.accept(
                    tr("{0}: {1} comes first, so the two columns were swapped.", grid.name(), languages.targetName()));
            return new Columns(/* source= */ found.target, /* target= */ found.source, headerRows);
        }
        return found;
    }

    /**
     * The column for a language in a format that declares its languages, or -1. An unlabelled column is detected by its
     * text.
     */
    static int ofLanguage(Grid grid, String code) {
        return IntStream.range(0, grid.titles().size())
                .filter(column -> grid.titles().get(column).equals(code))
                .findFirst()
                .orElseGet(() -> IntStream.range(0, grid.titles().size())
                        .filter(column -> grid.titles().get(column).isEmpty()
                                && LanguageDetector.detect(grid.sample(column)).equals(Optional.of(code)))
                        .findFirst()
                        .orElse(-1));
    }

    private static int chosenColumn(Grid grid, List<String> titles, String choice) {
        int column = choice.matches("\\d{1,4}")
                ? Integer.parseInt(choice) - 1
                : IntStream.range(0, titles.size())
                        .filter(i -> titles.get(i).equalsIgnoreCase(choice)
                                || titles.get(i).equals(LanguageDetector.primaryCode(choice)))
                        .findFirst()
                        .orElse(-1);
        if (column < 0 || column >= grid.width()) {
            throw new InputException(
                    grid.name(),
                    1,
                    tr("there is no column {0}", Wording.quoted(choice)),
                    titles.isEmpty()
                            ? tr("Choose two columns (--columns) from 1 to {0}", grid.width())
                            : tr(
                                    "Choose two columns (--columns) from 1 to {0}, or two of: {1}",
                                    grid.width(), String.join(", ", titles)));
        }
        return column;
    }

    /** The index of the header row, or -1. A caption may stand above it, and a row of sentences ends the search. */
    static int headerRow(Grid grid, Languages languages, List<String> chosen) {
        for (int row = 0; row < Math.min(DEEPEST_HEADER, grid.rows().size()); row++) {
            List<String> cells = grid.rows().get(row).cells();
            if (isHeader(grid, row, languages)
                    || (!chosen.isEmpty()
                            && chosen.stream()
                                    .allMatch(choice -> !choice.matches("\\d+")
                                            && cells.stream().anyMatch(choice::equalsIgnoreCase)))) {
                return row;
            }
            if (cells.stream().filter(cell -> cell.matches(".*\\p{L}[.!?]")).count() > 1) {
                break;
            }
        }
        return -1;
    }

    /** How many caption rows, which have only one cell, stand above the first pair. */
    private static int captionRows(Grid grid) {
        int titles = (int) grid.rows().stream()
                .takeWhile(row -> row.filled() < 2 && (row.cells().size() < 2 || grid.shape() != Grid.Shape.LINES))
                .count();
        return titles <= 3 && titles < grid.rows().size() ? titles : 0;
    }

    private static boolean isHeader(Grid grid, int row, Languages languages) {
        List<String> cells = grid.rows().get(row).cells();
        List<String> sources = cells.stream()
                .filter(cell -> ColumnTitles.fit(cell, languages.source(), true) != ColumnTitles.Fit.NONE)
                .toList();
        List<String> targets = cells.stream()
                .filter(cell -> ColumnTitles.fit(cell, languages.target(), false) != ColumnTitles.Fit.NONE)
                .toList();
        if (grid.shape() == Grid.Shape.TITLED_CELLS) {
            return true;
        }
        if (row + 1 < grid.rows().size()
                && IntStream.range(0, cells.size())
                                .filter(at -> (sources.contains(cells.get(at)) || targets.contains(cells.get(at)))
                                        && cells.get(at)
                                                .equals(grid.rows().get(row + 1).cell(at)))
                                .count()
                        > 1
                && cells.stream()
                        .anyMatch(cell -> cell.contains(" ") && !sources.contains(cell) && !targets.contains(cell))) {
            // The language names recur in the next row, so they are data and not titles.
            return false;
        }
        if (sources.stream().anyMatch(source -> targets.stream().anyMatch(target -> !target.equals(source)))) {
            return cells.stream()
                            .filter(cell -> cell.matches(".*\\p{L} .*[.!?]"))
                            .count()
                    < 2;
        }
        List<Grid.Row> below = grid.rows().subList(row + 1, Math.min(grid.rows().size(), row + 20));
        boolean overNumbers = below.size() > 1
                && IntStream.range(0, cells.size())
                        .anyMatch(at -> cells.get(at).matches("[\\p{L}#_. ]+")
                                && ColumnTitles.isMetadata(cells.get(at).replace(".", ""))
                                && below.stream().allMatch(each -> each.cell(at).matches("\\d+")));
        return row == captionRows(grid)
                && !below.isEmpty()
                && (overNumbers
                        || cells.stream()
                                        .filter(ColumnTitles::isGeneric)
                                        .distinct()
                                        .count()
                                > 1);
    }

    /** A note for the user on which columns were taken; empty if there was no choice to make. */
    public Optional<String> describe(Grid grid) {
        IntFunction<String> name = column -> column
                + 1
                + (headerRows == 0 || grid.rows().get(headerRows - 1).filled() < 2
                        ? ""
                        : " " + Wording.quoted(grid.rows().get(headerRows - 1).cell(column)));
        return grid.width() <= 2 || !grid.titles().isEmpty()
                ? Optional.empty()
                : Optional.of(tr(
                        "{0}: the pairs were taken from the columns {1} and {2}.",
                        grid.name(), name.apply(source), name.apply(target)));
    }
}
