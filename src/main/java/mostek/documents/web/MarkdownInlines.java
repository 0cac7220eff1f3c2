package mostek.documents.web;

import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Languages;
import mostek.documents.inline.Block;
import mostek.documents.inline.CodeKind;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.EditedText;
import mostek.documents.inline.Inline;
import mostek.documents.inline.InlineBuilder;
import mostek.documents.inline.NativeCode;
import mostek.documents.inline.SpanKind;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.node.Code;
import org.commonmark.node.Delimited;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Reads the content of a Markdown paragraph, heading or cell. */
final class MarkdownInlines {
    private static final Pattern TARGET =
            Pattern.compile("(?s)\\s*+(?:<([^>]*+)>|(\\S*+))\\s*+(?:[\"'(](.+)[\"')])?\\s*");
    private static final Pattern TAG = Pattern.compile("<(/?)([A-Za-z][\\w-]*)");
    private static final Set<String> EMPHASIS_TAGS = Set.of("<em>", "<strong>", "<del>");

    private final EditedText file;
    private final MaskedText masked;
    private final String text;
    private final HeadingAnchors anchors;
    private final Languages languages;
    private final DocumentWarnings warnings;

    /**
     * The offset up to which the text has been read. The parser gives no position for a line break, so it is searched
     * from here.
     */
    private int at;

    MarkdownInlines(
            EditedText file,
            MaskedText masked,
            HeadingAnchors anchors,
            Languages languages,
            DocumentWarnings warnings) {
        this.file = file;
        this.masked = masked;
        this.anchors = anchors;
        this.languages = languages;
        this.warnings = warnings;
        text = masked.text();
    }

    static int startOf(Node node) {
        return node.getSourceSpans().get(0).getInputIndex();
    }

    static int endOf(Node node) {
        SourceSpan last = node.getSourceSpans().get(node.getSourceSpans().size() - 1);
        return last.getInputIndex() + last.getLength();
    }

    /** The offset after a line feed and the next line's indent and blockquote markers. */
    int pastLineStart(int lineFeed, int limit) {
        int end = lineFeed + 1;
        while (end < limit && " \t>".indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        return end;
    }

    /** Reads the children of a node as inline content. {@code start} is the offset of the first. */
    List<Inline> read(Node parent, int start, MarkdownWriter writer) {
        InlineBuilder inlines = new InlineBuilder();
        at = start;
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                readBreak(node, inlines);
            } else if (!node.getSourceSpans().isEmpty()) {
                read(node, startOf(node), endOf(node), inlines, writer);
                at = endOf(node);
            }
        }
        return inlines.build();
    }

    private void readBreak(Node node, InlineBuilder inlines) {
        int lineFeed = text.indexOf('\n', at);
        Node next = node.getNext();
        at = pastLineStart(lineFeed, next == null || next.getSourceSpans().isEmpty() ? text.length() : startOf(next));
        if (node instanceof SoftLineBreak) {
            inlines.text("\n");
        } else {
            String markup = (text.startsWith("\\", lineFeed - 1) ? "\\" : "  ") + text.substring(lineFeed, at);
            inlines.code(CodeKind.LINE_BREAK, NativeCode.of(markup, MarkdownWriter.LINE_BREAK));
        }
    }

    private void read(Node node, int start, int end, InlineBuilder inlines, MarkdownWriter writer) {
        if (node instanceof Text own) {
            masked.addText(own.getLiteral(), start, inlines);
        } else if (node instanceof Code) {
            String shown = file.text().substring(start, end).replaceAll("^`+ ?| ?`+$", "");
            warnings.addUntranslated(tr("Program code stays as it is"), shown);
            inlines.add(new Inline.Code(CodeKind.PROGRAM, file.code(start, end), shown));
        } else if (node instanceof Delimited delimited) {
            String tag = node instanceof Emphasis ? "<em>" : node instanceof Strikethrough ? "<del>" : "<strong>";
            NativeCode delimiter = NativeCode.of(delimited.getOpeningDelimiter(), tag);
            inlines.span(SpanKind.EMPHASIS, delimiter, read(node, start, writer), delimiter);
        } else if (node instanceof HtmlInline) {
            readTag(start, end, inlines);
        } else if (node instanceof Image || (node instanceof Link && text.charAt(start) == '[')) {
            readLink(node, start, end, inlines, writer);
        } else {
            inlines.code(node instanceof Link ? CodeKind.WORD : CodeKind.MARK, file.code(start, end));
        }
    }

    private void readLink(Node node, int start, int end, InlineBuilder inlines, MarkdownWriter writer) {
        int textStart = start + (node instanceof Image ? 2 : 1);
        List<Inline> content = read(node, textStart, writer);
        int textEnd = text.indexOf(']', at);
        NativeCode closing = file.code(textEnd, end);
        if (text.startsWith("](", textEnd) && end > textEnd + 1) {
            readTarget(textEnd + 2, end - 1);
        } else if (end - textEnd <= "][]".length()) {
            // The text of "[Hilfe]" is its label too, and the label must not change.
            closing = NativeCode.of(
                    "][" + file.text().substring(textStart, textEnd).replaceAll("\\s*\\n[\\s>]*", " ") + "]");
            file.replace(textEnd, end, closing);
        }
        if (node instanceof Link) {
            inlines.span(SpanKind.LINK, NativeCode.of("["), content, closing);
        } else if (textStart == textEnd) {
            inlines.code(CodeKind.WORD, NativeCode.joined(List.of(NativeCode.of("!["), closing)));
        } else {
            // The text of a picture that stands alone is its caption.
            boolean isFigure = node.getPrevious() == null && node.getNext() == null;
            file.add(
                    textStart,
                    textEnd,
                    new Block(isFigure ? Block.Place.BODY : Block.Place.ASIDE, content, writer::write));
            inlines.code(CodeKind.WORD, NativeCode.joined(List.of(file.code(start, textEnd), closing)));
        }
    }

    /** Reads the destination and the title of a link or a link definition. */
    void readTarget(int start, int end) {
        Matcher target = TARGET.matcher(text).region(start, end);
        if (target.matches()) {
            int address = target.group(1) == null ? 2 : 1;
            anchors.addDestination(target.start(address), target.end(address));
            if (target.group(3) != null && !target.group(3).isBlank()) {
                InlineBuilder title = new InlineBuilder();
                masked.addText(
                        Parser.unescapeEntities(target.group(3), true).replaceAll("\\\\(\\p{Punct})", "$1"),
                        target.start(3),
                        title);
                String signs =
                        text.charAt(target.end(3)) == ')' ? "()" : text.substring(target.end(3), target.end(3) + 1);
                file.add(
                        target.start(3),
                        target.end(3),
                        new Block(
                                Block.Place.ASIDE,
                                title.build(),
                                content -> Inline.written(
                                        content,
                                        own -> own.replaceAll("[\\\\|" + signs + "]", "\\\\$0")
                                                .replaceAll("&(?=#?\\w+;)", "&amp;"))));
            }
        }
    }

    private void readTag(int start, int end, InlineBuilder inlines) {
        String markup = text.substring(start, end);
        NativeCode code = file.code(start, end);
        Matcher tag = TAG.matcher(markup);
        if (!tag.lookingAt()) {
            // At the start of a line, a comment would make a block of HTML.
            inlines.code(CodeKind.BOUNDARY, code);
            return;
        }
        String name = tag.group(2).toLowerCase(Locale.ROOT);
        Optional<Element> element = tag.group(1).isEmpty() && markup.contains("=")
                ? HtmlPage.readTag(file, masked, start, markup, languages)
                : Optional.empty();
        boolean stays = HtmlTags.isCode(name)
                || !element.flatMap(own -> HtmlTags.translateFlag(own, languages))
                        .orElse(true);
        if (HtmlTags.isBlock(name)) {
            inlines.code(CodeKind.BOUNDARY, code);
        } else if (!tag.group(1).isEmpty()) {
            inlines.close(name, code);
        } else if (matches(name, "br|img|input") || markup.endsWith("/>")) {
            inlines.code(name.equals("br") ? CodeKind.LINE_BREAK : CodeKind.WORD, code);
        } else {
            inlines.open(
                    name,
                    stays
                            ? SpanKind.PROTECTED
                            : EMPHASIS_TAGS.contains(markup) ? SpanKind.EMPHASIS : HtmlTags.kindOf(name),
                    code);
        }
    }
}
