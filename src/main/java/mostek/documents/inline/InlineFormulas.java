package mostek.documents.inline;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps a unit or a formula in one piece where formatting splits it, as a symbol font does in "µm", a superscript in
 * "m²" and a subscript in "H₂O".
 */
final class InlineFormulas {
    private static final Pattern LETTERS_BEFORE = Pattern.compile("(?<!\\p{L})\\p{L}{1,2}\\z");
    private static final Pattern LETTERS_AFTER = Pattern.compile("\\p{L}{1,3}(?!\\p{L})");
    private static final Pattern SUB_OR_SUPERSCRIPT = Pattern.compile("\\[?[\\d*†+−-]{1,3}]?|↩\uFE0E?");

    private InlineFormulas() {}

    /** Whether the part is a span with only a small number or a sign in it, as an exponent or a footnote mark is. */
    static boolean isSubOrSuperscript(Inline inline) {
        return inline instanceof Inline.Span span
                && span.isTransparent()
                && SUB_OR_SUPERSCRIPT.matcher(Inline.plain(span.content())).matches();
    }

    /** The plain text without footnote marks, which are recognised by following a word with no space. */
    static String withoutNoteMarks(List<Inline> content) {
        StringBuilder text = new StringBuilder();
        for (Inline inline : joined(content)) {
            if (!isSubOrSuperscript(inline)
                    || text.isEmpty()
                    || Character.isWhitespace(text.charAt(text.length() - 1))) {
                text.append(
                        inline instanceof Inline.Span span && span.isTransparent()
                                ? withoutNoteMarks(span.content())
                                : Inline.plain(List.of(inline)));
            }
        }
        return text.toString();
    }

    /** The content with each unit or formula wrapped in one span that is not translated. */
    static List<Inline> joined(List<Inline> content) {
        List<Inline> rest = new ArrayList<>(content);
        List<Inline> joined = new ArrayList<>();
        for (int at = 0; at < rest.size(); at++) {
            Inline inline = rest.get(at);
            boolean isSymbol = inline instanceof Inline.Code code && code.kind() == CodeKind.SYMBOL;
            List<Inline> word = new ArrayList<>(List.of(inline));
            if ((isSymbol || isSubOrSuperscript(inline))
                    && !joined.isEmpty()
                    && joined.get(joined.size() - 1) instanceof Inline.Text before) {
                Matcher letters = LETTERS_BEFORE.matcher(before.text());
                if (letters.find(Math.max(0, before.text().length() - 2))) {
                    joined.set(joined.size() - 1, new Inline.Text(before.text().substring(0, letters.start())));
                    word.add(0, new Inline.Text(letters.group()));
                }
            }
            if ((isSymbol || word.size() > 1)
                    && at + 1 < rest.size()
                    && rest.get(at + 1) instanceof Inline.Text after) {
                Matcher letters = LETTERS_AFTER.matcher(after.text());
                if (letters.lookingAt()) {
                    rest.set(at + 1, new Inline.Text(after.text().substring(letters.end())));
                    word.add(new Inline.Text(letters.group()));
                }
            }
            joined.add(
                    word.size() == 1 ? inline : new Inline.Span(isSymbol ? SpanKind.OPAQUE : SpanKind.PROTECTED, word));
        }
        return joined;
    }
}
