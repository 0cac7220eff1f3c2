package mostek.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLStreamException;
import mostek.corpus.Languages;
import mostek.documents.inline.Block;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.EditedText;
import mostek.documents.inline.ReadBackCheck;
import mostek.documents.messages.PoFile;
import mostek.documents.messages.PropertiesFile;
import mostek.documents.messages.XliffFile;
import mostek.documents.office.OpenDocumentText;
import mostek.documents.office.WordDocument;
import mostek.documents.web.HtmlPage;
import mostek.documents.web.MarkdownPage;
import mostek.formats.Archive;
import mostek.formats.InputException;

/** The files of text that make up a formatted document, each with its blocks. An office document has several. */
final class DocumentParts {
    final DocumentWarnings remarks = new DocumentWarnings();

    private final Path file;
    private final DocumentKind kind;

    /** By their names in the archive. */
    private final Map<String, Part> parts = new LinkedHashMap<>();

    private record Part(TextFile read, EditedText edited) {}

    DocumentParts(
            Path file, DocumentKind kind, Languages languages, Optional<Charset> encoding, Consumer<String> warnings) {
        this.file = file;
        this.kind = kind;
        try {
            switch (kind) {
                case DOCX -> readArchive(WordDocument::partsToRead, new WordDocument(languages, remarks)::read);
                case ODT -> readArchive(OpenDocumentText::partsToRead, new OpenDocumentText(languages, remarks)::read);
                case FLAT_ODT -> new OpenDocumentText(languages, remarks).read(readWhole(encoding, warnings));
                case HTML -> HtmlPage.read(readWhole(encoding, warnings), languages, remarks);
                case MARKDOWN -> MarkdownPage.read(readWhole(encoding, warnings), languages, remarks);
                case PO -> PoFile.read(readWhole(encoding, warnings), languages, remarks);
                case PROPERTIES -> PropertiesFile.read(readWhole(encoding, warnings), languages, remarks);
                case XLIFF -> XliffFile.read(readWhole(encoding, warnings), languages, remarks);
                case PDF, TEXT -> throw new IllegalArgumentException(kind + " has no blocks");
            }
        } catch (OutOfMemoryError tooMuch) {
            parts.clear();
            throw new InputException(
                    file,
                    tr("the document has too much formatting for the memory that Java was given"),
                    tr("Split it into chapters"));
        }
        if (kind.isZipped() || kind == DocumentKind.FLAT_ODT || kind == DocumentKind.HTML) {
            remarks.changes(tr("The document is now marked as {0}", languages.targetName()));
        }
    }

    private EditedText readWhole(Optional<Charset> encoding, Consumer<String> warnings) {
        TextFile text = TextFile.read(file, encoding, warnings);
        if (!text.charset().equals(charsetOf(text))) {
            remarks.changes(tr(
                    "The document is now in UTF-8, and was in {0}",
                    text.charset().name()));
        }
        return add("", file.toString(), text);
    }

    /** A program reads the keys of its properties in a fixed encoding, and all that is new there is ASCII. */
    private Charset charsetOf(TextFile text) {
        return kind == DocumentKind.PROPERTIES ? text.charset() : UTF_8;
    }

    private void readArchive(UnaryOperator<List<String>> choice, Consumer<EditedText> reader) {
        try (Archive archive = Archive.open(file)) {
            for (String part : choice.apply(archive.parts())) {
                String name = file + "/" + part;
                TextFile text = TextFile.of(name, archive.bytes(part), Optional.empty(), warning -> {});
                if (!text.text().isBlank()) {
                    reader.accept(add(part, name, text));
                }
            }
        } catch (InputException fault) {
            // Nobody corrects a line inside an archive.
            throw fault.getCause() instanceof XMLStreamException ? Archive.damaged(file) : fault;
        }
    }

    private EditedText add(String part, String name, TextFile text) {
        EditedText edited = new EditedText(name, text.text());
        parts.put(part, new Part(text, edited));
        return edited;
    }

    /** In the order of the document. */
    List<Block> blocks() {
        return parts.values().stream()
                .flatMap(part -> part.edited.blocks().stream())
                .toList();
    }

    void writeTo(Path output) throws IOException {
        Map<String, byte[]> written = new HashMap<>();
        parts.forEach(
                (name, part) -> written.put(name, part.read.encoded(part.edited.written(), charsetOf(part.read))));
        if (kind.isZipped()) {
            try (Archive archive = Archive.open(file)) {
                archive.copyTo(output, written);
            }
        } else {
            Files.write(output, requireNonNull(written.get("")));
        }
    }

    /** The first difference between what was meant to be written and what is read there. */
    Optional<String> faultIn(DocumentParts output) {
        return parts.entrySet().stream()
                .flatMap(part ->
                        ReadBackCheck.faultOf(
                                part.getValue().edited, requireNonNull(output.parts.get(part.getKey())).edited)
                                .stream())
                .findFirst();
    }
}
