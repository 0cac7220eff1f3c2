package mostek.formats.tables;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Languages;
import mostek.formats.LanguageDetector;
import mostek.formats.TextLines;
import mostek.formats.XmlInput;
import mostek.formats.XmlText;

/**
 * Reads XLIFF 1.2 and 2, and Trados files, as one pair for each segment. A target that is marked as untranslated or
 * rejected counts as empty.
 *
 * <p>{@code documents.messages.XliffFile} also reads XLIFF, but to translate a file in place: it holds the whole file
 * with its offsets, and keeps every inline code. This class streams a file of any size, and reduces the codes to plain
 * text.
 */
public final class Xliff {
    private static final Set<String> UNTRANSLATED =
            Set.of("new", "needs-translation", "initial", "RejectedTranslation", "RejectedSignOff");

    private static final int MOST_LANGUAGES = 200;

    private final List<String> languages = new ArrayList<>();
    private final List<Grid.Row> rows = new ArrayList<>();
    private String source = "";
    private String target = "";
    private int file;

    private Xliff() {}

    static Grid read(TextLines lines) {
        XmlInput xml = new XmlInput(lines);
        Xliff reader = new Xliff();
        xml.all(Set.of("trans-unit", "unit"), reader::enter)
                .filter(unit -> !unit.attributes()
                        .getOrDefault("translate", xml.inherited("translate"))
                        .equals("no"))
                .forEach(reader::add);
        return new Grid(lines.name(), "XLIFF", reader.languages, reader.rows);
    }

    /** Writes pairs as XLIFF 1.2. Those that are not {@code reviewed} get the state needs-review-translation. */
    public static void write(
            Writer out,
            String original,
            Languages languages,
            List<PairTable.RawPair> pairs,
            Predicate<PairTable.RawPair> reviewed)
            throws IOException {
        XmlText.write(out, xml -> {
            XmlText.open(xml, "xliff", "version", "1.2", "xmlns", "urn:oasis:names:tc:xliff:document:1.2");
            XmlText.open(
                    xml,
                    "file",
                    "original",
                    original,
                    "datatype",
                    "plaintext",
                    "source-language",
                    languages.source(),
                    "target-language",
                    languages.target());
            XmlText.open(xml, "body");
            for (PairTable.RawPair pair : pairs) {
                XmlText.open(xml, "trans-unit", "id", String.valueOf(pair.line()));
                XmlText.open(xml, "source");
                xml.writeCharacters(XmlText.legal(pair.source()));
                xml.writeEndElement();
                XmlText.open(xml, "target", "state", reviewed.test(pair) ? "translated" : "needs-review-translation");
                xml.writeCharacters(XmlText.legal(pair.target()));
                xml.writeEndElement();
                xml.writeEndElement();
            }
        });
    }

    private void enter(XmlInput.Element element) {
        file += element.name().equals("file") ? 1 : 0;
        if (element.attributes().containsKey("srcLang") || element.attributes().containsKey("source-language")) {
            source = element.attribute("srcLang") + element.attribute("source-language");
            target = element.attribute("trgLang") + element.attribute("target-language");
        }
    }

    private record Segment(
            Optional<XmlInput.Element> source, Optional<XmlInput.Element> target, String state, int line) {}

    private void add(XmlInput.Element unit) {
        Map<String, String> data = unit.descendants("data")
                .collect(toMap(each -> each.attribute("id"), XmlInput.Element::text, (first, later) -> first));
        String id = unit.attribute("resname").isEmpty() ? unit.attribute("id") : unit.attribute("resname");
        int sourceColumn = column(languageOf(unit, "source", source), -1);
        int targetColumn = unit.descendants("target").findAny().isEmpty()
                ? -1
                : column(languageOf(unit, "target", target), sourceColumn);
        List<Segment> segments = segmentsOf(unit);
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            String original =
                    segment.source.map(text -> InlineCodes.textOf(text, data)).orElse("");
            String translation =
                    segment.target.map(text -> InlineCodes.textOf(text, data)).orElse("");
            // Trados calls a copy of the source a draft too.
            boolean isUntranslated = UNTRANSLATED.contains(segment.state)
                    || (segment.state.equals("Draft") && translation.equals(original));
            rows.add(new Grid.Row(
                    segment.line,
                    file + " " + id + " " + i,
                    IntStream.range(0, languages.size())
                            .mapToObj(column -> column == sourceColumn
                                    ? original
                                    : column == targetColumn && !isUntranslated ? translation : "")
                            .toList()));
        }
    }

    private static List<Segment> segmentsOf(XmlInput.Element unit) {
        if (unit.name().equals("unit")) {
            return unit.children("segment")
                    .map(each -> new Segment(
                            each.children("source").findFirst(),
                            each.children("target").findFirst(),
                            each.attribute("state"),
                            each.line()))
                    .toList();
        }
        Optional<XmlInput.Element> target = unit.children("target").findFirst();
        String state = target.map(text ->
                        text.attribute("state-qualifier").startsWith("rejected") ? "new" : text.attribute("state"))
                .orElse("");
        Map<String, XmlInput.Element> sources =
                marked(unit.children("seg-source").findFirst());
        Map<String, XmlInput.Element> targets = marked(target);
        if (sources.isEmpty()
                || (targets.isEmpty()
                        && target.filter(text -> !text.text().isBlank()).isPresent())) {
            return List.of(new Segment(unit.children("source").findFirst(), target, state, unit.line()));
        }
        Map<String, String> states = unit.descendants("seg")
                .collect(toMap(each -> each.attribute("id"), each -> each.attribute("conf"), (first, later) -> first));
        return sources.entrySet().stream()
                .map(each -> new Segment(
                        Optional.of(each.getValue()),
                        Optional.ofNullable(targets.get(each.getKey())),
                        states.getOrDefault(each.getKey().replace("_x0020_", " "), state),
                        each.getValue().line()))
                .toList();
    }

    /** The segments that XLIFF 1.2 marks inside a text, by their ids. */
    private static Map<String, XmlInput.Element> marked(Optional<XmlInput.Element> text) {
        Map<String, XmlInput.Element> found = new LinkedHashMap<>();
        text.stream()
                .flatMap(Xliff::segmentMarks)
                .forEach(mark -> found.put(mark.attributes().getOrDefault("mid", "#" + found.size()), mark));
        return found;
    }

    private static Stream<XmlInput.Element> segmentMarks(XmlInput.Element text) {
        return text.descendants("mrk")
                .flatMap(mark -> mark.attribute("mtype").equals("seg") ? Stream.of(mark) : segmentMarks(mark));
    }

    private static String languageOf(XmlInput.Element unit, String side, String declared) {
        return LanguageDetector.primaryCode(
                Stream.concat(unit.children(side), unit.children("segment").flatMap(each -> each.children(side)))
                        .map(text -> text.attribute("lang"))
                        .filter(code -> !code.isEmpty())
                        .findFirst()
                        .orElse(declared));
    }

    /**
     * The column for a language, which is added if it is new. A target that declares the language of its source, in
     * column {@code sourceColumn}, gets an untitled column, whose language is later detected from its text.
     */
    private int column(String code, int sourceColumn) {
        String title = sourceColumn >= 0 && languages.get(sourceColumn).equals(code) ? "" : code;
        return IntStream.range(0, languages.size())
                .filter(at -> at != sourceColumn && languages.get(at).equals(title))
                .findFirst()
                .orElseGet(() -> {
                    if (languages.size() < MOST_LANGUAGES) {
                        languages.add(title);
                    }
                    return languages.size() - 1;
                });
    }
}
