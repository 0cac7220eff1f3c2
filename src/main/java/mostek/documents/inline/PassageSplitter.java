package mostek.documents.inline;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Splits a block into passages at its boundary codes. Codes at the edges of a passage or around all of it are left
 * outside, so that a heading and its entry in the table of contents give the same passage.
 */
final class PassageSplitter {
    /** A picture's file name, which programs use as its description when it has none. It is not translated. */
    private static final Pattern PICTURE_FILE =
            Pattern.compile("(?i)\\S{1,300}\\.(png|jpe?g|gif|svg|[ew]mf|tiff?|bmp)");

    /** Gives the replacement for a passage. {@code count} is as in {@link Passage}. */
    interface Rewriter {
        List<Inline> rewrite(List<Inline> passage, int count);
    }

    private PassageSplitter() {}

    static List<Inline> rewritten(List<Inline> content, int count, Rewriter rewriter) {
        List<Inline> out = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= content.size(); at++) {
            if (at == content.size()
                    || (content.get(at) instanceof Inline.Code code && code.kind() == CodeKind.BOUNDARY)) {
                out.addAll(segment(content.subList(start, at), count, rewriter));
                out.addAll(content.subList(at, Math.min(content.size(), at + 1)));
                start = at + 1;
            }
        }
        return out;
    }

    /**
     * Rewrites the content between two boundaries. If it is all in one span, or is a row of links, each span is split
     * on its own.
     */
    private static List<Inline> segment(List<Inline> segment, int count, Rewriter rewriter) {
        List<Inline> withProse =
                segment.stream().filter(PassageSplitter::hasProse).toList();
        boolean isWrapped = withProse.size() == 1
                && withProse.get(0) instanceof Inline.Span
                && segment.stream()
                                .filter(part ->
                                        Inline.plain(List.of(part)).chars().anyMatch(Character::isLetterOrDigit))
                                .count()
                        == 1;
        if (isWrapped || withProse.stream().allMatch(PassageSplitter::isLink)) {
            return segment.stream()
                    .map(part -> part instanceof Inline.Span span && span.isTransparent()
                            ? span.with(rewritten(span.content(), count, rewriter))
                            : withSeparatePassages(part, rewriter))
                    .toList();
        }
        if (PICTURE_FILE.matcher(Inline.plain(segment).strip()).matches()) {
            return segment;
        }
        int start = 0;
        int end = segment.size();
        while (isEdge(segment.get(start))) {
            start++;
        }
        while (isEdge(segment.get(end - 1))) {
            end--;
        }
        List<Inline> out = new ArrayList<>(segment.subList(0, start));
        rewriter.rewrite(segment.subList(start, end), count)
                .forEach(part -> out.add(withSeparatePassages(part, rewriter)));
        out.addAll(segment.subList(end, segment.size()));
        return out;
    }

    private static Inline withSeparatePassages(Inline inline, Rewriter rewriter) {
        if (!(inline instanceof Inline.Span span) || span.kind() == SpanKind.PROTECTED) {
            return inline;
        }
        return span.with(
                span.kind() == SpanKind.SEPARATE
                        ? rewritten(span.content(), span.count(), rewriter)
                        : span.content().stream()
                                .map(part -> withSeparatePassages(part, rewriter))
                                .toList());
    }

    private static boolean hasProse(Inline inline) {
        return inline instanceof Inline.Text text
                ? text.text().chars().anyMatch(Character::isLetter)
                : inline instanceof Inline.Span span
                        && span.isTransparent()
                        && span.content().stream().anyMatch(PassageSplitter::hasProse);
    }

    private static boolean isLink(Inline inline) {
        return inline instanceof Inline.Span span
                && (span.kind() == SpanKind.LINK
                        || span.content().stream()
                                .filter(PassageSplitter::hasProse)
                                .allMatch(PassageSplitter::isLink));
    }

    private static boolean isEdge(Inline inline) {
        if (inline instanceof Inline.Code code) {
            return code.kind() == CodeKind.MARK
                    || code.kind() == CodeKind.UNPAIRED
                    || code.kind() == CodeKind.LINE_BREAK;
        }
        return inline instanceof Inline.Text text
                ? text.text().isBlank()
                : ((Inline.Span) inline).content().stream().allMatch(PassageSplitter::isEdge);
    }
}
