package mostek.project.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mostek.corpus.Texts.tr;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Languages;
import mostek.formats.InputException;
import mostek.project.contents.ProjectInfo;

/** Reads and writes {@code project.json}. */
public final class Manifest {
    public static final String FILE = "project.json";
    static final int FORMAT = 3;

    private Manifest() {}

    /**
     * Reads the manifest. If it is damaged and the folder has pairs, the readable fields are salvaged. A newer format is
     * refused.
     */
    static ProjectInfo read(AtomicFolder folder, Consumer<InputException> faults) {
        Path file = folder.path(FILE);
        formatOf(folder);
        String text = textOf(folder);
        InputException fault;
        try {
            byte[] bytes = text.getBytes(UTF_8);
            JsonNode json = JsonTrees.parse(bytes, 0, bytes.length);
            Json.number(json.path("format"), "“format”");
            return new ProjectInfo(
                    Json.string(json.path("name"), "“name”"),
                    json.path("description").asText(""),
                    new Languages(
                            Json.string(json.path("sourceLanguage"), "“sourceLanguage”"),
                            Json.string(json.path("targetLanguage"), "“targetLanguage”")));
        } catch (IOException failure) {
            fault = new InputException(
                    file,
                    failure instanceof JsonProcessingException json && json.getLocation() != null
                            ? json.getLocation().getLineNr()
                            : 1,
                    tr("this is not valid JSON"),
                    Json.remedy());
        } catch (IllegalArgumentException failure) {
            fault = new InputException(file, 1, String.valueOf(failure.getMessage()), Json.remedy());
        }
        if (!folder.has(Shards.PAIRS)) {
            throw fault;
        }
        faults.accept(fault);
        return new ProjectInfo(
                salvaged(text, "name", "project"),
                "",
                new Languages(salvaged(text, "sourceLanguage", "de"), salvaged(text, "targetLanguage", "pl")));
    }

    private static String textOf(AtomicFolder folder) {
        try {
            return new String(folder.read(FILE), UTF_8).replace("\uFEFF", "");
        } catch (IOException failure) {
            throw InputException.unreadable(folder.path(FILE), failure);
        }
    }

    static int formatOf(AtomicFolder folder) {
        String format = salvaged(textOf(folder), "format", "1");
        if (!format.matches("\\d{1,9}") || Integer.parseInt(format) > FORMAT) {
            throw new InputException(
                    folder.path(FILE),
                    tr("the project has format {0}, and this Mostek reads up to {1}", format, FORMAT),
                    tr("Open it with a newer Mostek"));
        }
        return Integer.parseInt(format);
    }

    private static String salvaged(String text, String field, String otherwise) {
        Matcher value = Pattern.compile("\"" + field + "\"\\s*:\\s*(?:\"([^\"]+)\"|(\\d+))")
                .matcher(text);
        return value.find() ? Objects.requireNonNullElse(value.group(1), value.group(2)) : otherwise;
    }

    /** The manifest to write, and {@code .gitignore} and {@code .gitattributes} unless the folder has them already. */
    static Map<String, byte[]> files(ProjectInfo info, AtomicFolder disk) {
        Map<String, byte[]> files = new TreeMap<>(Map.of(
                ".gitignore",
                "/cache/\n/.lock\n/.pending\n".getBytes(UTF_8),
                ".gitattributes",
                "*.jsonl merge=union\n".getBytes(UTF_8)));
        files.keySet().removeIf(disk::has);
        files.put(FILE, write(info));
        return files;
    }

    static byte[] write(ProjectInfo info) {
        ObjectNode json = JsonTrees.NODES
                .objectNode()
                .put("format", FORMAT)
                .put("name", info.name())
                .put("description", info.description())
                .put("sourceLanguage", info.languages().source())
                .put("targetLanguage", info.languages().target());
        return (json.toPrettyString().replace("\r\n", "\n") + "\n").getBytes(UTF_8);
    }
}
