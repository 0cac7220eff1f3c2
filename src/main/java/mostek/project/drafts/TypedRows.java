package mostek.project.drafts;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import mostek.formats.InputException;
import mostek.formats.WholeFile;

/**
 * What a person has typed in the rows of documents, and the document that was open last. It is kept by the source sentence, so a
 * new version of a document finds it again.
 */
public final class TypedRows {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path file;
    private final Map<String, Typed> rows = new ConcurrentHashMap<>();
    private volatile String document = "";
    private final AtomicBoolean changed = new AtomicBoolean();

    /** {@code pair} is the one that confirming the row added, or 0; {@code confirmed} says that it has this very text. */
    public record Typed(String text, int pair, boolean confirmed) {}

    public TypedRows(Path project) {
        file = project.resolve("document.json");
        if (Files.exists(file)) {
            try {
                JsonNode json = JSON.readTree(file.toFile());
                document = json.path("document").asText("");
                json.path("rows")
                        .forEach(row -> rows.put(
                                row.path("source").asText(),
                                new Typed(
                                        row.path("target").asText(),
                                        row.path("pair").asInt(),
                                        row.path("confirmed").asBoolean())));
            } catch (IOException damaged) {
                throw new InputException(
                        file,
                        tr("this is not valid JSON"),
                        tr("Mend it, or delete it to lose the rows that were not confirmed"));
            }
        }
    }

    public Optional<Path> document() {
        try {
            return Optional.of(document)
                    .filter(name -> !name.isEmpty())
                    .map(Path::of)
                    .filter(Files::exists);
        } catch (InvalidPathException ofAnotherSystem) {
            return Optional.empty();
        }
    }

    void setDocument(Path opened) {
        document = opened.toAbsolutePath().toString();
        changed.set(true);
    }

    Optional<Typed> of(DocumentRow row) {
        return Optional.ofNullable(rows.get(row.key()));
    }

    /** A row whose formatting has changed since it was corrected takes over that correction's words, to be confirmed again. */
    void adoptFor(List<DocumentRow> document) {
        Set<String> present = document.stream().map(DocumentRow::key).collect(toSet());
        Map<String, String> byWords = new TreeMap<>(rows)
                .keySet().stream()
                        .filter(key -> !present.contains(key))
                        .collect(toMap(DocumentRow::withoutTags, key -> key, (first, later) -> first));
        for (DocumentRow row : document) {
            Optional.ofNullable(byWords.get(DocumentRow.withoutTags(row.key())))
                    .map(rows::get)
                    .ifPresent(old ->
                            rows.putIfAbsent(row.key(), new Typed(DocumentRow.withoutTags(old.text), old.pair, false)));
        }
    }

    void put(DocumentRow row, Optional<Typed> typed) {
        rows.compute(row.key(), (key, old) -> typed.orElse(null));
        changed.set(true);
    }

    synchronized void save() {
        if (changed.getAndSet(false)) {
            ObjectNode json = JSON.createObjectNode().put("document", document);
            new TreeMap<>(rows)
                    .forEach((source, typed) -> json.withArray("rows")
                            .addObject()
                            .put("source", source)
                            .put("target", typed.text)
                            .put("pair", typed.pair)
                            .put("confirmed", typed.confirmed));
            try {
                WholeFile.write(
                        file, temporary -> JSON.writerWithDefaultPrettyPrinter().writeValue(temporary.toFile(), json));
            } catch (InputException failure) {
                changed.set(true);
                throw failure;
            }
        }
    }
}
