package mostek.documents;

import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import mostek.corpus.Languages;
import mostek.formats.InputException;

/** A document that can be written again in another language. */
public interface Document {
    List<Passage> passages();

    /** {@code translations} has one for each passage. A tag that is missing is added, and anything that is no tag of the passage is text. */
    void writeTo(Path file, List<String> translations) throws IOException;

    static Document open(Path file, Languages languages, Consumer<String> warnings) {
        DocumentKind kind = DocumentKind.of(file);
        if (kind == DocumentKind.PDF) {
            throw new InputException(
                    file,
                    tr("a PDF cannot be written again in another language"),
                    tr("Give the document that it was made from"));
        }
        return kind == DocumentKind.TEXT
                ? new PlainDocument(TextFile.read(file, Optional.empty(), warnings))
                : new FormattedDocument(new FilteredDocument(file, kind, languages, Optional.empty(), warnings));
    }
}
