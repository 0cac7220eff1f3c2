package mostek.documents.messages;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import mostek.corpus.Languages;
import mostek.documents.inline.DocumentWarnings;
import mostek.formats.InputException;
import mostek.formats.LanguageDetector;

/** Decides what to do with the translations that a PO or XLIFF file already has. */
final class ExistingTranslations {
    private static final int ENOUGH_TO_JUDGE = 5;

    private ExistingTranslations() {}

    /**
     * Whether the existing translations are in the source language, and so are the text to translate, as in the German
     * catalogue of an English program. If not, they are kept. Translations into a third language are refused, since the
     * output would mix two languages.
     *
     * @param declared the language code that the file gives for its translations, or empty
     * @param texts the translations, without those that are copies of their source
     */
    static boolean areInSourceLanguage(
            String file, String declared, List<String> texts, Languages languages, DocumentWarnings warnings) {
        String named = LanguageDetector.primaryCode(declared);
        if (named.equals(languages.target())) {
            return false;
        }
        warnings.addChange(tr("The document is now marked as {0}", languages.targetName()));
        Optional<String> found = LanguageDetector.detect(texts);
        String language = named.isEmpty()
                ? found.filter(code -> texts.size() >= ENOUGH_TO_JUDGE || code.equals(languages.source()))
                        .orElse(languages.target())
                : found.filter(code -> named.equals(languages.source()) && code.equals(languages.target()))
                        .orElse(named);
        if (language.equals(languages.source())) {
            warnings.addChange(tr(
                    "The file's translations were in {0}, so they were translated in their turn",
                    languages.sourceName()));
            return true;
        }
        if (!texts.isEmpty() && !language.equals(languages.target())) {
            throw new InputException(
                    file,
                    tr("it has translations into {0} already", Languages.name(language)),
                    tr(
                            "Give a file with no translations or with those into {0}, or correct the language that it names",
                            languages.targetName()));
        }
        return false;
    }
}
