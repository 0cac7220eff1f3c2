package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mostek.Fixtures;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Removing pairs, and merging a colleague's copy. */
class TeamCommandsTest extends CommandTestBase {
    private static final String TABLE =
            "id\tde\tpl\tcomment\nA-1\tDie Lampe blinkt.\tLampa miga.\t=check\nA-2\tDer Motr läuft.\tSilnik pracuje.\t\nA-3\tDie Klappe klemmt.\tKlapa blokuje.\t\n";
    private static final Link WRONG = Link.sure(0, 1);

    private Path copy;

    @BeforeEach
    void importAndCopy() throws IOException {
        run("import", project(), file("manual.tsv", TABLE));
        Fixtures.editing(
                project(),
                own -> Fixtures.work(own, 1, "main", work -> Annotation.finished(Fixtures.links("0-1 1-0 2-1"))));
        copy = Fixtures.copy(project(), temp.resolve("copy"));
    }

    private String merge() {
        return run("import", project(), "--merge", copy, "--annotator", "Ewa").err();
    }

    private AnnotatedPair pair(int id) {
        try (Project project = Project.read(project())) {
            return project.pair(id).orElseThrow();
        }
    }

    private void inFormat(int format) throws IOException {
        if (format == 1) {
            Fixtures.asFormatOne(project());
            Fixtures.asFormatOne(copy);
        }
    }

    @Test
    void pairsAreRemovedByNumberAndRangeAndTheOthersKeepTheirs() throws IOException {
        run("import", project(), file("wrong.tsv", "Eins.\tJeden.\nZwei.\tDwa.\nDrei.\tTrzy.\n"));

        assertThat(run("remove", project(), "2", "4-6").err())
                .isEqualTo("Removed 4 pairs; 2 pairs left." + System.lineSeparator());
        assertThat(export("source")).isEqualTo("Die Lampe blinkt .\nDie Klappe klemmt .\n");
        assertThat(run("remove", project(), "1", "2"))
                .extracting(Result::status)
                .isEqualTo(1);
        assertThat(run("remove", project(), "1-9").err()).contains("there is no pair 9, so nothing was removed");
        assertThat(run("remove", project(), "3-1").status()).isEqualTo(2);
        assertThat(pair(3).pair().source().text()).isEqualTo("Die Klappe klemmt.");
        assertThat(run("import", project(), temp.resolve("wrong.tsv")).err()).contains("Added 3 pairs.");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aLinkThatIRemovedDoesNotReturnAsAColleagues(int format) throws IOException {
        Fixtures.editing(project(), own -> Fixtures.work(own, 1, "main", work -> work.rejecting(List.of(WRONG))));
        Fixtures.editing(
                copy, theirs -> Fixtures.work(theirs, 3, "main", work -> Annotation.finished(Fixtures.links("1-0"))));
        inFormat(format);

        assertThat(merge()).contains("Took 1 alignment and 0 new pairs.");
        assertThat(pair(1).links()).hasToString("{main=1-0 2-1}");
        assertThat(pair(3).links()).hasToString("{Ewa=1-0}");
        Map<String, String> merged = Fixtures.contents(project());
        merge();
        assertThat(Fixtures.contents(project())).isEqualTo(merged);
    }

    @Test
    void aCorrectionTravelsAndTheSpreadsheetDoesNotBringTheTypoBack() {
        Fixtures.editing(copy, theirs -> Fixtures.retype(theirs, 2, 1, "Motor"));
        Fixtures.editing(
                project(), own -> Fixtures.work(own, 2, "main", work -> Annotation.finished(Fixtures.links("1-0"))));

        assertThat(run("import", project(), "--merge", copy, "--preview").err()).contains("Corrected pairs: 2.");
        assertThat(export("source")).contains("Motr");
        merge();
        assertThat(run("import", project(), temp.resolve("manual.tsv")).err()).contains("Added 0 pairs.");

        assertThat(export("source")).isEqualTo("Die Lampe blinkt .\nDer Motor läuft .\nDie Klappe klemmt .\n");
        assertThat(pair(2).links()).hasToString("{main=1-0}");
    }

    @Test
    void aWordThatWasMendedInATextEditorTravelsToo() throws IOException {
        Path pairs = copy.resolve("pairs/0000.jsonl");
        Files.writeString(pairs, Files.readString(pairs).replace("blinkt", "leuchtet"));

        assertThat(merge()).contains("0 new pairs", "Corrected pairs: 1.").doesNotContain("both copies");
        assertThat(pair(1).links()).hasToString("{main=0-1 1-0 2-1}");
    }

    @Test
    void inFormatOneNothingTellsWhichWordingIsTheCorrection() throws IOException {
        Fixtures.editing(copy, theirs -> Fixtures.retype(theirs, 2, 1, "Motor"));
        inFormat(1);

        assertThat(merge()).contains("0 new pairs", "Pairs changed in both copies: 2.");
        assertThat(run("check", project()).out())
                .contains("pair 2 has a conflict", "Der Motr läuft.", "Der Motor läuft.", "3 pairs");
        assertThat(merge()).doesNotContain("both copies");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFlagAndANoteComeInWithoutTheLinksThatWereOnlyInherited(int format) throws IOException {
        Fixtures.editing(
                copy,
                theirs -> Fixtures.work(
                        theirs,
                        1,
                        "main",
                        work -> work.marked(Annotation.Status.UNSURE).noted("Miga or mruga?")));
        inFormat(format);

        merge();

        assertThat(pair(1).workOf("Ewa"))
                .isEqualTo(Annotation.NONE.marked(Annotation.Status.UNSURE).noted("Miga or mruga?"));
        assertThat(pair(1).workOf("main").status()).isEqualTo(Annotation.Status.DONE);
    }

    @Test
    void aRemovalTravelsUnlessSomeoneHasWorkedOnThePairMeanwhile() {
        run("remove", copy, "2-3");
        Fixtures.editing(project(), own -> Fixtures.work(own, 3, "main", work -> work.noted("mine")));

        assertThat(merge()).contains("Removed pairs: 2.", "Pairs changed in both copies: 3.");
        assertThat(pair(3).workOf("main").note()).isEqualTo("mine");
        run("remove", project(), "3");
        merge();
        assertThat(export("source")).isEqualTo("Die Lampe blinkt .\n");
    }

    @Test
    void aSpreadsheetsOtherColumnsAreWrittenOnExportAsText() {
        assertThat(export("csv").lines())
                .startsWith(
                        "\uFEFF\"de\",\"pl\",\"id\",\"comment\"",
                        "\"Die Lampe blinkt.\",\"Lampa miga.\",\"A-1\",\"'=check\"");
        assertThat(export("tmx")).contains("<prop type=\"x-id\">A-2</prop>");
    }
}
