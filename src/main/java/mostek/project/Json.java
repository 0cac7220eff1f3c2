package mostek.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import mostek.formats.InputException;

/** Strict reading and compact writing of the project's JSON. A fault is an {@link IllegalArgumentException}. */
final class Json {
    static final ObjectMapper MAPPER = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    static final String REMEDY = "Correct the line, or restore the file from a copy";

    private Json() {}

    /** Reads each line of a JSON Lines file, and turns a fault into an error that names the line. */
    static void readLines(Path file, byte[] content, ObjIntConsumer<JsonNode> reader) {
        int number = 0;
        for (String line : text(file, content).lines().toList()) {
            number++;
            if (line.startsWith("<<<<<<<")) {
                throw new InputException(
                        file,
                        number,
                        "a merge conflict was left here",
                        "Keep one version of each line, and delete the markers");
            }
            try {
                if (!line.isBlank()) {
                    reader.accept(MAPPER.readTree(line), number);
                }
            } catch (JsonProcessingException failure) {
                throw new InputException(file, number, "this is not valid JSON", REMEDY);
            } catch (IllegalArgumentException failure) {
                throw new InputException(file, number, String.valueOf(failure.getMessage()), REMEDY);
            }
        }
    }

    static String text(Path file, byte[] content) {
        ByteBuffer bytes = ByteBuffer.wrap(content);
        try {
            String text = UTF_8.newDecoder().decode(bytes).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException failure) {
            int line = new String(content, 0, bytes.position(), UTF_8).split("\n", -1).length;
            throw new InputException(file, line, "this is not UTF-8", "Save the file as UTF-8");
        }
    }

    static byte[] lines(Stream<? extends JsonNode> objects) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json =
                MAPPER.createGenerator(new OutputStreamWriter(bytes, UTF_8)).setRootValueSeparator(null)) {
            SerializerProvider provider = MAPPER.getSerializerProviderInstance();
            for (JsonNode object : objects.toList()) {
                object.serialize(json, provider);
                json.writeRaw('\n');
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return bytes.toByteArray();
    }

    static int number(JsonNode value, String what) {
        require(value.isInt(), what + " is not a whole number");
        return value.intValue();
    }

    static String string(JsonNode value, String what) {
        require(value.isTextual(), what + " is not a text");
        return value.textValue();
    }

    static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(fault);
        }
    }
}
