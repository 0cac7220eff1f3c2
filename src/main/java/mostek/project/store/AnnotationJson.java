package mostek.project.store;

import static mostek.corpus.Texts.tr;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Pair;
import mostek.corpus.WordRef;
import mostek.formats.links.Pharaoh;
import mostek.project.contents.MultiValueRegister;
import mostek.project.contents.WorkVersion;

/** Someone's work on a pair, as a line of the project's files. It names words by their ids, and not by position. */
final class AnnotationJson {
    private static final Set<String> STATUSES = Set.of("open", "done", "unsure", "bad");

    private AnnotationJson() {}

    /** Adds the work's fields to {@code line}, which already identifies the pair. */
    static ObjectNode write(ObjectNode line, MultiValueRegister.Entry<WorkVersion> entry) {
        Annotation byId = entry.value().byId();
        ObjectNode json = line.put("links", byId.links().toString());
        if (!byId.rejected().isEmpty()) {
            json.put("rejected", byId.rejected().toString());
        }
        byId.alone().stream()
                .sorted(Comparator.comparing(WordRef::source).thenComparingInt(WordRef::position))
                .forEach(word -> json.withArrayProperty(word.source() ? "sourceAlone" : "targetAlone")
                        .add(word.position()));
        if (byId.status() != Annotation.Status.OPEN) {
            json.put("status", byId.status().name().toLowerCase(Locale.ROOT));
        }
        if (!byId.note().isEmpty()) {
            json.put("note", byId.note());
        }
        if (!entry.value().drawn().isNone()) {
            json.put("drawn", entry.value().drawn().toString());
        }
        return entry.value().carried() ? json.put("carried", true) : json;
    }

    private static Annotation readById(JsonNode json, Path file, int line) {
        Set<WordRef> alone = new HashSet<>();
        for (JsonNode id : json.path("sourceAlone")) {
            alone.add(WordRef.inSource(Json.number(id, tr("a word's id"))));
        }
        for (JsonNode id : json.path("targetAlone")) {
            alone.add(WordRef.inTarget(Json.number(id, tr("a word's id"))));
        }
        String status = json.path("status").asText("open");
        Json.require(STATUSES.contains(status), tr("“status” is none of open, done, unsure and bad"));
        return new Annotation(
                Pharaoh.parse(Json.string(json.path("links"), "“links”"), file, line),
                json.has("rejected") ? Pharaoh.parse(json.path("rejected").asText(""), file, line) : Alignment.EMPTY,
                alone,
                Annotation.Status.valueOf(status.toUpperCase(Locale.ROOT)),
                json.path("note").asText(""));
    }

    static WorkVersion read(JsonNode json, Path file, int line) {
        return new WorkVersion(
                readById(json, file, line),
                Json.revision(json, "drawn"),
                json.path("carried").asBoolean());
    }

    static void requireWords(WorkVersion work, Pair pair) {
        if (!WorkVersion.byId(work.byPosition(pair), pair).equals(work.byId())) {
            work.byId().remapped(id -> {
                if (id.sentence(pair).tokens().stream().noneMatch(token -> token.id() == id.position())) {
                    throw new IllegalArgumentException(
                            id.source()
                                    ? tr(
                                            "the source word {0} is out of range: the pair has no such word",
                                            id.position())
                                    : tr(
                                            "the target word {0} is out of range: the pair has no such word",
                                            id.position()));
                }
                return List.of(id);
            });
        }
    }
}
