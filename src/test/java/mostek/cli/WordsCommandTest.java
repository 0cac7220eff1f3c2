package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mostek.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WordsCommandTest extends CommandTestBase {
    @BeforeEach
    void importPairs() throws IOException {
        run("import", project(), file("pairs.tsv", """
                Öffnen Sie den Deckel.\tOtwórz pokrywę.
                Reinigen Sie den Deckel.\tWyczyść pokrywę.
                Schließen Sie den Deckel.\tZamknij klapę.
                Schalten Sie den Drucker aus.\tWyłącz drukarkę.
                """));
        run("align", project());
    }

    private List<JsonNode> words(Object... more) throws IOException {
        return json(run(Stream.concat(Stream.of("words", project(), "--format", "jsonl"), Stream.of(more))
                        .toArray())
                .out());
    }

    private static List<String> column(List<JsonNode> rows, String field) {
        return rows.stream().map(row -> row.path(field).asText()).toList();
    }

    @Test
    void thePairsWordsComeWithTheirRivalsAndReadingChangesNothing() throws IOException {
        Map<String, String> before = Fixtures.contents(project());

        JsonNode lid = words("--order", "inconsistency").get(0);

        assertThat(lid.path("word").asText()).isEqualTo("Deckel");
        assertThat(lid.path("count").asInt()).isEqualTo(3);
        assertThat(lid.path("polish").asText()).isEqualTo("pokrywa");
        assertThat(lid.path("doubt").asDouble()).isStrictlyBetween(0.0, 1.0);
        assertThat(lid.path("choices").toString())
                .startsWith("[{\"polish\":\"pokrywa\",\"pairs\":2},{\"polish\":\"klapa\",\"pairs\":1}");
        assertThat(run("words", project()).out())
                .containsPattern("(?m)^ausschalten\twyłączyć\t1\t0\\.\\d\\d\tsuggested-links\twyłączyć \\(1\\)");
        assertThat(Fixtures.contents(project())).isEqualTo(before);
    }

    @Test
    void wordsStandAsAGlossaryHasThem() throws IOException {
        Path text = file("new.md", """
                # Messdaten

                Die Lampen schalten sich nach 5 Minuten ein. Ersetzen Sie **beschädigte** Druckerdeckel.
                """);

        assertThat(column(words("--for", text), "word"))
                .containsExactlyInAnyOrder(
                        "Messdaten", "Lampe", "einschalten", "Minute", "ersetzen", "beschädigen", "Druckerdeckel");
    }

    @Test
    void anUnknownWordComesFirstAndOnceAnsweredLast() throws IOException {
        Path text = file("new.txt", "Reinigen Sie die Rakel.\nÖffnen Sie den Drucker.\nErsetzen Sie die Rakel.\n");
        assertThat(words("--for", text).get(0).toString())
                .startsWith("{\"word\":\"Rakel\",\"count\":2,\"polish\":\"\",");

        run("import", project(), "--glossary", file("terms.tsv", "Rakel\tłopatka\n"));

        List<JsonNode> rows = words("--for", text);
        assertThat(rows.get(rows.size() - 1).toString())
                .startsWith("{\"word\":\"Rakel\",\"count\":2,\"polish\":\"łopatka\",\"doubt\":0.0,");
    }

    @Test
    void aMissingFileIsNamed() {
        Result result = run("words", project(), "--for", temp.resolve("absent.txt"));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("absent.txt");
    }
}
