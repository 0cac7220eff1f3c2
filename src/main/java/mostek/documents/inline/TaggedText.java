package mostek.documents.inline;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static mostek.support.Regex.matches;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mostek.formats.XmlText;

/**
 * A passage with short tags in place of its document's codes.
 *
 * <ul>
 *   <li>{@code <g1>…</g1>} is formatting or a link.
 *   <li>{@code <c1>…</c1>} is program code, or other text that stays.
 *   <li>{@code <x1/>} stands for a word, as a picture or a field does.
 *   <li>{@code <n1>} is no word, as a footnote's mark or a bookmark is none.
 *   <li>{@code <br id="1"/>} is a line break or a tab.
 * </ul>
 */
final class TaggedText {
    private static final Pattern TAG =
            Pattern.compile("<c(\\d+)>.{0,400}?</c\\1>|</?g(\\d+)>|<x(\\d+)/>|<n(\\d+)>|<br id=\"(\\d+)\"/>");
    private static final Pattern LIKE_A_TAG = Pattern.compile("<(?:/?[gcxn]|br id=\")(\\d{1,9})");
    private static final Pattern LINE_END = Pattern.compile("(?<![ \\t])[ \\t]*+\\R[ \\t]*+");
    private static final Pattern SPACE_BEFORE_CLOSING = Pattern.compile("(?<!\\s)(\\s++)((?:</g\\d+>)++)");
    private static final Pattern SPACE_AFTER_OPENING = Pattern.compile("((?:<g\\d+>){1,100}+)(\\s++)");
    private static final int LONGEST_SHOWN_CODE = 200;

    /** The tags by their numbers. */
    private final Map<String, Tag> tags = new LinkedHashMap<>();

    private final List<Tag> unpaired = new ArrayList<>();
    private final Set<String> numbersInText;
    private final StringBuilder tagged = new StringBuilder();
    private final boolean isPluralForm;

    /** The last character of the text so far, or 0. */
    private char last;

    private int number;

    /**
     * What a tag stands for. A paired tag stands for one span, or for several directly nested ones, such as a bold
     * link. {@code parent} is the number of the enclosing paired tag, or empty.
     */
    private record Tag(List<Inline> original, boolean isPair, String parent) {}

    /** A paired tag that is still open while a translation is parsed. */
    private record Open(String number, InlineBuilder content) {}

    /** {@code isPluralForm} marks a plural form of a message, where a code at the start stands for the number. */
    TaggedText(List<Inline> content, boolean isPluralForm) {
        this.isPluralForm = isPluralForm;
        numbersInText = LIKE_A_TAG
                .matcher(Inline.plain(content))
                .results()
                .map(found -> found.group(1))
                .collect(toSet());
        read(content, "", "");
    }

    /**
     * The passage with its tags. A space just inside a paired tag is moved outside, because the translation may move
     * the pair.
     */
    String tagged() {
        return swapped(SPACE_AFTER_OPENING, swapped(SPACE_BEFORE_CLOSING, tagged));
    }

    /** Swaps the two groups of each match, unless the match is document text that only looks like a tag. */
    private String swapped(Pattern spaceAndTags, CharSequence text) {
        return spaceAndTags
                .matcher(text)
                .replaceAll(found -> LIKE_A_TAG
                                .matcher(found.group())
                                .results()
                                .anyMatch(tag -> numbersInText.contains(tag.group(1)))
                        ? "$0"
                        : "$2$1");
    }

    /**
     * Appends content to the tagged text. {@code following} is the first two characters of the text after the content.
     */
    private void read(List<Inline> given, String parent, String following) {
        List<Inline> content = InlineFormulas.joined(given);
        String[] after = new String[content.size()];
        String next = following;
        for (int at = content.size() - 1; at >= 0; at--) {
            after[at] = next;
            String own = Inline.plain(content.subList(at, at + 1));
            next = own.length() >= 2
                    ? own.substring(0, 2)
                    : own + next.substring(0, Math.min(next.length(), 2 - own.length()));
        }
        for (int at = 0; at < content.size(); at++) {
            Inline inline = content.get(at);
            if (inline instanceof Inline.Text text) {
                append(LINE_END.matcher(text.text()).replaceAll("\n"));
            } else if (inline instanceof Inline.Code code) {
                read(code, parent, after[at]);
            } else {
                read((Inline.Span) inline, parent, after[at]);
            }
        }
    }

    private void append(String text) {
        tagged.append(text);
        last = text.isEmpty() ? last : text.charAt(text.length() - 1);
    }

    private void read(Inline.Code code, String parent, String after) {
        switch (code.kind()) {
            case PROGRAM -> program(code, code.shown(), parent);
            case LINE_BREAK, BOUNDARY -> {
                single("<br id=\"%s\"/>", code, parent);
                last = ' ';
            }
            case SYMBOL -> word(code, parent);
            case WORD -> {
                if (standsForWord(after)) {
                    word(code, parent);
                } else {
                    single("<n%s>", code, parent);
                }
            }
            case MARK -> single("<n%s>", code, parent);
            case UNPAIRED -> unpaired.add(single("<n%s>", code, parent));
        }
    }

    /** Whether a code here stands for a word. A picture before or after a whole sentence does not. */
    private boolean standsForWord(String after) {
        return (last == 0 || Character.isWhitespace(last) || "(„\"\u00A0".indexOf(last) >= 0)
                && !after.isBlank()
                && !Character.isLetter(after.charAt(0))
                && (last != 0 || isPluralForm || matches(after, " \\p{Ll}"));
    }

    private void read(Inline.Span span, String parent, String after) {
        String inside = Inline.plain(span.content());
        if (span.kind() == SpanKind.PROTECTED && !inside.isBlank()) {
            program(span, inside, parent);
        } else if (!span.isTransparent() && !inside.isBlank() && !Character.isLetter(last)) {
            word(span, parent);
        } else if (inside.matches("\\s{1,2}")
                && span.isTransparent()
                && span.content().get(0) instanceof Inline.Text
                && span.content().size() == 1) {
            append(inside);
            if (!span.isFormatting()) {
                single("<n%s>", span.with(List.of()), parent);
            }
        } else if (!span.isTransparent()
                || inside.isBlank()
                || (InlineFormulas.isSubOrSuperscript(span) && !Character.isWhitespace(last) && last != 0)) {
            boolean holdsWord = span.content().stream()
                    .anyMatch(part -> part instanceof Inline.Code code && code.kind() == CodeKind.WORD);
            if (holdsWord && standsForWord(after)) {
                word(span, parent);
            } else {
                single("<n%s>", span, parent);
            }
        } else {
            pair(span, parent, after);
        }
    }

    private void pair(Inline.Span outermost, String parent, String after) {
        List<Inline> nested = new ArrayList<>(List.of(outermost));
        List<Inline> content = outermost.content();
        while (content.size() == 1 && content.get(0) instanceof Inline.Span only && only.isTransparent()) {
            nested.add(only);
            content = only.content();
        }
        String own = register(new Tag(nested, true, parent));
        tagged.append("<g").append(own).append('>');
        read(content, own, after);
        tagged.append("</g").append(own).append('>');
    }

    private void program(Inline inline, String text, String parent) {
        String shown = text.length() > LONGEST_SHOWN_CODE ? text.substring(0, LONGEST_SHOWN_CODE) + "…" : text;
        String own = register(new Tag(List.of(inline), false, parent));
        tagged.append("<c" + own + ">" + shown.replaceAll("\\R|\\t", " ") + "</c" + own + ">");
        last = 'c';
    }

    private void word(Inline inline, String parent) {
        single("<x%s/>", inline, parent);
        last = 'x';
    }

    private Tag single(String form, Inline inline, String parent) {
        Tag tag = new Tag(List.of(inline), false, parent);
        tagged.append(form.replace("%s", register(tag)));
        return tag;
    }

    /** Gives the tag the next number, skipping any that the document's own text uses in something like {@code <g1>}. */
    private String register(Tag tag) {
        do {
            number++;
        } while (numbersInText.contains(String.valueOf(number)));
        tags.put(String.valueOf(number), tag);
        return String.valueOf(number);
    }

    /**
     * Turns a translation's tags back into the document's codes. Each code appears exactly once: repeats are dropped
     * and missing ones are appended. A pair is never nested in a pair that did not enclose it in the source.
     */
    List<Inline> restored(String translation) {
        Map<String, Tag> unused = new LinkedHashMap<>(tags);
        Iterator<Tag> unpairedInOrder = unpaired.iterator();
        Deque<Open> open = new ArrayDeque<>(List.of(new Open("", new InlineBuilder())));
        int at = 0;
        for (Matcher found = TAG.matcher(translation); found.find(); ) {
            String own = IntStream.rangeClosed(1, found.groupCount())
                    .mapToObj(found::group)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
            Tag tag = tags.get(own);
            if (tag == null || tag.isPair != (found.group(2) != null)) {
                continue;
            }
            open.getFirst().content.text(XmlText.legal(translation.substring(at, found.start())));
            at = found.end();
            if (found.group().startsWith("</")) {
                while (open.stream().anyMatch(pair -> pair.number.equals(own))) {
                    close(open);
                }
            } else if (unused.remove(own) != null) {
                place(own, tag, open, unpairedInOrder);
            }
        }
        open.getFirst().content.text(XmlText.legal(translation.substring(at)));
        while (open.size() > 1) {
            close(open);
        }
        unused.forEach((own, tag) -> {
            place(own, tag, open, unpairedInOrder);
            if (tag.isPair) {
                close(open);
            }
        });
        return open.getFirst().content.build();
    }

    private void place(String own, Tag tag, Deque<Open> open, Iterator<Tag> unpairedInOrder) {
        if (tag.isPair) {
            while (!isWithin(tag, open.getFirst().number)) {
                close(open);
            }
            open.push(new Open(own, new InlineBuilder()));
        } else {
            boolean isUnpaired = tag.original.get(0) instanceof Inline.Code code && code.kind() == CodeKind.UNPAIRED;
            open.getFirst().content.add((isUnpaired ? unpairedInOrder.next() : tag).original.get(0));
        }
    }

    private boolean isWithin(Tag tag, String pair) {
        return tag.parent.equals(pair)
                || (!tag.parent.isEmpty() && isWithin(requireNonNull(tags.get(tag.parent)), pair));
    }

    private void close(Deque<Open> open) {
        Open pair = open.pop();
        List<Inline> nested = requireNonNull(tags.get(pair.number)).original;
        List<Inline> content = pair.content.build();
        for (int at = nested.size() - 1; at >= 0; at--) {
            Inline.Span span = (Inline.Span) nested.get(at);
            content = span.isFormatting() && Inline.plain(content).isBlank() ? content : List.of(span.with(content));
        }
        content.forEach(open.getFirst().content::add);
    }
}
