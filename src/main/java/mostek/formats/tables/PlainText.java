package mostek.formats.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Literals;
import mostek.corpus.Tags;

/**
 * A segment without the formatting codes of the document that it came from. A code that parted two words leaves a space, and one
 * that stands for a word stays as a placeholder.
 */
final class PlainText {
    private static final Pattern PARTS_WORDS = Pattern.compile(
            "(?is)\\s+|[\u00A0\u2028\u2029]+|.*(<(\\w+:)?(br|cr|tab|line-break|softreturn|s|ch)\\b[^>]*/>|\\\\(tab|line|par|page|cell)\\b|\\\\~).*");
    private static final Pattern TAG = Pattern.compile("</?([A-Za-z_][\\w:-]*)(?:\\s[^<>]*)?/?>");

    /** Texts and codes. */
    private final List<Object> parts = new ArrayList<>();

    /** {@code name} is empty for one of a pair. */
    private record Code(String name) {}

    void text(String text) {
        if (!text.isEmpty()) {
            parts.add(text);
        }
    }

    /** One of a pair of codes, with what it is in its own document. */
    void edge(String content) {
        parts.add(partsWords(content) ? " " : new Code(""));
    }

    /** A code that stands alone. {@code name} serves if its content is no placeholder itself. */
    void single(String content, String name) {
        if (partsWords(content)) {
            parts.add(" ");
        } else if ((Literals.isPlaceholder(content.strip()) && !content.contains("\\"))
                || (!content.isBlank() && content.matches("[^<>{}\\\\]{1,60}"))) {
            parts.add(content);
        } else {
            parts.add(new Code(Tags.formats(content) ? "" : name.matches("[\\w.-]{1,30}") ? name : "1"));
        }
    }

    private static boolean partsWords(String content) {
        return Tags.separates(content)
                || Tags.isBlock(content)
                || PARTS_WORDS.matcher(content).matches();
    }

    /** Text with tags in it, of which those with such a name are codes. A word in angle brackets that nothing closes is text. */
    void tagged(String text, String whole, Predicate<String> isCode) {
        int at = 0;
        for (Matcher tag = TAG.matcher(text); tag.find(); ) {
            boolean single = tag.group().endsWith("/>") || Tags.separates(tag.group());
            if (isCode.test(tag.group(1)) && (single || whole.contains("</" + tag.group(1) + ">"))) {
                text(text.substring(at, tag.start()));
                if (single) {
                    single(tag.group(), tag.group(1));
                } else {
                    edge(tag.group());
                }
                at = tag.end();
            }
        }
        text(text.substring(at));
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < parts.size(); at++) {
            text.append(
                    parts.get(at) instanceof Code code
                            ? shown(
                                    code,
                                    text,
                                    parts.stream()
                                            .skip(at)
                                            .filter(String.class::isInstance)
                                            .findFirst()
                                            .orElse("")
                                            .toString())
                            : parts.get(at));
        }
        return text.toString();
    }

    private static String shown(Code code, CharSequence before, String after) {
        String left = before.isEmpty()
                ? ""
                : before.subSequence(before.length() - 1, before.length()).toString();
        String around = left + "|" + after.substring(0, Math.min(2, after.length()));
        if (code.name.isEmpty()) {
            // Formatting may change inside a word, but a capital begins a new one.
            return around.matches("[\\p{Ll}.!?:]\\|\\p{Lu}\\p{Ll}") ? " " : "";
        }
        boolean isWord = around.matches("(?s)[ („\"]\\|([ .,;:!?)“”\"-].?)?|\\| \\p{Ll}")
                && !(after.isBlank() && before.toString().matches("(?s).*[.!?] "));
        return isWord
                ? "{" + code.name + "}"
                : around.matches("(?s)[\\p{L}\\p{N}.,;:!?]\\|[\\p{L}\\p{N}].?") ? " " : "";
    }
}
