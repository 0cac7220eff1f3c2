package mostek.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mostek.corpus.Languages;
import mostek.formats.Archive;
import mostek.project.drafts.SourceDocument;
import mostek.project.exchange.Sample;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Documents after public bug reports and the formats' specifications, with the right result for each. */
class DocumentFaultsTest extends CommandTestBase {
    private static final Path FAULTS = Path.of("src/test/resources/faults");
    private static Path manual;

    private String message = "";

    @BeforeAll
    static void copySample(@TempDir Path folder) {
        manual = Sample.DEVICE_MANUAL.copyIn(folder);
    }

    /** The output's text; of an office document, that of its parts. */
    private String translated(Path document) throws IOException {
        Path output = temp.resolve("pl-" + document.getFileName());
        Result result = run("translate", manual, "--document", document, "--output", output);
        message = result.err();
        assertThat(result.status()).as(message).isZero();
        if (!Archive.isZip(output)) {
            return Files.readString(output);
        }
        try (Archive archive = Archive.open(output)) {
            return archive.parts().stream()
                    .map(part -> new String(archive.bytes(part), UTF_8))
                    .collect(joining())
                    .replace(" xml:space=\"preserve\"", "");
        }
    }

    private String translated(String fault) throws IOException {
        return translated(FAULTS.resolve(fault));
    }

    /** Each row has a file, and the parts of its right output with "…" between them. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            symbol-plus-dropped.txt => przycisk „+”.…przycisk + lub przycisk -.…2 + 3 godziny…Drukarka + akumulator
            slash-list-stays-german.txt => pokrywę/wałek/akumulator
            xliff-human-target-lost.xlf => <target state="final">Urządzenie jest wyłączone. Kabel jest czerwony.</target>…<target state="needs-review-translation"><mrk mtype="seg" mid="1">Urządzenie jest wyłączone.</mrk> <mrk mtype="seg" mid="2">Kabel
            xliff-locked-segment.sdlxliff => <target><mrk mtype="seg" mid="1">HUMAN</mrk> <mrk mtype="seg" mid="2"/></target>
            xliff-translate-no-gets-empty-target.xlf => Brühmeister</source></trans-unit>…Utylizacja
            xliff2-mrk-translate-no.xlf => <target>Wyłącz <mrk id="m" translate="no">Drucker</mrk>.</target>
            xliff2-order-matches-protected.xlf => <target order="2">…<target order="1">…<mtc:match ref="#m1"><source>Das Gerät</source><target>Urządzenie</target>
            xliff2-long-comment.xlf => <target>Urządzenie jest wyłączone.</target>
            xliff22-refused.xlf => <target>Urządzenie jest wyłączone.</target>
            xliff-icu-plural-stays-german.xlf => =1 {etykieta} other {<x id="INTERPOLATION"/> etykiet}}</target>
            po-german-msgstr-relabelled-polish.po => Language: pl…msgid "The knife is very sharp."…msgstr "Nóż jest bardzo ostry."
            po-msgid-changed.po => msgid "Strom\u00ADkabel abziehen"…msgid "Das Kabel\u200B/Gerät"
            po-octal-escapes.po => msgstr "Urz\\304\\205dzenie"
            po-long-header-comment.po => Numer64…msgstr[2] "%d kabli"
            properties-choice-stays-german.properties => 1<{0} etykiet}.…one {# etykieta} few {# etykiety} other {# etykiet}}
            properties-doubled-apostrophes.properties => a=Wybierz szablon ''{0}''.
            odt-ampersand-in-field.odt => Müller &amp; Söhne…<text:title>Pielęgnacja &amp; konserwacja
            odt-tabs-and-spaces-lost.odt => Ustawienia<text:tab/>5…<text:s text:c="4"/>Nóż…Akumulator<text:s text:c="6"/>Drukarka
            docx-toc-stays-german.docx => Konfiguracja drukarki…PAGEREF _Toc1…Czyszczenie drukarki…</w:sdt>…Konfiguracja drukarki…Czyszczenie drukarki
            docx-cross-reference-stays-german.docx => REF _Ref1…>Czyszczenie i konserwacja<…>Czyszczenie i konserwacja<…XE "Głowica drukująca"
            docx-numbering-label-stays-german.docx => w:val="Ostrzeżenie %1:"
            docx-tracked-changes.docx => <w:delText>rote</w:delText>…<w:ins w:id="2"…zielony…</w:ins>
            docx-symbol-font-changed.docx => w:hAnsi="Symbol"/></w:rPr><w:t>m</w:t></w:r><w:r><w:t>m…w:hAnsi="Wingdings 3"/></w:rPr><w:t>p</w:t>
            docx-drop-cap.docx => <w:t>D</w:t></w:r></w:p><w:p><w:r><w:t>rukarka jest
            docx-no-break-characters-lost.docx => 50\u00A0mm…AB</w:t><w:noBreakHyphen/><w:t>12
            html-form-values-translated.html => value="Drucker">…value="Akku">…value="Drucker">Drukarka</button>
            html-adjacent-links-merged.html => >Ustawienia</a><a href="b.html">Utylizacja</a>…<button>Drukarka</button><button>Akumulator</button>…"c.html">Pokrywa</a>
            html-mark-and-time.html => <mark>zielony</mark> kabel.…<time>poniedziałku</time>.
            html5-entity-escaped.html => Akumulator ✓ ☆ ☎
            html-other-language-and-notranslate.html => <p lang="en">Die hard fans will not mind.</p>…>Das Messer ist sehr scharf.</p>
            html-script-changed.html => <script>s = s.replace(/\u00AD/g, "");</script>
            html-deep-spans.html => <span><span>…Lampa…</span></span>
            md-reference-links-broken.md => [instrukcję][Anleitung]…][unserer Website]…![Akumulator][Akku]…[Anleitung]: https://example.org/a
            md-heading-anchor-dead.md => [Ładowanie akumulatora](#ładowanie-akumulatora)…## Ładowanie akumulatora
            md-title-merged-with-text.md => ![Ładowanie akumulatora](akku.png "Utylizacja")…[instrukcję](a.md 'Zasady bezpieczeństwa')
            md-table-with-two-dashes.md => |Akumulator|…|--|…|--|--|…|-|-|…|Drukarka|Wałek|
            md-alert-broken.md => > [!WARNING]…> Nóż jest bardzo ostry.
            md-toml-front-matter.md => +++…title = "Laden des Akkus"…draft = false…+++…Nóż
            md-extensions.md => ]({{< ref "a.md" >}})…$a_1 + b_1$…ostry :warning:…=== "Drukarka"…    Nóż jest…- [x] Nóż
            md-escape-at-start.md => \\# …\\- …\\+ …\\> …2026\\. To
            """)
    void eachComesThroughWhole(String fault, String parts) throws IOException {
        assertThat(translated(fault)).containsSubsequence(parts.split("…"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            docx-tracked-changes.docx => their deleted text stays as it is: “rote”
            xliff-locked-segment.sdlxliff => not to be translated stay as they are: “Das Kabel ist rot.”
            properties-choice-stays-german.properties => lack the plural form for 2 to 4 things: “a”
            md-toml-front-matter.md => The front matter stays as it is
            md-heading-anchor-dead.md => now have the anchors of the translated headings
            odt-ampersand-in-field.odt => The document is now marked as Polish
            """)
    void whatStaysOrChangesIsNamed(String fault, String remark) throws IOException {
        translated(fault);

        assertThat(message).contains(remark);
    }

    @ParameterizedTest
    @CsvSource({
        "xliff-english-targets-relabelled-polish.xlf, translations into English",
        "md-deep-quotation.md, line 1: quotations and lists are nested over 200 deep"
    })
    void whatCannotComeThroughIsRefusedForWhatItIs(String fault, String cause) {
        Result result = run("translate", manual, "--document", FAULTS.resolve(fault), "--output", temp.resolve(fault));

        assertThat(result.err()).contains(cause);
        assertThat(temp).isEmptyDirectory();
    }

    @Test
    void aFormSendsWhatItSentAndATemplateKeepsItsSyntax() throws IOException {
        assertThat(translated(file("a.html", """
                        <select name=teil><option>Drucker<option value=2>Akku</select> <input type=submit value=Hilfe>
                        {% if a > b %}<p title=Deckel>Öffnen Sie {{ teil|e("x") }}.</p>{% endif %}<?php if ($a > 1) echo "Deckel"; ?>
                        """)))
                .contains(
                        "<option value=\"Drucker\">Drukarka<option value=2>Akumulator",
                        "value=\"Pomoc\"",
                        "{% if a > b %}<p title=\"Pokrywa\">Otwórz {{ teil|e(\"x\") }}.",
                        "($a > 1) echo \"Deckel\"; ?>");
    }

    @Test
    void aMenuKeyAndANoBreakSpaceSurvive() throws IOException {
        assertThat(translated(file(
                        "a.po", "msgid \"Dru_cker\"\nmsgstr \"\"\n\nmsgid \"Siehe Kapitel\u00A03.\"\nmsgstr \"\"\n")))
                .contains("msgstr \"_Drukarka\"", "rozdział\u00A03.");
    }

    @Test
    void aTranslationThatWouldNotBeReadBackIsNamedAndNothingIsWritten() throws IOException {
        SourceDocument document = new SourceDocument(
                file("a.properties", "a=Öffnen Sie '{0}'.\n"), Languages.GERMAN_POLISH, warning -> {});

        // Two apostrophes would turn the message into one of MessageFormat's, which shows them as one.
        assertThatThrownBy(() -> document.writeTo(temp.resolve("b.properties"), List.of("Otwórz ''{0}''.")))
                .hasMessageContaining("nothing was written")
                .hasMessageContaining("“Otwórz ''{0}''.” would not be read as it was written");
        assertThat(temp.toFile().list()).containsExactly("a.properties");
    }

    @Test
    void aTermKeepsItsFiguresAndSigns() throws IOException {
        Path project = Sample.DEVICE_MANUAL.copyIn(temp);
        run("import", project, "--glossary", FAULTS.resolve("glossary-numbers.tsv"));

        Result result = run("translate", project, FAULTS.resolve("glossary-numbers.txt"));

        assertThat(result.out()).contains("napięcie 230 V.", "rurę 1/2 cala.", "Wybierz CO2.", "język C++.");
        assertThat(result.err()).isEmpty();
    }

    @Test
    void aCatalogueInAnOldEncodingKeepsItsEscapedLetters() throws IOException {
        assertThat(translated(file("a.po", """
                        msgid ""
                        msgstr "Language: pl\\nContent-Type: text/plain; charset=ISO-8859-2\\n"

                        msgid "Ger\\344t"
                        msgstr "Urz\\261dzenie"
                        """))).contains("charset=UTF-8", "msgid \"Gerät\"\nmsgstr \"Urządzenie\"");
    }
}
