package mostek.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import mostek.corpus.Languages;
import mostek.formats.InputException;

/** Reads and writes {@code project.json}. */
final class Manifest {
    static final String FILE = "project.json";
    static final int FORMAT = 1;

    private Manifest() {}

    static ProjectInfo read(Path file, byte[] content) {
        try {
            JsonNode json = Json.MAPPER.readTree(Json.text(file, content));
            int format = Json.number(json.path("format"), "“format”");
            if (format > FORMAT) {
                throw new InputException(
                        file,
                        "the project has format " + format + ", and this Mostek reads up to " + FORMAT,
                        "Open it with a newer Mostek");
            }
            return new ProjectInfo(
                    Json.string(json.path("name"), "“name”"),
                    json.path("description").asText(""),
                    new Languages(
                            Json.string(json.path("sourceLanguage"), "“sourceLanguage”"),
                            Json.string(json.path("targetLanguage"), "“targetLanguage”")));
        } catch (JsonProcessingException failure) {
            int line = failure.getLocation() == null ? 1 : failure.getLocation().getLineNr();
            throw new InputException(file, line, "this is not valid JSON", Json.REMEDY);
        } catch (IllegalArgumentException failure) {
            throw new InputException(file, 1, String.valueOf(failure.getMessage()), Json.REMEDY);
        }
    }

    static byte[] write(ProjectInfo info) {
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("format", FORMAT)
                .put("name", info.name())
                .put("description", info.description())
                .put("sourceLanguage", info.languages().source())
                .put("targetLanguage", info.languages().target());
        return (json.toPrettyString().replace("\r\n", "\n") + "\n").getBytes(UTF_8);
    }
}
