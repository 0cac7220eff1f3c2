package mostek.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.RandomPairs;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.formats.InputException;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.exchange.Importer;
import mostek.project.store.Dictionaries;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectTest {
    private static final String ME = Project.DEFAULT_ANNOTATOR;

    @TempDir
    Path temp;

    private Path folder;

    @BeforeEach
    void createProject() {
        folder = Fixtures.project(temp.resolve("zażółć projekt"), Fixtures.CABLE, Fixtures.BUTTON);
    }

    private String storedLinks(int pair) {
        try (Project other = Project.read(folder)) {
            return other.pair(pair).orElseThrow().linksOf(ME).toString();
        }
    }

    private static String translate(Project project) {
        return Fixtures.learning(project).translators().full().bestText(Fixtures.UNSEEN);
    }

    @Test
    void eachEditUndoAndRedoIsOnDiskAndInTheRulesAtOnce() {
        try (Project project = Project.open(folder)) {
            assertThat(translate(project)).isEqualTo(Fixtures.UNSEEN_IN_POLISH);

            Fixtures.setLinks(project, 2, ME, Alignment.EMPTY, "clear");
            assertThat(storedLinks(2)).isEmpty();
            assertThat(translate(project)).contains("grüne");

            project.undo();
            assertThat(storedLinks(2)).isEqualTo("0-0 1-0 3-1 4-2");
            assertThat(translate(project)).isEqualTo(Fixtures.UNSEEN_IN_POLISH);

            project.redo();
            assertThat(storedLinks(2)).isEmpty();
        }
    }

    @Test
    void aNewEditEndsTheRedoHistory() {
        try (Project project = Project.open(folder)) {
            Fixtures.setLinks(project, 2, ME, Alignment.EMPTY, "clear");
            project.undo();
            Fixtures.setLinks(project, 1, ME, Fixtures.links("3-1"), "relink");

            assertThat(project.history().nextRedo()).isEmpty();
            assertThat(project.history().nextUndo()).map(Edit::description).contains("relink");
        }
    }

    @Test
    void undoingAnImportRestoresEveryFileAndOneLinkRewritesOneFile() throws IOException {
        Map<String, String> original = Fixtures.contents(folder);
        RandomPairs random = new RandomPairs(1, 0);
        try (Project project = Project.open(folder)) {
            new Importer(Stream.generate(() -> random.next(1, 9)).limit(250).toList(), Importer.Options.DEFAULT)
                    .into(project);
            Map<String, String> imported = Fixtures.contents(folder);
            Fixtures.setLinks(
                    project,
                    150,
                    ME,
                    project.pair(150).orElseThrow().linksOf(ME).toggled(0, 0),
                    "link");

            assertThat(Fixtures.contents(folder).entrySet())
                    .filteredOn(file -> !imported.entrySet().contains(file))
                    .extracting(Map.Entry::getKey)
                    .containsExactly("links/main/0001.jsonl");
            try (Project reread = Project.read(folder)) {
                assertThat(reread.pairs()).containsExactlyElementsOf(project.pairs());
            }
            project.undo();
            project.undo();
        }
        assertThat(Fixtures.contents(folder)).isEqualTo(original);
    }

    @Test
    void aSaveThatFailsChangesNothing() throws IOException {
        Files.writeString(folder.resolve("links/other"), "a file where a folder must go");
        try (Project project = Project.open(folder)) {
            assertThatThrownBy(() -> Fixtures.setLinks(project, 1, "other", Fixtures.links("0-0"), "link"))
                    .isInstanceOf(InputException.class);

            assertThat(project.annotators()).containsExactly(ME);
            assertThat(project.history().nextUndo()).isEmpty();
        }
    }

    @Test
    void aSaveInterruptedBeforeItsCommitIsIgnoredAndOneAfterItIsFinished() throws IOException {
        write(".pending/links/main/0000.jsonl", "{\"pair\":1,\"lin");
        assertThat(storedLinks(2)).isEqualTo("0-0 1-0 3-1 4-2");

        write(".committed/links/main/0000.jsonl", "{\"pair\":2,\"links\":\"4-2\"}\n");
        assertThat(storedLinks(2)).isEqualTo("4-2");

        Project.open(folder).close();
        assertThat(folder.resolve(".committed")).doesNotExist();
        assertThat(storedLinks(2)).isEqualTo("4-2");
    }

    private void write(String file, String content) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.writeString(folder.resolve(file), content);
    }

    @Test
    void aFileChangedFromOutsideIsNeverOverwritten() throws IOException {
        try (Project project = Project.open(folder)) {
            write("links/main/0000.jsonl", "{\"pair\":2,\"links\":\"4-2\"}\n");

            assertThatThrownBy(() -> Fixtures.setLinks(project, 1, ME, Alignment.EMPTY, "clear"))
                    .hasMessageContaining("changed outside Mostek");
            assertThat(storedLinks(2)).isEqualTo("4-2");
        }
    }

    @Test
    void aSecondEditorIsRefusedButAReaderCanTranslate() {
        try (Project editor = Project.open(folder);
                Project reader = Project.read(folder)) {
            assertThat(translate(editor)).isEqualTo(translate(reader));
            assertThatThrownBy(() -> Project.open(folder)).hasMessageContaining("being edited by another Mostek");
        }
    }

    @Test
    void aStaleOrDamagedCacheIsRebuilt() throws IOException {
        assertThat(ruleCount()).isEqualTo(11);
        assertThat(folder.resolve("cache/rules.stamp")).exists();
        assertThat(ruleCount()).isEqualTo(11);

        write("links/main/0000.jsonl", "{\"pair\":2,\"links\":\"0-0 1-0 3-1 4-2\"}\n");
        assertThat(ruleCount()).isEqualTo(8);

        write("cache/rules.mv", "rubbish");
        assertThat(ruleCount()).isEqualTo(8);
    }

    private int ruleCount() {
        try (Project project = Project.read(folder)) {
            return Fixtures.learning(project).minimalRules().index().size();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"pair\":2,\"links\":\"9-0\"} | out of range",
                "{\"pair\":3,\"links\":\"0-0\"} | there is no pair 3",
                "{\"pair\":1,\"links\":\"0-0\"} | a second line of links",
                "{\"pair\":2,                   | not valid JSON",
            })
    void aDamagedLineIsNamedTheRestIsReadAndTheFileIsKept(String line, String cause) throws IOException {
        String content = "{\"pair\":1,\"links\":\"0-0\"}\n" + line;
        write("links/main/0000.jsonl", content);
        List<String> faults = new ArrayList<>();
        try (Project project = Project.open(folder)) {
            project.onDamage(faults::add);
            Fixtures.setLinks(project, 2, "other", Fixtures.links("3-1"), "link");
        }

        assertThat(faults).singleElement().asString().contains("0000.jsonl, line 2: ", cause);
        assertThat(storedLinks(1)).isEqualTo("0-0");
        assertThat(Fixtures.contents(folder).entrySet())
                .filteredOn(file -> file.getKey().startsWith("damaged/links/main/"))
                .map(Map.Entry::getValue)
                .containsExactly(content);
    }

    @Test
    void anImportThatCannotBeSavedLeavesNoProject() throws IOException {
        Path fresh = temp.resolve("fresh");
        try (Project project = Importer.openOrCreate(fresh, Languages.GERMAN_POLISH)) {
            assertThatThrownBy(() -> project.inOneSave(() -> {
                        project.supplements().addDictionary(List.of(new DictionaryEntry("a", "b")), "file");
                        throw new CancellationException();
                    }))
                    .isInstanceOf(CancellationException.class);
        }

        assertThat(fresh).doesNotExist();
    }

    @Test
    void editsThatCannotBeSavedAreHeldUntilTheyCan() throws IOException {
        Files.delete(folder.resolve(".lock"));
        Files.createDirectory(folder.resolve(".lock"));
        try (Project project = Project.openForWork(folder)) {
            assertThat(project.saveFailure()).isPresent();
            Fixtures.setLinks(project, 1, ME, Fixtures.links("0-0"), "link");
            Fixtures.setLinks(project, 2, "other", Fixtures.links("3-1"), "link");
            assertThat(storedLinks(1)).isNotEqualTo("0-0");

            Files.delete(folder.resolve(".lock"));
            project.saveEdits();
            assertThat(project.saveFailure()).isEmpty();
            assertThat(project.hasChangedOutside()).isFalse();
            try (Project reread = Project.read(folder)) {
                assertThat(reread.pairs()).containsExactlyElementsOf(project.pairs());
            }
        }
    }

    @Test
    void aNewerFormatIsRefusedUntouched() throws IOException {
        write("project.json", "{\"format\": 4}");
        Map<String, String> before = Fixtures.contents(folder);

        assertThatThrownBy(() -> Project.open(folder)).hasMessageContaining("Open it with a newer Mostek");
        assertThat(Fixtures.contents(folder)).isEqualTo(before);
    }

    @Test
    void anAnnotatorsNameStaysInsideTheLinksFolder() throws IOException {
        try (Project project = Project.open(folder)) {
            Fixtures.setLinks(project, 1, "../Żaneta", Fixtures.links("0-0"), "link");
        }
        assertThat(Fixtures.contents(folder)).containsKey("links/%2E%2E%2F%C5%BBaneta/0000.jsonl");
        try (Project project = Project.read(folder)) {
            assertThat(project.annotators()).contains("../Żaneta");
        }
    }

    @Test
    void anInstalledFreeDictIsOfferedUntilTheProjectHasADictionary() throws IOException {
        Path index =
                Files.createFile(Files.createDirectory(temp.resolve("dictd")).resolve("freedict-pol-deu.index"));
        try (Project project = Project.open(Fixtures.project(temp.resolve("own"), Fixtures.CABLE))) {
            assertThat(Dictionaries.toOffer(project.folder(), project.info().languages(), index.getParent()))
                    .containsExactly(index);
            project.supplements().addDictionary(List.of(new DictionaryEntry("rot", "czerwony")), "file");
            assertThat(Dictionaries.toOffer(project.folder(), project.info().languages(), index.getParent()))
                    .isEmpty();
        }
    }

    @Test
    void anUnsavedEditIsWrittenOnRequestOrOnClosing() {
        try (Project project = Project.openForWork(folder)) {
            project.editUnsaved(linking(project, 1, "0-0"));
            assertThat(project.hasUnsavedEdits()).isTrue();
            assertThat(storedLinks(1)).isNotEqualTo("0-0");

            project.saveEdits();
            assertThat(project.hasUnsavedEdits()).isFalse();
            assertThat(storedLinks(1)).isEqualTo("0-0");

            project.editUnsaved(linking(project, 2, "3-1"));
        }
        assertThat(storedLinks(2)).isEqualTo("3-1");
    }

    @Test
    void aPersonsEditIsSavedBesideWorkThatHasArrivedAndBothAreJoined() throws IOException {
        Path theirs = Fixtures.copy(folder, temp.resolve("theirs"));
        Fixtures.editing(theirs, project -> project.edit(linking(project, 2, "3-1")));
        try (Project project = Project.openForWork(folder)) {
            write("links/main/0000.jsonl", Files.readString(theirs.resolve("links/main/0000.jsonl")));
            project.edit(linking(project, 1, "0-1"));
            project.edit(linking(project, 1, "0-0"));
            assertThat(project.saveFailure()).isEmpty();
            assertThat(project.hasChangedOutside()).isTrue();
        }
        assertThat(folder.resolve("links/main").toFile().list()).hasSize(2);
        Project.openForWork(folder).close();
        assertThat(folder.resolve("links/main").toFile().list()).containsExactly("0000.jsonl");
        assertThat(List.of(storedLinks(1), storedLinks(2))).containsExactly("0-0", "3-1");
    }

    private static Edit linking(Project project, int id, String links) {
        AnnotatedPair pair = project.pair(id).orElseThrow();
        return new Edit(
                "link",
                List.of(pair),
                List.of(pair.withWork(
                        ME, Annotation.NONE.linking(Fixtures.links(links).links()))));
    }
}
