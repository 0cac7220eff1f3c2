package mostek.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tags that a translator sees in place of markup, and what becomes of them when a translation mistreats them. */
class InlineTagsTest extends DocumentTestBase {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            Die <b>Pumpe</b> läuft. => Die <g1>Pumpe</g1> läuft.
            Die<b> Pumpe </b>läuft. => Die <g1>Pumpe</g1> läuft.
            Die <a href=a><b>Pumpe</b></a> läuft. => Die <g1>Pumpe</g1> läuft.
            <b><i>Die Pumpe läuft.</i></b> => Die Pumpe läuft.
            Die<u> </u>Pumpe läuft. => Die <n1>Pumpe läuft.
            Tippen Sie <kbd>stop</kbd> ein. => Tippen Sie <c1>stop</c1> ein.
            Drücken Sie <img src=a> kurz. => Drücken Sie <x1/> kurz.
            Drücken Sie <a href=a><img src=a></a> kurz. => Drücken Sie <x1/> kurz.
            <img src=a> blinkt rot. => <x1/> blinkt rot.
            <img src=a> Die Pumpe läuft. => <n1> Die Pumpe läuft.
            Die Pumpe<sup>2</sup> läuft. => Die Pumpe<n1> läuft.
            Nur H<sub>2</sub>O einfüllen. => Nur <c1>H2O</c1> einfüllen.
            Pumpe aus,<br>Ventil zu. => Pumpe aus,<br id="1"/>Ventil zu.
            Ein &lt;g1&gt; ist <b>Text</b>. => Ein <g1> ist <g2>Text</g2>.
            """)
    void markupIsShownAsShortTags(String html, String passage) throws IOException {
        assertThat(passagesOf(file("a.html", "<p>" + html + "</p>"))).containsExactly(passage);
    }

    /** The passage is {@code Die <g1>Pumpe</g1> und <g2>das <x3/> Ventil</g2>.} */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            <g2>Zawór <x3/></g2> i <g1>pompa</g1>. => <i>Zawór <img src=a></i> i <b>pompa</b>.
            <g1>Pompa</g1> i <g2>zawór</g2>. => <b>Pompa</b> i <i>zawór</i>.<img src=a>
            Pompa i <g2><x3/> zawór</g2>. => Pompa i <i><img src=a> zawór</i>.<b></b>
            <g1>Pompa</g1> i <g2><x3/> zawór. => <b>Pompa</b> i <i><img src=a> zawór.</i>
            <g1>Pompa <g2>i</g1> zawór</g2> <x3/>. => <b>Pompa </b><i>i zawór</i> <img src=a>.
            <g1>Pompa</g1> <x3/> <x3/> <g2>i</g2> <g1>zawór</g1>. => <b>Pompa</b> <img src=a>  <i>i</i> zawór.
            <g1>Pompa</g1> <x3/> <g2>i</g2> <x9/> <x1/>. => <b>Pompa</b> <img src=a> <i>i</i> &lt;x9/&gt; &lt;x1/&gt;.
            """)
    void eachCodeComesBackOnceAndWellNested(String translation, String html) throws IOException {
        assertThat(translated(
                        "a.html", "<p>Die <b>Pumpe</b> und <i>das <img src=a> Ventil</i>.</p>", any -> translation))
                .isEqualTo("<p>" + html + "</p>");
    }

    @Test
    void programCodeComesBackAsItWasWhateverTheTranslationMadeOfIt() throws IOException {
        assertThat(translated("a.html", "<p>Pumpe <code>Ventil &lt; 3</code></p>"))
                .isEqualTo("<p>Pompa <code>Ventil &lt; 3</code></p>");
    }

    @Test
    void anEmptyTranslationLeavesItsCellInPlace() throws IOException {
        assertThat(translated("a.html", "<table><tr><td>Pumpe</td></tr></table>", any -> ""))
                .isEqualTo("<table><tr><td>&#160;</td></tr></table>");
    }
}
