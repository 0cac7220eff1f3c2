package mostek.rules;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import mostek.support.Recent;

/** Rules as JSON Lines. */
public final class RuleJson {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .rootValueSeparator("")
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();

    // Encoded once, as a large corpus gives millions of lines.
    private static final SerializedString ID = new SerializedString("id");
    private static final SerializedString ROOT = new SerializedString("root");
    private static final SerializedString INPUT = new SerializedString("input");
    private static final SerializedString OUTPUT = new SerializedString("output");
    private static final SerializedString KIND = new SerializedString("kind");
    private static final SerializedString BODY = new SerializedString("body");
    private static final SerializedString PAIR = new SerializedString("pair");
    private static final SerializedString SLOT = new SerializedString("slot");
    private static final SerializedString LABEL = new SerializedString("label");

    private static final SerializedString WORD = new SerializedString("word");
    private static final SerializedString NODE = new SerializedString("node");
    private static final Recent<String, SerializedString> LABELS = new Recent<>(9, SerializedString::new);

    private RuleJson() {}

    /** A generator that leaves line ends, flushing and closing of {@code out} to its caller. */
    public static JsonGenerator generator(Writer out) throws IOException {
        return FACTORY.createGenerator(out);
    }

    /** Like {@link #generator(Writer)}, but writes UTF-8 bytes. */
    public static JsonGenerator generator(OutputStream out) throws IOException {
        return FACTORY.createGenerator(out);
    }

    /** Writes the fields that describe the rule into an open object. */
    public static void writeFields(JsonGenerator json, Rule rule) throws IOException {

        json.writeFieldName(ROOT);
        writeLabel(json, rule.root());
        json.writeFieldName(INPUT);
        writeInput(json, rule.input());
        json.writeFieldName(OUTPUT);
        json.writeStartArray();
        List<Body> output = rule.output();
        for (Body leaf : output) {
            if (leaf instanceof Body.Slot slot) {
                writeSlot(json, slot.index(), slot.label());
            } else if (leaf instanceof Body.Terminal word) {
                json.writeString(word.form());
            }
        }
        json.writeEndArray();
        json.writeFieldName(KIND);
        writeLabel(json, rule.kind().label());
        json.writeFieldName(BODY);
        json.writeString(RuleNotation.body(rule));
        String grammar = RuleNotation.grammar(output);
        if (!grammar.isEmpty()) {
            json.writeStringField("grammar", grammar);
        }
        json.writeFieldName(ID);
        json.writeString(rule.id());
    }

    /** Writes the field "rule" of a step in a trace. */
    public static void writeUsed(JsonGenerator json, Rule rule, List<SourcedRule> restsOn) throws IOException {
        json.writeObjectFieldStart("rule");
        writeFields(json, rule);
        json.writeArrayFieldStart("restsOn");
        for (SourcedRule part : restsOn) {
            json.writeString(part.rule().id());
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    public static void writePairs(JsonGenerator json, SourcedRule rule) throws IOException {
        int[] pairs = rule.pairs().stream().mapToInt(Integer::intValue).toArray();
        json.writeFieldName("pairs");
        json.writeArray(pairs, 0, pairs.length);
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

    public static void writeOrigin(JsonGenerator json, Rule rule, RuleOrigin origin) throws IOException {
        json.writeFieldName(PAIR);
        json.writeNumber(origin.pair());
        json.writeFieldName(rule.isDiscard() ? WORD : NODE);
        json.writeNumber(origin.location());
    }

    /** Writes a string from a small set, such as a phrase label, whose encoded form is cached. */
    public static void writeLabel(JsonGenerator json, String label) throws IOException {
        json.writeString(LABELS.of(label));
    }

    private static void writeSlot(JsonGenerator json, int index, String label) throws IOException {
        json.writeStartObject();
        json.writeFieldName(SLOT);
        json.writeNumber(index);
        json.writeFieldName(LABEL);
        writeLabel(json, label);
        json.writeEndObject();
    }
}
