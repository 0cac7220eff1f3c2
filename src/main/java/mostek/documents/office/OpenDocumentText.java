package mostek.documents.office;

import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.corpus.Languages;
import mostek.documents.inline.Block;
import mostek.documents.inline.CodeKind;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.EditedText;
import mostek.documents.inline.Inline;
import mostek.documents.inline.InlineBuilder;
import mostek.documents.inline.SpanKind;
import mostek.documents.inline.XmlElement;

/** Finds the text in the parts of an odt, and marks them as being in the target language. */
public final class OpenDocumentText {
    private static final Pattern PART = Pattern.compile("(styles|meta|(.*/)?content)\\.xml");
    private static final Pattern RANGE = Pattern.compile("(.+)-(start|end)");
    private static final Pattern MARK =
            Pattern.compile("note|bookmark|annotation.*|soft-page-break|.*-mark|change|number");

    /**
     * Fields that repeat other text of the document, such as a heading. Each is a passage of its own, so that it gets
     * the same translation.
     */
    private static final Set<String> REPEATS_TEXT = Set.of(
            "bookmark-ref",
            "reference-ref",
            "sequence-ref",
            "chapter",
            "title",
            "subject",
            "placeholder",
            "text-input");

    private final Locale language;
    private final DocumentWarnings warnings;
    private final Set<String> codeStyles = new HashSet<>();
    private final Set<String> symbolStyles = new HashSet<>();

    /**
     * Whether the paragraph so far is empty or ends in a space. ODF ignores white space there, unless it is a
     * {@code text:s}.
     */
    private boolean afterSpace;

    public OpenDocumentText(Languages languages, DocumentWarnings warnings) {
        language = languages.targetLocale();
        this.warnings = warnings;
    }

    /** The archive's parts that hold text, with the styles first, since the others refer to them. */
    public static List<String> partsToRead(List<String> parts) {
        return parts.stream()
                .filter(PART.asMatchPredicate())
                .sorted(Comparator.comparing((String part) -> !part.equals("styles.xml"))
                        .thenComparing(part -> !part.equals("content.xml")))
                .toList();
    }

    public void read(EditedText part) {
        XmlElement root = XmlElement.parse(part);
        // Each part numbers its automatic styles anew.
        Stream.of(codeStyles, symbolStyles).forEach(names -> names.removeIf(name -> matches(name, "[PT]\\d+")));
        root.descendants("style").forEach(this::classifyStyle);
        visit(root, Block.Place.ASIDE);
    }

    private void classifyStyle(XmlElement style) {
        String name = style.attribute("name");
        String parent = style.attribute("parent-style-name");
        String font = style.attribute("family").equals("text")
                ? style.child("text-properties")
                        .map(text -> text.attribute("font-name") + text.attribute("font-family"))
                        .orElse("")
                : "";
        if (Typefaces.isCodeStyle((name + " " + parent).replace("_20_", " "))
                || codeStyles.contains(parent)
                || Typefaces.isMonospaced(font)) {
            codeStyles.add(name);
        } else if (Typefaces.isSymbols(font)) {
            symbolStyles.add(name);
        }
    }

    private void visit(XmlElement element, Block.Place around) {
        Block.Place place = around;
        switch (element.name()) {
            case "body" -> place = element.child("text").isPresent() ? Block.Place.BODY : place;
            case "p", "h" -> readParagraph(element, place);
            case "annotation" -> {
                element.children().stream()
                        .filter(part -> part.name().equals("p"))
                        .forEach(text -> warnings.addUntranslated(tr("Comments stay as they are"), text.text()));
                return;
            }
            case "tracked-changes" -> {
                element.descendants("p")
                        .forEach(text -> warnings.addUntranslated(
                                tr("Tracked changes are kept, and their deleted text stays as it is"), text.text()));
                return;
            }
            case "note", "frame", "custom-shape" -> place = place == Block.Place.BODY ? Block.Place.NOTE : place;
            case "title",
                    "desc",
                    "subject",
                    "index-title-template",
                    "note-continuation-notice-forward",
                    "note-continuation-notice-backward" -> {
                if (!element.prefix().equals("text:") || !REPEATS_TEXT.contains(element.name())) {
                    element.translateText();
                }
            }
            case "alphabetical-index-mark", "alphabetical-index-mark-start", "toc-mark" ->
                Stream.of("string-value", "key1", "key2").forEach(element::translateAttribute);
            case "list-level-style-number", "outline-level-style" ->
                Stream.of("num-prefix", "num-suffix", "num-list-format").forEach(element::translateAttribute);
            case "a" -> element.translateAttribute("title");
            case "language" ->
                element.file()
                        .replace(
                                element.contentStart(),
                                element.contentEnd(),
                                element.text().isEmpty() ? "" : language.toLanguageTag());
            case "text-properties" -> {
                if (!matches(element.attribute("language"), "|zxx|none")) {
                    element.setAttribute("fo:language", language.getLanguage());
                    element.setAttribute(
                            "fo:country", language.getCountry().isEmpty() ? "none" : language.getCountry());
                }
            }
            case "object-ole" ->
                warnings.addUntranslated(tr("Embedded files stay as they are"), element.attribute("href"));
            default -> {}
        }
        for (XmlElement child : element.children()) {
            visit(child, place);
        }
    }

    private void readParagraph(XmlElement paragraph, Block.Place place) {
        if (codeStyles.contains(paragraph.attribute("style-name"))) {
            warnings.addUntranslated(tr("Program code stays as it is"), paragraph.text());
        } else if (!paragraph.content().isEmpty()) {
            afterSpace = true;
            paragraph
                    .file()
                    .add(
                            paragraph.contentStart(),
                            paragraph.contentEnd(),
                            new Block(place, contentOf(paragraph), OpenDocumentText::written));
        }
    }

    private List<Inline> contentOf(XmlElement element) {
        InlineBuilder inlines = new InlineBuilder();
        for (Object part : element.content()) {
            if (part instanceof XmlElement child) {
                read(child, inlines);
            } else {
                String text = part.toString().replaceAll("[ \\t\\r\\n]+", " ");
                inlines.text(afterSpace && text.startsWith(" ") ? text.substring(1) : text);
                afterSpace = text.endsWith(" ");
            }
        }
        return inlines.build();
    }

    private void read(XmlElement element, InlineBuilder inlines) {
        String name = element.name();
        String style = element.attribute("style-name");
        Matcher range = RANGE.matcher(name);
        if (range.matches() && !name.equals("annotation-end")) {
            String key = range.group(1)
                    + element.attribute("name")
                    + element.attribute("change-id")
                    + element.attribute("id");
            if (range.group(2).equals("start")) {
                inlines.open(key, SpanKind.ELEMENT, element.whole());
            } else {
                inlines.close(key, element.whole());
            }
        } else if (MARK.matcher(name).matches()) {
            inlines.code(name.startsWith("annotation") ? CodeKind.UNPAIRED : CodeKind.MARK, element.whole());
        } else if (element.prefix().equals("text:")
                && !element.content().isEmpty()
                && !symbolStyles.contains(style)
                && (matches(name, "span|a|meta") || REPEATS_TEXT.contains(name))) {
            if (codeStyles.contains(style)) {
                warnings.addUntranslated(tr("Program code stays as it is"), element.text());
            }
            inlines.span(
                    codeStyles.contains(style)
                            ? SpanKind.PROTECTED
                            : REPEATS_TEXT.contains(name)
                                    ? SpanKind.SEPARATE
                                    : name.equals("a") ? SpanKind.LINK : SpanKind.ELEMENT,
                    element.startTag(),
                    contentOf(element),
                    element.endTag());
        } else {
            readSingle(element, inlines);
            afterSpace = false;
        }
    }

    private void readSingle(XmlElement element, InlineBuilder inlines) {
        switch (element.name()) {
            case "s" -> {
                if (matches(element.attribute("c"), "1?")) {
                    inlines.text(" ");
                } else {
                    inlines.code(CodeKind.BOUNDARY, element.whole());
                }
            }
            case "tab" -> inlines.code(CodeKind.BOUNDARY, element.whole());
            case "line-break" -> inlines.code(CodeKind.LINE_BREAK, element.whole());
            case "span" -> inlines.code(element.text().isEmpty() ? CodeKind.MARK : CodeKind.SYMBOL, element.whole());
            default -> {
                if (element.prefix().equals("text:")) {
                    warnings.addUntranslated(
                            tr("Fields that the word processor fills in stay as they are"), element.text());
                }
                inlines.code(
                        matches(element.attribute("anchor-type"), "|as-char") ? CodeKind.WORD : CodeKind.MARK,
                        element.whole());
            }
        }
    }

    private static String written(List<Inline> content) {
        AtomicBoolean afterSpace = new AtomicBoolean(true);
        return Inline.written(content, text -> {
            String escaped = XmlElement.escaped(text)
                    .replace('\t', ' ')
                    .replaceAll(afterSpace.get() ? "(?<![^ ]) " : "(?<= ) ", "<text:s/>");
            afterSpace.set(text.isEmpty() ? afterSpace.get() : text.endsWith(" "));
            return escaped;
        });
    }
}
