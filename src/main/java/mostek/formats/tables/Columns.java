package mostek.formats.tables;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mostek.corpus.Languages;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.formats.LanguageSigns;

/**
 * Which two columns of a grid hold the pairs.
 *
 * @param headerRows the rows at the top that are titles
 */
public record Columns(int source, int target, int headerRows) {
    private static final int DEEPEST_HEADER = 10;
    private static final Pattern SOURCE_TITLE = Pattern.compile(
            "(?iu)(source|src|quelle?|ausgangs|źródło|oryginał|original)[ _-]?(text|tekst|sentence|satz|language|sprache)?");
    private static final Pattern TARGET_TITLE = Pattern.compile(
            "(?iu)(target|tgt|trg|ziel|translation|übersetzung|tłumaczenie)[ _-]?(text|tekst|sentence|satz|language|sprache)?");

    /** By the person's choice, else by the titles, else by the languages of the texts. */
    public static Columns of(Grid grid, Languages languages, List<String> chosen, Consumer<String> warnings) {
        int header = grid.titles().isEmpty() ? headerRow(grid, languages, chosen) : -1;
        List<String> titles =
                header < 0 ? grid.titles() : grid.rows().get(header).cells();
        int headerRows = header >= 0 ? header + 1 : grid.titles().isEmpty() ? titleRows(grid) : 0;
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
                                ? tr(
                                        "Name the languages of a new project with --languages, or the columns with --columns")
                                : tr(
                                        "Give the other language's file with it. Or name the languages of a new project with --languages, or the columns with --columns"));
            }
            return new Columns(source, target, 0);
        }
        Columns found = header >= 0
                ? new Columns(
                        titled(titles, languages.source(), SOURCE_TITLE),
                        titled(titles, languages.target(), TARGET_TITLE),
                        headerRows)
                : byContent(grid, languages, headerRows);
        if (LanguageSigns.areSwapped(grid.sample(found.source), grid.sample(found.target), languages)) {
            warnings.accept(
                    tr("{0}: {1} comes first, so the two columns were swapped.", grid.name(), languages.targetName()));
            return new Columns(/* source= */ found.target, /* target= */ found.source, headerRows);
        }
        return found;
    }

    /** A column with no language of its own is told by its text. */
    static int ofLanguage(Grid grid, String code) {
        return IntStream.range(0, grid.titles().size())
                .filter(column -> grid.titles().get(column).equals(code))
                .findFirst()
                .orElseGet(() -> IntStream.range(0, grid.titles().size())
                        .filter(column -> grid.titles().get(column).isEmpty()
                                && LanguageSigns.of(grid.sample(column)).equals(Optional.of(code)))
                        .findFirst()
                        .orElse(-1));
    }

    private static int chosenColumn(Grid grid, List<String> titles, String choice) {
        int column = choice.matches("\\d{1,4}")
                ? Integer.parseInt(choice) - 1
                : IntStream.range(0, titles.size())
                        .filter(i -> titles.get(i).equalsIgnoreCase(choice)
                                || titles.get(i).equals(LanguageSigns.primary(choice)))
                        .findFirst()
                        .orElse(-1);
        if (column < 0 || column >= grid.width()) {
            throw new InputException(
                    grid.name(),
                    1,
                    tr("there is no column {0}", Wording.quoted(choice)),
                    titles.isEmpty()
                            ? tr("Give --columns two numbers from 1 to {0}", grid.width())
                            : tr(
                                    "Give --columns two numbers from 1 to {0}, or two of: {1}",
                                    grid.width(), String.join(", ", titles)));
        }
        return column;
    }

    /** The header may stand under a title. A row of sentences ends the search. */
    private static int headerRow(Grid grid, Languages languages, List<String> chosen) {
        for (int row = 0; row < Math.min(DEEPEST_HEADER, grid.rows().size()); row++) {
            List<String> cells = grid.rows().get(row).cells();
            int source = titled(cells, languages.source(), SOURCE_TITLE);
            int target = titled(cells, languages.target(), TARGET_TITLE);
            if ((source >= 0 && target >= 0 && source != target)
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

    private static int titled(List<String> cells, String code, Pattern general) {
        return IntStream.range(0, cells.size())
                .filter(i -> LanguageSigns.names(cells.get(i), code))
                .findFirst()
                .orElseGet(() -> IntStream.range(0, cells.size())
                        .filter(i -> general.matcher(cells.get(i)).matches())
                        .findFirst()
                        .orElse(-1));
    }

    /** Lines of one cell above the first pair. */
    private static int titleRows(Grid grid) {
        int titles = (int)
                grid.rows().stream().takeWhile(row -> row.cells().size() < 2).count();
        return titles <= 3 && titles < grid.rows().size() ? titles : 0;
    }

    private static Columns byContent(Grid grid, Languages languages, int headerRows) {
        List<Grid.Row> rows = grid.rows().stream().skip(headerRows).limit(300).toList();
        List<Integer> texts = IntStream.range(0, Math.min(grid.width(), 64))
                .filter(column -> 2
                                * rows.stream()
                                        .filter(row -> row.cell(column).chars().anyMatch(Character::isLetter))
                                        .count()
                        > rows.size())
                .boxed()
                .toList();
        if (texts.size() <= 2) {
            return texts.size() == 2
                    ? new Columns(texts.get(0), texts.get(1), headerRows)
                    : new Columns(0, 1, headerRows);
        }
        Function<String, List<Integer>> in = code -> texts.stream()
                .filter(column -> LanguageSigns.of(grid.sample(column)).equals(Optional.of(code)))
                .toList();
        if (in.apply(languages.source()).size() != 1
                || in.apply(languages.target()).size() != 1) {
            throw new InputException(
                    grid.name(),
                    rows.get(0).line(),
                    tr("there are {0} columns of text, and it is not clear which two are the pairs", texts.size()),
                    tr(
                            "Name them, as in --columns {0},{1}, or add a first line with the titles {2} and {3}",
                            texts.get(0) + 1, texts.get(1) + 1, languages.source(), languages.target()));
        }
        return new Columns(
                in.apply(languages.source()).get(0),
                in.apply(languages.target()).get(0),
                headerRows);
    }
}
