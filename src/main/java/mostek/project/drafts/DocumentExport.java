package mostek.project.drafts;

import static mostek.corpus.Texts.tr;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mostek.corpus.Languages;
import mostek.formats.AtomicFile;
import mostek.formats.tables.PairTable;
import mostek.formats.tables.Tmx;
import mostek.formats.tables.Xliff;
import mostek.project.exchange.PairSource;

/** The formats in which the work on a document can be exported. */
public enum DocumentExport {
    DOCUMENT,
    XLIFF,
    TMX;

    public String title() {
        return switch (this) {
            case DOCUMENT -> tr("Export the translated document…");
            case XLIFF -> tr("Export its sentences as {0}…", "XLIFF");
            case TMX -> tr("Export its sentences as {0}…", "TMX");
        };
    }

    public String nameFor(Path document, Languages languages) {
        Matcher name = Pattern.compile("(?s)(.*?)(\\.\\w+)?\\z").matcher(String.valueOf(document.getFileName()));
        return name.replaceFirst(
                "$1-" + languages.target() + (this == DOCUMENT ? "$2" : this == XLIFF ? ".xlf" : ".tmx"));
    }

    public void write(OpenDocument document, List<String> texts, Languages languages, Path output) {
        if (this == DOCUMENT) {
            document.writeTo(output, texts);
            return;
        }
        SourceDocument.requireOtherFile(document.file(), output);
        List<PairTable.RawPair> pairs = IntStream.range(0, texts.size())
                .mapToObj(row -> new PairTable.RawPair(
                        DocumentRow.withoutTags(document.rows().get(row).source()),
                        DocumentRow.withoutTags(texts.get(row)),
                        row + 1))
                .filter(row -> !row.target().isEmpty())
                .toList();
        AtomicFile.write(output, temporary -> {
            try (Writer out = Files.newBufferedWriter(temporary)) {
                if (this == XLIFF) {
                    Xliff.write(
                            out,
                            String.valueOf(document.file().getFileName()),
                            languages,
                            pairs,
                            row -> document.isConfirmed(row.line() - 1));
                } else {
                    Tmx.write(
                            out,
                            languages,
                            pairs.stream()
                                    .map(row -> PairSource.tokenized(
                                            row, languages, document.file().toString()))
                                    .toList());
                }
            }
        });
    }
}
