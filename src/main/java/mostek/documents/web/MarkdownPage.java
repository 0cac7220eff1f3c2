package mostek.documents.web;

import static mostek.corpus.Texts.tr;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import mostek.corpus.Languages;
import mostek.documents.inline.Block;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.EditedText;
import mostek.formats.InputException;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/**
 * Finds the text of a Markdown file: CommonMark with GitHub's tables and footnotes, and what {@link MarkdownDialects}
 * adds.
 */
public final class MarkdownPage {
    /** The limit of nesting, since the tree is processed recursively. */
    private static final int MOST_DEPTH = 200;

    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(
                    TablesExtension.create(),
                    FootnotesExtension.create(),
                    StrikethroughExtension.builder().requireTwoTildes(true).build()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(3 * MOST_DEPTH)
            .maxInlineNesting(MOST_DEPTH / 4)
            .build();

    private final EditedText file;
    private final MaskedText masked;
    private final String text;
    private final Languages languages;
    private final DocumentWarnings warnings;
    private final HeadingAnchors anchors;
    private final MarkdownInlines inlines;
    private final Set<String> labels = new HashSet<>();

    private MarkdownPage(EditedText file, Languages languages, DocumentWarnings warnings) {
        this.file = file;
        this.languages = languages;
        this.warnings = warnings;
        masked = MarkdownDialects.masked(file, languages, warnings);
        text = masked.text();
        anchors = new HeadingAnchors(warnings);
        inlines = new MarkdownInlines(file, masked, anchors, languages, warnings);
    }

    public static void read(EditedText file, Languages languages, DocumentWarnings warnings) {
        MarkdownPage page = new MarkdownPage(file, languages, warnings);
        page.visit(PARSER.parse(page.text), Block.Place.BODY, 0);
        page.anchors.edit(file);
    }

    private void visit(Node node, Block.Place place, int depth) {
        if (depth > MOST_DEPTH + 1) {
            throw new InputException(
                    file.name(),
                    node.getSourceSpans().get(0).getLineIndex() + 1,
                    tr("quotations and lists are nested over {0} deep", MOST_DEPTH),
                    tr("Take some of the levels out"));
        }
        if (node instanceof Paragraph || node instanceof Heading || node instanceof TableCell) {
            readText(node, place);
        } else if (node instanceof HtmlBlock) {
            readHtml(node);
        } else if (node instanceof LinkReferenceDefinition definition) {
            labels.add(definition.getLabel().toLowerCase(Locale.ROOT));
            inlines.readTarget(text.indexOf("]:", MarkdownInlines.startOf(node)) + 2, MarkdownInlines.endOf(node));
        } else if (node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock) {
            warnings.addUntranslated(
                    tr("Program code stays as it is"),
                    file.text().substring(MarkdownInlines.startOf(node), MarkdownInlines.endOf(node)));
        } else {
            for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
                visit(
                        child,
                        node instanceof FootnoteDefinition ? Block.Place.NOTE : place,
                        node instanceof ListBlock ? depth : depth + 1);
            }
        }
    }

    private void readText(Node node, Block.Place place) {
        if (node.getFirstChild() == null) {
            return;
        }
        int start =
                MarkdownInlines.startOf(node.getFirstChild().getSourceSpans().isEmpty() ? node : node.getFirstChild());
        int end = MarkdownInlines.endOf(node.getLastChild().getSourceSpans().isEmpty() ? node : node.getLastChild());
        int lineEnd = node.getSourceSpans().size() < 2
                ? -1
                : text.lastIndexOf('\n', node.getSourceSpans().get(1).getInputIndex());
        MarkdownWriter writer = new MarkdownWriter(
                lineEnd < 0 || lineEnd > end ? " " : text.substring(lineEnd, inlines.pastLineStart(lineEnd, end)),
                node instanceof TableCell,
                label -> labels.contains(label.toLowerCase(Locale.ROOT)));
        Block block = new Block(place, inlines.read(node, start, writer), writer::write);
        file.add(start, end, block);
        if (node instanceof Heading) {
            anchors.addHeading(block, file.text().substring(start, end));
        }
    }

    private void readHtml(Node node) {
        int start = MarkdownInlines.startOf(node);
        String html = text.substring(start, MarkdownInlines.endOf(node));
        if (Pattern.compile("\\n[ \\t]*>").matcher(html).find() && !text.startsWith("\n", start - 1) && start > 0) {
            warnings.addUntranslated(
                    tr("HTML of several lines inside a quotation stays as it is"), html.replaceAll("<[^>]*>", ""));
        } else {
            HtmlPage.readFragment(file, masked, start, html, languages, warnings);
        }
    }
}
