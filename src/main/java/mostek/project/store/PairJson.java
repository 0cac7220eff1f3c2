package mostek.project.store;

import static mostek.corpus.Texts.tr;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Stream;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Tree;
import mostek.corpus.TreeAuthor;
import mostek.project.contents.MultiValueRegister;
import mostek.project.contents.PairRecord;
import mostek.project.contents.PairText;

/** A pair as a line of the project's files. */
final class PairJson {
    private static final Set<String> AUTHORS = Set.of("", "parser", "person");

    private PairJson() {}

    /** Writes one line for each version of the pair's text. */
    static Stream<ObjectNode> write(PairRecord record) {
        SortedSet<String> keys = record.head().keys();
        return record.head().text().entries().stream().map(entry -> {
            PairText text = entry.value();
            ObjectNode json = Json.withRevision(write(text.pair()), entry.revision());
            keys.forEach(json.putArray("keys")::add);
            if (!text.isPresent()) {
                json.put("gone", text.presence().name().toLowerCase(Locale.ROOT));
            }
            if (!text.batch().isEmpty()) {
                json.put("import", text.batch());
            }
            if (text.occurrence() > 0) {
                json.put("occurrence", text.occurrence());
            }
            text.columns()
                    .forEach((title, cell) -> json.withObjectProperty("columns").put(title, cell));
            return json;
        });
    }

    private static ObjectNode write(Pair pair) {
        ObjectNode json = JsonTrees.NODES.objectNode().put("id", pair.id());
        json.set("source", SentenceJson.write(pair.source()));
        json.set("target", SentenceJson.write(pair.target()));
        if (pair.treeBy() == TreeAuthor.PARSER || pair.treeBy() == TreeAuthor.PERSON) {
            json.put("treeBy", pair.treeBy().name().toLowerCase(Locale.ROOT));
        }
        if (pair.treeBy() != TreeAuthor.NOBODY) {
            writePhrase(json.putArray("tree"), pair.tree(), Tree.ROOT);
        }
        return json;
    }

    /** Writes a phrase as {@code [label, head, child…]}. A word is its position, and a phrase with one child has no head. */
    private static void writePhrase(ArrayNode json, Tree tree, int node) {
        json.add(tree.label(node));
        List<Integer> children = tree.children(node);
        if (children.size() > 1) {
            json.add(tree.word(node) == Tree.NONE ? null : Integer.valueOf(tree.word(node)));
        }
        for (int child : children) {
            if (tree.isWord(child)) {
                json.add(tree.word(child));
            } else {
                writePhrase(json.addArray(), tree, child);
            }
        }
    }

    static PairRecord read(JsonNode json) {
        String gone = json.path("gone").asText("present");
        Json.require(!json.has("gone") || gone.matches("removed|joined"), tr("“gone” is neither removed nor joined"));
        Map<String, String> columns = json.has("columns") ? new LinkedHashMap<>() : Map.of();
        json.path("columns")
                .properties()
                .forEach(cell -> columns.put(cell.getKey(), cell.getValue().asText()));
        List<String> keys = new ArrayList<>();
        json.path("keys").forEach(key -> keys.add(key.asText()));
        PairText text = new PairText(
                readPair(json),
                PairText.Presence.valueOf(gone.toUpperCase(Locale.ROOT)),
                json.path("import").asText(""),
                json.path("occurrence").asInt(),
                columns);
        return PairRecord.of(
                text.pair().id(),
                PairRecord.Parsed.of(keys, MultiValueRegister.of(text, Json.revision(json, "revision"))));
    }

    private static Pair readPair(JsonNode json) {
        int id = Json.number(json.path("id"), "“id”");
        Json.require(id > 0, tr("“id” is below 1"));
        Sentence target = SentenceJson.read(json.path("target"));
        Optional<Tree> tree =
                Optional.ofNullable(json.get("tree")).map(root -> new Tree(readPhrase(root, target.size())));
        Pair pair = Pair.of(id, SentenceJson.read(json.path("source")), target, tree);
        String author = json.path("treeBy").asText("");
        Json.require(AUTHORS.contains(author), tr("“treeBy” is neither parser nor person"));
        return author.isEmpty()
                ? pair
                : pair.withTarget(target, pair.tree(), TreeAuthor.valueOf(author.toUpperCase(Locale.ROOT)));
    }

    private static Tree.Draft readPhrase(JsonNode json, int words) {
        String label = Json.string(json.path(0), tr("a label in the tree"));
        Json.require(!label.isEmpty() && json.size() > 1, tr("a phrase of the tree has no label or no words"));
        List<Tree.Draft> children = new ArrayList<>(json.size() - 1);
        for (int i = json.size() == 2 ? 1 : 2; i < json.size(); i++) {
            JsonNode child = json.path(i);
            children.add(child.isInt() ? Tree.Draft.word(child.intValue()) : readPhrase(child, words));
        }
        int head = children.get(0).head();
        if (json.size() > 2) {
            head = json.path(1).isNull() ? Tree.NONE : Json.number(json.path(1), tr("a phrase's head"));
        }
        Json.require(head >= Tree.NONE && head < words, tr("a phrase's head is out of range"));
        return new Tree.Draft(label, head, children);
    }
}
