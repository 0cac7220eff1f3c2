package mostek;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mostek.project.Project;
import mostek.project.exchange.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MostekTest {
    private static final String UNSEEN = "ich ziehe das grüne Stromkabel ab";

    @TempDir
    Path temp;

    @Test
    void theExampleInTheManualCompilesAndPrintsWhatItSays() throws IOException, InterruptedException {
        List<String> blocks = List.of(Files.readString(Path.of("docs/java.md")).split("```\\w*\\R"));
        Path source = Files.writeString(temp.resolve("Example.java"), blocks.get(1));
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dfile.encoding=UTF-8",
                        "-Dstdout.encoding=UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString(),
                        Sample.PAPER_EXAMPLE.copyIn(temp).toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(run.getInputStream().readAllBytes(), UTF_8);
        assertThat(run.waitFor()).as(printed).isZero();
        assertThat(printed.lines())
                .containsExactlyElementsOf(blocks.get(5).lines().toList());
    }

    @Test
    void aProjectThatIsBeingEditedCanBeReadAndEveryEngineTranslates() {
        Path folder = Sample.PAPER_EXAMPLE.copyIn(temp);
        try (Project edited = Project.open(folder);
                Mostek project = Mostek.open(folder)) {
            assertThat(project.pairCount()).isEqualTo(edited.pairs().size());
            assertThat(project.name()).isEqualTo(edited.info().name());
            assertThat(project.warnings()).isEmpty();
            assertThat(project.rules())
                    .contains(new Mostek.Rule("dictionary", "grüne", "A(zielony)", 1, List.of(2), "open"));
            assertThat(Mostek.Engine.values())
                    .allSatisfy(engine ->
                            assertThat(project.translate(UNSEEN, engine, 3)).hasSizeBetween(1, 3));
        }
    }

    @Test
    void aFolderWithNoProjectIsNamed() {
        assertThatThrownBy(() -> Mostek.open(temp))
                .isInstanceOf(Mostek.ProjectException.class)
                .hasMessageContaining(temp + ": this is not a Mostek project");
    }

    @Test
    void anInterruptedThreadLeavesTheRulesWholeForItselfAndOthers() {
        Path folder = Sample.DEVICE_MANUAL.copyIn(temp);
        List<Mostek.Rule> rules;
        try (Mostek first = Mostek.open(folder)) {
            rules = first.rules();
        }
        try (Mostek project = Mostek.open(folder)) {
            project.translate(UNSEEN, Mostek.Engine.CHART, 1);
            Thread.currentThread().interrupt();
            try {
                assertThat(project.rules()).isEqualTo(rules);
            } finally {
                assertThat(Thread.interrupted()).isTrue();
            }
            assertThat(project.rules()).isEqualTo(rules);
        }
    }

    @Test
    void aProgramDoesTheWholeJob() throws IOException {
        Path german = Path.of("sample-projects/documents/handbuch-2025.docx");
        Path polish = Path.of("sample-projects/documents/instrukcja-2025.docx");
        Path folder = temp.resolve("coffee");
        Path text = Files.writeString(temp.resolve("new.md"), "Öffnen Sie den **Deckel**.\n");
        String id;
        try (Mostek project = Mostek.edit(folder)) {
            assertThat(project.pairDocuments(german, polish))
                    .filteredOn(pair -> !pair.sure())
                    .singleElement()
                    .extracting(Mostek.SentencePair::target)
                    .isEqualTo("");
            assertThat(project.addDocuments(german, polish)).isEqualTo(36);
            project.translateDocument(text, temp.resolve("nowy.md"));
            assertThat(temp.resolve("nowy.md")).hasContent("Otwórz **pokrywę**.");
            id = project.rulesById().entrySet().stream()
                    .filter(each -> each.getValue().input().equals("Deckel"))
                    .findFirst()
                    .orElseThrow()
                    .getKey();
            project.review(id, Mostek.Decision.REJECTED);
            assertThat(project.translate("Öffnen Sie den Deckel.")).doesNotContain("pokrywę");
            assertThatThrownBy(() -> project.review("r0", Mostek.Decision.APPROVED))
                    .hasMessageContaining("no listed rule");
            assertThatThrownBy(() -> project.translateDocument(text, text)).isInstanceOf(Mostek.ProjectException.class);
        }
        try (Mostek project = Mostek.open(folder)) {
            assertThat(project.reviews())
                    .map(Mostek.Review::id, Mostek.Review::decision)
                    .containsExactly(org.assertj.core.api.Assertions.tuple(id, Mostek.Decision.REJECTED));
            assertThatThrownBy(() -> project.review(id, Mostek.Decision.OPEN)).hasMessageContaining("Mostek.edit");
        }
    }
}
