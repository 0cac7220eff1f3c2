package mostek.formats.tables;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import mostek.corpus.Wording;
import mostek.formats.InputException;

/** Chooses among the sheets of a workbook. */
final class Sheets {
    static final int MOST_COLUMNS = 64;

    /** A sheet of a workbook, without its empty rows. */
    record Sheet(String name, boolean hidden, List<Grid.Row> rows) {}

    private Sheets() {}

    /** The named sheet, or the first with two columns; a hidden one only if there is no other. */
    static Grid choose(
            String file, String format, List<Sheet> sheets, Optional<String> wanted, Consumer<String> warnings) {
        List<String> names = sheets.stream().map(Sheet::name).toList();
        List<Sheet> usable = sheets.stream()
                .filter(sheet -> wanted.map(sheet.name::equalsIgnoreCase)
                        .orElseGet(() -> sheet.rows.stream().anyMatch(row -> row.filled() > 1)))
                .sorted(Comparator.comparing(Sheet::hidden))
                .toList();
        if (usable.isEmpty()) {
            throw new InputException(
                    file,
                    wanted.map(name -> tr("there is no sheet {0}", Wording.quoted(name)))
                            .orElse(tr("no sheet has two columns of text")),
                    tr("Its sheets are: {0}", String.join(", ", names)));
        }
        Sheet chosen = usable.get(0);
        String others = usable.stream()
                .skip(1)
                .filter(sheet -> sheet.hidden == chosen.hidden)
                .map(Sheet::name)
                .collect(joining(", "));
        if (!others.isEmpty()) {
            warnings.accept(tr(
                    "{0}: only the sheet {1} was read. You can choose another (--sheet): {2}.",
                    file, Wording.quoted(chosen.name), others));
        }
        return new Grid(file, format + ", " + chosen.name, List.of(), chosen.rows, Grid.Shape.CELLS, names);
    }
}
