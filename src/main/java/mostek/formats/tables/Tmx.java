package mostek.formats.tables;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import mostek.corpus.AlignedPair;
import mostek.corpus.Languages;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.formats.LanguageDetector;
import mostek.formats.TextLines;
import mostek.formats.XmlInput;
import mostek.formats.XmlText;

/**
 * Reads Translation Memory eXchange, versions 1.1 to 1.4, and writes 1.4. Each language is a column; of its regional
 * variants, the first counts.
 */
public final class Tmx {
    private Tmx() {}

    static Grid read(TextLines lines) {
        XmlInput xml = new XmlInput(lines);
        List<String> languages = new ArrayList<>();
        List<Grid.Row> rows = new ArrayList<>();
        xml.all(Set.of("tu"), passed -> {}).forEach(unit -> {
            Map<String, String> texts = new LinkedHashMap<>();
            unit.children("tuv")
                    .forEach(variant -> texts.merge(
                            LanguageDetector.primaryCode(variant.attribute("lang")),
                            variant.children("seg")
                                    .map(segment -> InlineCodes.textOf(segment, Map.of()))
                                    .collect(joining(" ")),
                            (first, later) -> first.isBlank() ? later : first));
            texts.keySet().stream()
                    .filter(code -> !languages.contains(code) && languages.size() < 200)
                    .forEach(languages::add);
            rows.add(new Grid.Row(
                    unit.line(),
                    "",
                    languages.stream().map(code -> texts.getOrDefault(code, "")).toList()));
        });
        return new Grid(lines.name(), "TMX", languages, rows);
    }

    public static void write(Writer out, Languages languages, List<AlignedPair> pairs) throws IOException {
        XmlText.write(out, xml -> {
            XmlText.open(xml, "tmx", "version", "1.4");
            XmlText.empty(
                    xml,
                    "header",
                    "creationtool",
                    "Mostek",
                    "creationtoolversion",
                    "1",
                    "segtype",
                    "sentence",
                    "o-tmf",
                    "Mostek",
                    "adminlang",
                    "en",
                    "srclang",
                    languages.source(),
                    "datatype",
                    "plaintext");
            XmlText.open(xml, "body");
            for (AlignedPair each : pairs) {
                Pair pair = each.pair();
                XmlText.open(xml, "tu", "tuid", String.valueOf(pair.id()));
                for (Map.Entry<String, String> cell : each.columns().entrySet()) {
                    XmlText.open(xml, "prop", "type", "x-" + cell.getKey());
                    xml.writeCharacters(XmlText.legal(cell.getValue()));
                    xml.writeEndElement();
                }
                variant(xml, languages.source(), pair.source());
                variant(xml, languages.target(), pair.target());
                xml.writeEndElement();
            }
        });
    }

    private static void variant(XMLStreamWriter xml, String language, Sentence sentence) throws XMLStreamException {
        XmlText.open(xml, "tuv", "xml:lang", language);
        xml.writeStartElement("seg");
        xml.writeCharacters(XmlText.legal(sentence.text()));
        xml.writeEndElement();
        xml.writeEndElement();
    }
}
