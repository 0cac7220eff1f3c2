package mostek.project.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Parses JSON into trees in which equal strings are mostly one object. A corpus repeats few words and tags very often, so
 * that saves most of the time and memory of opening it. It also avoids {@code ObjectMapper}, which is slow to start.
 */
final class JsonTrees {
    static final JsonFactory FACTORY = new JsonFactory();
    static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final int LONGEST_SHARED = 100;
    /**
     * A cache of strings by hash. Threads share it without a lock: its entries are immutable, and a lost one costs only a
     * copy.
     */
    private static final @Nullable TextNode[] KNOWN = new TextNode[1 << 17];

    private static final IntNode[] SMALL =
            IntStream.range(0, 256).mapToObj(IntNode::new).toArray(IntNode[]::new);

    private JsonTrees() {}

    /** The one value in these bytes; a missing node if they are blank. */
    static JsonNode parse(byte[] content, int start, int length) throws IOException {
        try (JsonParser parser = FACTORY.createParser(content, start, length)) {
            JsonNode value = parser.nextToken() == null ? NODES.missingNode() : value(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "more follows the value");
            }
            return value;
        }
    }

    private static JsonNode value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case VALUE_STRING -> text(parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength());
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.INT
                        ? number(parser.getIntValue())
                        : NODES.numberNode(parser.getBigIntegerValue());
            case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            case START_ARRAY -> {
                ArrayNode array = NODES.arrayNode();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(value(parser));
                }
                yield array;
            }
            case START_OBJECT -> {
                ObjectNode object = NODES.objectNode();
                for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                    parser.nextToken();
                    object.set(name, value(parser));
                }
                yield object;
            }
            default -> NODES.nullNode();
        };
    }

    private static JsonNode number(int value) {
        return value >= 0 && value < SMALL.length ? SMALL[value] : IntNode.valueOf(value);
    }

    private static TextNode text(char[] buffer, int start, int length) {
        if (length > LONGEST_SHARED) {
            return new TextNode(new String(buffer, start, length));
        }
        int hash = 0;
        for (int i = start; i < start + length; i++) {
            hash = 31 * hash + buffer[i];
        }
        int slot = (hash ^ (hash >>> 15)) & (KNOWN.length - 1);
        TextNode known = KNOWN[slot];
        if (known == null
                || known.textValue().hashCode() != hash
                || !spells(known.textValue(), buffer, start, length)) {
            known = new TextNode(new String(buffer, start, length));
            KNOWN[slot] = known;
        }
        return known;
    }

    private static boolean spells(String text, char[] buffer, int start, int length) {
        boolean same = text.length() == length;
        for (int at = 0; same && at < length; at++) {
            same = text.charAt(at) == buffer[start + at];
        }
        return same;
    }

    static void write(JsonNode value, JsonGenerator out) throws IOException {
        if (value.isObject()) {
            out.writeStartObject();
            for (Map.Entry<String, JsonNode> field : value.properties()) {
                out.writeFieldName(field.getKey());
                write(field.getValue(), out);
            }
            out.writeEndObject();
        } else if (value.isArray()) {
            out.writeStartArray();
            for (JsonNode item : value) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value.isNull()) {
            out.writeNull();
        } else {
            value.serialize(out, null);
        }
    }
}
