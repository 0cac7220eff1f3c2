package mostek.project.store;

import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import mostek.corpus.Wording;
import mostek.project.contents.MultiValueRegister;
import mostek.project.contents.PairIdentity;
import mostek.project.contents.ProjectItem;
import mostek.project.contents.ProjectItemVersion;
import mostek.project.contents.ProjectItems;
import mostek.project.contents.Signature;

/** Project items as lines of the project's files: one file for each kind, and for corrections one for each document. */
final class ProjectItemsJson {
    static final String CORRECTIONS = "corrections/";
    static final String REVIEWS = "reviews.jsonl";
    static final String PINS = "pins.jsonl";
    static final String IMPORTS = "imports.jsonl";

    private ProjectItemsJson() {}

    static String fileOf(ProjectItem item) {
        if (item instanceof ProjectItem.Correction row) {
            return CORRECTIONS + PairIdentity.hash(row.document()) + ".jsonl";
        }
        return item instanceof ProjectItem.Decision ? REVIEWS : item instanceof ProjectItem.Pin ? PINS : IMPORTS;
    }

    static String fileOf(MultiValueRegister<ProjectItemVersion> register) {
        return fileOf(register.entries().get(0).value().item());
    }

    /** The content of each wanted file, by its path. A file with no items is left out. */
    static Map<String, byte[]> files(ProjectItems items, Predicate<String> wanted) {
        Map<String, List<ObjectNode>> lines = new TreeMap<>();
        for (MultiValueRegister<ProjectItemVersion> register : items.registers().values()) {
            String file = fileOf(register);
            if (wanted.test(file)) {
                // An import with no revision is not listed. It is known by its file alone, so deleting that file
                // removes it.
                register.entries().stream()
                        .filter(entry ->
                                !file.equals(IMPORTS) || !entry.revision().isNone())
                        .forEach(entry -> lines.computeIfAbsent(file, any -> new ArrayList<>())
                                .add(write(entry)));
            }
        }
        Map<String, byte[]> files = new TreeMap<>();
        lines.forEach((file, own) -> files.put(file, Json.lines(own.stream())));
        return files;
    }

    private static ObjectNode write(MultiValueRegister.Entry<ProjectItemVersion> entry) {
        ObjectNode json = write(entry.value().item());
        Signature signature = entry.value().signature();
        if (entry.value().withdrawn()) {
            json.put("gone", true);
        }
        if (!signature.by().isEmpty()) {
            json.put("by", signature.by());
        }
        if (!signature.time().isEmpty()) {
            json.put("time", signature.time());
        }
        if (signature.renames() > 0) {
            json.put("renames", signature.renames());
        }
        return Json.withRevision(json, entry.revision());
    }

    private static ObjectNode write(ProjectItem item) {
        if (item instanceof ProjectItem.Decision decision) {
            return ReviewJson.write(decision.review());
        }
        ObjectNode json = JsonTrees.NODES.objectNode();
        if (item instanceof ProjectItem.Correction row) {
            json.put("document", row.document()).put("source", row.source()).put("target", row.target());
            return row.pair().isEmpty() ? json : json.put("key", row.pair()).put("confirmed", row.confirmed());
        }
        return item instanceof ProjectItem.Pin pin
                ? json.put("source", pin.source()).put("target", pin.target())
                : json.put("file", ((ProjectItem.Import) item).file())
                        .put("origin", ((ProjectItem.Import) item).origin());
    }

    static MultiValueRegister<ProjectItemVersion> read(String file, JsonNode json) {
        ProjectItemVersion version = ProjectItemVersion.of(readItem(file, json));
        return MultiValueRegister.of(
                new ProjectItemVersion(
                        version.item(),
                        version.withdrawn() || json.path("gone").asBoolean(),
                        new Signature(
                                json.path("by").asText(""),
                                json.path("time").asText(""),
                                json.path("renames").asInt())),
                Json.revision(json, "revision"));
    }

    private static ProjectItem readItem(String file, JsonNode json) {
        return switch (file) {
            case REVIEWS -> new ProjectItem.Decision(ReviewJson.read(json));
            case PINS -> new ProjectItem.Pin(text(json, "source"), text(json, "target"));
            case IMPORTS -> {
                // A merge copies and deletes this file, so its path must be among the imports.
                String imported = text(json, "file");
                Json.require(
                        DataFile.of(imported).kind() == DataFile.Kind.IMPORT
                                && !matches(imported, ".*(\\\\|/\\.\\./).*"),
                        tr("“file” is not where imports are kept"));
                yield new ProjectItem.Import(imported, json.path("origin").asText(""));
            }
            default ->
                new ProjectItem.Correction(
                        text(json, "document"),
                        text(json, "source"),
                        text(json, "target"),
                        json.path("key").asText(""),
                        json.path("confirmed").asBoolean());
        };
    }

    private static String text(JsonNode json, String field) {
        return Json.string(json.path(field), Wording.quoted(field));
    }
}
