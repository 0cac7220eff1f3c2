package mostek.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mostek.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslateCommandTest extends CommandTestBase {
    @BeforeEach
    void createProject() {
        Fixtures.project(project(), Fixtures.CABLE, Fixtures.BUTTON);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --show-gaps                                | --show-gaps goes with --engine patterns
        --unfold                                   | --unfold goes with --trace
        --unfold --trace t --engine phrases        | --unfold goes with --trace and --engine chart
        --document a.txt --output b.txt --n-best 2 | --document goes without
        --plain --beam 2                           | --plain takes neither
        --beam 81                                  | --beam runs from 1 to 80
        --engine patterns --threshold 1            | --threshold runs from 2 to 10
        """)
    void optionsThatMakeNoSenseAreWrongUsage(String options, String message) {
        Result result = run(Stream.concat(Stream.of("translate", project()), Stream.of(options.split(" ")))
                .toArray());

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }

    @Test
    void theTraceNeverOverwritesTheText() throws IOException {
        Path text = file("text.txt", Fixtures.UNSEEN);

        assertThat(run("translate", project(), text, "--trace", text).status()).isOne();
        assertThat(text).content(UTF_8).isEqualTo(Fixtures.UNSEEN);
    }

    @Test
    void anOldTraceIsReplacedWhenADashNamesStandardInput() throws IOException {
        Path trace = file("trace.jsonl", "old");

        assertThat(pipe(Fixtures.UNSEEN, "translate", project(), "-", "--trace", trace))
                .isEqualTo(new Result(0, Fixtures.UNSEEN_IN_POLISH + "\n", ""));
        assertThat(trace).content(UTF_8).contains(Fixtures.UNSEEN_IN_POLISH).doesNotStartWith("old");
    }

    @Test
    void linesKeepTheirNumbersAndOrderAcrossBatches() {
        Result result = pipe("Taste\n".repeat(69) + "grüne Taste\n", "translate", project(), "--n-best", "1");

        assertThat(result.out().lines()).hasSize(70).last().asString().startsWith("69 ||| zielony przycisk |||");
    }

    @Test
    void theSeparatorOfAnNBestListIsEscapedInTheText() {
        assertThat(pipe("Taste ||| Taste\n", "translate", project(), "--n-best", "1")
                        .out()
                        .split(" \\|{3} ", -1))
                .hasSize(4);
    }

    @Test
    void theModelIsCachedBeforeTheCommandEnds() {
        Path large = Fixtures.repeated(temp.resolve("large"), List.of(Fixtures.CABLE, Fixtures.BUTTON), 100);

        assertThat(pipe(Fixtures.UNSEEN, "translate", large).out()).isEqualTo(Fixtures.UNSEEN_IN_POLISH + "\n");
        assertThat(large.resolve("cache/model.bin")).isNotEmptyFile();
    }
}
