package mostek.project.exchange;

import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import mostek.corpus.Languages;
import mostek.corpus.Sentence;
import mostek.formats.InputException;
import mostek.formats.SentenceReader;
import mostek.formats.TextLines;
import mostek.language.Language;
import mostek.language.known.KnownLanguages;
import mostek.project.contents.Progress;

/** Reads more target text for the language model. */
public final class TargetText {
    private TargetText() {}

    /** The sentences of a file of target text, parsed. A line may hold a paragraph. */
    public static List<Sentence> read(Path file, String language, Consumer<String> warnings, Progress progress) {
        Language target = KnownLanguages.of(language);
        List<Sentence> sentences = new ArrayList<>();
        try (TextLines lines = TextLines.open(file, warnings)) {
            for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
                target.tokenizer()
                        .sentences(line.get())
                        .forEach(text -> sentences.add(new SentenceReader.Entry(
                                        target.tokenizer().tokenize(text), Optional.empty(), lines.number())
                                .withinLimit(file)));
            }
        }
        if (sentences.isEmpty()) {
            throw new InputException(
                    file,
                    1,
                    tr("there is no text to import"),
                    tr("Give a file of sentences in {0}", Languages.name(language)));
        }
        return progress.map(tr("Parsing the words"), sentences, target::withTree);
    }
}
