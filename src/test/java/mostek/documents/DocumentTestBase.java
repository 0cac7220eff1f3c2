package mostek.documents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import mostek.corpus.Languages;
import mostek.documents.inline.Passage;
import org.junit.jupiter.api.io.TempDir;

/** Translates small documents with a fixed list of words, so that a test shows only what the format's code does. */
abstract class DocumentTestBase {
    private static final Map<String, String> WORDS = Map.of(
            "Pumpe", "Pompa", "Ventil", "Zawór", "Schlauch", "Wąż", "Hilfe", "Pomoc", "und", "i", "Bild", "Rysunek");

    @TempDir
    Path temp;

    /** What the last document reported as untranslated or changed. */
    final List<String> warnings = new ArrayList<>();

    static String inPolish(String text) {
        return Pattern.compile("\\p{L}+").matcher(text).replaceAll(word -> WORDS.getOrDefault(word.group(), "$0"));
    }

    Path file(String name, String text) throws IOException {
        return Files.writeString(temp.resolve(name), text);
    }

    Document open(Path file) {
        warnings.clear();
        Document document = Document.open(file, Languages.GERMAN_POLISH, warnings::add);
        warnings.addAll(document.warnings().untranslated());
        warnings.addAll(document.warnings().changed());
        return document;
    }

    List<String> passagesOf(Path file) {
        return open(file).passages().stream().map(Passage::text).toList();
    }

    Path written(Path file, UnaryOperator<String> translator) throws IOException {
        Path output = temp.resolve("pl-" + file.getFileName());
        open(file).writeTo(output, passage -> translator.apply(passage.text()));
        return output;
    }

    String translated(String name, String text, UnaryOperator<String> translator) throws IOException {
        return Files.readString(written(file(name, text), translator));
    }

    String translated(String name, String text) throws IOException {
        return translated(name, text, DocumentTestBase::inPolish);
    }
}
