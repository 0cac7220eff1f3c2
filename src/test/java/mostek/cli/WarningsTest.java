package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What `translate` says of translations that may have lost or gained meaning. */
class WarningsTest extends CommandTestBase {
    private static final String ADDS = "Laden Sie den Akku!\n";

    @BeforeEach
    void teachAnUnlinkedWord() throws IOException {
        importFiles(
                "Laden Sie den Akku .\nLaden Sie den Akku sofort auf .\n",
                "Naładuj pusty akumulator .\n".repeat(2),
                "0-0 3-2 4-3\n0-0 3-2 6-3\n");
    }

    @Test
    void theLineAndTheWordAreNamed() {
        Result result = pipe("Akku\n" + ADDS, "translate", project());
        assertThat(result.status()).isZero();
        assertThat(result.out()).endsWith("Naładuj pusty akumulator!\n");
        assertThat(result.err())
                .contains("line 2: “pusty” translates no word of the sentence.")
                .doesNotContain("line 1");
    }

    @Test
    void manyAreCountedUnlessAllAreAskedFor() {
        assertThat(pipe(ADDS.repeat(22), "translate", project()).err())
                .contains("line 20:", "22 of 22 lines")
                .doesNotContain("line 21:");
        assertThat(pipe(ADDS.repeat(22), "translate", project(), "--all-warnings")
                        .err())
                .contains("line 22:");
    }
}
