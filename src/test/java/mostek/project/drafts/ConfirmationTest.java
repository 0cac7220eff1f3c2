package mostek.project.drafts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import mostek.Fixtures;
import mostek.project.Project;
import mostek.project.exchange.Sample;
import mostek.project.glossary.Glossary;
import mostek.project.store.ImportStamp;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which corrections of a draft become terms. */
class ConfirmationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Reinigen Sie die Rakel.                | Wyczyść łopatkę.           | Rakel → łopatka
            Reinigen Sie die Walzen.               | Wyczyść cylindry.          | Walze → cylinder
            Reinigen Sie die Rakel.                | Wyczyść szczypce.          | Rakel → szczypce
            Reinigen Sie den Deckel.               | Wyczyść osłony.            | ''
            Das Speichern dauert lange.            | Archiwizacja trwa długo.   | ''
            """)
    void onlyANounThatIsReplacedByItsLikeBecomesATerm(String german, String polish, String terms, @TempDir Path temp) {
        try (Project project = Project.open(Sample.DEVICE_MANUAL.copyIn(temp))) {
            Confirmation learned = Confirmation.of(Fixtures.learning(project), german, polish, ImportStamp.now("test"));

            assertThat(Glossary.Term.listed(learned.terms())).isEqualTo(terms);
            assertThat(Glossary.of(project.items())).containsAll(learned.terms());
        }
    }
}
