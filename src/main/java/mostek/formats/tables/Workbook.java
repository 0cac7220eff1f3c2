package mostek.formats.tables;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;

/** An Excel workbook (xlsx). A formula gives the value that was last saved. */
final class Workbook {
    private static final long MOST_BYTES = 100L << 20;
    private static final int MOST_COLUMNS = 64;

    private Workbook() {}

    static boolean isZip(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        } catch (IOException failure) {
            throw InputException.unreadable(file, failure);
        }
    }

    /** The named sheet, or the first one with two columns. */
    static Grid read(Path file, Optional<String> wanted, Consumer<String> warnings) {
        try {
            requireSmall(file);
            List<Grid> sheets = new ArrayList<>();
            try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
                for (Sheet sheet : book.getSheets().toList()) {
                    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                        sheets.add(new Grid(
                                file.toString(),
                                sheet.getName(),
                                List.of(),
                                rows.map(Workbook::row)
                                        .filter(row -> row.filled() > 0)
                                        .toList()));
                    }
                }
            }
            return choose(file, sheets, wanted, warnings);
        } catch (InputException failure) {
            throw failure;
        } catch (IOException | RuntimeException damaged) {
            throw new InputException(
                    file,
                    tr("this is no xlsx workbook, or a damaged one"),
                    tr("Open it in a spreadsheet program, and save it as xlsx or CSV"));
        }
    }

    private static Grid.Row row(org.dhatim.fastexcel.reader.Row row) {
        return new Grid.Row(
                row.getRowNum(),
                "",
                IntStream.range(0, Math.min(MOST_COLUMNS, row.getCellCount()))
                        .mapToObj(row::getCellText)
                        .toList());
    }

    /** The sizes that a zip file states may be false, so its parts are unpacked and counted. */
    private static void requireSmall(Path file) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0; read = in.read(buffer)) {
                        total += read;
                        if (total > MOST_BYTES) {
                            throw new InputException(
                                    file, tr("the workbook unpacks to over 100 MB"), tr("Save its two columns as CSV"));
                        }
                    }
                }
            }
        }
    }

    private static Grid choose(Path file, List<Grid> sheets, Optional<String> wanted, Consumer<String> warnings) {
        List<Grid> usable = sheets.stream()
                .filter(sheet -> wanted.map(sheet.format()::equalsIgnoreCase)
                        .orElseGet(() -> sheet.rows().stream().anyMatch(row -> row.filled() > 1)))
                .toList();
        if (usable.isEmpty()) {
            throw new InputException(
                    file,
                    wanted.map(name -> tr("there is no sheet {0}", Wording.quoted(name)))
                            .orElse(tr("no sheet has two columns of text")),
                    tr("Its sheets are: {0}", sheets.stream().map(Grid::format).collect(joining(", "))));
        }
        Grid chosen = usable.get(0);
        if (usable.size() > 1) {
            warnings.accept(tr(
                    "{0}: only the sheet {1} was read. Choose another with --sheet: {2}.",
                    file,
                    Wording.quoted(chosen.format()),
                    usable.stream().skip(1).map(Grid::format).collect(joining(", "))));
        }
        return new Grid(chosen.name(), "xlsx, " + chosen.format(), List.of(), chosen.rows());
    }
}
