package mostek.documents.office;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.documents.inline.Block;
import mostek.documents.inline.CodeKind;
import mostek.documents.inline.DocumentWarnings;
import mostek.documents.inline.Inline;
import mostek.documents.inline.InlineBuilder;
import mostek.documents.inline.NativeCode;
import mostek.documents.inline.SpanKind;
import mostek.documents.inline.XmlElement;

/**
 * Reads the complex fields of a docx. Such a field is not one element, but a sequence of runs: a begin mark, an
 * instruction, a separator, the displayed result, and an end mark. A table of contents is one field over many
 * paragraphs.
 */
final class WordField {
    private static final String KEY = "field";

    /**
     * Fields whose result repeats other text of the document, such as a heading. Each result is a passage of its own,
     * so that it gets the same translation.
     */
    private static final Pattern REPEATS_TEXT = Pattern.compile(
            "(?is)\\s*(REF|STYLEREF|TOC|INDEX|TITLE|SUBJECT|FORMTEXT|DOCPROPERTY\\s+\"?(Title|Subject))\\b.*|\\s*_Ref.*");

    private static final Pattern INDEX_ENTRY = Pattern.compile("(?s)(\\s*(?:XE|TC)\\s+\")([^\"\\\\]+)(\".*)");

    private final InlineBuilder inlines;
    private final DocumentWarnings warnings;
    private final List<NativeCode> pendingCodes = new ArrayList<>();
    private final List<XmlElement> instruction = new ArrayList<>();

    /** How many fields are open in the current instruction, which may nest them; 0 outside an instruction. */
    private int depth;

    WordField(InlineBuilder inlines, DocumentWarnings warnings) {
        this.inlines = inlines;
        this.warnings = warnings;
    }

    boolean isInInstruction() {
        return depth > 0;
    }

    /**
     * Consumes the element if it is part of a field's markup, and returns whether it was. {@code code} is the element
     * in a run of its own.
     */
    boolean consume(XmlElement element, NativeCode code) {
        String mark = element.name().equals("fldChar") ? element.attribute("fldCharType") : "";
        if (depth > 0 && !element.descendants("fldChar").isEmpty()) {
            interrupt();
        }
        if (depth == 0 && !mark.equals("begin")) {
            if (mark.equals("end")) {
                inlines.close(KEY, code);
            }
            return mark.equals("end");
        }
        pendingCodes.add(code);
        if (element.name().equals("instrText")) {
            instruction.add(element);
        }
        depth += mark.equals("begin") ? 1 : mark.equals("end") ? -1 : 0;
        if (depth == 0 || (depth == 1 && mark.equals("separate"))) {
            String text = instruction.stream().map(XmlElement::text).collect(joining());
            Matcher entry = INDEX_ENTRY.matcher(text);
            if (entry.matches()) {
                translateEntry(entry);
            }
            if (depth == 0) {
                inlines.code(entry.matches() ? CodeKind.MARK : CodeKind.WORD, takePendingCodes());
            } else {
                inlines.open(KEY, kindOf(text), takePendingCodes());
            }
        }
        return true;
    }

    /**
     * Gives up on an instruction that continues in another paragraph or a nested element. Its start becomes an unpaired
     * code.
     */
    void interrupt() {
        if (depth > 0) {
            inlines.code(CodeKind.UNPAIRED, takePendingCodes());
        }
    }

    private NativeCode takePendingCodes() {
        NativeCode code = NativeCode.joined(List.copyOf(pendingCodes));
        pendingCodes.clear();
        instruction.clear();
        depth = 0;
        return code;
    }

    SpanKind kindOf(String text) {
        if (text.strip().startsWith("HYPERLINK")) {
            return SpanKind.LINK;
        }
        if (REPEATS_TEXT.matcher(text).matches()) {
            return SpanKind.SEPARATE;
        }
        if (!matches(text, "(?s)\\s*(PAGE|PAGEREF|NUMPAGES|SECTIONPAGES|SEQ|NOTEREF)\\b.*")) {
            warnings.addUntranslated(tr("Fields that the word processor fills in stay as they are"), text);
        }
        return SpanKind.OPAQUE;
    }

    /**
     * Translates an index entry such as {@code XE "Drucker:reinigen"}, level by level. The whole instruction is written
     * into its first run, and the other runs are emptied.
     */
    private void translateEntry(Matcher entry) {
        InlineBuilder levels =
                new InlineBuilder().code(CodeKind.BOUNDARY, NativeCode.of(XmlElement.escaped(entry.group(1))));
        for (String part : entry.group(2).split("(?<=:)|(?=:)", -1)) {
            levels.add(
                    part.equals(":")
                            ? new Inline.Code(CodeKind.BOUNDARY, NativeCode.of(part), "")
                            : new Inline.Text(part));
        }
        levels.code(CodeKind.BOUNDARY, NativeCode.of(XmlElement.escaped(entry.group(3))));
        List<XmlElement> runs =
                instruction.stream().filter(run -> !run.text().isEmpty()).toList();
        XmlElement first = runs.get(0);
        List<Inline> content = levels.build();
        first.file()
                .add(
                        first.contentStart(),
                        first.contentEnd(),
                        new Block(
                                        Block.Place.ASIDE,
                                        content,
                                        own -> Inline.written(own, text -> XmlElement.escaped(text.replace('"', '”'))))
                                .translating(content, 0));
        runs.stream().skip(1).forEach(run -> run.file().replace(run.contentStart(), run.contentEnd(), ""));
    }
}
