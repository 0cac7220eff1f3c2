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

/**
 * The text files that make up a formatted document, each with its blocks. A docx or odt has several, such as its body
 * and its footnotes; other formats have one.
 */
final class DocumentParts {
    final DocumentWarnings warnings = new DocumentWarnings();

    private final Path file;
    private final DocumentKind kind;

    /** The parts by their names in the archive. A document that is no archive has one part, named "". */
    private final Map<String, Part> parts = new LinkedHashMap<>();

    private record Part(TextFile read, EditedText edited) {}

    DocumentParts(
            Path file, DocumentKind kind, Languages languages, Optional<Charset> encoding, Consumer<String> onWarning) {
        this.file = file;
        this.kind = kind;
        try {
            switch (kind) {
                case DOCX -> readArchive(WordDocument::partsToRead, new WordDocument(languages, warnings)::read);
                case ODT -> readArchive(OpenDocumentText::partsToRead, new OpenDocumentText(languages, warnings)::read);
                case FLAT_ODT -> new OpenDocumentText(languages, warnings).read(readWhole(encoding, onWarning));
                case HTML -> HtmlPage.read(readWhole(encoding, onWarning), languages, warnings);
                case MARKDOWN -> MarkdownPage.read(readWhole(encoding, onWarning), languages, warnings);
                case PO -> PoFile.read(readWhole(encoding, onWarning), languages, warnings);
                case PROPERTIES -> PropertiesFile.read(readWhole(encoding, onWarning), languages, warnings);
                case XLIFF -> XliffFile.read(readWhole(encoding, onWarning), languages, warnings);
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
            warnings.addChange(tr("The document is now marked as {0}", languages.targetName()));
        }
    }

    private EditedText readWhole(Optional<Charset> encoding, Consumer<String> onWarning) {
        TextFile text = TextFile.read(file, encoding, onWarning);
        if (!text.charset().equals(outputCharsetOf(text))) {
            warnings.addChange(tr(
                    "The document is now in UTF-8, and was in {0}",
                    text.charset().name()));
        }
        return add("", file.toString(), text);
    }

    /**
     * The encoding of the output. A properties file keeps its own, which its program expects; Mostek adds only ASCII to
     * it.
     */
    private Charset outputCharsetOf(TextFile text) {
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
            // A user cannot correct a line of XML inside an archive, so the whole file is reported as damaged.
            throw fault.getCause() instanceof XMLStreamException ? Archive.damaged(file) : fault;
        }
    }

    private EditedText add(String part, String name, TextFile text) {
        EditedText edited = new EditedText(name, text.text());
        parts.put(part, new Part(text, edited));
        return edited;
    }

    /** The blocks of all parts, in document order. */
    List<Block> blocks() {
        return parts.values().stream()
                .flatMap(part -> part.edited.blocks().stream())
                .toList();
    }

    void writeTo(Path output) throws IOException {
        Map<String, byte[]> written = new HashMap<>();
        parts.forEach((name, part) ->
                written.put(name, part.read.encoded(part.edited.written(), outputCharsetOf(part.read))));
        if (kind.isZipped()) {
            try (Archive archive = Archive.open(file)) {
                archive.copyTo(output, written);
            }
        } else {
            Files.write(output, requireNonNull(written.get("")));
        }
    }

    /**
     * Describes the first difference between the translated parts and {@code output}, which is the written file read
     * back.
     */
    Optional<String> faultIn(DocumentParts output) {
        return parts.entrySet().stream()
                .flatMap(part ->
                        ReadBackCheck.faultOf(
                                part.getValue().edited, requireNonNull(output.parts.get(part.getKey())).edited)
                                .stream())
                .findFirst();
    }
}
