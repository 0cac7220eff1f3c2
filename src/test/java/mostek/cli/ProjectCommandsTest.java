package mostek.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.Link;
import mostek.corpus.WordRef;
import mostek.project.Project;
import mostek.rules.Review;
import mostek.rules.RuleOccurrence;
import mostek.rules.Symbol;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProjectCommandsTest extends CommandTestBase {

    @BeforeEach
    void importTheExample() throws IOException {
        importFiles(GERMAN, TREES, LINKS);
    }

    @Test
    void rulesAreListedWithCountsAndOrigins() throws IOException {
        assertThat(run("rules", project(), "--minimal").out())
                .startsWith("2\tparsing\tx0:A → AP(x0)\n")
                .hasLineCount(11);
        assertThat(json(run("rules", project(), "--minimal", "--format", "jsonl")
                                .out())
                        .get(0)
                        .get("origins"))
                .hasToString("[{\"pair\":1,\"node\":5},{\"pair\":2,\"node\":5}]");
        assertThat(run("rules", project(), "--minimal", "--format", "moses").out())
                .contains(
                        "das [X][AP] Stromkabel [X] ||| [X][AP] kabel zasilający [NP] ||| 1.00000 1.00000 ||| 0-1 1-0 2-1 2-2 ||| 1 1 1\n")
                .hasLineCount(10);
        assertThat(run("rules", project()).out())
                .contains("1\tdictionary/composed\tgrüne Taste → NP(AP(A(zielony)) N(przycisk))\n");
    }

    @Test
    void rulesByPairAreTheSameFromAProjectAndFromFiles() {
        String out = run("rules", project(), "--minimal", "--by-pair", "--format", "jsonl")
                .out();

        assertThat(out)
                .hasLineCount(5 + 7 + 1)
                .contains("\"root\":\"NP\",\"input\":[\"das\",{\"slot\":0,\"label\":\"AP\"},\"Stromkabel\"],"
                        + "\"output\":[{\"slot\":0,\"label\":\"AP\"},\"kabel\",\"zasilający\"]")
                .contains("{\"pair\":2,\"word\":2,\"root\":\"\",\"input\":[\"die\"],\"output\":[]");
        assertThat(minimalRules(temp.resolve("de.txt"), temp.resolve("pl.txt"), temp.resolve("links.txt")))
                .isEqualTo(out);
    }

    private String minimalRules(Path source, Path target, Path links) {
        return run(
                        "rules",
                        "--source",
                        source,
                        "--target",
                        target,
                        "--links",
                        links,
                        "--minimal",
                        "--by-pair",
                        "--format",
                        "jsonl")
                .out();
    }

    @Test
    void thePudRulesAreExactlyTheReferenceRules() throws IOException {
        String found = minimalRules(
                Fixtures.shared("pud/de.txt"), Fixtures.shared("pud/pl.penn"), Fixtures.shared("pud/auto.links"));

        assertThat(essentials(found))
                .hasSize(13_567)
                .isEqualTo(essentials(Files.readString(Fixtures.shared("pud/minimal-rules.jsonl"))));
    }

    private static List<String> essentials(String lines) throws IOException {
        return json(lines).stream()
                .map(rule -> Stream.of("pair", "root", "input", "output")
                        .map(rule::get)
                        .toList()
                        .toString())
                .sorted()
                .toList();
    }

    @Test
    void minimalRulesAndPlainTranslationIgnorePossibleLinks() throws IOException {
        importFiles("der Akku\n", "(N akumulator)\n", "0?0 1-0\n");

        assertThat(run("rules", project()).out()).contains("\tder Akku → ");
        assertThat(run("rules", project(), "--minimal").out()).contains("\tAkku → ", "\tder → ()");
        assertThat(pipe("Akku", "translate", project(), "--plain").out()).isEqualTo("akumulator\n");
    }

    @Test
    void translateGivesOneLineForEachLineAndWarnsOfPartialOnes() {
        Result result = pipe(Fixtures.UNSEEN + "\n\nschnafte Taste", "translate", project(), "--engine", "chart");

        assertThat(result.status()).isZero();
        assertThat(result.out()).isEqualTo(Fixtures.UNSEEN_IN_POLISH + "\n\nschnafte przycisk\n");
        assertThat(result.err()).contains("1 of 3 lines", "1 unknown word passed through: schnafte");
        assertThat(pipe("schnafte Taste", "translate", project(), "--mark-unknown")
                        .out())
                .isEqualTo("*schnafte przycisk\n");
    }

    @Test
    void anNBestListIsInMosesFormat() throws IOException {
        importFiles("rote\n", "(A czerwona)\n", "0-0\n");

        assertThat(pipe("rote\n", "translate", project(), "--plain", "--n-best", "5")
                        .out()
                        .lines())
                .containsExactlyInAnyOrder(
                        "0 ||| czerwona ||| partial= 0 unknown= 0 ||| -1.0986",
                        "0 ||| czerwony ||| partial= 0 unknown= 0 ||| -1.0986");
    }

    @Test
    void theTraceHoldsEveryStep() throws IOException {
        Path trace = temp.resolve("trace.jsonl");
        run("translate", project(), file("in.txt", Fixtures.UNSEEN), "--plain", "--trace", trace);

        assertThat(json(Files.readString(trace)))
                .filteredOn(step -> step.get("chosen").asBoolean())
                .extracting(step -> step.get("event").asText())
                .containsExactly("merge", "merge", "anchor", "anchor", "merge", "anchor", "merge", "result");
    }

    @Test
    void multiwordTokensAndSpacedWordsAreSplitOnTheWayInAndJoinedOnTheWayOut() throws IOException {
        String source = Fixtures.conllu("""
                1 ich _ _ _ _
                2 las _ _ _ _
                3-4 im _ _ _ _
                3 in _ _ _ _
                4 dem _ _ _ _
                5 San~Marino _ _ _ _
                """);
        String target = Fixtures.conllu("""
                1-2 czytałem _ _ _ _
                1 czytał czytać VERB 0 root
                2 em być AUX 1 aux:clitic
                3 w w ADP 4 case
                4 San~Marino San~Marino PROPN 1 obl
                """);
        importFiles(source, target, "0-1 1-0 2-2 4-3\n");

        assertThat(pipe("ich las im San Marino", "translate", project()).out()).isEqualTo("czytałem w San Marino\n");
        assertThat(export("source")).endsWith("ich las in dem San_Marino\n");
    }

    @Test
    void checkListsPairsStoredWholeAndFailsOnDamage() throws IOException {
        importFiles("Akku laden\n", "(S (V ładuj) (N akumulator))\n", "0-1 1-0 1-1\n");

        assertThat(run("check", project())).isEqualTo(new Result(0, """
                pair 3 is stored whole: Akku laden
                  links to blame: 1-1 (laden – akumulator)
                The project is valid: 3 pairs, 3 with links, 1 stored whole.
                """, ""));

        Files.writeString(project().resolve("pairs/0000.jsonl"), "{\"id\":4}\n", StandardOpenOption.APPEND);
        assertThat(run("check", project()).status()).isEqualTo(1);
        assertThat(run("check", project()).err()).contains("0000.jsonl, line 4");
    }

    @Test
    void wrongUsageExitsWithTwoAndAMissingProjectWithOne() {
        assertThat(List.of(
                        run("rules"),
                        run("translte"),
                        run("export", project(), "--format", "doc"),
                        run("translate", project(), "--n-best", "0"),
                        run("translate", project(), "--engine", "steam")))
                .allMatch(result -> result.status() == 2
                        && result.out().isEmpty()
                        && result.err().contains("--help"));
        assertThat(run("rules", temp.resolve("nowhere")).status()).isEqualTo(1);
    }

    @Test
    void withNoCommandTheWorkbenchOpens() {
        run();
        run(project());

        assertThat(windowsOpened).containsExactly(Optional.empty(), Optional.of(project()));
    }

    @Test
    void theExportedLanguageModelHasThePairsAndTheImportedText() throws IOException {
        run("import", project(), "--target-text", file("text.txt", "naciskam czerwony guzik\n"));
        String model = export("arpa");
        Map<String, Double> logProbabilities = model.lines()
                .map(line -> line.split("\t"))
                .filter(cells -> cells.length > 1)
                .collect(toMap(cells -> cells[1], cells -> Double.valueOf(cells[0])));

        assertThat(model.strip()).startsWith("\\data\\").endsWith("\\end\\");
        assertThat(logProbabilities)
                .containsKeys("<s> odłączam czerwony", "zielony przycisk </s>", "naciskam czerwony guzik")
                .doesNotContainKeys("Taste", "zasilający naciskam");
        assertThat(logProbabilities.get("<s> naciskam")).isGreaterThan(logProbabilities.get("<s> odłączam"));
    }

    @Test
    void aProjectWithNoTextExportsNoLanguageModel() {
        run("remove", project(), "1-2");
        Result result = run("export", project(), "--format", "arpa");

        assertThat(result.status()).isOne();
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("there is no text");
    }

    @Test
    void aMosesExtractFileLacksDiscardRulesAndRejectedOnes() {
        Supplier<String> extract = () -> run("rules", project(), "--minimal", "--by-pair", "--format", "moses")
                .out();

        assertThat(extract.get())
                .contains("Taste [X] ||| przycisk [N] ||| 0-0 ||| 1\n")
                .doesNotContain("die [X] |||")
                .hasLineCount(5 + 7);
        Fixtures.editing(
                project(),
                project -> project.edit(project.items()
                        .deciding(
                                Fixtures.rules(Fixtures.BUTTON).stream()
                                        .map(RuleOccurrence::rule)
                                        .filter(rule -> rule.input().equals(List.of(Symbol.word("Taste"))))
                                        .toList(),
                                Review.State.REJECTED)));
        assertThat(extract.get()).doesNotContain("przycisk").hasLineCount(5 + 6);
    }

    @Test
    void aMosesTableHasTheWrittenRulesUnlessItIsMinimal() throws IOException {
        run("import", project(), "--glossary", file("terms.tsv", "de\tpl\nDüse\tdysza\n"));

        assertThat(run("rules", project(), "--format", "moses").out())
                .containsPattern("Düse \\[X] \\|{3} dysza .* 1 1 1\n")
                .isEqualTo(export("moses"));
        assertThat(run("rules", project(), "--format", "moses", "--minimal").out())
                .doesNotContain("dysza");
    }

    @Test
    void onlyAFaultInALineIsSaidToLeaveThatLineOut() throws IOException {
        Path folder = Fixtures.copy(project(), temp.resolve("printers, line 2"));
        Files.writeString(folder.resolve("pins.jsonl"), "");
        Files.writeString(folder.resolve("pairs/0000.jsonl"), "{\n", StandardOpenOption.APPEND);

        assertThat(run("export", folder, "--format", "source").err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("0000.jsonl, line 3").endsWith("The line was left out."),
                        line -> assertThat(line).contains("the file is empty").endsWith("or delete it."));
    }

    @Test
    void aDamagedManifestIsNamedAndThePairsAreStillRead() throws IOException {
        Path manifest = project().resolve("project.json");
        Files.writeString(manifest, Files.readString(manifest).replace("}", ""));
        Result result = run("export", project(), "--format", "source");

        assertThat(result.out()).isEqualTo(GERMAN);
        assertThat(result.err()).contains("project.json", "not valid JSON").doesNotContain("left out");
        assertThat(run("check", project()).status()).isOne();
    }

    @Test
    void noListedRuleHasAWordThatIsMarkedAsHavingNoCounterpart() {
        Fixtures.editing(
                project(),
                project -> Fixtures.work(
                        project,
                        1,
                        Project.DEFAULT_ANNOTATOR,
                        work -> work.rejecting(List.of(Link.sure(3, 1))).withAlone(WordRef.inTarget(1), true)));

        assertThat(run("rules", project()).out()).contains("kabel").doesNotContain("czerwony");
    }
}
