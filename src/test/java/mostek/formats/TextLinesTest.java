package mostek.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextLinesTest {
    private static final String TEXT = "Grüße für Straße\nZażółć gęślą jaźń\n";

    private static List<String> read(byte[] bytes) {
        try (TextLines lines = new TextLines("input", new ByteArrayInputStream(bytes), warning -> {})) {
            return lines.remaining().toList();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-8",
                "UTF-16",
                "UTF-16LE",
                "UTF-16BE",
                "x-UTF-16LE-BOM",
                "X-UTF-32LE-BOM",
                "windows-1250",
                "ISO-8859-2"
            })
    void everyCommonEncodingGivesTheSameText(String encoding) {
        assertThat(read(TEXT.getBytes(Charset.forName(encoding))))
                .isEqualTo(TEXT.lines().toList());
    }

    @Test
    void marksLineEndsAndInvisibleCharactersMakeNoDifference() {
        for (String variant : List.of(
                "\uFEFF" + TEXT,
                TEXT.replace("\n", "\r\n"),
                TEXT.replace("\n", "\r"),
                TEXT.strip(),
                TEXT.replace("für", "\033[1;32mfür\033[0m"),
                TEXT.replace("Str", "S\u00ADt\u200Br"),
                Normalizer.normalize(TEXT, Normalizer.Form.NFD))) {
            assertThat(read(variant.getBytes(UTF_8))).isEqualTo(TEXT.lines().toList());
        }
    }

    @Test
    void aLineInAnotherEncodingIsNamed() {
        ByteArrayOutputStream mixed = new ByteArrayOutputStream();
        mixed.writeBytes(TEXT.getBytes(UTF_8));
        mixed.writeBytes("Tür".getBytes(StandardCharsets.ISO_8859_1));

        assertThatThrownBy(() -> read(mixed.toByteArray()))
                .hasMessageStartingWith("input, line 3: this line is not UTF-8");
    }

    @Test
    void aDeclaredEncodingBeatsTheGuess() {
        String xml = "<?xml version='1.0' encoding='ISO-8859-1'?><a>5 m³, £3</a>";

        assertThat(read(xml.getBytes(StandardCharsets.ISO_8859_1))).containsExactly(xml);
    }

    @Test
    void aReplacementCharacterAndAJoinedEmojiAreOrdinaryText() {
        String text = "Tür \uFFFD \uD83D\uDC69\u200D\uD83D\uDD27";

        assertThat(read((text + " Pum\u200Dpe").getBytes(UTF_8))).containsExactly(text + " Pumpe");
    }

    @Test
    void aPipeGetsItsLinesWithoutWaitingForMore() throws IOException {
        try (PipedOutputStream sender = new PipedOutputStream();
                PipedInputStream pipe = new PipedInputStream(sender)) {
            sender.write("eins\r\nzwei\r\n".getBytes(UTF_8));
            TextLines lines = new TextLines("pipe", pipe, warning -> {});

            assertThat(assertTimeoutPreemptively(Duration.ofSeconds(20), () -> lines.nextBatch(10)))
                    .containsExactly("eins", "zwei");
        }
    }

    @Test
    void aNullByteAndAnEndlessLineAreRefusedAtTheirLine() {
        assertThatThrownBy(() -> read("Pumpe\nVentil\0zu".getBytes(UTF_8)))
                .hasMessageStartingWith("input, line 2: this is not a text file");
        assertThatThrownBy(() -> read(("Pumpe\n" + "a".repeat(2_000_000)).getBytes(UTF_8)))
                .hasMessageStartingWith("input, line 2: the line has over a million characters");
    }

    @Test
    void aBinaryFileIsRefused() {
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0, 0, 8, 8})).hasMessageContaining("not a text file");
    }

    @Test
    void anySpacePartsWordsButANonBreakingOneInsideANumber() {
        assertThat(TokenizedText.split(" 10\u00A0000\u00A0Seiten\t  pro Jahr "))
                .containsExactly("10\u00A0000", "Seiten", "pro", "Jahr");
    }
}
