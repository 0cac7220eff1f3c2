package mostek.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, "¶" stands for a line feed. */
class WebDocumentsTest extends DocumentTestBase {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            <p translate=no>Pumpe <span translate=yes>Ventil</span></p> => <p translate=no>Pumpe <span translate=yes>Zawór</span></p>
            <p lang=en>Pumpe or <b lang=de>Ventil</b> Bild</p> => <p lang=en>Pumpe or <b lang=pl>Zawór</b> Bild</p>
            <div translate=no><p>Pumpe</p><p translate=yes>Ventil</p></div> => <div translate=no><p>Pumpe</p><p translate=yes>Zawór</p></div>
            <p>Pumpe <b class=notranslate>Ventil</b></p> => <p>Pompa <b class=notranslate>Ventil</b></p>
            <p lang=de-AT>Pumpe</p><p lang=nl>Ventil</p> => <p lang=pl>Pompa</p><p lang=nl>Ventil</p>
            <p>Pumpe <!-- Ventil --> und Schlauch</p> => <p>Pompa <!-- Ventil --> i Wąż</p>
            <pre>Pumpe</pre><textarea>Ventil</textarea> => <pre>Pumpe</pre><textarea>Ventil</textarea>
            <p>Pumpe <svg><text>Ventil</text></svg></p> => <p>Pompa <svg><text>Ventil</text></svg></p>
            <input value=Pumpe placeholder=Ventil disabled> => <input value=Pumpe placeholder="Zawór" disabled>
            <img alt="Pumpe.png" title='Pumpe'> => <img alt="Pumpe.png" title='Pompa'>
            <p><b>Pumpe <i>und</b> Ventil</i></p> => <p><b>Pompa <i>i</b> Zawór</i></p>
            <ul><li>Pumpe<li><span>Ventil</ul> => <ul><li>Pompa<li><span>Zawór</ul>
            """)
    void htmlChangesOnlyWhereAReaderSeesGerman(String html, String expected) throws IOException {
        assertThat(translated("a.html", html)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            <html><head><title>Pumpe</title> => <html lang="pl"><head><meta charset="UTF-8"/><title>Pompa</title>
            <html lang=en translate=no><p>Pumpe => <html lang=pl translate=no><meta charset="UTF-8"/><p>Pompa
            <meta charset=latin1><meta name=description content="Pumpe"> => <meta charset=UTF-8><meta name=description content="Pompa">
            <meta http-equiv=Content-Language content=de> => <meta http-equiv=Content-Language content=pl>
            <?xml version="1.0" encoding="ISO-8859-1"?><p>Ventil</p> => <?xml version="1.0" encoding="UTF-8"?><p>Zawór</p>
            """)
    void aPageDeclaresItsNewLanguageAndEncoding(String html, String expected) throws IOException {
        assertThat(translated("a.html", html)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            <div title="Hilfe">¶Pumpe <b>und</b> Ventil¶</div>¶¶Schlauch => <div title="Pomoc">¶Pompa <b>i</b> Zawór¶</div>¶¶Wąż
            Pumpe¶¶<details><summary>Hilfe</summary></details> => Pompa¶¶<details><summary>Pomoc</summary></details>
            Pumpe <img src="Bild.png" alt="Bild"> Ventil<br>Schlauch => Pompa <img src="Bild.png" alt="Rysunek"> Zawór<br>Wąż
            Pumpe <kbd>Hilfe</kbd> <span translate="no">Ventil</span> => Pompa <kbd>Hilfe</kbd> <span translate="no">Ventil</span>
            Pumpe <!-- Hilfe --> Ventil => Pompa <!-- Hilfe --> Zawór
            > <div>¶> Pumpe¶> </div>¶¶Ventil => > <div>¶> Pumpe¶> </div>¶¶Zawór
            | Pumpe | |¶|---|---|¶| | Ventil | => | Pompa | |¶|---|---|¶| | Zawór |
            ---¶lang: de¶title: Pumpe¶---¶Pumpe => ---¶lang: pl¶title: Pumpe¶---¶Pompa
            [Hilfe](a.md#hilfe) und [Bild](#50%) => [Pomoc](a.md#hilfe) i [Rysunek](#50%)
            """)
    void markdownKeepsItsHtmlAndItsStructure(String markdown, String expected) throws IOException {
        assertThat(translated("a.md", markdown.replace('¶', '\n'))).isEqualTo(expected.replace('¶', '\n'));
    }

    @Test
    void theTagThatOpensABlockOfHtmlCannotMove() throws IOException {
        assertThat(passagesOf(file("a.md", "Hilfe\n\n<b>\nPumpe</b> läuft\n")))
                .map(String::strip)
                .containsExactly("Hilfe", "Pumpe<n1> läuft");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            Pumpe => 1. pompa => 1\\. pompa
            Pumpe => 2*3 i a_b i _c => 2\\*3 i a_b i \\_c
            Pumpe => od 5$ do 9$ => od 5\\$ do 9\\$
            Pumpe => klawisz [OK] i <Esc> => klawisz [OK] i \\<Esc>
            Pumpe¶¶[ok]: a.md => klawisz [OK] raz => klawisz \\[OK\\] raz¶¶[ok]: a.md
            Pumpe => znak :smile: => znak \\:smile:
            ## Pumpe => Pompa # => ## Pompa \\#
            | Pumpe |¶|---| => wł.|wył. => | wł.\\|wył. |¶|---|
            Zur [Hilfe](a.md) => Uwaga!<g1>Pomoc</g1> => Uwaga\\![Pomoc](a.md)
            Die **Pumpe** => <g1>„Pompa”</g1>x => <strong>„Pompa”</strong>x
            Die _Pumpe_ => <g1>Pomp</g1>ka => <em>Pomp</em>ka
            **Pumpe** und **Ventil** => <g1>Elektro</g1><g2>zawór</g2> działa => **Elektrozawór** działa
            > Pumpe¶> und Ventil => Pompa¶- zawór => > Pompa¶> \\- zawór
            Pumpe\\¶Ventil => Pompa i zawór<br id="1"/> => Pompa i zawór<br>
            """)
    void aTranslationNeverBecomesMarkdownSyntax(String markdown, String translation, String expected)
            throws IOException {
        assertThat(translated("a.md", markdown.replace('¶', '\n'), any -> translation.replace('¶', '\n')))
                .isEqualTo(expected.replace('¶', '\n'));
    }
}
