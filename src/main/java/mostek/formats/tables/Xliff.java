package mostek.formats.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.formats.LanguageSigns;
import mostek.formats.TextLines;
import mostek.formats.XmlInput;

/** XLIFF 1.2 and 2. A target that is marked as not yet translated counts as empty. */
final class Xliff {
    private static final Set<String> UNTRANSLATED = Set.of("new", "needs-translation");

    private final List<String> languages = new ArrayList<>();
    private final List<Grid.Row> rows = new ArrayList<>();
    private String source = "";
    private String target = "";
    private int file;

    private Xliff() {}

    static Grid read(TextLines lines) {
        XmlInput xml = new XmlInput(lines);
        Xliff reader = new Xliff();
        Stream.generate(() -> xml.next(Set.of("trans-unit", "unit"), reader::enter))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .filter(unit -> !unit.attribute("translate").equals("no"))
                .forEach(reader::add);
        return new Grid(lines.name(), "XLIFF", reader.languages, reader.rows);
    }

    private void enter(XmlInput.Element element) {
        file += element.name().equals("file") ? 1 : 0;
        if (element.attributes().containsKey("srcLang") || element.attributes().containsKey("source-language")) {
            source = element.attribute("srcLang") + element.attribute("source-language");
            target = element.attribute("trgLang") + element.attribute("target-language");
        }
    }

    private void add(XmlInput.Element unit) {
        List<XmlInput.Element> segments =
                unit.name().equals("unit") ? unit.children("segment").toList() : List.of(unit);
        for (int i = 0; i < segments.size(); i++) {
            XmlInput.Element segment = segments.get(i);
            Map<Integer, String> texts = new HashMap<>();
            segment.children("source")
                    .limit(1)
                    .forEach(text -> texts.put(column(text, source), InlineCodes.textOf(text)));
            segment.children("target")
                    .limit(1)
                    .forEach(text -> texts.put(
                            column(text, target),
                            UNTRANSLATED.contains(text.attribute("state")) ? "" : InlineCodes.textOf(text)));
            String id = unit.attribute("resname").isEmpty() ? unit.attribute("id") : unit.attribute("resname");
            rows.add(new Grid.Row(
                    segment.line(),
                    file + " " + id + " " + i,
                    IntStream.range(0, languages.size())
                            .mapToObj(column -> texts.getOrDefault(column, ""))
                            .toList()));
        }
    }

    private int column(XmlInput.Element text, String declared) {
        String code = LanguageSigns.primary(text.attribute("lang").isEmpty() ? declared : text.attribute("lang"));
        if (!languages.contains(code) && languages.size() < 200) {
            languages.add(code);
        }
        return languages.indexOf(code);
    }
}
