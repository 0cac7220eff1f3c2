package mostek.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import mostek.formats.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageFilesTest extends DocumentTestBase {
    private static final String DRAFT = "<target state=\"needs-review-translation\">";

    /** Shortens the markup in a table: "[1" and "]" enclose segment 1, and "DRAFT" opens a target that Mostek has filled. */
    private static String xliff(String language, String unit) {
        return "<xliff version=\"1.2\"><file source-language=\"de\" target-language=\"" + language
                + "\"><body><trans-unit id=\"1\">"
                + unit.replaceAll("\\[(\\d)", "<mrk mtype=\"seg\" mid=\"$1\">")
                        .replace("]", "</mrk>")
                        .replace("DRAFT", DRAFT)
                + "</trans-unit></body></file></xliff>";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            <target/> => DRAFTPompa</target>
            <target state="new">Pumpe</target> => DRAFTPompa</target>
            <target>Pumpe</target> => <target>Pumpe</target>
            <target state="new">Pompka</target> => <target state="new">Pompka</target>
            <target state="final"/> => <target state="final"/>
            <target xml:lang="de"/> => <target xml:lang="pl" state="needs-review-translation">Pompa</target>
            """)
    void aTargetIsFilledOnlyIfNobodyHasTranslatedIt(String target, String expected) throws IOException {
        assertThat(translated("a.xlf", xliff("pl", "<source>Pumpe</source>" + target)))
                .isEqualTo(xliff("pl", "<source>Pumpe</source>" + expected));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            <note/> => DRAFT[1Pompa.] [2Zawór.]</target><note/>
            <target>[1Pompka.] [2]</target> => DRAFT[1Pompka.] [2Zawór.]</target>
            <target>[1Pompka.]</target> => DRAFT[1Pompka.] [2Zawór.]</target>
            <target>[2Zaworek.]</target> => DRAFT[1Pompa.] [2Zaworek.]</target>
            <target>[1Pompka.] [2Zaworek.]</target> => <target>[1Pompka.] [2Zaworek.]</target>
            <seg-defs><seg id="1" locked="true"/><seg id="2"/></seg-defs> => DRAFT[1] [2Zawór.]</target><seg-defs><seg id="1" locked="true"/><seg id="2" conf="Draft" origin="mt"/></seg-defs>
            <target>[1Pumpe.] [2Ventil.]</target><seg-defs><seg id="1" origin="source"/></seg-defs> => DRAFT[1Pompa.] [2Ventil.]</target><seg-defs><seg id="1" origin="mt" conf="Draft"/></seg-defs>
            """)
    void theSegmentsOfAUnitAreFilledOneByOne(String target, String expected) throws IOException {
        String source = "<source>Pumpe. Ventil.</source><seg-source>[1Pumpe.] [2Ventil.]</seg-source>";

        assertThat(translated("a.xlf", xliff("pl", source + target))).isEqualTo(xliff("pl", source + expected));
    }

    @Test
    void germanTargetsAreTheTextToTranslate() throws IOException {
        assertThat(translated("a.xlf", xliff("de", "<source>Valve</source><target state=\"final\">Ventil</target>")))
                .isEqualTo(xliff("pl", "<source>Valve</source>DRAFTZawór</target>"));
        assertThat(warnings).anyMatch(warning -> warning.contains("translations were in German"));
    }

    @Test
    void aNewTargetOfXliffTwoIsIndentedLikeItsSource() throws IOException {
        assertThat(translated("a.xlf", """
                <xliff version="2.0" srcLang="de"><file><unit><segment state="initial" subState="x:new">
                  <source xml:space="preserve">Pumpe<ph id="1" subType="xlf:lb"/>Ventil</source>
                </segment><segment state="final"><source>Hilfe</source></segment></unit></file></xliff>
                """)).isEqualTo("""
                <xliff version="2.0" srcLang="de" trgLang="pl"><file><unit><segment state="translated">
                  <source xml:space="preserve">Pumpe<ph id="1" subType="xlf:lb"/>Ventil</source>
                  <target xml:space="preserve">Pompa<ph id="1" subType="xlf:lb"/>Zawór</target>
                </segment><segment state="final"><source>Hilfe</source></segment></unit></file></xliff>
                """);
        assertThat(warnings).anyMatch(warning -> warning.endsWith("stay as they are: “Hilfe”."));
    }

    @Test
    void propertiesObeyTheCommentsThatSkipValues() throws IOException {
        String properties = "#_skip\na=Pumpe\nb=%s\n#_bskip\nc=Pumpe\n#_text\nd=%s\ne=Pumpe\n#_eskip\nf=%s\n";

        assertThat(translated("a.properties", properties.replace("%s", "Pumpe")))
                .isEqualTo(properties.replace("%s", "Pompa"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            a.properties => a=Pumpe¶b=C:\\users => line 2: a backslash and a u
            a.po => msgid "Pumpe"¶msgstr "Pom => line 2: this is no part of a PO entry
            a.xlf => <tmx/> => this is XML, but not XLIFF
            """)
    void aFileThatCannotBeWrittenBackIsRefused(String name, String text, String cause) throws IOException {
        Path file = file(name, text.replace('¶', '\n'));

        assertThatThrownBy(() -> open(file)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }
}
