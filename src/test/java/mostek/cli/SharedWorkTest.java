package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.Sharing;
import mostek.corpus.DictionaryEntry;
import mostek.project.Project;
import mostek.project.contents.ProjectItem;
import mostek.project.contents.ProjectItemVersion;
import mostek.project.contents.ProjectItems;
import mostek.project.exchange.Importer;
import mostek.project.exchange.ProjectMerger;
import mostek.project.glossary.Glossary;
import mostek.rules.RuleOccurrence;
import mostek.rules.Symbol;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Terms, decisions and links on their way from one copy of a project to another. */
class SharedWorkTest extends CommandTestBase {
    private static final String RULE = Fixtures.rules(Fixtures.BUTTON).stream()
            .map(RuleOccurrence::rule)
            .filter(rule -> rule.input().equals(List.of(Symbol.word("Taste"))))
            .findFirst()
            .orElseThrow()
            .id();

    private Path theirs;

    @BeforeEach
    void createProject() {
        Fixtures.project(
                project(), Fixtures.CABLE, Fixtures.BUTTON, Fixtures.SMALL_CORPUS.get(1), Fixtures.SMALL_CORPUS.get(2));
        theirs = temp.resolve("theirs");
    }

    private void addTerm(Path folder, String person, String term) throws IOException {
        assertThat(run("import", folder, "--glossary", file("terms.tsv", "de\tpl\n" + term), "--annotator", person)
                        .status())
                .isZero();
    }

    private static void addPairs(Path folder, String person, String... words) {
        Fixtures.editing(
                folder,
                project -> new Importer(
                                Stream.of(words)
                                        .map(word -> Fixtures.pair(1, word, "(N " + word + "a)", "0-0"))
                                        .toList(),
                                new Importer.Options(person, false, false))
                        .into(project));
    }

    private List<String> pairsAndPeople() {
        try (Project project = Project.read(project())) {
            project.onDamage(Assertions::fail);
            return project.pairs().stream()
                    .skip(4)
                    .map(pair -> pair.pair().source().text() + pair.work().keySet())
                    .toList();
        }
    }

    private void storeBothIn(int format) throws IOException {
        for (Path folder : List.of(project(), theirs)) {
            if (format == 1) {
                Fixtures.asFormatOne(folder);
            } else if (format == 2) {
                Fixtures.asFormatTwo(folder);
            }
        }
    }

    private ProjectItems items() {
        try (Project project = Project.read(project())) {
            return project.items();
        }
    }

    private static void writeOldRows(Path folder, String path, String target) throws IOException {
        Files.writeString(folder.resolve("document.json"), """
                {
                  "document" : "%s",
                  "rows" : [ {
                    "source" : "Die Lampe blinkt.",
                    "target" : "Lampa miga.",
                    "pair" : 4,
                    "confirmed" : true
                  }, {
                    "source" : "Die Düse tropft.",
                    "target" : "%s",
                    "pair" : 0,
                    "confirmed" : false
                  } ]
                }
                """.formatted(path, target));
    }

    @Test
    void aTermARejectionAPinADictionaryAndARowAreNamedAndCome() throws IOException {
        Fixtures.copy(project(), theirs);
        addTerm(theirs, "main", "Düse\tdysza");
        run("review", theirs, "--reject", RULE);
        run("import", theirs, "--dictionary", file("tools.tsv", "Zange\tszczypce\nSchraube\tśruba\n"));
        Fixtures.editing(theirs, project -> {
            project.edit(project.items().pinning("Die Düse", "Dysza"));
            project.saveCorrections(List.of(
                    ProjectItemVersion.of(new ProjectItem.Correction("new.docx", "Gut.", "Dobrze.", "", false))));
            project.rename("Theirs");
        });
        Files.writeString(theirs.resolve("weights.txt"), "language_model 0.5\n");

        assertThat(run("import", project(), "--merge", theirs, "--preview")
                        .err()
                        .lines())
                .containsExactly(
                        "Corrected rows of new.docx: “Gut.”.",
                        "Decisions on rules: Taste → przycisk (rejected).",
                        "Dictionaries and other imports: tools.tsv.",
                        "Pinned sentences: “Die Düse”.",
                        "Terms: Düse → dysza.",
                        "Stays behind in their copy: the name “Theirs”, the tuned weights (weights.txt).");
        run("import", project(), "--merge", theirs, "--annotator", "Ewa");

        assertThat(pipe("Düse\nZange\nTaste\n", "translate", project()).out().toLowerCase(Locale.ROOT))
                .contains("dysza", "szczypce")
                .doesNotContain("przycisk");
        assertThat(items().registers().values())
                .map(register -> register.values().get(0).signature().by())
                .containsExactlyInAnyOrder("main", "Ewa", "Ewa", "Ewa", "Ewa", "Ewa");
        assertThat(run("import", project(), "--merge", theirs, "--preview").err())
                .startsWith("Nothing would change.");
    }

    @Test
    void whatAColleagueTakesBackGoesAndUndoingTheMergeRestoresEveryFile() throws IOException {
        addTerm(project(), "Ala", "Düse\tdysza");
        run("import", project(), "--dictionary", file("tools.tsv", "Zange\tszczypce\n"));
        Fixtures.editing(Fixtures.copy(project(), theirs), project -> {
            project.edit(Glossary.removing(project.items(), new Glossary.Term("Düse", "dysza")));
            project.supplements()
                    .takeBack(project.supplements().importedFiles().get(0).item());
            project.supplements().addDictionary(List.of(new DictionaryEntry("Säge", "piła")), "saw.tsv");
        });
        Map<String, String> before = Fixtures.contents(project());

        try (Project project = Project.open(project());
                Project other = Project.read(theirs)) {
            assertThat(new ProjectMerger(project, other, "Ben").merge()).contains("Terms, taken back: Düse → dysza.");
            assertThat(Glossary.of(project.items())).isEmpty();
            assertThat(project.supplements().dictionaryEntries()).containsExactly(new DictionaryEntry("Säge", "piła"));
            project.undo();
        }
        assertThat(Fixtures.contents(project())).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void rivalTermsAndDecisionsOfTwoBranchesAreConflictsInEitherDirection(boolean intoOurs) throws IOException {
        Sharing.branch(project(), theirs);
        run("review", project(), "--prefer", RULE, "--annotator", "Ala");
        addTerm(project(), "Ala", "Düse\tdysza");
        run("review", theirs, "--reject", RULE, "--annotator", "Ben");
        addTerm(theirs, "Ben", "Düse\tkońcówka");
        Path merged = intoOurs ? project() : theirs;
        Sharing.mergeByGit(merged, intoOurs ? theirs : project());

        assertThat(run("check", merged).out())
                .contains("“Düse” has a conflict", "  dysza (Ala)\n  końcówka (Ben)\n")
                .contains("the rule “Taste → przycisk” has a conflict", "Preferred (Ala)", "Rejected (Ben)");
        List<String> bens = run("conflicts", merged)
                .out()
                .lines()
                .filter(line -> line.endsWith("(Ben)"))
                .map(line -> line.substring(2, 10))
                .toList();
        assertThat(run("conflicts", merged, "--keep", bens.get(0), "nothing").status())
                .isOne();
        assertThat(run("conflicts", merged, "--keep", bens.get(0), bens.get(1)).err())
                .contains("There are no conflicts.");

        Path other = intoOurs ? theirs : project();
        Sharing.mergeByGit(other, merged);
        assertThat(run("conflicts", other).out()).isEmpty();
        assertThat(run("export", other, "--format", "glossary").out()).isEqualTo("de\tpl\nDüse\tkońcówka\n");
        assertThat(run("rules", other, "--minimal").out()).contains("rejected\tTaste");
    }

    @ParameterizedTest
    @CsvSource({"0, 3", "1, 3", "2, 3", "0, 2", "1, 1"})
    void conflictedCopiesAreJoinedAndNamedUntilAnEditWritesThemOut(int client, int format) throws IOException {
        Fixtures.copy(project(), theirs);
        addPairs(project(), "ala", "Akku");
        addTerm(project(), "Ala", "Düse\tdysza");
        addPairs(theirs, "ala", "Band");
        Fixtures.editing(theirs, project -> Fixtures.work(project, 5, "ala", work -> work.noted("tape")));
        addTerm(theirs, "Ben", "Rakel\tłopatka");
        storeBothIn(format);
        String mark = Sharing.COPY_MARKS.get(client);
        Sharing.mergeByCopies(project(), theirs, mark);

        assertThat(run("check", project()).err())
                .contains("0000" + mark + ".jsonl is a conflicted copy", "reviews" + mark);
        assertThat(pipe("Rakel\n", "translate", project()).out()).containsIgnoringCase("łopatka");
        Fixtures.editing(project(), project -> project.edit(project.items().pinning("a", "b")));

        assertThat(run("check", project()).err()).isEmpty();
        assertThat(pairsAndPeople()).containsExactlyInAnyOrder("Akku[ala]", "Band[ala]");
        assertThat(export("glossary")).contains("dysza", "łopatka");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void linksThatGitPutsIntoTheBackupOfFormatOneAreJoined(boolean migratedByFormatTwo) throws IOException {
        Path old = Path.of("links/Ala/0000.jsonl");
        Files.move(
                Fixtures.asFormatOne(project()).resolve("links/main"),
                project().resolve(old).getParent());
        Files.writeString(project().resolve(".gitignore"), "/cache/\n/.lock\n");
        Sharing.branch(project(), theirs);
        Files.writeString(
                theirs.resolve(old),
                Files.readString(theirs.resolve(old)).replace("\"links\":\"1-0 2-1", "\"links\":\"0-0 2-1"));
        Fixtures.editing(project(), project -> project.edit(project.items().pinning("a", "b")));
        if (migratedByFormatTwo) {
            Files.delete(Fixtures.asFormatTwo(project()).resolve("backups.jsonl"));
        }
        assertThat(run("check", project()).err()).isEmpty();
        Sharing.mergeByGit(project(), theirs);

        assertThat(project().resolve("format-1").resolve(old)).content().contains("0-0 2-1 3-2");
        assertThat(run("check", project()).err())
                .contains("format-1 had newer work")
                .doesNotContain("conflict");
        Fixtures.editing(project(), project -> project.edit(project.items().pinning("c", "d")));
        assertThat(run("check", project()).err()).isEmpty();
        Files.delete(project().resolve("format-1").resolve(old));
        assertThat(run("export", project(), "--format", "pharaoh", "--annotator", "Ala")
                        .out())
                .endsWith("0-0 2-1 3-2\n");
    }

    @ParameterizedTest
    @CsvSource({"git, 3", "copies, 3", "git, 2"})
    void aPairThatBothImportedUnderDifferentNumbersIsThereOnceAndAWantedDuplicateTwice(String way, int format)
            throws IOException {
        addPairs(project(), "Ala", "Öl");
        run("import", project(), "--allow-duplicates", file("again.tsv", "Öl\tÖla\n"));
        Sharing.branch(project(), theirs);
        addPairs(project(), "Ala", "Akku", "Band", "Band");
        addPairs(theirs, "Ben", "Band", "Chip");
        storeBothIn(format);
        if (way.equals("git")) {
            Sharing.mergeByGit(project(), theirs);
        } else {
            Sharing.mergeByCopies(project(), theirs, "-LAPTOP");
        }

        assertThat(pairsAndPeople())
                .containsExactly("Öl[Ala]", "Öl[]", "Akku[Ala]", "Band[Ala, Ben]", "Band[Ala]", "Chip[Ben]");
    }

    @Test
    void theSameDictionaryAndRowsOfOneDocumentMergeInGitWithoutAConflict() throws IOException {
        Sharing.branch(project(), theirs);
        for (Path folder : List.of(project(), theirs)) {
            run("import", folder, "--dictionary", file(folder.getFileName() + ".tsv", "Zange\tszczypce\n"));
            Fixtures.editing(
                    folder,
                    project -> project.saveCorrections(List.of(ProjectItemVersion.of(new ProjectItem.Correction(
                            "new.docx", folder.getFileName().toString(), "x", "", false)))));
        }
        Sharing.mergeByGit(project(), theirs);

        assertThat(run("check", project()))
                .matches(result -> result.err().isEmpty() && !result.out().contains("conflict"));
        assertThat(items().corrections()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCopyThatStayedInFormatTwoMergesIntoOneThatHasMigrated(boolean byGit) throws IOException {
        addTerm(project(), "main", "Düse\tdysza\nRakel\tłopatka");
        writeOldRows(Fixtures.asFormatTwo(project()), "/home/ala/new.docx", "Dysza");
        Sharing.branch(project(), theirs);
        Fixtures.editing(
                project(),
                project -> project.edit(Glossary.removing(project.items(), new Glossary.Term("Düse", "dysza"))));
        writeOldRows(theirs, "C:\\\\Users\\\\ben\\\\new.docx", "Dysza kapie.");
        Files.writeString(theirs.resolve("pins.jsonl"), "{\"source\":\"a\",\"target\":\"b\"}\n");
        if (byGit) {
            Sharing.mergeByGit(project(), theirs);
        } else {
            run("import", project(), "--merge", theirs);
        }

        assertThat(export("glossary")).isEqualTo("de\tpl\nRakel\tłopatka\n");
        assertThat(items().pins()).hasSize(1);
        assertThat(items().corrections())
                .hasSize(2)
                .allMatch(row -> row.document().equals("new.docx"));
        assertThat(run("conflicts", project()).out())
                .contains("the row “Die Düse tropft.” of new.docx", "\tDysza\n", "\tDysza kapie.\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"links/main/0000.jsonl", "pairs/0000.jsonl", "reviews.jsonl", "dictionaries/words.tsv"})
    void anEmptiedFileFailsTheCheckAndCanBeRestoredAfterAnEdit(String name) throws IOException {
        addTerm(project(), "Ala", "Düse\tdysza");
        Files.writeString(project().resolve("dictionaries/words.tsv"), "Zange\tszczypce\n");
        String links = export("pharaoh");
        byte[] content = Files.readAllBytes(project().resolve(name));
        Files.write(project().resolve(name), new byte[0]);

        Result checked = run("check", project());
        assertThat(checked.status()).isOne();
        assertThat(checked.err()).contains(Path.of(name) + ": the file is empty");
        Fixtures.editing(project(), project -> project.edit(project.items().pinning("a", "b")));
        Files.write(project().resolve(name), content);
        assertThat(run("check", project()).status()).isZero();
        assertThat(export("pharaoh")).isEqualTo(links);
    }

    @Test
    void linksThatArriveBeforeTheirPairOutlastAnEditOfTheirFile() throws IOException {
        Fixtures.copy(project(), theirs);
        addPairs(theirs, "main", "Akku");
        Files.copy(
                theirs.resolve("links/main/0000.jsonl"),
                project().resolve("links/main/0000.jsonl"),
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(run("check", project()).err()).contains("line 5: there is no pair 5");

        addPairs(project(), "main", "Band");
        Files.copy(theirs.resolve("pairs/0000.jsonl"), project().resolve("pairs/0000-LAPTOP.jsonl"));
        assertThat(pairsAndPeople()).containsExactlyInAnyOrder("Akku[main]", "Band[main]");
    }

    @Test
    void anUnknownFileAmongTheDataIsNamedAndPeoplesOwnFilesAreNot() throws IOException {
        List<String> unknown = List.of(
                "pairs/0000.jsonl.orig",
                "links/main/.0001.jsonl.icloud",
                "project-LAPTOP.json",
                "reviews-export.jsonl");
        for (String name : Stream.concat(
                        unknown.stream(), Stream.of("pairs/.DS_Store", "links/Thumbs.db", "rules.jsonl", "manual.docx"))
                .toList()) {
            Files.writeString(project().resolve(name), "x");
        }

        Result checked = run("check", project());
        assertThat(checked.status()).isZero();
        assertThat(checked.err())
                .hasLineCount(unknown.size())
                .contains(unknown.stream()
                        .map(name -> Path.of(name) + " is not a file of")
                        .toList());
    }
}
