package mostek.documents.web;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.documents.inline.CodeKind;
import mostek.documents.inline.Inline;
import mostek.documents.inline.InlineBuilder;

/**
 * Writes inline content as Markdown. It escapes text that would be read as syntax, and falls back on HTML tags where
 * emphasis delimiters would not work.
 */
final class MarkdownWriter {
    static final String LINE_BREAK = "<br>";

    private static final Pattern SYNTAX_CHARACTER = Pattern.compile(
            "[`\\[\\]]|\\\\(?![\\p{L}\\d ])|(?<! )\\*|\\*(?! )|~(?=~|$)|^~|(?<=~)~|<(?=[\\p{Alpha}/!?]|$)|&(?=#?\\w{1,40};)|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])|\\{(?=[:#.%-]|[ \\t]*[#.]|[a-z-]+=)");

    /**
     * Escaped brackets that cannot start a link. They are unescaped again, because MathJax reads {@code \[…\]} as
     * maths.
     */
    private static final Pattern PLAIN_BRACKETS = Pattern.compile(
            "(?<![!\\]\\\\\\[])\\\\\\[((?![xX ]\\\\]|TOC)[\\p{L}\\d][\\p{L}\\d .,+-]{0,60}+)\\\\](?![(:{]|\\\\[\\[\\]]|$)");

    private static final Pattern OPENS_BLOCK = Pattern.compile(
            "[ \\t]*+(?:(\\d{1,9})(?=[.)](?:\\s|$))|(?=[>|]|[-+*:~](?:\\s|$)|#{1,6}(?:\\s|$)|[-=:]{2}|=$|:-|!!!|\\?\\?\\?))");

    private final String lineStart;
    private final boolean isCell;
    private final Predicate<String> isLabel;

    /** A piece of the output: escaped text, a code, or the opening or closing markup of a span. */
    private record Piece(String markup, Inline inline, boolean opens) {}

    /**
     * A writer for one block. {@code lineStart} is a line feed with the block's indent and blockquote markers, and
     * {@code isLabel} tests whether a text is the label of a link definition.
     */
    MarkdownWriter(String lineStart, boolean isCell, Predicate<String> isLabel) {
        this.lineStart = lineStart;
        this.isCell = isCell;
        this.isLabel = isLabel;
    }

    String write(List<Inline> content) {
        List<Piece> pieces = new ArrayList<>();
        flatten(content, pieces);
        if (pieces.stream()
                        .mapToLong(piece ->
                                piece.markup.chars().filter(sign -> sign == '$').count())
                        .sum()
                > 1) {
            // Two dollar signs may make maths of what is between them.
            pieces.replaceAll(piece -> piece.inline instanceof Inline.Text
                    ? new Piece(piece.markup.replace("$", "\\$"), piece.inline, false)
                    : piece);
        }
        StringBuilder out = new StringBuilder();
        Deque<Boolean> asTags = new ArrayDeque<>();
        int lineBegins = 0;
        for (int at = 0; at < pieces.size(); at++) {
            Piece piece = pieces.get(at);
            if (piece.inline instanceof Inline.Text) {
                String[] lines = piece.markup.split("\n", -1);
                for (int line = 0; line < lines.length; line++) {
                    if (line > 0 && out.length() > lineBegins) {
                        out.append(lineStart);
                        lineBegins = out.length();
                    }
                    out.append(out.length() == lineBegins && !isCell ? atLineStart(lines[line]) : lines[line]);
                }
            } else if (piece.inline instanceof Inline.Span span && span.isFormatting()) {
                if (piece.opens) {
                    asTags.push(!delimitersHold(pieces, at, out.isEmpty() ? ' ' : out.charAt(out.length() - 1)));
                }
                String tag = span.opening().signature().get();
                out.append(
                        !(piece.opens ? asTags.getFirst() : asTags.pop())
                                ? piece.markup
                                : piece.opens ? tag : tag.replace("<", "</"));
            } else if (piece.markup.contains("\n")
                    && piece.inline instanceof Inline.Code code
                    && code.kind() == CodeKind.LINE_BREAK) {
                boolean isBetweenText = out.length() > lineBegins
                        && at + 1 < pieces.size()
                        && !pieces.get(at + 1).markup.isBlank();
                out.append(isBetweenText ? piece.markup : LINE_BREAK);
                lineBegins = isBetweenText ? out.length() : lineBegins;
            } else {
                if (piece.markup.startsWith("[")
                        && at > 0
                        && pieces.get(at - 1).inline instanceof Inline.Text
                        && out.charAt(out.length() - 1) == '!') {
                    out.insert(out.length() - 1, '\\');
                }
                out.append(piece.markup);
            }
        }
        return out.toString().replaceFirst("(?<= )#(?=#{0,5}$)", "\\\\#");
    }

    private void flatten(List<Inline> content, List<Piece> pieces) {
        for (Inline inline : merged(content)) {
            if (inline instanceof Inline.Text text) {
                Piece before = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
                // A parenthesis right after "[label]" would be read as the link's destination.
                boolean continuesLink = before != null
                        && before.markup.endsWith("]")
                        && text.text().startsWith("(");
                pieces.add(new Piece((continuesLink ? "\\" : "") + escaped(text.text()), text, false));
            } else if (inline instanceof Inline.Code code) {
                pieces.add(new Piece(code.code().written(), code, false));
            } else if (inline instanceof Inline.Span span) {
                Stream.of(span.opening().written())
                        .filter(markup -> !markup.isEmpty())
                        .forEach(markup -> pieces.add(new Piece(markup, span, true)));
                flatten(span.content(), pieces);
                Stream.of(span.closing().written())
                        .filter(markup -> !markup.isEmpty())
                        .forEach(markup -> pieces.add(new Piece(markup, span, false)));
            }
        }
    }

    /**
     * Merges adjacent texts, and also adjacent spans of the same emphasis, whose delimiters would otherwise run
     * together.
     */
    private static List<Inline> merged(List<Inline> content) {
        InlineBuilder texts = new InlineBuilder();
        content.forEach(texts::add);
        List<Inline> merged = new ArrayList<>();
        for (Inline inline : texts.build()) {
            if (inline instanceof Inline.Span span
                    && span.isFormatting()
                    && !merged.isEmpty()
                    && merged.get(merged.size() - 1) instanceof Inline.Span before
                    && before.isFormatting()
                    && before.opening().written().equals(span.opening().written())) {
                merged.set(
                        merged.size() - 1,
                        before.with(Stream.concat(before.content().stream(), span.content().stream())
                                .toList()));
            } else {
                merged.add(inline);
            }
        }
        return merged;
    }

    private String escaped(String text) {
        String signs = SYNTAX_CHARACTER.matcher(text).replaceAll("\\\\$0");
        String plain = PLAIN_BRACKETS.matcher(signs).replaceAll(pair -> isLabel.test(pair.group(1)) ? "$0" : "[$1]");
        String words = MarkdownDialects.WORDS
                .matcher(plain)
                .replaceAll(word -> Matcher.quoteReplacement(word.group().replaceAll("(?<!\\\\)[{+]", "\\\\$0")));
        return MarkdownDialects.EMOJI
                .matcher(isCell ? words.replace("|", "\\|") : words)
                .replaceAll("\\\\$0");
    }

    private static String atLineStart(String line) {
        Matcher marker = OPENS_BLOCK.matcher(line);
        return (marker.lookingAt() ? line.substring(0, marker.end()) + "\\" + line.substring(marker.end()) : line)
                .replaceFirst("^[ \\t]+", "");
    }

    /**
     * Whether CommonMark is sure to read the span that opens at {@code open} as emphasis. If not, as in
     * {@code **„Ende“**s}, the caller writes HTML tags instead.
     */
    private static boolean delimitersHold(List<Piece> pieces, int open, char before) {
        int close = open + 1;
        while (!isSame(pieces.get(close), pieces.get(open))) {
            close++;
        }
        String delimiter = pieces.get(open).markup;
        String last = pieces.get(close - 1).markup;
        char after =
                close + 1 == pieces.size() ? ' ' : pieces.get(close + 1).markup.charAt(0);
        boolean touchesSameDelimiter = IntStream.of(open - 1, open + 1, close - 1, close + 1)
                .filter(at -> at >= 0 && at < pieces.size())
                .anyMatch(at -> pieces.get(at).markup.equals(delimiter) && !isSame(pieces.get(at), pieces.get(open)));
        boolean followsEmphasis = open > 0
                && !pieces.get(open - 1).opens
                && pieces.get(open - 1).inline instanceof Inline.Span span
                && span.isFormatting();
        return delimiter.startsWith("<")
                || (!touchesSameDelimiter
                        && !followsEmphasis
                        && flanks(before, pieces.get(open + 1).markup.charAt(0), delimiter)
                        && flanks(after, last.charAt(last.length() - 1), delimiter));
    }

    @SuppressWarnings("ReferenceEquality") // Two spans may be equal, and each has its own delimiters.
    private static boolean isSame(Piece one, Piece other) {
        return one.inline == other.inline;
    }

    private static boolean flanks(char outside, char inside, String delimiter) {
        return !Character.isSpaceChar(inside)
                && !Character.isWhitespace(inside)
                && (!Character.isLetterOrDigit(outside)
                        || (Character.isLetterOrDigit(inside) && !delimiter.startsWith("_")));
    }
}
