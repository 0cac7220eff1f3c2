package mostek.formats.tables;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import mostek.corpus.Languages;
import mostek.formats.LanguageDetector;
import mostek.formats.TextLines;
import mostek.formats.XmlInput;
import mostek.formats.XmlText;

/**
 * Reads TermBase eXchange, versions 2 and 3, and writes version 2. Each language is a column. A concept gives one row
 * with its preferred terms, and one more for each synonym.
 */
public final class Tbx {
    private static final Set<String> SCOPES = Set.of("langSet", "langSec", "tig", "ntig", "termSec", "term");

    private final List<String> languages = new ArrayList<>();
    private final List<Concept> concepts = new ArrayList<>();

    /**
     * A term entry. {@code terms} lists each language's terms, the preferred first, and {@code stays} marks one that is
     * not translated.
     */
    private record Concept(int line, Map<String, List<String>> terms, boolean stays) {
        List<String> termsIn(String language) {
            List<String> own = terms.getOrDefault(language, List.of());
            return own.isEmpty() && stays
                    ? terms.values().stream().flatMap(List::stream).limit(1).toList()
                    : own;
        }
    }

    private Tbx() {}

    static Grid read(TextLines lines, Consumer<String> warnings) {
        Tbx reader = new Tbx();
        new XmlInput(lines)
                .all(Set.of("termEntry", "conceptEntry"), passed -> {})
                .forEach(concept -> {
                    if (statusOf(concept) == TermStatus.FORBIDDEN) {
                        warnings.accept(TermTable.skipped(lines.name(), concept.line()));
                    } else {
                        reader.add(concept);
                    }
                });
        return new Grid(
                lines.name(),
                "TBX",
                reader.languages,
                reader.concepts.stream().flatMap(reader::rowsOf).toList());
    }

    private void add(XmlInput.Element concept) {
        Map<String, List<String>> terms = new LinkedHashMap<>();
        boolean stays = statusOf(concept) == TermStatus.UNTRANSLATED;
        for (XmlInput.Element set :
                Stream.of("langSet", "langSec").flatMap(concept::children).toList()) {
            List<XmlInput.Element> groups =
                    Stream.of("tig", "ntig", "termSec").flatMap(set::children).toList();
            String code = LanguageDetector.primaryCode(set.attribute("lang"));
            stays |= groups.stream().anyMatch(group -> statusOf(group) == TermStatus.UNTRANSLATED);
            groups.stream()
                    .filter(group -> statusOf(group) != TermStatus.FORBIDDEN && statusOf(set) != TermStatus.FORBIDDEN)
                    .sorted(Comparator.comparing(Tbx::statusOf))
                    .flatMap(group -> group.descendants("term").limit(1))
                    .map(XmlInput.Element::text)
                    .filter(term -> !term.isBlank())
                    .forEach(term -> terms.computeIfAbsent(code, any -> new ArrayList<>())
                            .add(term));
            if (!languages.contains(code) && languages.size() < Sheets.MOST_COLUMNS) {
                languages.add(code);
            }
        }
        concepts.add(new Concept(concept.line(), terms, stays));
    }

    private Stream<Grid.Row> rowsOf(Concept concept) {
        List<String> preferred = languages.stream()
                .map(code -> concept.termsIn(code).stream().findFirst().orElse(""))
                .toList();
        Stream<List<String>> others = IntStream.range(0, languages.size())
                .boxed()
                .flatMap(column -> concept.termsIn(languages.get(column)).stream()
                        .skip(1)
                        .map(term -> IntStream.range(0, languages.size())
                                .mapToObj(at -> at == column ? term : preferred.get(at))
                                .toList()));
        return Stream.concat(Stream.of(preferred), others).map(cells -> new Grid.Row(concept.line(), "", cells));
    }

    /** The status in an element's own notes and attributes, ignoring the languages and terms nested in it. */
    private static TermStatus statusOf(XmlInput.Element scope) {
        return TermStatus.of(Stream.concat(
                scope.attributes().entrySet().stream()
                        .filter(attribute -> !attribute.getKey().equals("id")),
                notesIn(scope)));
    }

    private static Stream<Map.Entry<String, String>> notesIn(XmlInput.Element scope) {
        return scope.content().stream()
                .flatMap(part -> part instanceof XmlInput.Element note && !SCOPES.contains(note.name())
                        ? note.name().endsWith("Grp")
                                ? notesIn(note)
                                : Stream.of(Map.entry(note.attributes().getOrDefault("type", note.name()), note.text()))
                        : Stream.empty());
    }

    /** Writes the terms as TBX 2, which more CAT tools read than version 3. */
    public static void write(Writer out, Languages languages, List<PairTable.RawPair> terms) throws IOException {
        XmlText.write(out, xml -> {
            XmlText.open(xml, "martif", "type", "TBX", "xml:lang", languages.source());
            writeNested(xml, "Mostek", "martifHeader", "fileDesc", "sourceDesc", "p");
            XmlText.open(xml, "text");
            XmlText.open(xml, "body");
            for (int at = 0; at < terms.size(); at++) {
                XmlText.open(xml, "termEntry", "id", "t" + (at + 1));
                writeTerm(xml, languages.source(), terms.get(at).source());
                writeTerm(xml, languages.target(), terms.get(at).target());
                xml.writeEndElement();
            }
        });
    }

    private static void writeTerm(XMLStreamWriter xml, String language, String term) throws XMLStreamException {
        XmlText.open(xml, "langSet", "xml:lang", language);
        writeNested(xml, term, "tig", "term");
        xml.writeEndElement();
    }

    private static void writeNested(XMLStreamWriter xml, String text, String... elements) throws XMLStreamException {
        for (String element : elements) {
            xml.writeStartElement(element);
        }
        xml.writeCharacters(XmlText.legal(text));
        for (int open = elements.length; open > 0; open--) {
            xml.writeEndElement();
        }
    }
}
