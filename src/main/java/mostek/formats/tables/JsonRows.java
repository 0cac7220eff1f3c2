package mostek.formats.tables;

import static mostek.corpus.Texts.tr;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.formats.InputException;
import mostek.formats.TextLines;

/**
 * Reads JSON Lines, or one JSON document. Each record is a row, and each value, however deeply nested, has a column
 * named by its keys.
 */
final class JsonRows {
    private static final Pattern OPENING =
            Pattern.compile("\\s*(\\[\\s*)?(\\{\\s*\"[^\"]*\"\\s*:|\\[\\s*\"[^\\t]*\"\\s*,\\s*\")");
    private static final Pattern NO_DATA = Pattern.compile("\\s*(```\\w*|//.*|#.*)?\\s*");
    private static final int MOST_CHARACTERS = 30_000_000;

    private final ObjectMapper json = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private final List<String> titles = new ArrayList<>();
    private final List<Grid.Row> rows = new ArrayList<>();

    private JsonRows() {}

    static boolean isIn(TextLines lines) {
        return OPENING.matcher(String.join("\n", firstLines(lines))).lookingAt()
                && !lines.peek(0).orElse("").matches(".*[}\\]]\\t.*");
    }

    private static List<String> firstLines(TextLines lines) {
        return lines.peekLines(20)
                .filter(NO_DATA.asMatchPredicate().negate())
                .limit(5)
                .toList();
    }

    static Grid read(TextLines lines, boolean skipBad, Consumer<String> warnings) {
        JsonRows reader = new JsonRows();
        List<String> first = firstLines(lines);
        if (first.get(0).strip().equals("[")
                || first.stream().limit(2).noneMatch(line -> line.matches("[{\\[].*[}\\]]\\s*"))) {
            reader.readDocument(lines);
        } else {
            reader.readLines(lines, skipBad, warnings);
        }
        reader.rows.add(0, new Grid.Row(1, "", reader.titles));
        return new Grid(lines.name(), "JSON", List.of(), reader.rows, Grid.Shape.TITLED_CELLS);
    }

    private void readLines(TextLines lines, boolean skipBad, Consumer<String> warnings) {
        for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
            try {
                if (!NO_DATA.matcher(line.get()).matches()) {
                    addRecords(parse(line.get(), lines.name(), lines.number()), lines.number());
                }
            } catch (InputException fault) {
                if (!skipBad) {
                    throw fault;
                }
                warnings.accept(tr("{0} The pair was skipped.", fault.getMessage()));
            }
        }
    }

    private void readDocument(TextLines lines) {
        StringBuilder text = new StringBuilder();
        for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
            if (text.append(NO_DATA.matcher(line.get()).matches() ? "" : line.get())
                            .append('\n')
                            .length()
                    > MOST_CHARACTERS) {
                throw lines.error(
                        tr("this JSON has over {0} characters", MOST_CHARACTERS),
                        tr("Save it as JSON Lines, with one record a line"));
            }
        }
        addRecords(parse(text.toString(), lines.name(), 1), 1);
    }

    private JsonNode parse(String text, String file, int firstLine) {
        try {
            return json.readTree(text);
        } catch (JsonProcessingException fault) {
            throw new InputException(
                    file,
                    firstLine
                            + (fault.getLocation() == null
                                    ? 0
                                    : Math.max(0, fault.getLocation().getLineNr() - 1)),
                    tr("this is not valid JSON"),
                    tr("Correct the line, or export the file again"));
        }
    }

    /**
     * Adds the rows of a JSON value: one record, a list of records, or an object that holds such a list beside some
     * metadata.
     */
    private void addRecords(JsonNode value, int line) {
        Predicate<JsonNode> isList =
                node -> node.isArray() && !node.isEmpty() && node.get(0).isContainerNode();
        Optional<JsonNode> list = isList.test(value)
                ? Optional.of(value)
                : rows.isEmpty()
                                && value.valueStream()
                                                .filter(JsonNode::isTextual)
                                                .count()
                                        < 2
                        ? value.valueStream().filter(isList).findFirst()
                        : Optional.empty();
        list.map(JsonNode::valueStream).orElse(Stream.of(value)).forEach(record -> {
            Map<String, String> cells = new HashMap<>();
            flatten("", record, cells);
            rows.add(new Grid.Row(
                    line,
                    "",
                    titles.stream().map(title -> cells.getOrDefault(title, "")).toList()));
        });
    }

    private void flatten(String title, JsonNode value, Map<String, String> cells) {
        if (value.isObject()) {
            // "translation" holds both languages in the data sets of Hugging Face.
            value.properties()
                    .forEach(field -> flatten(
                            (title.equals("translation") ? "" : title + " ").stripLeading() + field.getKey(),
                            field.getValue(),
                            cells));
        } else if (value.isArray() && title.isEmpty()) {
            IntStream.range(0, value.size()).forEach(at -> flatten(String.valueOf(at + 1), value.get(at), cells));
        } else if (value.isValueNode() && !value.isNull()) {
            if (!titles.contains(title) && titles.size() < Sheets.MOST_COLUMNS) {
                titles.add(title);
            }
            cells.put(title, value.asText());
        }
    }
}
