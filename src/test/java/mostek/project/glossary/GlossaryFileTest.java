package mostek.project.glossary;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mostek.corpus.Languages;
import mostek.formats.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlossaryFileTest {
    @TempDir
    Path temp;

    private final List<String> warnings = new ArrayList<>();

    private String termsIn(Path file) {
        return Glossary.Term.listed(
                GlossaryFile.read(file, Languages.GERMAN_POLISH, ReadOptions.DETECT, warnings::add));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tbx-phrase-forbidden.tbx               | Düse → dysza
            glossary-weblate-forbidden-flag.tbx    | Brühmeister → Brühmeister, Düse → dysza
            glossary-language-columns-ignored.csv  | Düse → dysza, Kanne → dzbanek, Schlauch → wąż, Sieb → sito
            glossary-omegat-optional-comment.txt   | Düse → dysza, Sieb → sito, Kanne → dzbanek, Schlauch → wąż
            glossary-alternatives-and-remarks.tsv  | Düse → dysza, Sieb → sito, Kanne → dzbanek, Schlauch → wąż, Filter → filtr, Pumpe → pompa, Dichtung → uszczelka, Dichtring → uszczelka
            """)
    void eachToolsGlossaryGivesItsTerms(String file, String terms) {
        assertThat(termsIn(Path.of("src/test/resources/faults", file))).isEqualTo(terms);
    }

    @Test
    void aStatusForbidsPrefersOrKeepsATerm() throws IOException {
        assertThat(termsIn(Files.writeString(temp.resolve("a.csv"), """
                        Deutsch;Polnisch;Status;Forbidden
                        Düse;końcówka;verboten;
                        Düse;dyszka;;
                        Düse;dysza;bevorzugt;FALSE
                        Sieb;cedzak;;TRUE
                        Brühmeister;;nicht übersetzen;
                        """)))
                .isEqualTo("Düse → dysza, Brühmeister → Brühmeister");
        assertThat(warnings)
                .filteredOn(warning -> warning.contains("not to be used"))
                .hasSize(2);
    }

    @Test
    void commasAndBracketsThatBelongToATermStay() throws IOException {
        assertThat(termsIn(Files.writeString(temp.resolve("a.tsv"), """
                        Vorsicht, heiß\tUwaga, gorące
                        Wechsler\turządzenie, które zmienia
                        Sicherung\tbezpiecznik (topikowy)
                        """)))
                .isEqualTo(
                        "Vorsicht, heiß → Uwaga, gorące, Wechsler → urządzenie, które zmienia, Sicherung → bezpiecznik (topikowy)");
    }

    @Test
    void aNoteOrADefinitionIsNoStatus() throws IOException {
        assertThat(termsIn(Files.writeString(temp.resolve("a.tbx"), """
                        <tbx style="dct"><text><body><conceptEntry>
                        <langSec xml:lang="DE-de"><termSec><term>Düse</term></termSec></langSec>
                        <langSec xml:lang="pl-PL">
                        <termSec><term>końcówka</term><min:administrativeStatus>deprecatedTerm-admn-sts</min:administrativeStatus></termSec>
                        <termSec><term>dysza</term><note>Nicht verwenden: rura</note><descripGrp><descrip type="definition">obsolete</descrip></descripGrp></termSec>
                        </langSec></conceptEntry></body></text></tbx>
                        """))).isEqualTo("Düse → dysza");
    }
}
