package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.project.Project;
import mostek.project.glossary.Glossary;
import mostek.rules.Rule;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlossaryExportTest extends CommandTestBase {
    @ParameterizedTest
    @ValueSource(strings = {"glossary", "tbx"})
    void exportedTermsAreReadBackAsTheyWere(String format) throws IOException {
        List<Glossary.Term> terms = Stream.of(
                        "Düse>dysza",
                        "AEG>AEG",
                        "die Bahn>kolej",
                        "Achtung>uwaga, ostrożnie",
                        "Bereich [+markieren]>zakres",
                        "=Summe>=suma",
                        "Zoll>\"cal\"",
                        "#Nummer>numer",
                        "Q&A>pytania <i odpowiedzi",
                        "verboten>zabronione",
                        "Meter (m)>metr (m)")
                .map(term -> new Glossary.Term(term.split(">", 2)[0], term.split(">", 2)[1]))
                .toList();
        Fixtures.editing(
                Fixtures.project(project(), Fixtures.CABLE),
                project -> project.edit(Glossary.adding(project.items(), terms, Fixtures.LANGUAGES)));

        Path theirs = temp.resolve("theirs");
        assertThat(run("import", theirs, "--glossary", file("exported", export(format)))
                        .err())
                .startsWith("Added 11 terms");
        assertThat(writtenIn(theirs)).containsExactlyElementsOf(writtenIn(project()));
        assertThat(export("glossary").lines()).contains("Düse\tdysza").noneMatch(line -> line.startsWith("="));
    }

    private static List<Rule> writtenIn(Path folder) {
        try (Project project = Project.read(folder)) {
            return project.items().reviews().written();
        }
    }
}
