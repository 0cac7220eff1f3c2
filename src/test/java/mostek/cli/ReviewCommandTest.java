package mostek.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import mostek.Fixtures;
import mostek.translate.engines.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReviewCommandTest extends CommandTestBase {

    private void importManual() throws IOException {
        importFiles(
                "Drücken Sie die Taste .\nLaden Sie den Akku .\nWählen Sie die Schaltfläche .\n",
                "Naciśnij przycisk .\nNaładuj akumulator .\nWybierz przycisk .\n",
                "0-0 3-1 4-2\n".repeat(3));
    }

    private List<JsonNode> listed() throws IOException {
        return json(run("rules", project(), "--all", "--format", "jsonl").out());
    }

    private static String words(JsonNode side) {
        return StreamSupport.stream(side.spliterator(), false)
                .map(each ->
                        each.isTextual() ? each.asText() : each.get("label").asText())
                .collect(joining(" "));
    }

    private JsonNode rule(String sides) throws IOException {
        return listed().stream()
                .filter(each -> sides.equals(words(each.get("input")) + " > " + words(each.get("output"))))
                .findFirst()
                .orElseThrow();
    }

    private String decide(String flag, String sides) throws IOException {
        String id = rule(sides).get("id").asText();
        assertThat(run("review", project(), flag, id).out()).contains(id);
        return id;
    }

    private String translate(String line, Object... more) {
        return pipe(
                        line,
                        Stream.concat(Stream.of("translate", project()), Stream.of(more))
                                .toArray())
                .out()
                .strip();
    }

    private List<String> idsUsedFor(String line) throws IOException {
        translate(line, "--trace", temp.resolve("trace"));
        List<String> ids = new ArrayList<>();
        for (JsonNode step : json(Files.readString(temp.resolve("trace")))) {
            if (step.get("event").asText().matches("merge|discard")) {
                ids.add(step.at("/rule/id").asText());
                step.at("/rule/restsOn").forEach(id -> ids.add(id.asText()));
            }
        }
        return ids;
    }

    @Test
    void aRuleWithAnUnlinkedArticleIsListedUnderTheIdThatTracesGiveIt() throws IOException {
        importManual();
        assertThat(idsUsedFor("Drücken Sie die Schaltfläche."))
                .contains(rule("die Schaltfläche > przycisk").get("id").asText());
        assertThat(listed()).map(each -> each.get("source").asText()).contains("pairs", "grammar", "guesses");
    }

    @Test
    void rejectingAMinimalRuleTakesOutAllThatIsCutFromIt() throws IOException {
        importFiles(GERMAN, TREES, LINKS);
        run("import", project(), "--built-in-dictionary", "off");
        decide("--reject", "das AP Stromkabel > AP kabel zasilający");
        assertThat(translate(Fixtures.UNSEEN)).doesNotContain("kabel zasilający");
        assertThat(rule("Stromkabel > kabel zasilający").get("review").asText()).isEqualTo("rejected");
        decide("--open", "das AP Stromkabel > AP kabel zasilający");
        assertThat(translate(Fixtures.UNSEEN)).isEqualTo(Fixtures.UNSEEN_IN_POLISH);
    }

    @ParameterizedTest
    @EnumSource
    void nothingIsGuessedFromARejectedRule(Engine engine) throws IOException {
        importManual();
        assertThat(translate("Akkutaste", "--engine", engine)).isEqualTo("Przycisk akumulatora");
        decide("--reject", "Taste > przycisk");
        assertThat(translate("Akkutaste", "--engine", engine)).doesNotContainIgnoringCase("przycisk");
    }

    @ParameterizedTest
    @ValueSource(strings = {"die > ", "NOUN > NOUN", "‹compound› > ‹its-parts›", "NP NP > NP NP"})
    void discardUnaryGrammarAndGuessingRulesCanBeRejected(String sides) throws IOException {
        importManual();
        String line = "Laden Sie die Akkutaste und die Taste.";
        assertThat(idsUsedFor(line)).contains(rule(sides).get("id").asText());
        String id = decide("--reject", sides);
        assertThat(idsUsedFor(line)).isNotEmpty().doesNotContain(id);
    }

    @Test
    void aSentenceOfTheProjectComesBackUnlessMemoryIsOff() throws IOException {
        importManual();
        decide("--reject", "Taste > przycisk");
        assertThat(translate("Drücken Sie die Taste.", "--trace", temp.resolve("trace")))
                .isEqualTo("Naciśnij przycisk.");
        assertThat(json(Files.readString(temp.resolve("trace"))))
                .filteredOn(step -> step.get("event").asText().equals("memory"))
                .map(step -> step.get("pairs").toString())
                .containsExactly("[1]");
        assertThat(translate("Drücken Sie die Taste.", "--without", "memory")).isEqualTo("Naciśnij klawisz.");
    }

    @Test
    void anUnknownIdDecidesNothing() throws IOException {
        importManual();
        Result result = run(
                "review",
                project(),
                "--reject",
                rule("Taste > przycisk").get("id").asText(),
                "r0000000000000000000");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("r0000000000000000000", "restsOn");
        assertThat(project().resolve("reviews.jsonl")).doesNotExist();
        assertThat(run("review", project()).status()).isEqualTo(2);
    }

    @Test
    void inputIsReadByTheParserThatLearnedFromTheSourceTreebank() throws IOException {
        importManual();
        String line = "wenn die Taste an dem Akku lädt";
        assertThat(translate(line)).endsWith("akumulatorze");
        String ofTheNoun = Fixtures.conllu("""
        1 wenn wenn SCONJ 7 mark
        2 die der DET 3 det
        3 Taste Taste NOUN 7 nsubj
        4 an an ADP 6 case
        5 dem der DET 6 det
        6 Akku Akku NOUN 3 nmod
        7 lädt laden VERB 0 root

        """).repeat(30);
        assertThat(run("import", project(), "--source-treebank", file("noun.conllu", ofTheNoun))
                        .status())
                .isZero();
        assertThat(translate(line)).contains("przycisk na akumulatorze");
    }
}
