package mostek.formats.tables;

import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import mostek.formats.Archive;
import mostek.formats.InputException;
import mostek.formats.ReadOptions;
import mostek.formats.TextLines;
import mostek.formats.XmlInput;

/** The tables in a zip file: a workbook, files of pairs, or two texts with one sentence a line. */
final class ZippedTables {
    private ZippedTables() {}

    static List<Grid> read(Path file, ReadOptions options, Consumer<String> warnings) {
        try (Archive archive = Archive.open(file)) {
            archive.requireNoPassword();
            String kind = archive.kind();
            return switch (kind) {
                case "xlsx" ->
                    List.of(Sheets.choose(
                            file.toString(), kind, new Xlsx(archive).sheets(), options.sheet(), warnings));
                case "ods" -> {
                    try (TextLines lines = archive.lines("content.xml", warnings)) {
                        yield List.of(
                                Sheets.choose(file.toString(), kind, Ods.sheetsOf(lines), options.sheet(), warnings));
                    }
                }
                case "" -> files(file, archive, options, warnings);
                default ->
                    throw new InputException(
                            file,
                            tr("this is a file of the kind {0}, and no table of pairs", kind),
                            tr("Save its two columns as xlsx or CSV"));
            };
        }
    }

    private static List<Grid> files(Path file, Archive archive, ReadOptions options, Consumer<String> warnings) {
        Function<String, TextLines> open = part -> archive.lines(part, warnings).withEncoding(options.encoding());
        List<String> texts = archive.files().stream()
                .filter(part -> isOneLanguage(open.apply(part)))
                .toList();
        if (texts.size() == 2) {
            return List.of(lineByLine(file, open.apply(texts.get(0)), open.apply(texts.get(1))));
        }
        if (archive.files().isEmpty()) {
            throw new InputException(
                    file, tr("there is no pair to import"), tr("Give sentences with their translations"));
        }
        return archive.files().stream()
                .map(part -> {
                    try (TextLines lines = open.apply(part)) {
                        return Grid.read(lines, options, warnings);
                    }
                })
                .toList();
    }

    private static boolean isOneLanguage(TextLines lines) {
        try (lines) {
            return XmlInput.rootOf(lines).isEmpty()
                    && !Gettext.isIn(lines)
                    && !JsonRows.isIn(lines)
                    && !lines.name().matches("(?is).*\\.csv")
                    && DelimitedText.read(lines, Optional.empty(), warning -> {}).rows().stream()
                            .limit(100)
                            .allMatch(row -> row.filled() < 2);
        }
    }

    private static Grid lineByLine(Path file, TextLines one, TextLines other) {
        try (one;
                other) {
            List<Grid.Row> rows = new ArrayList<>();
            for (int line = 1; ; line++) {
                Optional<String> left = one.next();
                Optional<String> right = other.next();
                if (left.isEmpty() && right.isEmpty()) {
                    return new Grid(file.toString(), "zip", List.of(), rows, Grid.Shape.CELLS);
                }
                Grid.Row row = new Grid.Row(line, "", List.of(left.orElse(""), right.orElse("")));
                if (row.filled() > 0 && (left.isEmpty() || right.isEmpty())) {
                    throw (left.isEmpty() ? other : one)
                            .error(
                                    tr("the other text in the zip file has ended, and this one goes on"),
                                    tr("Give each file one entry for every pair, in the same order"));
                }
                if (row.filled() > 0) {
                    rows.add(row);
                }
            }
        }
    }
}
