package mostek.documents.messages;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.documents.inline.CodeKind;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.Inline;
import mostek.documents.inline.InlineBuilder;
import mostek.documents.inline.NativeCode;
import mostek.documents.inline.SpanKind;
import mostek.documents.inline.XmlElement;
import mostek.formats.tables.InlineCodes;

/** Reads the content of a source or a target, in XLIFF 1.2 or 2. */
final class XliffInlines {
    private static final Pattern LINE_BREAK = Pattern.compile("(?i)(xlf:|x-)?(lb|pb|br|line-?break)");

    /** A line break that is part of the text. One with an indent after it only comes from pretty-printing the XML. */
    private static final Pattern MEANT_LINE_END = Pattern.compile("\\n(?![ \\t])");

    private XliffInlines() {}

    static List<Inline> of(XmlElement text, DocumentWarnings warnings) {
        InlineBuilder inlines = new InlineBuilder();
        for (Object part : text.content()) {
            if (part instanceof XmlElement code) {
                read(code, inlines, warnings);
            } else {
                String[] lines = MEANT_LINE_END.split(part.toString(), -1);
                for (int at = 0; at < lines.length; at++) {
                    (at == 0 ? inlines : inlines.code(CodeKind.LINE_BREAK, NativeCode.of("\n", ""))).text(lines[at]);
                }
            }
        }
        return inlines.build();
    }

    static String written(List<Inline> content) {
        return Inline.written(content, XmlElement::escaped);
    }

    private static void read(XmlElement code, InlineBuilder inlines, DocumentWarnings warnings) {
        boolean stays = code.attribute("translate").equals("no")
                || code.attribute("mtype").equals("protected");
        SpanKind kind = stays ? SpanKind.PROTECTED : SpanKind.ELEMENT;
        String id = Stream.of("startRef", "rid", "id")
                .map(code::attribute)
                .filter(own -> !own.isEmpty())
                .findFirst()
                .orElse("");
        code.descendants("sub")
                .forEach(inner -> warnings.addUntranslated(tr("Text inside a code stays as it is"), inner.text()));
        switch (code.name()) {
            case "g", "pc", "mrk" -> {
                if (InlineCodes.marksDeletion(code::attribute) || code.content().isEmpty()) {
                    warnings.addUntranslated(
                            tr("Tracked changes are kept, and their deleted text stays as it is"), code.text());
                    inlines.code(CodeKind.MARK, code.whole());
                } else {
                    warnings.addUntranslated(
                            tr(
                                    "Text that is marked as not to be translated, or as being in another language, stays as it is"),
                            stays ? code.text() : "");
                    inlines.span(kind, code.startTag(), of(code, warnings), code.endTag());
                }
            }
            case "bpt", "bx", "sc", "sm" -> inlines.open(id, kind, code.whole());
            case "ept", "ex", "ec", "em" -> inlines.close(id, code.whole());
            case "it" -> inlines.code(CodeKind.UNPAIRED, code.whole());
            default ->
                inlines.code(
                        Stream.of("ctype", "subType").map(code::attribute).anyMatch(LINE_BREAK.asMatchPredicate())
                                ? CodeKind.LINE_BREAK
                                : CodeKind.WORD,
                        code.whole());
        }
    }
}
