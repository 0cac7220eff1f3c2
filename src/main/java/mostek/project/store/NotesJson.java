package mostek.project.store;

import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import mostek.project.contents.Notes;
import mostek.rules.Body;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.Symbol;

/** Decisions and pins as lines of the project's files. */
final class NotesJson {
    static final String REVIEWS = "reviews.jsonl";
    static final String PINS = "pins.jsonl";

    private NotesJson() {}

    /** The files that the change alters. */
    static Map<String, byte[]> files(Notes.Change change) {
        Map<String, byte[]> files = new TreeMap<>();
        if (!change.before().reviews().equals(change.after().reviews())) {
            files.put(
                    REVIEWS, Json.lines(change.after().reviews().all().stream().map(NotesJson::write)));
        }
        if (!change.before().pins().equals(change.after().pins())) {
            files.put(
                    PINS,
                    Json.lines(change.after().pins().stream()
                            .map(pin -> JsonTrees.NODES
                                    .objectNode()
                                    .put("source", pin.source())
                                    .put("target", pin.target()))));
        }
        return files;
    }

    private static ObjectNode write(Review review) {
        ObjectNode json =
                JsonTrees.NODES.objectNode().put("state", review.state().label());
        ArrayNode input = json.putArray("input");
        review.rule()
                .input()
                .forEach(symbol -> input.add(
                        symbol.slot()
                                ? input.objectNode().put("label", symbol.text())
                                : input.textNode(symbol.text())));
        json.set("body", write(review.rule().body()));
        if (review.written()) {
            json.put("written", true);
        }
        return review.comment().isEmpty() ? json : json.put("comment", review.comment());
    }

    private static JsonNode write(Body part) {
        if (part instanceof Body.Phrase phrase) {
            return JsonTrees.NODES
                    .arrayNode()
                    .add(phrase.label())
                    .addAll(phrase.children().stream().map(NotesJson::write).toList());
        }
        ObjectNode json = JsonTrees.NODES.objectNode();
        return part instanceof Body.Terminal word
                ? json.put("form", word.form()).put("lemma", word.lemma()).put("features", word.features())
                : json.put("slot", ((Body.Slot) part).index());
    }

    static Notes.Pin readPin(JsonNode json) {
        return new Notes.Pin(
                Json.string(json.path("source"), "“source”"), Json.string(json.path("target"), "“target”"));
    }

    static Review readReview(JsonNode json) {
        String state = json.path("state").asText("open");
        Json.require(
                matches(state, "open|approved|preferred|rejected"),
                tr("“state” is none of open, approved, preferred and rejected"));
        List<Symbol> input = new ArrayList<>();
        json.path("input")
                .forEach(symbol -> input.add(
                        symbol.isObject()
                                ? Symbol.slot(Json.string(symbol.path("label"), "a slot's label"))
                                : Symbol.word(Json.string(symbol, "a word"))));
        Json.require(!input.isEmpty() && json.path("body").isArray(), tr("the rule has no “input” or no “body”"));
        List<Symbol> slots = new ArrayList<>(input);
        slots.removeIf(symbol -> !symbol.slot());
        Rule rule = new Rule(input, (Body.Phrase) readBody(json.path("body"), slots));
        List<Body> filled = new ArrayList<>(rule.output());
        filled.removeIf(Body.Terminal.class::isInstance);
        Json.require(
                filled.size() == slots.size() && Set.copyOf(filled).size() == slots.size(),
                tr("the body must have each slot once"));
        return new Review(
                rule,
                Review.State.valueOf(state.toUpperCase(Locale.ROOT)),
                json.path("comment").asText(""),
                json.path("written").asBoolean());
    }

    private static Body readBody(JsonNode json, List<Symbol> slots) {
        if (json.isArray()) {
            List<Body> parts = new ArrayList<>(json.size());
            for (int at = 1; at < json.size(); at++) {
                parts.add(readBody(json.path(at), slots));
            }
            return new Body.Phrase(Json.string(json.path(0), "a label"), List.copyOf(parts));
        }
        if (json.has("slot")) {
            int slot = Json.number(json.path("slot"), "“slot”");
            Json.require(slot >= 0 && slot < slots.size(), tr("a slot's number is out of range"));
            return new Body.Slot(slot, slots.get(slot).text());
        }
        Json.require(!json.path("form").asText("").isEmpty(), tr("a word has no “form”"));
        return new Body.Terminal(
                json.path("form").asText(),
                json.path("lemma").asText(""),
                json.path("features").asText(""));
    }
}
