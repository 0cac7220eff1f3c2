package mostek.rules;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Rules as JSON Lines. */
public final class RuleJson {
    private static final JsonFactory FACTORY = new JsonFactory().setRootValueSeparator(null);

    private RuleJson() {}

    /** A generator that leaves line ends, flushing and closing of {@code out} to its caller. */
    public static JsonGenerator generator(Writer out) throws IOException {
        return FACTORY.createGenerator(out)
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
    }

    /** Writes the fields that describe the rule into an open object. */
    public static void writeFields(JsonGenerator json, Rule rule) throws IOException {
        json.writeStringField("root", rule.root());
        json.writeFieldName("input");
        writeInput(json, rule.input());
        json.writeArrayFieldStart("output");
        for (Body leaf : rule.output()) {
            if (leaf instanceof Body.Slot slot) {
                writeSlot(json, slot.index(), slot.label());
            } else if (leaf instanceof Body.Word word) {
                json.writeString(word.form());
            }
        }
        json.writeEndArray();
        json.writeStringField("kind", rule.kind().label());
        json.writeStringField("body", RuleNotation.body(rule));
        String grammar = RuleNotation.grammar(rule);
        if (!grammar.isEmpty()) {
            json.writeStringField("grammar", grammar);
        }
    }

    public static void writeInput(JsonGenerator json, List<Symbol> input) throws IOException {
        json.writeStartArray();
        int slots = 0;
        for (Symbol symbol : input) {
            if (symbol.slot()) {
                writeSlot(json, slots++, symbol.text());
            } else {
                json.writeString(symbol.text());
            }
        }
        json.writeEndArray();
    }

    public static void writeOrigin(JsonGenerator json, Rule rule, Origin origin) throws IOException {
        json.writeNumberField("pair", origin.pair());
        json.writeNumberField(rule.isDiscard() ? "word" : "node", origin.place());
    }

    private static void writeSlot(JsonGenerator json, int index, String label) throws IOException {
        json.writeStartObject();
        json.writeNumberField("slot", index);
        json.writeStringField("label", label);
        json.writeEndObject();
    }
}
