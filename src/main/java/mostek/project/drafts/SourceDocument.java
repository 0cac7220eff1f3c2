package mostek.project.drafts;

import static java.util.Objects.requireNonNull;
import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Languages;
import mostek.corpus.Sentence;
import mostek.documents.Document;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.Passage;
import mostek.formats.AtomicFile;
import mostek.formats.InputException;
import mostek.formats.TextLines;
import mostek.language.Tokenizer;
import mostek.language.known.KnownLanguages;
import mostek.project.contents.Progress;
import mostek.translate.LineTranslator;
import mostek.translate.Translation;

/** A document as rows, one for each sentence. */
public final class SourceDocument {

    private final Path file;
    private final Document document;
    private final List<DocumentRow> rows = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();

    /** Where a row stands in its passage, and the numbers that its tags have there. */
    private record Place(int passage, int start, int end, List<String> numbers, List<String> ownNumbers) {}

    public SourceDocument(Path file, Languages languages, Consumer<String> warnings) {
        this.file = file;
        document = Document.open(file, languages, warnings);
        Tokenizer tokenizer = KnownLanguages.of(languages.source()).tokenizer();
        List<Passage> passages = document.passages();
        for (int at = 0; at < passages.size(); at++) {
            split(at, passages.get(at), tokenizer);
        }
    }

    private void split(int number, Passage passage, Tokenizer tokenizer) {
        Sentence whole = tokenizer.tokenize(passage.text());
        int end = 0;
        for (Sentence sentence : passage.given().isPresent()
                ? List.of(whole)
                : cellsOf(whole)
                        .flatMap(cell -> tokenizer.sentences(cell).stream())
                        .toList()) {
            int start = passage.text().indexOf(sentence.form(0), end);
            for (String form : sentence.forms()) {
                end = passage.text().indexOf(form, end) + form.length();
            }
            String text = sentence.text();
            if (DocumentRow.hasWords(text)) {
                List<String> numbers = DocumentRow.numbersIn(text);
                List<String> own = IntStream.rangeClosed(1, numbers.size())
                        .mapToObj(String::valueOf)
                        .toList();
                rows.add(new DocumentRow(
                        TextLines.clean(DocumentRow.renumbered(text, numbers, own)), passage.count(), passage.given()));
                places.add(new Place(number, start, end, numbers, own));
            }
        }
    }

    /** Splits a line at tabs and wide gaps, which separate the cells of a table in plain text. */
    private static Stream<Sentence> cellsOf(Sentence line) {
        int[] ends = IntStream.rangeClosed(1, line.size())
                .filter(end ->
                        end == line.size() || line.tokens().get(end - 1).space().matches(".*\t.*| {3,}"))
                .toArray();
        return IntStream.range(0, ends.length)
                .mapToObj(cell -> Sentence.of(line.tokens().subList(cell == 0 ? 0 : ends[cell - 1], ends[cell])));
    }

    public Path file() {
        return file;
    }

    public List<DocumentRow> rows() {
        return rows;
    }

    /** The engine's input for each row that the file has no translation for. */
    public List<String> linesToTranslate() {
        return rows.stream()
                .filter(row -> row.given().isEmpty())
                .map(row -> PluralSample.of(row).line())
                .toList();
    }

    /** Writes the document with its rows replaced by {@code translations}, which has one text for each row. */
    public void writeTo(Path output, List<String> translations) {
        requireOtherFile(file, output);
        List<Passage> passages = document.passages();
        Map<Passage, String> texts = new HashMap<>();
        int row = 0;
        for (int number = 0; number < passages.size(); number++) {
            String source = passages.get(number).text();
            StringBuilder text = new StringBuilder();
            int done = 0;
            for (; row < rows.size() && places.get(row).passage == number; row++) {
                Place place = places.get(row);
                text.append(source, done, place.start)
                        .append(DocumentRow.renumbered(
                                rows.get(row).withNoBreakSpaces(translations.get(row)),
                                place.ownNumbers,
                                place.numbers));
                done = place.end;
            }
            texts.put(
                    passages.get(number),
                    text.append(source, done, source.length()).toString());
        }
        AtomicFile.write(
                output, temporary -> document.writeTo(temporary, passage -> requireNonNull(texts.get(passage))));
    }

    public DocumentWarnings warnings() {
        return document.warnings();
    }

    public static void requireOtherFile(Path document, Path output) {
        try {
            if (Files.isDirectory(output)) {
                throw new InputException(output, tr("this is a folder"), tr("Name a file inside it"));
            }
            if (Files.exists(output) && Files.exists(document) && Files.isSameFile(document, output)) {
                throw new InputException(
                        output, tr("this is the document itself, which is never overwritten"), tr("Name another file"));
            }
        } catch (IOException failure) {
            throw InputException.unwritable(output, failure);
        }
    }

    /** Translates each row that the file has no translation for, writes the document, and returns the distinct translations. */
    public List<Translation> translateTo(Path output, LineTranslator translator, Progress progress) {
        List<String> lines = linesToTranslate().stream().distinct().toList();
        List<Translation> translations = progress.map(
                tr("Translating {0} {0|sentence|sentences}", lines.size()),
                lines,
                line -> translator.translate(line, 1).get(0));
        Map<String, String> byLine = IntStream.range(0, lines.size())
                .boxed()
                .collect(Collectors.toMap(lines::get, at -> translations.get(at).text()));
        writeTo(
                output,
                rows.stream()
                        .map(row -> row.given()
                                .orElseGet(() -> PluralSample.of(row)
                                        .restored(requireNonNull(
                                                byLine.get(PluralSample.of(row).line())))))
                        .toList());
        return translations;
    }
}
