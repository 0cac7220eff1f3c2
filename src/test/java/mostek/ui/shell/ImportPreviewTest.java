package mostek.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ImportPreviewTest {
    @Test
    void noTextInAnyLanguageSendsTheFormsUserToTheCommandLine() throws IOException {
        assertThat(Files.readAllLines(Path.of("src/main/resources/mostek/texts.txt")))
                .filteredOn(text -> text.matches(".*--[a-z].*"))
                .isNotEmpty()
                .allSatisfy(text -> assertThat(ImportPreview.withoutFlags(text)).doesNotContain("--"));
    }

    @Test
    void theUsersOwnBracketsStay() {
        assertThat(ImportPreview.withoutFlags("Teile (alt --neu).csv: choose the encoding (--encoding)."))
                .isEqualTo("Teile (alt --neu).csv: choose the encoding.");
    }
}
