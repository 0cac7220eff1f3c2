package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import mostek.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TryCommandTest extends CommandTestBase {
    @BeforeEach
    void importPairs() throws IOException {
        run("import", project(), file("pairs.tsv", """
                Öffnen Sie den Deckel.\tOtwórz klapę.
                Reinigen Sie den Deckel.\tWyczyść pokrywę.
                Schließen Sie den Deckel.\tZamknij pokrywę.
                Prüfen Sie den Deckel.\tSprawdź pokrywę.
                Schalten Sie den Drucker aus.\tWyłącz drukarkę.
                """));
        run("align", project());
    }

    @Test
    void aTermIsTriedOnEachPairWithoutItselfAndNothingIsStored() throws IOException {
        Map<String, String> before = Fixtures.contents(project());
        List<String> lines = run(
                        "try", project(), "--term", "Deckel", "klapa", "--for", file("new.txt", "Der Deckel fehlt.\n"))
                .out()
                .lines()
                .toList();
        assertThat(lines.subList(0, 3)).containsExactly("better 1", "worse 3", "same 0");
        assertThat(lines)
                .hasSize(8)
                .contains(
                        "better\tpair 1\tÖffnen Sie den Deckel.\tOtwórz pokrywę.\tOtwórz klapę.\tOtwórz klapę.",
                        "changed\trow\tDer Deckel fehlt.\tPokrywy brakuje.\tKlapy brakuje.\t");
        assertThat(Fixtures.contents(project())).isEqualTo(before);
    }

    @Test
    void aRuleIsTriedByItsId() throws IOException {
        String id = json(run("rules", project(), "--minimal", "--format", "jsonl")
                        .out())
                .stream()
                .filter(rule -> rule.path("output").toString().equals("[\"pokrywę\"]"))
                .findFirst()
                .orElseThrow()
                .path("id")
                .asText();
        assertThat(run("try", project(), "--reject", id).out()).startsWith("better 0\nworse 4\nsame 0\n");
        assertThat(run("try", project(), "--prefer", id).out()).isEqualTo("better 0\nworse 0\nsame 4\n");
    }

    @Test
    void wrongUsageAndWhatIsNoRuleAreRefused() {
        assertThat(run("try", project()).status()).isEqualTo(2);
        assertThat(run("try", project(), "--reject", "nothing").err()).contains("no listed rule has the id nothing");
        assertThat(run("try", project(), "--term", "Deckel [1]", "klapa").err())
                .contains("Each slot must stand once on each side");
        assertThat(run("try", project(), "--term", "warten auf [1]", "czekać na [1 akkusativ]")
                        .err())
                .contains("A slot's case is one of")
                .contains("accusative");
    }
}
