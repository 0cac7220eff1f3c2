package mostek.documents;

import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import mostek.corpus.Languages;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.Passage;
import mostek.formats.InputException;

/** A document that can be written again in another language. */
public interface Document {
    List<Passage> passages();

    /** The warnings about what will stay untranslated, and about what will change besides the text. */
    DocumentWarnings warnings();

    /**
     * Writes the document with a translation for each passage that lacks one. A tag that a translation has lost is
     * added at its end, and anything else that looks like a tag is written as text. The output is then read back, and
     * an {@link InputException} is thrown if it differs from what was meant.
     */
    void writeTo(Path file, Function<Passage, String> translations) throws IOException;

    static Document open(Path file, Languages languages, Consumer<String> warnings) {
        DocumentKind kind = DocumentKind.of(file);
        if (kind == DocumentKind.PDF) {
            throw new InputException(
                    file,
                    tr("a PDF cannot be written again in another language"),
                    tr("Give the document that it was made from"));
        }
        Document document = kind == DocumentKind.TEXT
                ? new PlainDocument(file, warnings)
                : new FormattedDocument(file, kind, languages, warnings);
        DocumentReader.requireShort(
                file,
                document.passages().stream()
                        .mapToLong(passage -> passage.text().length())
                        .sum());
        return document;
    }

    static InputException damagedBy(Path file, String fault) {
        return new InputException(
                file,
                tr("nothing was written, since the translation would damage the document: {0}", fault),
                tr("Change the wording or the formatting there, and export again"));
    }
}
