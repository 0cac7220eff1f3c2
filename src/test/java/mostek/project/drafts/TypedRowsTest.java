package mostek.project.drafts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.project.Project;
import mostek.project.contents.PairRecord;
import mostek.project.contents.ProjectItem;
import mostek.project.exchange.Importer;
import mostek.project.exchange.ProjectMerger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypedRowsTest {
    private static final DocumentRow BOLD = new DocumentRow("Öffnen Sie den <g1>Deckel</g1>.<n2>", 0, Optional.empty());
    private static final DocumentRow PLAIN = new DocumentRow("Öffnen Sie den Deckel.", 0, Optional.empty());

    @TempDir
    Path temp;

    private static TypedRows typedIn(Project project, String document, DocumentRow row, String text) {
        TypedRows typed = new TypedRows(project, Path.of("/home/someone", document));
        typed.type(row, text);
        typed.save();
        return typed;
    }

    @Test
    void aCorrectionIsFoundAgainWhenItsSentenceHasOtherTags() {
        Fixtures.editing(Fixtures.project(temp, Fixtures.CABLE), project -> {
            TypedRows typed = typedIn(project, "a.docx", BOLD, "Podnieś <g1>klapę</g1>.<n2>");

            typed.adoptFor(List.of(BOLD, PLAIN));
            assertThat(typed.of(PLAIN)).isEmpty();
            typed.adoptFor(List.of(PLAIN));
            assertThat(typed.of(PLAIN)).map(ProjectItem.Correction::target).contains("Podnieś klapę.");
        });
    }

    @Test
    void eachDocumentHasItsOwnCorrectionsAndNoPathIsStored() throws IOException {
        Fixtures.editing(Fixtures.project(temp, Fixtures.CABLE), project -> {
            typedIn(project, "a.docx", PLAIN, "Podnieś klapę.");
            typedIn(project, "b.docx", PLAIN, "Otwórz wieko.");
        });

        assertThat(Fixtures.contents(temp).values()).noneMatch(text -> text.contains("someone"));
        Fixtures.editing(temp, project -> {
            assertThat(Stream.of("a.docx", "b.docx", "c.docx")
                            .map(name -> new TypedRows(project, Path.of("elsewhere", name))
                                    .of(PLAIN)
                                    .map(ProjectItem.Correction::target)
                                    .orElse("")))
                    .containsExactly("Podnieś klapę.", "Otwórz wieko.", "");
            assertThat(new TypedRows(project, Path.of("c.docx")).inOtherDocuments(List.of(PLAIN)))
                    .containsOnlyKeys(PLAIN);
        });
    }

    @Test
    void aConfirmedRowFindsItsPairUnderAnotherNumberAfterAMerge() throws IOException {
        Path ours = Fixtures.project(temp.resolve("ours"), Fixtures.CABLE);
        Path theirs = Fixtures.copy(ours, temp.resolve("theirs"));
        Fixtures.editing(theirs, project -> {
            new Importer(List.of(Fixtures.pair(1, "Deckel", "(N klapa)", "")), Importer.Options.DEFAULT).into(project);
            TypedRows typed = new TypedRows(project, Path.of("a.docx"));
            typed.confirm(PLAIN, "klapa", project.record(2).orElseThrow(), true);
            typed.save();
        });

        try (Project project = Project.open(ours);
                Project other = Project.read(theirs)) {
            new Importer(List.of(Fixtures.BUTTON), Importer.Options.DEFAULT).into(project);
            new ProjectMerger(project, other, "Ben").merge();
            assertThat(new TypedRows(project, Path.of("a.docx")).pairOf(PLAIN))
                    .map(PairRecord::id)
                    .contains(3);
        }
    }

    @Test
    void aRowThatWasClearedOrThatTheFileTranslatesIsOfferedNothing() {
        Fixtures.editing(Fixtures.project(temp, Fixtures.CABLE), project -> {
            typedIn(project, "a.docx", PLAIN, "Podnieś klapę.");
            TypedRows cleared = typedIn(project, "b.docx", PLAIN, "Otwórz wieko.");
            cleared.forget(PLAIN);
            cleared.save();
            DocumentRow translated = new DocumentRow(PLAIN.source(), 0, Optional.of("Otwórz pokrywę."));

            assertThat(cleared.of(PLAIN)).isEmpty();
            assertThat(cleared.inOtherDocuments(List.of(PLAIN))).isEmpty();
            assertThat(new TypedRows(project, Path.of("c.docx")).inOtherDocuments(List.of(translated)))
                    .isEmpty();
            assertThat(TypedRows.countsIn(project.items())).containsOnlyKeys("a.docx");
        });
    }

    @Test
    void aRowLosesItsPairWhenThatIsRemovedAndFindsItAgainOnUndo() {
        Fixtures.editing(Fixtures.project(temp, Fixtures.CABLE), project -> {
            TypedRows typed = new TypedRows(project, Path.of("a.docx"));
            typed.confirm(PLAIN, "Podnieś klapę.", project.record(1).orElseThrow(), true);

            project.edit(project.removing(project.pairs()));
            assertThat(typed.pairOf(PLAIN)).isEmpty();
            project.undo();
            assertThat(typed.pairOf(PLAIN)).map(PairRecord::id).contains(1);
        });
    }
}
