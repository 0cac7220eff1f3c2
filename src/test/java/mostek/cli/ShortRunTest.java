package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortRunTest {
    private static boolean isShort(String java, String arguments) {
        return ShortRun.is(List.of((java + " " + arguments).split(" ", -1)), List.of(arguments.split(" ", -1)));
    }

    @ParameterizedTest
    @CsvSource({
        "java -jar m.jar, translate p, true",
        "java -Xmx1g -Da=b -jar m.jar, translate p in.txt, true",
        "java -XX:TieredStopAtLevel=1 -jar m.jar, translate p, false",
        "java -agentlib:jdwp -jar m.jar, translate p, false",
        "java -cp m.jar mostek.Main, translate p, false",
        "mostek, translate p, false",
        "java -jar m.jar, translate p /dev/fd/63, false"
    })
    void onlyAPlainStartIsRepeated(String java, String arguments, boolean restarted) {
        assertThat(isShort(java, arguments)).isEqualTo(restarted);
    }

    @Test
    void aLongInputAndACommandThatEditsKeepTheirProcess(@TempDir Path temp) throws IOException {
        Path input = Files.writeString(temp.resolve("long.txt"), "Wort\n".repeat(50_000));
        assertThat(ShortRun.is(
                        List.of("java", "-jar", "m.jar", "translate", input.toString()),
                        List.of("translate", input.toString())))
                .isFalse();
        assertThat(ShortRun.mayBe(List.of("import", "p"))).isFalse();
    }
}
