package mostek.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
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
    void aBinaryFileIsRefused() {
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0, 0, 8, 8})).hasMessageContaining("not a text file");
    }

    @Test
    void anySpacePartsWordsButANonBreakingOneInsideANumber() {
        assertThat(TokenizedText.split(" 10\u00A0000\u00A0Seiten\t  pro Jahr "))
                .containsExactly("10\u00A0000", "Seiten", "pro", "Jahr");
    }
}
