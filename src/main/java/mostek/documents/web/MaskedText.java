package mostek.documents.web;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.documents.inline.CodeKind;
import mostek.documents.inline.EditedText;
import mostek.documents.inline.Inline;
import mostek.documents.inline.InlineBuilder;
import mostek.documents.inline.NativeCode;

/**
 * A text in which syntax that its parser does not know, such as that of a template, is hidden behind filler characters.
 * The parser then takes it for text. Every position stays the same, so the fillers can be turned into codes again.
 */
final class MaskedText {
    /** The filler is a Unicode noncharacter, which real text does not contain. */
    private static final char FILLER = '\uFDD0';

    /**
     * The mask for an escaped "|". In a table the parser would drop the backslash, and report wrong positions for the
     * rest of the cell.
     */
    static final String ESCAPED_BAR = "\uFDD1\uFDD1";

    private static final Pattern FILLERS = Pattern.compile(FILLER + "++");

    private final EditedText file;
    private final char[] masked;

    /** The end of each hidden range, by its start. */
    private final NavigableMap<Integer, Integer> hidden = new TreeMap<>();

    private final Map<Integer, CodeKind> kinds = new HashMap<>();

    MaskedText(EditedText file) {
        this.file = file;
        masked = file.text().replace(FILLER, '\uFFFD').toCharArray();
    }

    static boolean hasFiller(String text) {
        return FILLERS.matcher(text).find();
    }

    /**
     * Hides each match of the pattern, or only its groups if it has any. A match that starts inside a hidden range is
     * skipped.
     */
    void hide(Pattern syntax, CodeKind kind) {
        for (Matcher found = syntax.matcher(text()); found.find(); ) {
            for (int group = Math.min(1, found.groupCount()); group <= found.groupCount(); group++) {
                int start = found.start(group);
                int end = found.end(group);
                if (start < end) {
                    Map.Entry<Integer, Integer> before = hidden.floorEntry(start - 1);
                    if (before == null || before.getValue() <= start) {
                        hidden.subMap(start, end).clear();
                        hidden.put(start, end);
                        kinds.put(start, kind);
                        Arrays.fill(masked, start, end, FILLER);
                    }
                }
            }
        }
    }

    /**
     * Overwrites part of the parser's input with other markup. No code is made of it, so it must lie outside all
     * blocks.
     */
    void overwrite(int start, String markup) {
        markup.getChars(0, markup.length(), masked, start);
    }

    String text() {
        return new String(masked);
    }

    /**
     * Adds parsed text to {@code inlines}, with a code in place of each hidden range. {@code start} is the text's
     * offset in the file.
     */
    void addText(String text, int start, InlineBuilder inlines) {
        String parsed = text.replace(ESCAPED_BAR, "|");
        int done = 0;
        int next = start;
        for (Matcher fillers = FILLERS.matcher(parsed); fillers.find(); done = fillers.end()) {
            inlines.text(parsed.substring(done, fillers.start()));
            int left = fillers.end() - fillers.start();
            for (Map.Entry<Integer, Integer> range = hidden.ceilingEntry(next);
                    range != null && left > 0;
                    range = hidden.ceilingEntry(next)) {
                next = range.getValue();
                left -= next - range.getKey();
                String syntax = file.text().substring(range.getKey(), next);
                CodeKind kind = requireNonNull(kinds.get(range.getKey()));
                inlines.add(new Inline.Code(kind, NativeCode.of(syntax), kind == CodeKind.PROGRAM ? syntax : ""));
            }
        }
        inlines.text(parsed.substring(done));
    }
}
