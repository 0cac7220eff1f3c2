package mostek.documents.office;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.documents.inline.CodeKind;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.Inline;
import mostek.documents.inline.InlineBuilder;
import mostek.documents.inline.NativeCode;
import mostek.documents.inline.SpanKind;
import mostek.documents.inline.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * Reads the runs of a docx paragraph as inline content, and writes such content as runs. Word's formatting does not
 * nest: each run carries all of its own. So the commonest formatting becomes the outermost span, and every other
 * formatting a span inside it.
 */
final class WordRuns {
    private static final Set<String> CONTAINERS =
            Set.of("hyperlink", "smartTag", "customXml", "ins", "moveTo", "dir", "bdo", "fldSimple", "sdt");
    private static final Set<String> MARKS = Set.of(
            "footnoteReference",
            "endnoteReference",
            "commentReference",
            "footnoteRef",
            "endnoteRef",
            "annotationRef",
            "del",
            "moveFrom");

    /**
     * Elements that are not carried over as codes. Word regenerates the first three, and {@code rPr} is copied with its
     * run's start tag.
     */
    private static final Set<String> DROPPED = Set.of("proofErr", "lastRenderedPageBreak", "softHyphen", "rPr");

    private static final Pattern RANGE = Pattern.compile("(bookmark|perm|\\w+Range)(Start|End)");
    private static final char NO_BREAK_HYPHEN = '‑';

    private final WordStyles styles;
    private final DocumentWarnings warnings;
    private final String baseFormatting;
    private final InlineBuilder inlines = new InlineBuilder();
    private final WordField field;

    /** The pending text of adjacent runs with the same formatting. {@link #firstRun} is the first of those runs. */
    private final StringBuilder text = new StringBuilder();

    private @Nullable XmlElement firstRun;
    private String formatting = "";

    private WordRuns(WordStyles styles, DocumentWarnings warnings, String baseFormatting) {
        this.styles = styles;
        this.warnings = warnings;
        this.baseFormatting = baseFormatting;
        field = new WordField(inlines, warnings);
    }

    static List<Inline> read(List<XmlElement> content, WordStyles styles, DocumentWarnings warnings) {
        Map<String, XmlElement> runs = new LinkedHashMap<>();
        Map<String, Integer> lengths = new LinkedHashMap<>();
        content.stream()
                .flatMap(part -> part.name().equals("r")
                        ? Stream.of(part)
                        : CONTAINERS.contains(part.name()) ? part.descendants("r").stream() : Stream.empty())
                .forEach(run -> run.child("t").ifPresent(own -> {
                    String formatting = WordStyles.formattingOf(run);
                    runs.putIfAbsent(formatting, run);
                    // Unformatted text outweighs the rest, so that the bold words are the ones that get a tag.
                    lengths.merge(
                            formatting,
                            styles.contentOf(run) != WordStyles.Content.WORDS
                                    ? 0
                                    : own.text().length() * (formatting.isEmpty() ? 100 : 1),
                            Integer::sum);
                }));
        Optional<String> usual =
                lengths.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
        List<Inline> inlines = new WordRuns(styles, warnings, usual.orElse("")).read(content);
        return usual.map(formatting -> List.<Inline>of(formatted(requireNonNull(runs.get(formatting)), inlines)))
                .orElse(inlines);
    }

    private List<Inline> read(List<XmlElement> content) {
        for (XmlElement part : content) {
            if (part.name().equals("r")) {
                part.children().stream()
                        .filter(child -> !DROPPED.contains(child.name()))
                        .forEach(child -> read(part, child));
            } else if (!DROPPED.contains(part.name())) {
                endText();
                if (!field.consume(part, part.whole())) {
                    readNonRun(part);
                }
            }
        }
        endText();
        field.interrupt();
        return inlines.build();
    }

    private void read(XmlElement run, XmlElement child) {
        boolean isText = child.name().equals("t") || child.name().equals("noBreakHyphen");
        if (isText && !field.isInInstruction() && styles.contentOf(run) != WordStyles.Content.SYMBOLS) {
            String own = WordStyles.formattingOf(run);
            if (firstRun == null || !own.equals(formatting)) {
                endText();
                firstRun = run;
                formatting = own;
            }
            text.append(child.name().equals("t") ? child.text() : NO_BREAK_HYPHEN);
            return;
        }
        endText();
        NativeCode alone = NativeCode.joined(List.of(openingOf(run), child.whole(), run.endTag()));
        if (!field.consume(child, alone)) {
            inlines.code(isText ? CodeKind.SYMBOL : kindOf(child), alone);
        }
    }

    private static CodeKind kindOf(XmlElement code) {
        return switch (code.name()) {
            case "tab", "ptab" -> CodeKind.BOUNDARY;
            case "br", "cr" -> CodeKind.LINE_BREAK;
            case "sym" -> CodeKind.SYMBOL;
            case "instrText", "fldChar" -> CodeKind.UNPAIRED;
            default ->
                MARKS.contains(code.name()) || !code.descendants("anchor").isEmpty() ? CodeKind.MARK : CodeKind.WORD;
        };
    }

    private void readNonRun(XmlElement part) {
        Matcher range = RANGE.matcher(part.name());
        XmlElement holder = part.child("sdtContent").orElse(part);
        List<XmlElement> content = contentOf(holder);
        if (range.matches() && range.group(2).equals("Start")) {
            inlines.open(range.group(1) + part.attribute("id"), SpanKind.ELEMENT, part.whole());
        } else if (range.matches()) {
            inlines.close(range.group(1) + part.attribute("id"), part.whole());
        } else if (CONTAINERS.contains(part.name()) && !content.isEmpty()) {
            inlines.span(
                    switch (part.name()) {
                        case "hyperlink" -> SpanKind.LINK;
                        case "fldSimple" -> field.kindOf(part.attribute("instr"));
                        // A content control is filled in alone, and may mirror a property of the document.
                        case "sdt" ->
                            part.child("sdtPr")
                                            .flatMap(own -> own.child("dataBinding"))
                                            .isPresent()
                                    ? SpanKind.SEPARATE
                                    : SpanKind.LINK;
                        default -> SpanKind.ELEMENT;
                    },
                    part.file().code(part.start(), content.get(0).start()),
                    new WordRuns(styles, warnings, baseFormatting).read(content),
                    part.file().code(content.get(content.size() - 1).end(), part.end()));
        } else {
            inlines.code(kindOf(part), part.whole());
        }
    }

    private void endText() {
        if (firstRun != null && !text.isEmpty()) {
            Inline own = new Inline.Text(text.toString());
            Inline formatted = formatting.equals(baseFormatting) ? own : formatted(firstRun, List.of(own));
            if (styles.contentOf(firstRun) == WordStyles.Content.CODE) {
                warnings.addUntranslated(tr("Program code stays as it is"), text.toString());
                inlines.add(new Inline.Span(SpanKind.PROTECTED, List.of(formatted)));
            } else {
                inlines.add(formatted);
            }
        }
        text.setLength(0);
        firstRun = null;
    }

    private static NativeCode openingOf(XmlElement run) {
        return run.file()
                .code(run.start(), run.child("rPr").map(XmlElement::end).orElse(run.contentStart()));
    }

    private static Inline.Span formatted(XmlElement run, List<Inline> content) {
        return new Inline.Span(
                SpanKind.FORMAT, openingOf(run).signedAs(WordStyles.formattingOf(run)), run.endTag(), content, 0);
    }

    /**
     * Writes content as runs. {@code runStart} is the markup that opens a run for the text. Its prefix is "w:" in the
     * document's own text, and "a:" in a chart or a diagram.
     */
    static String written(List<Inline> content, String runStart) {
        String prefix = runStart.replaceFirst("(?s)<(\\w+:)?.*", "$1");
        StringBuilder out = new StringBuilder();
        for (Inline inline : content) {
            if (inline instanceof Inline.Text text && !text.text().isEmpty()) {
                out.append(runStart).append(textElements(text.text(), prefix)).append("</" + prefix + "r>");
            } else if (inline instanceof Inline.Code code) {
                out.append(code.code().written());
            } else if (inline instanceof Inline.Span span && span.isFormatting()) {
                out.append(written(span.content(), span.opening().written()));
            } else if (inline instanceof Inline.Span span) {
                out.append(span.opening().written())
                        .append(written(span.content(), runStart))
                        .append(span.closing().written());
            }
        }
        return out.toString();
    }

    private static String textElements(String text, String prefix) {
        if (prefix.equals("a:")) {
            return "<a:t>" + XmlElement.escaped(text) + "</a:t>";
        }
        // Word shows U+2011 in a fallback font, so a non-breaking hyphen is written as Word's own element.
        return Stream.of(XmlElement.escaped(text).split(String.valueOf(NO_BREAK_HYPHEN), -1))
                .map(part ->
                        part.isEmpty() ? "" : "<" + prefix + "t xml:space=\"preserve\">" + part + "</" + prefix + "t>")
                .collect(joining("<" + prefix + "noBreakHyphen/>"));
    }

    /** An element's children, without property elements such as {@code w:pPr}. */
    static List<XmlElement> contentOf(XmlElement element) {
        return element.children().stream()
                .filter(child -> !child.name().endsWith("Pr"))
                .toList();
    }
}
