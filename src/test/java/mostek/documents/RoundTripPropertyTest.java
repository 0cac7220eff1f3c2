package mostek.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jsoup.parser.Parser.xmlParser;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mostek.corpus.Languages;
import mostek.formats.tables.Gettext;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * With a translator that returns its input, a document comes back the same to a reader that knows nothing of Mostek's. With one that reverses
 * the words, it has the same structure. {@code -Dseeds} sets the number of documents of each format.
 */
class RoundTripPropertyTest {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), FootnotesExtension.create(), StrikethroughExtension.create());

    /** Runs are cut and joined, and what their properties say is compared letter by letter. */
    private static final String RUNS = "w:r, w:t, w:rPr, w:rPr *".replace(':', '|');

    @TempDir
    Path temp;

    private static LongStream seeds() {
        return LongStream.range(0, Integer.getInteger("seeds", 40));
    }

    private Path written(Path input, UnaryOperator<String> translator) throws IOException {
        Path output = temp.resolve("out-" + input.getFileName());
        Document.open(input, Languages.GERMAN_POLISH, warning -> {})
                .writeTo(output, passage -> translator.apply(passage.text()));
        return output;
    }

    private interface Reader {
        Element read(Path file) throws IOException;
    }

    private void assertComesThrough(Path input, Reader before, Reader after) throws IOException {
        Element original = before.read(input);
        assertThat(lettersOf(after.read(written(input, text -> text))))
                .as(original.html())
                .isEqualTo(lettersOf(original));
        Element reversed = after.read(written(input, WordReverser::reversed));
        assertThat(structureOf(reversed)).as(original.html()).isEqualTo(structureOf(original));
        assertThat(reversed.text().replaceAll("\\s", "").split(""))
                .containsExactlyInAnyOrder(original.text().replaceAll("\\s", "").split(""));
    }

    /** Each letter with the elements round it and the look of its run, and each element that is empty. */
    private static List<String> lettersOf(Element root) {
        List<String> letters = new ArrayList<>();
        root.forEachNode(node -> {
            if (node instanceof TextNode text) {
                Element parent = requireNonNull(text.parent());
                String place = Stream.concat(Stream.of(parent), parent.parents().stream())
                                .map(Element::tagName)
                                .filter(name -> !name.matches("source|target"))
                                .sorted()
                                .toList()
                        + parent.parents().stream()
                                .limit(1)
                                .map(run -> run.select("> w|rPr").html())
                                .collect(joining());
                text.getWholeText().replaceAll("\\s", "").chars().forEach(letter -> letters.add((char) letter + place));
            } else if (node instanceof Element element
                    && element.childNodeSize() == 0
                    && !element.is(RUNS + ", meta")) {
                letters.add(element.outerHtml());
            }
        });
        return letters;
    }

    /** Each element with the attributes that are no text, and with the block that holds it. Emphasis counts by the letters that it covers. */
    private static List<String> structureOf(Element root) {
        return Stream.concat(
                        root.getAllElements().stream()
                                .skip(1)
                                .filter(element ->
                                        !element.is(RUNS + ", meta, strong, em:not([class]), source, target"))
                                .map(element -> element.tagName()
                                        + element.attributes().asList().stream()
                                                .filter(attribute -> !attribute
                                                                .getKey()
                                                                .matches("title|alt|lang|.*footnote.*|aria-label")
                                                        && !attribute.getValue().contains("fnref"))
                                                .toList()
                                        + (element.is("code, script, text|author-name") ? element.html() : "")
                                        + element.parents().stream()
                                                .filter(parent ->
                                                        parent.is("p, li, td, th, h2, blockquote, w|p, w|tc, text|p"))
                                                .map(Element::tagName)
                                                .toList()),
                        Stream.of("strong", "em", "w|r:has(> w|rPr > w|b)", "w|r:has(> w|rPr > w|i)")
                                .map(look -> look
                                        + root.select(look)
                                                .text()
                                                .replaceAll("\\s", "")
                                                .length()))
                .sorted()
                .toList();
    }

    @Test
    void html() throws IOException {
        for (long seed : seeds().toArray()) {
            Reader reader = file -> Jsoup.parse(Files.readString(file));
            assertComesThrough(
                    Files.writeString(temp.resolve("a.html"), new RandomDocuments(seed).html()), reader, reader);
        }
    }

    @Test
    void markdown() throws IOException {
        for (long seed : seeds().toArray()) {
            Reader reader = file -> Jsoup.parse(HtmlRenderer.builder()
                    .extensions(EXTENSIONS)
                    .build()
                    .render(Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(file))));
            assertComesThrough(
                    Files.writeString(temp.resolve("a.md"), new RandomDocuments(seed).markdown()), reader, reader);
        }
    }

    @ParameterizedTest
    @CsvSource({"docx-drop-cap.docx, word/document.xml", "odt-tabs-and-spaces-lost.odt, content.xml"})
    void officeDocuments(String model, String part) throws IOException {
        for (long seed : seeds().toArray()) {
            Path input = Files.copy(
                    Path.of("src/test/resources/faults", model),
                    temp.resolve(model),
                    StandardCopyOption.REPLACE_EXISTING);
            try (FileSystem zip = FileSystems.newFileSystem(input)) {
                Files.writeString(
                        zip.getPath(part),
                        model.endsWith("docx") ? new RandomDocuments(seed).docx() : new RandomDocuments(seed).odt());
            }
            Reader reader = file -> {
                try (FileSystem zip = FileSystems.newFileSystem(file)) {
                    return Jsoup.parse(Files.readString(zip.getPath(part)).replace("<text:s/>", " "), xmlParser());
                }
            };
            assertComesThrough(input, reader, reader);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void xliff(boolean isSecond) throws IOException {
        Function<String, Reader> side = name -> file -> new Element("all")
                .appendChildren(Jsoup.parse(Files.readString(file), xmlParser()).select(name).stream()
                        .map(own -> own.clearAttributes())
                        .toList());
        for (long seed : seeds().toArray()) {
            Path input = Files.writeString(temp.resolve("a.xlf"), new RandomDocuments(seed).xliff(isSecond));
            assertComesThrough(input, side.apply("source"), side.apply("target"));
            assertThat(side.apply("source")
                            .read(written(input, WordReverser::reversed))
                            .html())
                    .isEqualTo(side.apply("source").read(input).html());
        }
    }

    private static List<String> wordsAndLines(String message) {
        return Stream.of(message.replace("\n", " ¶ ").strip().split(" +"))
                .sorted()
                .toList();
    }

    @Test
    void properties() throws IOException {
        for (long seed : seeds().toArray()) {
            String message = "{0} " + new RandomDocuments(seed).message().replace("'", "''");
            Properties original = new Properties();
            original.put("ein Schlüssel", message);
            StringWriter text = new StringWriter();
            original.store(text, "Bemerkung");
            Path input = Files.writeString(temp.resolve("a.properties"), text.toString());
            Properties same = new Properties();
            same.load(new StringReader(Files.readString(written(input, own -> own))));
            Properties reversed = new Properties();
            reversed.load(new StringReader(Files.readString(written(input, WordReverser::reversed))));

            assertThat(same).isEqualTo(original);
            assertThat(wordsAndLines(MessageFormat.format(reversed.getProperty("ein Schlüssel"), "a", "b", "c")))
                    .isEqualTo(wordsAndLines(MessageFormat.format(message, "a", "b", "c")));
        }
    }

    @Test
    void po() throws IOException {
        for (long seed : seeds().toArray()) {
            String id = "\""
                    + new RandomDocuments(seed)
                            .message()
                            .replaceAll("[\\\\\"]", "\\\\$0")
                            .replace("\n", "\\n") + "\"";
            String entry = "#: a.c:1\n@msgid " + id + "\nmsgstr ";
            Path input = Files.writeString(temp.resolve("a.po"), entry.replace("@", "") + "\"\"\n");
            UnaryOperator<String> translation = file -> file.substring(
                            file.indexOf(entry.replace("@", "#, fuzzy\n")) + entry.length() + "#, fuzzy".length())
                    .replace("\"\n\"", "")
                    .strip();

            assertThat(translation.apply(Files.readString(written(input, own -> own))))
                    .isEqualTo(id);
            assertThat(wordsAndLines(Gettext.unescaped(
                            translation
                                    .apply(Files.readString(written(input, WordReverser::reversed)))
                                    .replaceAll("^\"|\"$", ""),
                            UTF_8)))
                    .isEqualTo(wordsAndLines(Gettext.unescaped(id.substring(1, id.length() - 1), UTF_8)));
        }
    }

    @Test
    void plainText() throws IOException {
        for (long seed : seeds().toArray()) {
            String text = new RandomDocuments(seed).text().replace("\n", seed % 2 == 0 ? "\n" : "\r\n");
            Path input = Files.writeString(temp.resolve("a.txt"), text);

            assertThat(written(input, own -> own)).hasBinaryContent(text.getBytes(UTF_8));
            assertThat(Files.readString(written(input, WordReverser::reversed))
                            .replaceAll("(?m)^([ \\t]*)\\S.*", "$1…"))
                    .isEqualTo(text.replaceAll("(?m)^([ \\t]*)\\S.*", "$1…"));
        }
    }
}
