package mostek.documents.layout;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;

/**
 * One line of a column or cell, or a single word of it. Distances are in points, from the top left of the page.
 *
 * @param base the y coordinate of the baseline
 * @param height the baseline's position as a fraction of the page's height, from 0 at the top
 * @param size the font size
 * @param firstWord the width of the first word
 * @param fonts the names of the fonts in the line
 * @param endsInSpace whether the file has a space character after the line, as many do where they wrap one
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
    /** Joins consecutive words into one line. */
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

    /** How far the other line is below this one, in ems; negative if it is above. */
    double stepTo(PdfLine other) {
        return (other.base - base) / Math.max(size, other.size);
    }

    boolean isLevelWith(PdfLine other) {
        return page == other.page && Math.abs(stepTo(other)) < 0.6;
    }

    /** Whether the two lines overlap horizontally. */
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
