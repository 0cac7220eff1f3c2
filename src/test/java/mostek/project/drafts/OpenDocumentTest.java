package mostek.project.drafts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Languages;
import mostek.formats.ReadOptions;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Progress;
import mostek.project.exchange.PairFiles;
import mostek.project.glossary.Glossary;
import mostek.project.learning.Learning;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OpenDocumentTest {
    private static final String TEXT = "Öffnen Sie das Gerät.\n\nDie Lampe blinkt.\n";

    @TempDir
    Path temp;

    private Project project;
    private Learning learning;
    private final BlockingQueue<Confirmation> confirmations = new LinkedBlockingQueue<>();
    private final List<Throwable> failures = new CopyOnWriteArrayList<>();

    @BeforeEach
    void openProject() {
        project = Project.open(
                Fixtures.project(temp.resolve("project"), Fixtures.SMALL_CORPUS.toArray(AlignedPair[]::new)));
        learning = new Learning(project);
    }

    @AfterEach
    void closeProject() {
        project.close();
        assertThat(failures).isEmpty();
    }

    private OpenDocument open(String name) throws IOException {
        Path file = Files.writeString(temp.resolve(name), TEXT);
        return new OpenDocument(
                learning,
                new SourceDocument(file, Languages.GERMAN_POLISH, warning -> {}),
                new OpenDocument.Listener() {
                    @Override
                    public void rowsChanged() {}

                    @Override
                    public void confirmed(Confirmation learned) {
                        confirmations.add(learned);
                    }

                    @Override
                    public void failed(Throwable failure) {
                        failures.add(failure);
                    }
                });
    }

    private void confirm(OpenDocument document, String text) throws InterruptedException {
        document.type(0, text);
        document.confirm(0);
        assertThat(confirmations.poll(30, TimeUnit.SECONDS)).isNotNull();
    }

    @Test
    void typedTextIsSavedOnClosingAndAForgottenRowIsTranslatedAgain() throws IOException {
        try (OpenDocument document = open("a.txt")) {
            document.type(0, "Otwórz aparat.");
        }
        try (OpenDocument document = open("a.txt")) {
            assertThat(document.texts(Progress.SILENT)).containsExactly("Otwórz aparat.", "Lampa miga.");
            document.forget(0);
            assertThat(document.texts(Progress.SILENT)).containsExactly("Otwórz urządzenie.", "Lampa miga.");
        }
        assertThat(project.items().corrections()).isEmpty();
    }

    @Test
    void aNewTermOutdatesTheDrafts() throws IOException {
        try (OpenDocument document = open("a.txt")) {
            assertThat(document.texts(Progress.SILENT)).startsWith("Otwórz urządzenie.");
            project.edit(Glossary.adding(
                    project.items(), List.of(new Glossary.Term("Gerät", "maszyna")), learning.languages()));

            assertThat(document.texts(Progress.SILENT)).startsWith("Otwórz maszynę.");
        }
    }

    @Test
    void confirmingARowAgainReplacesItsPair() throws IOException, InterruptedException {
        try (OpenDocument document = open("a.txt")) {
            confirm(document, "Uchyl urządzenie.");
            assertThat(document.isConfirmed(0)).isTrue();
            document.type(0, "Rozkręć");
            assertThat(document.isConfirmed(0)).isFalse();
            confirm(document, "Rozkręć urządzenie.");
        }
        assertThat(project.pairs().stream().skip(Fixtures.SMALL_CORPUS.size()))
                .map(pair -> pair.pair().target().text())
                .containsExactly("Rozkręć urządzenie.");
    }

    @Test
    void aPairThatSomeoneHasLinkedOutlastsANewConfirmation() throws IOException, InterruptedException {
        try (OpenDocument document = open("a.txt")) {
            confirm(document, "Uchyl urządzenie.");
            Fixtures.setLinks(project, 5, "Ala", Fixtures.links("0-0 3-1"), "link");
            confirm(document, "Rozkręć urządzenie.");
        }
        assertThat(project.pairs()).map(AnnotatedPair::id).endsWith(5, 6);
    }

    @Test
    void aRenamedDocumentTakesOverCorrectionsOnlyWhenAsked() throws IOException {
        try (OpenDocument old = open("2025.txt")) {
            old.type(0, "Otwórz aparat.");
        }
        try (OpenDocument document = open("2026.txt")) {
            assertThat(document.correctedElsewhere()).containsOnly(Map.entry("2025.txt", 1L));
            document.takeCorrectionsOf("other.txt");
            assertThat(document.typedIn(0)).isEmpty();
            document.takeCorrectionsOf("2025.txt");
            assertThat(document.typedIn(0)).contains("Otwórz aparat.");
            assertThat(document.correctedElsewhere()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"XLIFF", "TMX"})
    void exportedSentencesCanBeImportedAgainWithoutTheEmptyRows(DocumentExport form) throws IOException {
        Path output = temp.resolve(form.nameFor(Path.of("a.txt"), Languages.GERMAN_POLISH));
        try (OpenDocument document = open("a.txt")) {
            form.write(document, List.of("Otwórz <g1>urządzenie</g1>.", ""), Languages.GERMAN_POLISH, output);
        }
        List<String> pairs = new ArrayList<>();
        new PairFiles(List.of(output), ReadOptions.DETECT)
                .read(
                        Languages.GERMAN_POLISH,
                        Assertions::fail,
                        each -> pairs.add(each.pair().source().text() + " "
                                + each.pair().target().text()));

        assertThat(pairs).containsExactly("Öffnen Sie das Gerät. Otwórz urządzenie.");
    }
}
