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
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Token;
import mostek.corpus.WordRef;
import mostek.formats.links.Pharaoh;

/** Someone's work on a pair, as a line of the project's files. It names words by their ids, and not by position. */
final class AnnotationJson {
    private static final Set<String> STATUSES = Set.of("open", "done", "unsure", "bad");

    private AnnotationJson() {}

    static ObjectNode write(Pair pair, Annotation work) {
        Annotation byId = pair.idsArePositions()
                ? work
                : work.moved(word ->
                        List.of(new WordRef(word.source(), word.token(pair).id())));
        ObjectNode json = JsonTrees.NODES
                .objectNode()
                .put("pair", pair.id())
                .put("links", byId.links().toString());
        if (!byId.rejected().isEmpty()) {
            json.put("rejected", byId.rejected().toString());
        }
        byId.alone().stream()
                .sorted(Comparator.comparing(WordRef::source).thenComparingInt(WordRef::position))
                .forEach(word -> json.withArrayProperty(word.source() ? "sourceAlone" : "targetAlone")
                        .add(word.position()));
        if (work.status() != Annotation.Status.OPEN) {
            json.put("status", work.status().name().toLowerCase(Locale.ROOT));
        }
        return work.note().isEmpty() ? json : json.put("note", work.note());
    }

    /** Reads the line as if words' ids were their positions. */
    static Annotation readById(JsonNode json, Path file, int line) {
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

    static Annotation read(JsonNode json, Pair pair, Path file, int line) {
        Annotation byId = readById(json, file, line);
        return pair.idsArePositions() && byId.alone().isEmpty() && fit(byId.links(), pair) && fit(byId.rejected(), pair)
                ? byId
                : byId.moved(word -> List.of(withId(pair, word)));
    }

    private static boolean fit(Alignment links, Pair pair) {
        for (Link link : links.links()) {
            if (link.source() >= pair.source().size()
                    || link.target() >= pair.target().size()) {
                return false;
            }
        }
        return true;
    }

    private static WordRef withId(Pair pair, WordRef id) {
        List<Token> tokens = id.sentence(pair).tokens();
        for (int position = 0; position < tokens.size(); position++) {
            if (tokens.get(position).id() == id.position()) {
                return new WordRef(id.source(), position);
            }
        }
        throw new IllegalArgumentException(
                id.source()
                        ? tr("the source word {0} is out of range: the pair has no such word", id.position())
                        : tr("the target word {0} is out of range: the pair has no such word", id.position()));
    }
}
