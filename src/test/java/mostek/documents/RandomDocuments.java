package mostek.documents;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes documents of each format at random, with formatting, links and words that look like markup. */
final class RandomDocuments {
    private static final List<String> WORDS = List.of(
            "Deckel",
            "öffnen",
            "die",
            "Taste",
            "grün",
            "Sie",
            "und",
            "Walze",
            "nicht",
            "Drucker",
            "5",
            "mm",
            "a<b",
            "R&D",
            "„Start“",
            "(neu)",
            "#",
            "1.",
            "-",
            "*",
            "_x_",
            "[x]",
            "a|b",
            "C:\\neu",
            "$5",
            ">",
            "&amp;",
            "<g1>",
            "Ende.",
            "Achtung!",
            "`",
            "~~",
            "+",
            "=",
            "it's",
            "\"OK\"",
            ":ok:");

    private final Random random;
    private int ids;

    RandomDocuments(long seed) {
        random = new Random(seed);
    }

    /** A stretch of a paragraph: "text", "bold", "italic", "link", "code", "picture", "break" or "note". */
    private record Piece(String kind, String text) {}

    private String words() {
        return Stream.concat(
                        Stream.of(WORDS.get(random.nextInt(10))),
                        random.ints(random.nextInt(4), 0, WORDS.size()).mapToObj(WORDS::get))
                .collect(joining(" "));
    }

    private String paragraph(Function<Piece, String> writer) {
        List<String> kinds =
                List.of("text", "text", "text", "bold", "italic", "link", "code", "picture", "break", "note");
        return Stream.of(
                        Stream.of("text"),
                        random.ints(random.nextInt(6), 0, kinds.size()).mapToObj(kinds::get),
                        Stream.of("text"))
                .flatMap(some -> some)
                .map(kind -> writer.apply(new Piece(kind, words())))
                .collect(joining(writer.apply(new Piece("text", " "))));
    }

    private String several(Supplier<String> one) {
        return Stream.generate(one).limit(2L + random.nextInt(4)).collect(joining());
    }

    private String oneOf(String... forms) {
        return forms[random.nextInt(forms.length)];
    }

    private static String xml(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    String html() {
        Function<Piece, String> inline = piece -> switch (piece.kind) {
            case "bold" -> "<b>" + xml(piece.text) + "</b>";
            case "italic" -> "<em class=x>" + xml(piece.text) + " <u>" + xml(words()) + "</u></em>";
            case "link" -> "<a href='p" + ++ids + ".html' title=\"" + xml(words()) + "\">" + xml(piece.text) + "</a>";
            case "code" -> "<code>" + xml(piece.text) + "</code>";
            case "picture" -> "<img src=p" + ++ids + ".png alt=Bild>";
            case "break" -> "<br>";
            case "note" -> "<!-- Notiz -->";
            default -> xml(piece.text);
        };
        return "<!DOCTYPE html>\n<html lang=de><head><title>" + xml(words())
                + "</title><script>if (a<b) go('Deckel');</script></head><body>\n"
                + several(() -> oneOf(
                                "<p>@</p>\n",
                                "<h2>@</h2>",
                                "<ul><li>@<li>Walze</ul>",
                                "<table><tr><td>@<td>Taste</table>",
                                "<div>@<p>Deckel</div>")
                        .replace("@", paragraph(inline)))
                + "</body></html>\n";
    }

    String markdown() {
        UnaryOperator<String> text = words -> words.replaceAll("\\p{Punct}", "\\\\$0");
        Function<Piece, String> inline = piece -> switch (piece.kind) {
            case "bold" -> oneOf("**@**", "__@__").replace("@", text.apply(piece.text));
            case "italic" -> "*" + text.apply(piece.text) + "*";
            case "link" ->
                oneOf("[@](p" + ++ids + ".md)", "[@](a.md \"Deckel\")", "[@][ref]", "[Hilfe]")
                        .replace("@", text.apply(piece.text));
            case "code" -> "`Taste " + ++ids + "`";
            case "picture" -> "![" + text.apply(piece.text) + "](p.png)";
            case "break" -> "<br>";
            case "note" -> "Deckel[^1]";
            default -> text.apply(piece.text);
        };
        return several(() -> oneOf(
                                        "@",
                                        "## @",
                                        "- @\n- Walze",
                                        "> @\n> Taste  \n> Deckel",
                                        "1. @\n   Drucker",
                                        "| Taste | Walze |\n|-|-|\n| @ | 5 |",
                                        "@\n\n```\nDeckel\n```")
                                .replace("@", paragraph(inline))
                        + "\n\n")
                + "[ref]: r.md\n[Hilfe]: h.md\n\n[^1]: Die Walze.\n";
    }

    String docx() {
        BiFunction<String, String, String> run =
                (format, content) -> "<w:r><w:rPr>" + format + "</w:rPr>" + content + "</w:r>";
        UnaryOperator<String> text = words -> "<w:t xml:space=\"preserve\">" + xml(words) + "</w:t>";
        Function<Piece, String> inline = piece -> switch (piece.kind) {
            case "bold" -> run.apply("<w:b/>", text.apply(piece.text));
            case "italic" ->
                "<w:bookmarkStart w:id=\"" + ++ids + "\"/>" + run.apply("<w:i/>", text.apply(piece.text))
                        + "<w:bookmarkEnd w:id=\"" + ids + "\"/>";
            case "link" ->
                "<w:hyperlink w:anchor=\"a" + ++ids + "\">" + run.apply("<w:u/>", text.apply(piece.text))
                        + "</w:hyperlink>";
            case "code" ->
                run.apply("", "<w:fldChar w:fldCharType=\"begin\"/>")
                        + run.apply("", "<w:instrText>REF a</w:instrText>")
                        + run.apply("", "<w:fldChar w:fldCharType=\"separate\"/>" + text.apply(piece.text))
                        + run.apply("", "<w:fldChar w:fldCharType=\"end\"/>");
            case "picture" ->
                run.apply(
                        "",
                        "<w:pict><w:txbxContent><w:p>" + run.apply("", text.apply(piece.text))
                                + "</w:p></w:txbxContent></w:pict>");
            case "break" -> run.apply("", oneOf("<w:br/>", "<w:tab/>"));
            case "note" -> run.apply("<w:vertAlign/>", "<w:footnoteReference w:id=\"" + ++ids + "\"/>");
            default -> run.apply("", text.apply(piece.text));
        };
        return "<w:document xmlns:w=\"w\"><w:body>"
                + several(() -> oneOf(
                                "<w:p>@</w:p>",
                                "<w:p><w:pPr><w:jc/></w:pPr>@</w:p>",
                                "<w:tbl><w:tr><w:tc><w:p>@</w:p></w:tc></w:tr></w:tbl>")
                        .replace("@", paragraph(inline)))
                + "</w:body></w:document>";
    }

    String odt() {
        Function<Piece, String> inline = piece -> switch (piece.kind) {
            case "bold", "italic" ->
                "<text:span text:style-name=\"" + piece.kind + "\">" + xml(piece.text) + "</text:span>";
            case "link" -> "<text:a href=\"a" + ++ids + "\">" + xml(piece.text) + "</text:a>";
            case "code" -> "<text:author-name>" + xml(piece.text) + "</text:author-name>";
            case "picture" -> "<text:bookmark text:name=\"b" + ++ids + "\"/>";
            case "break" -> oneOf("<text:line-break/>", "<text:tab/>", "<text:s text:c=\"3\"/>");
            case "note" ->
                "<text:note><text:note-body><text:p>" + xml(piece.text) + "</text:p></text:note-body></text:note>";
            default -> xml(piece.text);
        };
        return "<office:document-content xmlns:office=\"o\" xmlns:text=\"t\"><office:body><office:text>"
                + several(() -> oneOf(
                                "<text:p>@</text:p>",
                                "<text:h>@</text:h>",
                                "<text:list><text:list-item><text:p>@</text:p></text:list-item></text:list>")
                        .replace("@", paragraph(inline)))
                + "</office:text></office:body></office:document-content>";
    }

    String xliff(boolean isSecond) {
        Function<Piece, String> inline = piece -> switch (piece.kind) {
            case "bold", "link" ->
                (isSecond ? "<pc id=\"#\">@</pc>" : "<g id=\"#\">@</g>")
                        .replace("#", "i" + ++ids)
                        .replace("@", xml(piece.text));
            case "italic" ->
                (isSecond ? "<sc id=\"#\"/>@<ec startRef=\"#\"/>" : "<bpt id=\"#\">{</bpt>@<ept id=\"#\">}</ept>")
                        .replace("#", "i" + ++ids)
                        .replace("@", xml(piece.text));
            case "text" -> xml(piece.text);
            default -> (isSecond ? "<ph id=\"i" : "<x id=\"i") + ++ids + "\"/>";
        };
        Supplier<String> texts =
                () -> "<source>" + paragraph(inline) + "</source>" + oneOf("", "<target/>", "<target></target>");
        return isSecond
                ? "<xliff version=\"2.0\" srcLang=\"de\"><file id=\"f\">"
                        + several(() -> "<unit id=\"u" + ++ids + "\"><segment>" + texts.get() + "</segment></unit>")
                        + "</file></xliff>"
                : "<xliff version=\"1.2\"><file source-language=\"de\"><body>"
                        + several(() -> "<trans-unit id=\"u" + ++ids + "\">" + texts.get() + "</trans-unit>")
                        + "</body></file></xliff>";
    }

    /** The text of a message, which may have several lines. */
    String message() {
        return paragraph(piece -> piece.kind.equals("break")
                ? "\n"
                : piece.kind.equals("code") ? "{" + random.nextInt(3) + "}" : piece.text);
    }

    String text() {
        return several(() -> oneOf("", "  ", "\t") + paragraph(Piece::text) + ".\n\n");
    }
}
