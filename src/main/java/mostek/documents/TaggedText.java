package mostek.documents;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.formats.XmlText;
import net.sf.okapi.common.resource.Code;
import net.sf.okapi.common.resource.TextFragment;

/**
 * A paragraph with short tags in place of its document's codes.
 *
 * <ul>
 *   <li>{@code <g1>…</g1>} is formatting or a link.
 *   <li>{@code <c1>…</c1>} is program code.
 *   <li>{@code <x1/>} stands for a word, as a picture or a field does.
 *   <li>{@code <n1>} is no word, as a footnote's mark or a bookmark is none.
 *   <li>{@code <br id="1"/>} is a line break or a tab.
 * </ul>
 */
final class TaggedText {
    private static final Pattern BREAK = Pattern.compile("(?i)br|lb|tab|HARD_LINE_BREAK|(text:)?(s|tab|line-break)");
    private static final Pattern PROGRAM_CODE = Pattern.compile("(?i)code|kbd|samp|tt|var");
    private static final Pattern NO_WORD =
            Pattern.compile("(?i).*(note|bookmark|annotation|comment|soft-page|index-mark|reference-mark|change).*");
    private static final Pattern NOTE_MARK = Pattern.compile("\\^[\\w-]+|↩\uFE0E?");
    private static final Pattern STYLE = Pattern.compile("style-name=\"([^\"]*)\"");
    private static final Pattern TAG =
            Pattern.compile("<(c\\d+)>.*?</\\1>|</?g\\d+>|<x\\d+/>|<n\\d+>|<br id=\"\\d+\"/>");
    private static final Pattern MARKDOWN_SIGN =
            Pattern.compile("[\\\\`*\\[\\]|~]|<(?=\\S)|&(?=#?\\w+;)|(?<!\\p{L})_|_(?!\\p{L})");
    private static final int LONGEST_INLINE_CODE = 200;

    private final TextFragment fragment;
    private final String coded;
    private final DocumentKind kind;
    private final Set<String> codeStyles;
    private final StringBuilder tagged = new StringBuilder();
    private final StringBuilder plain = new StringBuilder();
    /** By tag, the stretch of Okapi's coded text that it stands for. */
    private final Map<String, String> originals = new LinkedHashMap<>();

    private boolean hasProse;
    private int number;

    TaggedText(TextFragment fragment, DocumentKind kind, Set<String> codeStyles) {
        this.kind = kind;
        this.fragment = fragment;
        this.codeStyles = codeStyles;
        coded = fragment.getCodedText();
        read(0, coded.length());
    }

    /** A space at the edge of a formatted stretch stands outside it, as its words may move. */
    String tagged() {
        return tagged.toString().replaceAll("( +)((?:</g\\d+>)+)", "$2$1").replaceAll("((?:<g\\d+>)+)( +)", "$2$1");
    }

    /** A translation with the document's codes for its tags: each once, and properly nested. */
    TextFragment restored(String translation) {
        Map<String, String> left = new LinkedHashMap<>(originals);
        Deque<String> open = new ArrayDeque<>();
        StringBuilder text = new StringBuilder();
        int at = 0;
        for (Matcher found = TAG.matcher(translation); found.find(); ) {
            String tag = found.group(1) == null
                    ? found.group()
                    : originals.keySet().stream()
                            .filter(own -> own.startsWith("<" + found.group(1) + ">"))
                            .findFirst()
                            .orElse("");
            if (originals.containsKey(tag)) {
                text.append(escaped(translation.substring(at, found.start())));
                at = found.end();
                while (open.contains(tag)) {
                    text.append(left.remove(open.pop()));
                }
                if (left.containsKey(tag) && !tag.startsWith("</")) {
                    text.append(left.remove(tag));
                    if (tag.startsWith("<g")) {
                        open.push("</" + tag.substring(1));
                    }
                }
            }
        }
        text.append(escaped(translation.substring(at)));
        open.forEach(tag -> text.append(left.remove(tag)));
        left.values().forEach(text::append);
        return new TextFragment(text.toString(), fragment.getClonedCodes());
    }

    /** Okapi escapes text for every format but Markdown. Its own markers must not come from outside. */
    private String escaped(String typed) {
        String text = XmlText.legal(typed).replaceAll("[\uE101-\uE103]", "");
        return kind == DocumentKind.MARKDOWN ? MARKDOWN_SIGN.matcher(text).replaceAll("\\\\$0") : text;
    }

    /** Without any tag. */
    String plain() {
        return plain.toString();
    }

    /** False if it has only code, marks and figures. */
    boolean hasProse() {
        return hasProse;
    }

    static boolean hasStyle(String xml, Set<String> styles) {
        return STYLE.matcher(xml).results().limit(1).anyMatch(style -> styles.contains(style.group(1)));
    }

    private Code codeAt(int at) {
        return fragment.getCode(coded.charAt(at + 1));
    }

    private void read(int start, int end) {
        int at = start;
        while (at < end) {
            if (TextFragment.isMarker(coded.charAt(at))) {
                int close = partnerOf(at, end);
                int past = close >= 0
                        ? close + 2
                        : codeAt(at).getType().equals("HARD_LINE_BREAK") && coded.startsWith("\n", at + 2)
                                ? at + 3
                                : at + 2;
                if (close < 0) {
                    single(at, past);
                } else {
                    pair(at, close);
                }
                at = past;
            } else if ("\n\t".indexOf(coded.charAt(at)) >= 0
                    && (kind == DocumentKind.PO || kind == DocumentKind.PROPERTIES)) {
                put("<br id=\"" + nameOf("") + "\"/>", at, ++at);
                plain.append(' ');
            } else {
                at += kind == DocumentKind.MARKDOWN
                                && coded.substring(at, Math.min(end, at + 2)).matches("\\\\\\p{Punct}")
                        ? 1
                        : 0;
                char letter = coded.charAt(at++);
                hasProse |= Character.isLetter(letter);
                tagged.append(letter);
                plain.append(letter);
            }
        }
    }

    private int partnerOf(int open, int end) {
        int depth = 0;
        for (int at = open; at < end && codeAt(open).getTagType() == TextFragment.TagType.OPENING; at++) {
            if (TextFragment.isMarker(coded.charAt(at))) {
                TextFragment.TagType type = codeAt(at).getTagType();
                depth += type == TextFragment.TagType.OPENING ? 1 : type == TextFragment.TagType.CLOSING ? -1 : 0;
                if (depth == 0) {
                    return at;
                }
                at++;
            }
        }
        return -1;
    }

    private void pair(int open, int close) {
        Code code = codeAt(open);
        String inside = TextFragment.getText(coded.substring(open + 2, close));
        if (inside.isEmpty()
                || NOTE_MARK.matcher(inside).matches()
                || (inside.matches("\\d{1,3}")
                        && code.getType().equals("link")
                        && TextFragment.isMarker(coded.charAt(open + 2)))) {
            single(open, close + 2);
        } else if (isProgramCode(code) && !inside.isBlank()) {
            String name = nameOf("c");
            put(
                    "<" + name + ">"
                            + (inside.length() > LONGEST_INLINE_CODE
                                            ? inside.substring(0, LONGEST_INLINE_CODE) + "…"
                                            : inside)
                                    .replaceAll("\\R", " ")
                            + "</" + name + ">",
                    open,
                    close + 2);
            plain.append(inside);
        } else {
            // A link in Markdown ends with its address and its title, which are codes of their own.
            int end = close;
            for (int at = close - 2;
                    at > open
                            && TextFragment.isMarker(coded.charAt(at))
                            && codeAt(at).getTagType() == TextFragment.TagType.PLACEHOLDER;
                    at -= 2) {
                end = codeAt(at).getData().startsWith("](") ? at : end;
            }
            String name = nameOf("g");
            put("<" + name + ">", open, open + 2);
            read(open + 2, end);
            put("</" + name + ">", end, close + 2);
        }
    }

    private boolean isProgramCode(Code code) {
        return PROGRAM_CODE.matcher(code.getType()).matches()
                || (code.getType().contains("fonts:") && CodeStyles.isTypewriter(code.getType()))
                || hasStyle(code.getData(), codeStyles);
    }

    private void single(int start, int end) {
        Code code = codeAt(start);
        boolean freeBefore = plain.isEmpty()
                || Character.isWhitespace(plain.charAt(plain.length() - 1))
                || "(„\"".indexOf(plain.charAt(plain.length() - 1)) >= 0;
        String after = TextFragment.getText(coded.substring(end));
        boolean partsWords = !freeBefore
                && !after.isEmpty()
                && Character.isLetterOrDigit(after.charAt(0))
                && code.getData().startsWith("<tags");
        if (BREAK.matcher(code.getType()).matches() || partsWords) {
            put("<br id=\"" + nameOf("") + "\"/>", start, end);
            plain.append(' ');
        } else if (freeBefore
                && !NO_WORD.matcher(code.getType()).matches()
                && !after.isBlank()
                && !Character.isLetter(after.charAt(0))
                && (!plain.isEmpty() || after.matches("(?s) \\p{Ll}.*"))) {
            put("<" + nameOf("x") + "/>", start, end);
        } else {
            put("<" + nameOf("n") + ">", start, end);
        }
    }

    /** One that the text does not hold itself. */
    private String nameOf(String prefix) {
        do {
            number++;
        } while (coded.contains("<" + prefix + number) || coded.contains("id=\"" + number + "\""));
        return prefix + number;
    }

    private void put(String tag, int start, int end) {
        tagged.append(tag);
        originals.put(tag, coded.substring(start, end));
    }
}
