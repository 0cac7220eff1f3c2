package mostek.documents.inline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadBackCheckTest {
    private static EditedText read(String xml) {
        EditedText file = new EditedText("a.xml", xml);
        XmlElement.parse(file).descendants("p").forEach(paragraph -> {
            InlineBuilder content = new InlineBuilder();
            paragraph
                    .content()
                    .forEach(part -> content.add(
                            part instanceof XmlElement code
                                    ? new Inline.Code(CodeKind.MARK, code.whole(), "")
                                    : new Inline.Text(part.toString())));
            file.add(
                    paragraph.contentStart(),
                    paragraph.contentEnd(),
                    new Block(Block.Place.BODY, content.build(), own -> Inline.written(own, XmlElement::escaped)));
        });
        return file;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <d k="1"><p>raz<n i="1"/> dwa</p></d>       |
            <d k="1"><p>raz dwa</p></d>                 | “raz dwa” would not be read
            <d k="1"><p>raz<n i="2"/> dwa</p></d>       | It translates “eins zwei”
            <d k="1"><p>raz<n i="1"/> trzy</p></d>      | would not be read
            <d k="2"><p>raz<n i="1"/> dwa</p></d>       | the markup of a.xml would change
            <d k="1"><p>raz<n i="1"/> dwa</p><p/></d>   | the markup of a.xml would change
            """)
    void aLostCodeOrWordAndAChangeOutsideTheTextAreFound(String output, String fault) {
        EditedText input = read("<d k=\"1\"><p>eins<n i=\"1\"/> zwei</p></d>");
        input.blocks().get(0).translate(passage -> "raz<n1> dwa");

        assertThat(ReadBackCheck.faultOf(input, read(output)).orElse("whole"))
                .contains(Objects.requireNonNullElse(fault, "whole"));
    }
}
