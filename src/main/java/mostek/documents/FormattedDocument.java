package mostek.documents;

import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import mostek.corpus.Languages;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.Passage;
import mostek.formats.InputException;

/**
 * A document whose text is replaced in place. Only its passages are kept in memory, and the file is read again for
 * writing.
 */
final class FormattedDocument implements Document {
    private final Path file;
    private final DocumentKind kind;
    private final Languages languages;
    private final List<Passage> passages;
    private final DocumentWarnings warnings;

    FormattedDocument(Path file, DocumentKind kind, Languages languages, Consumer<String> onWarning) {
        this.file = file;
        this.kind = kind;
        this.languages = languages;
        DocumentParts parts = new DocumentParts(file, kind, languages, Optional.empty(), onWarning);
        passages = passagesOf(parts);
        warnings = parts.warnings;
    }

    private static List<Passage> passagesOf(DocumentParts parts) {
        return parts.blocks().stream()
                .flatMap(block -> block.passages().stream())
                .toList();
    }

    @Override
    public List<Passage> passages() {
        return passages;
    }

    @Override
    public DocumentWarnings warnings() {
        return warnings;
    }

    @Override
    public void writeTo(Path output, Function<Passage, String> translations) throws IOException {
        DocumentParts input = read(file);
        if (!passagesOf(input).equals(passages)) {
            throw new InputException(
                    file,
                    tr("the document has changed since it was opened"),
                    tr("Open it again; your corrections are kept"));
        }
        input.blocks().forEach(block -> block.translate(translations));
        input.writeTo(output);
        Optional<String> fault;
        try {
            fault = input.faultIn(read(output));
        } catch (InputException unreadable) {
            fault = Optional.of(unreadable
                    .getMessage()
                    .replace(output.toString(), tr("the output"))
                    .replaceFirst("\\.$", ""));
        }
        if (fault.isPresent()) {
            throw Document.damagedBy(file, fault.get());
        }
    }

    private DocumentParts read(Path path) {
        return new DocumentParts(path, kind, languages, Optional.empty(), warning -> {});
    }
}
