package mostek.formats.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Literals;
import mostek.corpus.Tags;

/**
 * Builds the text of a segment without its formatting codes. A code that separated two words leaves a space, and one
 * that stands for a word becomes a placeholder such as "{1}".
 */
final class PlainText {
    private static final Pattern SEPARATES_WORDS = Pattern.compile(
            "(?is)\\s+|[\u00A0\u2028\u2029]+|.*(<(\\w+:)?(br|cr|tab|line-break|softreturn|s|ch)\\b[^>]*/>|\\\\(tab|line|par|page|cell)\\b|\\\\~).*");
    private static final Pattern TAG = Pattern.compile("</?([A-Za-z_][\\w:-]*)(?:\\s[^<>]*)?/?>");

    /** The parts so far. Each is a {@code String} or a {@link Code}. */
    private final List<Object> parts = new ArrayList<>();

    /**
     * An inline code. {@code name} is its placeholder's name, and is empty for formatting, which never becomes a
     * placeholder.
     */
    private record Code(String name) {}

    void text(String text) {
        if (!text.isEmpty()) {
            parts.add(text);
        }
    }

    /** Adds an opening or a closing code. {@code content} is its native markup, such as {@code <b>}. */
    void pairedCode(String content) {
        parts.add(separatesWords(content) ? " " : new Code(""));
    }

    /**
     * Adds a standalone code. Its placeholder is named {@code name}, unless {@code content} is itself a placeholder or
     * plain text.
     */
    void standaloneCode(String content, String name) {
        if (separatesWords(content)) {
            parts.add(" ");
        } else if ((Literals.isPlaceholder(content.strip()) && !content.contains("\\"))
                || (!content.isBlank() && content.matches("[^<>{}\\\\]{1,60}"))) {
            parts.add(content);
        } else {
            parts.add(new Code(Tags.isFormatting(content) ? "" : name.matches("[\\w.-]{1,30}") ? name : "1"));
        }
    }

    private static boolean separatesWords(String content) {
        return Tags.isSeparator(content)
                || Tags.isBlock(content)
                || SEPARATES_WORDS.matcher(content).matches();
    }

    /**
     * Adds text that may contain literal tags, of which those whose name passes {@code isCode} are codes. A word in
     * angle brackets stays text unless the {@code whole} segment has its closing tag.
     */
    void tagged(String text, String whole, Predicate<String> isCode) {
        int at = 0;
        for (Matcher tag = TAG.matcher(text); tag.find(); ) {
            boolean single = tag.group().endsWith("/>") || Tags.isSeparator(tag.group());
            if (isCode.test(tag.group(1)) && (single || whole.contains("</" + tag.group(1) + ">"))) {
                text(text.substring(at, tag.start()));
                if (single) {
                    standaloneCode(tag.group(), tag.group(1));
                } else {
                    pairedCode(tag.group());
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
