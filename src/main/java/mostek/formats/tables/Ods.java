package mostek.formats.tables;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mostek.formats.TextLines;
import mostek.formats.XmlInput;

/** Reads an OpenDocument spreadsheet, which stores the displayed text of each cell. */
final class Ods {
    /** The most copies that are made of a repeated row. A file may declare a million repeats to fill its sheet. */
    private static final int MOST_REPEATS = 100;

    private final List<Sheets.Sheet> sheets = new ArrayList<>();
    private final Set<String> hiddenStyles = new HashSet<>();
    private String style = "";
    private int line;

    private Ods() {}

    static List<Sheets.Sheet> sheetsOf(TextLines content) {
        Ods reader = new Ods();
        new XmlInput(content).all(Set.of("table-row"), reader::enter).forEach(reader::add);
        return reader.sheets;
    }

    private void enter(XmlInput.Element element) {
        if (element.name().equals("style")) {
            style = element.attribute("name");
        } else if (element.name().equals("table-properties")
                && element.attribute("display").equals("false")) {
            hiddenStyles.add(style);
        } else if (element.name().equals("table")) {
            sheets.add(new Sheets.Sheet(
                    element.attribute("name"),
                    hiddenStyles.contains(element.attribute("style-name")),
                    new ArrayList<>()));
            line = 1;
        }
    }

    private void add(XmlInput.Element row) {
        List<String> cells = new ArrayList<>();
        for (Object part : row.content()) {
            if (part instanceof XmlInput.Element cell) {
                String text = cell.attribute("value-type").equals("error")
                        ? ""
                        : cell.children("p").map(Ods::textOf).collect(joining(" "));
                cells.addAll(Collections.nCopies(
                        Math.min(Sheets.MOST_COLUMNS - cells.size(), count(cell, "number-columns-repeated")), text));
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        int repeats = count(row, "number-rows-repeated");
        for (int copy = 0; copy < Math.min(repeats, MOST_REPEATS) && !cells.isEmpty() && !sheets.isEmpty(); copy++) {
            Optional.of(new Grid.Row(line + copy, "", cells))
                    .filter(each -> each.filled() > 0)
                    .ifPresent(sheets.get(sheets.size() - 1).rows()::add);
        }
        line += repeats;
    }

    private static int count(XmlInput.Element element, String attribute) {
        return element.attribute(attribute).matches("\\d{1,8}") ? Integer.parseInt(element.attribute(attribute)) : 1;
    }

    private static String textOf(XmlInput.Element paragraph) {
        return paragraph.content().stream()
                .map(part -> part instanceof XmlInput.Element inner
                        ? inner.name().matches("s|tab|line-break")
                                ? " "
                                : inner.name().equals("annotation") ? "" : textOf(inner)
                        : part.toString())
                .collect(joining());
    }
}
