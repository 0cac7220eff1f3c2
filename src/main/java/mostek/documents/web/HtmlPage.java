package mostek.documents.web;

import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.corpus.Languages;
import mostek.documents.inline.Block;
import mostek.documents.inline.CodeKind;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.EditedText;
import mostek.documents.inline.Inline;
import mostek.documents.inline.InlineBuilder;
import mostek.documents.inline.NativeCode;
import mostek.documents.inline.SpanKind;
import mostek.documents.inline.XmlElement;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;

/**
 * Finds the text of a web page. The parser's tree says what each tag and text means, but the parser repairs bad nesting
 * and moves nodes. So blocks are built from the tags and texts in source order.
 */
public final class HtmlPage {
    private static final Pattern TEMPLATE_WORD = Pattern.compile(
            "\\{\\{(?:(?!\\{\\{)[^\\n]){0,300}?}}}?|<\\?=(?:(?!<\\?).){0,300}?\\?>|<%=(?:(?!<%).){0,300}?%>");
    private static final Pattern TEMPLATE_BOUNDARY =
            Pattern.compile("(?s)\\{%(?:(?!\\{%).){0,1000}?%}|<%[^=<].{0,1000}?%>");
    private static final Pattern DECLARATION = Pattern.compile("(?i)<meta[^>]{0,300}charset");

    private final EditedText file;
    private final MaskedText masked;
    private final int offset;
    private final Languages languages;
    private final DocumentWarnings warnings;
    private final HtmlAttributes attributes;
    private final List<Token> tokens = new ArrayList<>();

    /** For each open element, whether its text stays untranslated. */
    private final Deque<Boolean> kept = new ArrayDeque<>(List.of(false));

    /**
     * A text node or an inline tag, which {@code adder} appends to its paragraph. Any gap between two tokens, such as a
     * block tag, ends a block.
     */
    private record Token(
            int start, int end, boolean isText, boolean isKept, Block.Place place, Consumer<InlineBuilder> adder) {}

    private HtmlPage(EditedText file, MaskedText masked, int offset, Languages languages, DocumentWarnings warnings) {
        this.file = file;
        this.masked = masked;
        this.offset = offset;
        this.languages = languages;
        this.warnings = warnings;
        attributes = new HtmlAttributes(file, masked, offset, languages);
    }

    public static void read(EditedText file, Languages languages, DocumentWarnings warnings) {
        XmlElement.declareUtf8(file);
        MaskedText masked = new MaskedText(file);
        masked.hide(TEMPLATE_WORD, CodeKind.PROGRAM);
        masked.hide(TEMPLATE_BOUNDARY, CodeKind.BOUNDARY);
        String text = masked.text();
        // The parser would end a PHP block at its first ">", so the block's content is blanked out.
        for (int start = text.indexOf("<?php"); start >= 0; ) {
            int end = text.indexOf("?>", start) < 0 ? text.length() - 1 : text.indexOf("?>", start) + 1;
            masked.overwrite(start + 2, " ".repeat(end - start - 2));
            start = text.indexOf("<?php", end);
        }
        Document page = new HtmlPage(file, masked, 0, languages, warnings).read(masked.text());
        if (!DECLARATION.matcher(text).find()) {
            Stream.of(page.head(), page.head().parent())
                    .filter(element -> element != null && isInSource(element.sourceRange()))
                    .findFirst()
                    .ifPresent(element -> file.insert(element.sourceRange().endPos(), "<meta charset=\"UTF-8\"/>"));
        }
    }

    /** Reads some HTML that stands at {@code start} in another kind of file. */
    static void readFragment(
            EditedText file,
            MaskedText masked,
            int start,
            String html,
            Languages languages,
            DocumentWarnings warnings) {
        new HtmlPage(file, masked, start, languages, warnings).read(html);
    }

    /** Reads the attributes of one tag that stands at {@code start} in another kind of file, and gives its element. */
    static Optional<Element> readTag(EditedText file, MaskedText masked, int start, String tag, Languages languages) {
        Optional<Element> element = parse(tag).getAllElements().stream()
                .filter(each -> isInSource(each.sourceRange()))
                .findFirst();
        element.ifPresent(own -> new HtmlAttributes(file, masked, start, languages)
                .read(own, !HtmlTags.translateFlag(own, languages).orElse(true)));
        return element;
    }

    private static Document parse(String html) {
        return Parser.htmlParser().setTrackPosition(true).parseInput(html, "");
    }

    /** Whether a tag is really in the source, and was not implied by the parser. */
    private static boolean isInSource(Range range) {
        return range.isTracked() && !range.isImplicit() && range.startPos() < range.endPos();
    }

    private Document read(String html) {
        Document page = parse(html);
        Set<Integer> seen = new HashSet<>();
        page.filter(new NodeFilter() {
            @Override
            public FilterResult head(Node node, int depth) {
                // The parser copies an element that is closed too early or too late.
                boolean isNew = isInSource(node.sourceRange())
                        && seen.add(node.sourceRange().startPos());
                if (node instanceof Element element) {
                    return enter(element, isNew);
                }
                if (isNew) {
                    readLeaf(node);
                }
                return FilterResult.CONTINUE;
            }

            @Override
            public FilterResult tail(Node node, int depth) {
                if (node instanceof Element) {
                    kept.pop();
                }
                return FilterResult.CONTINUE;
            }
        });
        makeBlocks();
        return page;
    }

    private void readLeaf(Node node) {
        Range range = node.sourceRange();
        if (node instanceof TextNode text
                && !(node instanceof CDataNode)
                && !(node.parent() instanceof Element parent
                        && parent.nameIs("noscript")
                        && text.getWholeText().contains("<"))) {
            Block.Place place = node.parent() instanceof Element parent && parent.nameIs("title")
                    ? Block.Place.ASIDE
                    : Block.Place.BODY;
            Consumer<InlineBuilder> adder =
                    inlines -> masked.addText(text.getWholeText(), offset + range.startPos(), inlines);
            tokens.add(new Token(
                    offset + range.startPos(),
                    offset + range.endPos(),
                    !text.getWholeText().isBlank(),
                    kept.getFirst(),
                    place,
                    isInKeptBlock(node) ? inlines -> addProtected(adder, inlines) : adder));
        } else if (node instanceof Comment && file.text().startsWith("<!--", offset + range.startPos())) {
            add(range, range, (inlines, code) -> inlines.code(CodeKind.UNPAIRED, code));
        }
    }

    /** Whether all ancestors of the node, up to the nearest block-level one, stay untranslated. */
    private boolean isInKeptBlock(Node node) {
        Iterator<Boolean> stays = kept.iterator();
        for (Node parent = node.parent(); parent != null && stays.next(); parent = parent.parent()) {
            if (HtmlTags.isBlock(parent.normalName())) {
                return true;
            }
        }
        return false;
    }

    /** Keeps the text of an untranslated paragraph out of all passages, as an element in it may have translate="yes". */
    private static void addProtected(Consumer<InlineBuilder> adder, InlineBuilder inlines) {
        InlineBuilder text = new InlineBuilder();
        adder.accept(text);
        inlines.code(CodeKind.BOUNDARY, NativeCode.NONE)
                .add(new Inline.Span(SpanKind.PROTECTED, text.build()))
                .code(CodeKind.BOUNDARY, NativeCode.NONE);
    }

    private NodeFilter.FilterResult enter(Element element, boolean isNew) {
        String name = element.normalName();
        Range start = element.sourceRange();
        Range end = element.endSourceRange();
        boolean isClosed = isInSource(end) && end.startPos() >= start.endPos();
        Optional<Boolean> wish = HtmlTags.translateFlag(element, languages);
        boolean stays = HtmlTags.isCode(name) || !wish.orElse(!kept.getFirst());
        if (isNew) {
            attributes.read(element, stays);
            if (element.nameIs("input")
                    && !HtmlTags.isShown(element, "value")
                    && !matches(element.attr("type"), "(?i)hidden|radio|checkbox")) {
                warnings.addUntranslated(
                        tr("Drawings, formulas and the values of forms stay as they are"), element.attr("value"));
            }
        }
        if (stays && !kept.getFirst()) {
            warnings.addUntranslated(
                    HtmlTags.isCode(name)
                            ? tr("Program code stays as it is")
                            : tr(
                                    "Text that is marked as not to be translated, or as being in another language, stays as it is"),
                    element.text());
        }
        if (HtmlTags.isOpaque(name) || name.equals("pre") || (HtmlTags.isCode(name) && isClosed && isNew)) {
            if (HtmlTags.isOpaque(name)) {
                warnings.addUntranslated(
                        tr("Drawings, formulas and the values of forms stay as they are"), element.text());
            }
            if (isNew && !HtmlTags.isBlock(name) && isClosed) {
                String shown = HtmlTags.isCode(name) && !MaskedText.hasFiller(element.text()) ? element.text() : "";
                add(
                        start,
                        end,
                        (inlines, code) -> inlines.add(
                                new Inline.Code(shown.isEmpty() ? CodeKind.WORD : CodeKind.PROGRAM, code, shown)));
            }
            return NodeFilter.FilterResult.SKIP_ENTIRELY;
        }
        if (isNew && !HtmlTags.isBlock(name)) {
            addTags(element, isClosed, stays);
        }
        kept.push(stays);
        return NodeFilter.FilterResult.CONTINUE;
    }

    private void addTags(Element element, boolean isClosed, boolean stays) {
        String name = element.normalName();
        Range start = element.sourceRange();
        if (element.tag().isEmpty()) {
            add(
                    start,
                    start,
                    (inlines, code) -> inlines.code(
                            name.equals("br")
                                    ? CodeKind.LINE_BREAK
                                    : name.equals("wbr") ? CodeKind.MARK : CodeKind.WORD,
                            code));
        } else if (isClosed) {
            add(
                    start,
                    start,
                    (inlines, code) -> inlines.open(name, stays ? SpanKind.PROTECTED : HtmlTags.kindOf(name), code));
            add(element.endSourceRange(), element.endSourceRange(), (inlines, code) -> inlines.close(name, code));
        } else if (HtmlTags.kindOf(name) == SpanKind.ELEMENT) {
            add(start, start, (inlines, code) -> inlines.code(CodeKind.UNPAIRED, code));
        }
    }

    private void add(Range first, Range last, BiConsumer<InlineBuilder, NativeCode> adder) {
        int start = offset + first.startPos();
        int end = offset + last.endPos();
        // An HTML block in Markdown must start with its first tag, so that tag is kept out of the text, where it could
        // move.
        if (first.startPos() > 0 || offset == 0) {
            tokens.add(new Token(
                    start,
                    end,
                    false,
                    false,
                    Block.Place.BODY,
                    inlines -> adder.accept(inlines, file.code(start, end))));
        }
    }

    private void makeBlocks() {
        tokens.sort(Comparator.comparingInt(Token::start));
        List<Token> run = new ArrayList<>();
        int end = -1;
        for (Token token : tokens) {
            if (token.start > end) {
                makeBlock(run);
                run.clear();
            }
            if (token.start >= end) {
                run.add(token);
                end = token.end;
            }
        }
        makeBlock(run);
    }

    private void makeBlock(List<Token> run) {
        List<Token> texts = run.stream().filter(Token::isText).toList();
        if (!texts.isEmpty()) {
            InlineBuilder inlines = new InlineBuilder();
            run.forEach(token -> token.adder.accept(inlines));
            file.add(
                    run.get(0).start,
                    run.get(run.size() - 1).end,
                    new Block(
                                    texts.get(0).place,
                                    inlines.build(),
                                    content -> Inline.written(
                                            content,
                                            text -> XmlElement.escaped(text).replace("\u00A0", "&#160;")))
                            .untranslatedIf(texts.stream().allMatch(Token::isKept)));
        }
    }
}
