package mostek.documents.inline;

import static mostek.corpus.Texts.tr;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import mostek.corpus.Wording;

/** Checks a written document by reading it again, and comparing it with the input and the intended translations. */
public final class ReadBackCheck {
    private static final int CONTEXT = 60;
    private static final Pattern UNCOMPARED = Pattern.compile("[\\s\\h\\p{Cc}\\p{Zl}\\p{Zp}\"„“”]");

    private ReadBackCheck() {}

    /** Describes the first difference for the user; empty if the output is as intended. */
    public static Optional<String> faultOf(EditedText input, EditedText output) {
        // A block inside a code moves with that code, so the blocks may be in another order.
        Map<String, Integer> found = new HashMap<>();
        output.blocks().forEach(block -> found.merge(outline(block.present()), 1, Integer::sum));
        for (Block block : input.blocks()) {
            if (found.merge(outline(block.content()), -1, Integer::sum) < 0) {
                return Optional.of(tr(
                        "{0} would not be read as it was written. It translates {1}",
                        DocumentWarnings.excerpt(Inline.plain(block.content())),
                        DocumentWarnings.excerpt(Inline.plain(block.source()))));
            }
        }
        String before = input.skeleton();
        String after = output.skeleton();
        int at = Arrays.mismatch(before.toCharArray(), after.toCharArray());
        return at < 0
                ? Optional.empty()
                : Optional.of(tr(
                        "the markup of {0} would change at {1}",
                        input.name(),
                        Wording.quoted(before.substring(
                                        Math.max(0, at - CONTEXT / 2), Math.min(before.length(), at + CONTEXT / 2))
                                .replace(EditedText.BLOCK, "…")
                                .replaceAll("\\s+", " "))));
    }

    /**
     * A string to compare content by: its codes and characters in order, with each change of formatting. Spaces and
     * quotation marks are left out, because some formats alter them.
     */
    private static String outline(List<Inline> content) {
        StringBuilder outline = new StringBuilder();
        outline(content, Set.of(), new AtomicReference<>(Set.of()), outline);
        return outline.toString();
    }

    private static void outline(
            List<Inline> content, Set<String> formats, AtomicReference<Set<String>> shown, StringBuilder out) {
        for (Inline inline : content) {
            if (inline instanceof Inline.Text text) {
                String visible = UNCOMPARED.matcher(text.text()).replaceAll("");
                if (!visible.isEmpty() && !formats.equals(shown.getAndSet(formats))) {
                    out.append(new TreeSet<>(formats));
                }
                out.append(visible);
            } else if (inline instanceof Inline.Code code) {
                out.append(code.code().signature().get());
            } else if (inline instanceof Inline.Span span && span.isFormatting()) {
                Set<String> inside = new HashSet<>(span.kind() == SpanKind.FORMAT ? Set.of() : formats);
                inside.add(span.opening().signature().get());
                outline(span.content(), inside, shown, out);
            } else if (inline instanceof Inline.Span span) {
                out.append(span.opening().signature().get());
                outline(span.content(), formats, shown, out);
                out.append(span.closing().signature().get());
            }
        }
    }
}
