package mostek.project.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mostek.corpus.Texts.tr;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.project.contents.Revision;

/** Strict reading and compact writing of the project's JSON. A fault is an {@link IllegalArgumentException}. */
final class Json {

    /** The revision that was parsed last. The lines of one import all have the same one, and so share one object. */
    private static volatile Map.Entry<String, Revision> lastRevision = Map.entry("", Revision.NONE);

    static String remedy() {
        return tr("Correct the line, or restore the file from a copy");
    }

    private Json() {}

    /** Reads each line of a JSON Lines file. A faulty line is reported and skipped. */
    static void readLines(Path file, byte[] content, ObjIntConsumer<JsonNode> reader, Consumer<InputException> faults) {
        int number = 0;
        int end;
        for (int start = 0; start < content.length; start = end + 1) {
            end = start;
            while (end < content.length && content[end] != '\n') {
                end++;
            }
            number++;
            try {
                JsonNode json = JsonTrees.parse(content, start, end - start);
                if (!json.isMissingNode()) {
                    reader.accept(json, number);
                }
            } catch (IOException failure) {
                faults.accept(
                        end > start && "<=>|".indexOf(content[start]) >= 0
                                ? new InputException(
                                        file,
                                        number,
                                        tr("a merge conflict was left here"),
                                        tr("Keep one version of each line, and delete the markers"))
                                : new InputException(file, number, tr("this is not valid JSON in UTF-8"), remedy()));
            } catch (IllegalArgumentException failure) {
                faults.accept(new InputException(file, number, String.valueOf(failure.getMessage()), remedy()));
            } catch (InputException fault) {
                faults.accept(fault);
            }
        }
    }

    static byte[] lines(Stream<? extends JsonNode> objects) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = JsonTrees.FACTORY
                .createGenerator(new OutputStreamWriter(bytes, UTF_8))
                .setRootValueSeparator(null)) {

            for (JsonNode object : objects.toList()) {
                JsonTrees.write(object, json);
                json.writeRaw('\n');
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return bytes.toByteArray();
    }

    static int number(JsonNode value, String what) {
        if (!value.isInt()) {
            throw new IllegalArgumentException(tr("{0} is not a whole number", what));
        }
        return value.intValue();
    }

    static String string(JsonNode value, String what) {
        if (!value.isTextual()) {
            throw new IllegalArgumentException(tr("{0} is not a text", what));
        }
        return value.textValue();
    }

    static Revision revision(JsonNode line, String field) {
        String text = line.path(field).asText("");
        Map.Entry<String, Revision> known = lastRevision;
        if (text.isEmpty() || text.equals(known.getKey())) {
            return text.isEmpty() ? Revision.NONE : known.getValue();
        }
        Revision read = Revision.parse(text)
                .orElseThrow(() -> new IllegalArgumentException(
                        tr("{0} is not a list of writers with their counts", Wording.quoted(field))));
        lastRevision = Map.entry(text, read);
        return read;
    }

    static ObjectNode withRevision(ObjectNode line, Revision revision) {
        return revision.isNone() ? line : line.put("revision", revision.toString());
    }

    /** Blanks out git's conflict markers, so that the other lines keep their numbers. The result is empty if there are none. */
    static Optional<byte[]> withoutMarkers(byte[] content) {
        byte[] blanked = content;
        for (int at = 0; at < content.length; at++) {
            if ((at == 0 || content[at - 1] == '\n')
                    && "<=>|".indexOf(content[at]) >= 0
                    && at + 6 < content.length
                    && content[at + 6] == content[at]) {
                blanked = blanked == content ? content.clone() : blanked;
                for (; at < content.length && content[at] != '\n'; at++) {
                    blanked[at] = ' ';
                }
            }
        }
        return blanked == content ? Optional.empty() : Optional.of(blanked);
    }

    static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(fault);
        }
    }
}
