package mostek.documents.layout;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;

/**
 * Words that stand side by side in one column or cell. Distances are in points, from the top left of the page.
 *
 * @param height the share of the page above it
 * @param firstWord the width of its first word
 * @param fonts the names of those that it has
 * @param endsInSpace whether the file draws a space after it, as many do where they wrap a line
 */
record PdfLine(
        String text,
        int page,
        float left,
        float right,
        float base,
        float height,
        float size,
        float firstWord,
        Set<String> fonts,
        boolean endsInSpace) {
    /** Words that the file draws one after another. */
    static PdfLine of(List<PdfLine> words) {
        PdfLine first = words.get(0);
        PdfLine middle = words.get(words.size() / 2);
        PdfLine last = words.get(words.size() - 1);
        return new PdfLine(
                words.stream().map(PdfLine::text).collect(joining(" ")),
                first.page,
                first.left,
                last.right,
                middle.base,
                middle.height,
                middle.size,
                first.firstWord,
                words.stream().flatMap(word -> word.fonts.stream()).collect(toSet()),
                last.endsInSpace);
    }

    PdfLine withSpace() {
        return new PdfLine(text, page, left, right, base, height, size, firstWord, fonts, true);
    }

    /** How far the other is below it, in sizes of the type. */
    double stepTo(PdfLine other) {
        return (other.base - base) / Math.max(size, other.size);
    }

    boolean isLevelWith(PdfLine other) {
        return page == other.page && Math.abs(stepTo(other)) < 0.6;
    }

    /** Whether they share some of the page's width. */
    boolean overlaps(PdfLine other) {
        return left < other.right && other.left < right;
    }

    boolean startsAt(double edge) {
        return Math.abs(left - edge) < 0.5;
    }

    boolean startsInLowerCase() {
        return Character.isLowerCase(text.charAt(0));
    }
}
