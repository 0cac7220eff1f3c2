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

/** A document whose text is translated in place. It is read once more to be written, so little is kept in memory meanwhile. */
final class FormattedDocument implements Document {
    private final Path file;
    private final DocumentKind kind;
    private final Languages languages;
    private final List<Passage> passages;
    private final DocumentWarnings remarks;

    FormattedDocument(Path file, DocumentKind kind, Languages languages, Consumer<String> warnings) {
        this.file = file;
        this.kind = kind;
        this.languages = languages;
        DocumentParts parts = new DocumentParts(file, kind, languages, Optional.empty(), warnings);
        passages = passagesOf(parts);
        remarks = parts.remarks;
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
    public DocumentWarnings remarks() {
        return remarks;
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
