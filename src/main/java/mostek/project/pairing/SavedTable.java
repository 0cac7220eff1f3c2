package mostek.project.pairing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import mostek.align.sentences.Bead;
import mostek.align.sentences.DocumentSentence;
import mostek.corpus.Languages;
import mostek.formats.Archive;
import mostek.formats.AtomicFile;

/** A table that is being checked, with the project that it is for. It holds its own text, so the documents may move. */
public record SavedTable(PairingTable table, Path project, Languages languages) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public void writeTo(Path file) {
        ObjectNode json = JSON.createObjectNode()
                .put("name", table.name())
                .put("project", project.toString())
                .put("source", languages.source())
                .put("target", languages.target())
                .put("foreign", table.foreign());
        table.sources().forEach(sentence -> add(json.withArray("sources"), sentence));
        table.targets().forEach(sentence -> add(json.withArray("targets"), sentence));
        table.borders().forEach(bead -> add(json.withArray("borders"), bead));
        table.rows()
                .forEach(row ->
                        add(json.withArray("rows"), row.bead()).add(row.state().name()));
        AtomicFile.write(file, temporary -> JSON.writeValue(temporary.toFile(), json));
    }

    private static void add(ArrayNode list, DocumentSentence sentence) {
        list.addArray()
                .add(sentence.text())
                .add(sentence.opensParagraph())
                .add(sentence.flaw().name());
    }

    private static ArrayNode add(ArrayNode list, Bead bead) {
        return list.addArray()
                .add(bead.source())
                .add(bead.sourceEnd())
                .add(bead.target())
                .add(bead.targetEnd())
                .add(bead.confidence());
    }

    public static SavedTable read(Path file) {
        try {
            JsonNode json = JSON.readTree(file.toFile());
            Function<String, List<DocumentSentence>> units = side -> json.path(side)
                    .valueStream()
                    .map(unit -> new DocumentSentence(
                            unit.path(0).asText(),
                            unit.path(1).asBoolean(),
                            DocumentSentence.Flaw.valueOf(unit.path(2).asText("NONE"))))
                    .toList();
            PairingTable table = new PairingTable(
                    json.path("name").asText(),
                    units.apply("sources"),
                    units.apply("targets"),
                    json.path("borders").valueStream().map(SavedTable::beadOf).toList(),
                    json.path("foreign").asInt(),
                    json.path("rows")
                            .valueStream()
                            .map(row -> new PairingTable.PairedSentences(
                                    beadOf(row),
                                    PairingTable.State.valueOf(row.path(5).asText())))
                            .toList());
            if (table.rows().stream().allMatch(row -> (table.sourceOf(row) + table.targetOf(row)).isEmpty())
                    || table.rows().get(table.rows().size() - 1).bead().sourceEnd()
                            != table.sources().size()) {
                throw Archive.damaged(file);
            }
            return new SavedTable(
                    table,
                    Path.of(json.path("project").asText()),
                    new Languages(
                            json.path("source").asText(), json.path("target").asText()));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            throw Archive.damaged(file);
        }
    }

    private static Bead beadOf(JsonNode json) {
        return new Bead(
                json.path(0).asInt(),
                json.path(1).asInt(),
                json.path(2).asInt(),
                json.path(3).asInt(),
                json.path(4).asDouble());
    }
}
