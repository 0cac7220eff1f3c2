package mostek.documents.inline;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the passages of a block. Codes at their edges or round the whole of one are left out, so that a heading and its entry in the contents are the same passage. */
final class PassageSplitter {
    /** Programs put it where a picture has no description. */
    private static final Pattern PICTURE_FILE =
            Pattern.compile("(?i)\\S{1,300}\\.(png|jpe?g|gif|svg|[ew]mf|tiff?|bmp)");

    /** It gives what takes the place of a passage. {@code count} is as in {@link Passage}. */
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
                out.addAll(cell(content.subList(start, at), count, rewriter));
                out.addAll(content.subList(at, Math.min(content.size(), at + 1)));
                start = at + 1;
            }
        }
        return out;
    }

    private static List<Inline> cell(List<Inline> cell, int count, Rewriter rewriter) {
        List<Inline> worded = cell.stream().filter(PassageSplitter::hasProse).toList();
        boolean isWrapped = worded.size() == 1
                && worded.get(0) instanceof Inline.Span
                && cell.stream()
                                .filter(part ->
                                        Inline.plain(List.of(part)).chars().anyMatch(Character::isLetterOrDigit))
                                .count()
                        == 1;
        if (isWrapped || worded.stream().allMatch(PassageSplitter::isLink)) {
            return cell.stream()
                    .map(part -> part instanceof Inline.Span span && span.isTransparent()
                            ? span.with(rewritten(span.content(), count, rewriter))
                            : withSeparatePassages(part, rewriter))
                    .toList();
        }
        if (PICTURE_FILE.matcher(Inline.plain(cell).strip()).matches()) {
            return cell;
        }
        int start = 0;
        int end = cell.size();
        while (isEdge(cell.get(start))) {
            start++;
        }
        while (isEdge(cell.get(end - 1))) {
            end--;
        }
        List<Inline> out = new ArrayList<>(cell.subList(0, start));
        rewriter.rewrite(cell.subList(start, end), count)
                .forEach(part -> out.add(withSeparatePassages(part, rewriter)));
        out.addAll(cell.subList(end, cell.size()));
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
