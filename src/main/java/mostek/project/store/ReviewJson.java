package mostek.project.store;

import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import mostek.rules.Body;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.Symbol;

/** A decision on a rule, as a line of the project's files. */
final class ReviewJson {
    private ReviewJson() {}

    static ObjectNode write(Review review) {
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
                    .addAll(phrase.children().stream().map(ReviewJson::write).toList());
        }
        ObjectNode json = JsonTrees.NODES.objectNode();
        return part instanceof Body.Terminal word
                ? json.put("form", word.form()).put("lemma", word.lemma()).put("features", word.features())
                : json.put("slot", ((Body.Slot) part).index());
    }

    static Review read(JsonNode json) {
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
