package mostek.formats.tables;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.formats.LanguageSigns;
import mostek.formats.TextLines;
import mostek.formats.XmlInput;

/** TermBase eXchange, versions 2 and 3. Each language is a column, and each further term of a concept a row with the preferred ones. */
final class Tbx {
    private Tbx() {}

    static Grid read(TextLines lines) {
        List<String> languages = new ArrayList<>();
        List<Grid.Row> rows = new ArrayList<>();
        new XmlInput(lines)
                .all(Set.of("termEntry", "conceptEntry"), passed -> {})
                .forEach(concept -> {
                    Map<String, List<String>> terms = new LinkedHashMap<>();
                    Stream.of("langSet", "langSec")
                            .flatMap(concept::children)
                            .forEach(set ->
                                    terms.putIfAbsent(LanguageSigns.primary(set.attribute("lang")), termsOf(set)));
                    terms.keySet().stream()
                            .filter(code -> !languages.contains(code) && languages.size() < Sheets.MOST_COLUMNS)
                            .forEach(languages::add);
                    List<String> preferred = languages.stream()
                            .map(code -> terms.getOrDefault(code, List.of()).stream()
                                    .findFirst()
                                    .orElse(""))
                            .toList();
                    rows.add(new Grid.Row(concept.line(), "", preferred));
                    terms.forEach((code, own) -> own.stream()
                            .skip(1)
                            .forEach(term -> rows.add(new Grid.Row(
                                    concept.line(),
                                    "",
                                    IntStream.range(0, languages.size())
                                            .mapToObj(at -> languages.get(at).equals(code) ? term : preferred.get(at))
                                            .toList()))));
                });
        return new Grid(lines.name(), "TBX", languages, rows);
    }

    /** The preferred first, and none that is deprecated. */
    private static List<String> termsOf(XmlInput.Element language) {
        Function<XmlInput.Element, String> status = group ->
                group.descendants("termNote").map(XmlInput.Element::text).collect(joining(" "))
                        + group.descendants("administrativeStatus")
                                .map(XmlInput.Element::text)
                                .collect(joining(" "));
        return Stream.of("tig", "ntig", "termSec")
                .flatMap(language::children)
                .filter(group -> !status.apply(group)
                        .matches("(?si).*(deprecated|superseded|notRecommended|obsolete|forbidden).*"))
                .sorted(Comparator.comparing(group -> !status.apply(group).contains("preferred")))
                .flatMap(group -> group.descendants("term").limit(1))
                .map(XmlInput.Element::text)
                .toList();
    }
}
