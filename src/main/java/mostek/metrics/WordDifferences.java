package mostek.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where two sentences differ, word by word and ignoring case. */
public final class WordDifferences {
    private static final Pattern PIECE = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+|[^\\p{L}\\p{M}\\p{N}]+");

    private WordDifferences() {}

    /** Whether the other sentence has a piece too. */
    public enum Kind {
        SAME,
        /** The other sentence has a word that begins alike: mostly the same word with another ending. */
        OTHER_FORM,
        DIFFERENT
    }

    /** A word, or the spaces and punctuation between two words. */
    public record Piece(String text, Kind kind) {}

    /** Splits {@code text} into pieces and classifies them. Each word of {@code other} matches at most one, in any position. */
    public static List<Piece> of(String text, String other) {
        List<String> left = new ArrayList<>(pieces(other.toLowerCase(Locale.ROOT)));
        List<Piece> found = pieces(text).stream()
                .map(piece -> new Piece(
                        piece,
                        !Character.isLetterOrDigit(piece.codePointAt(0)) || left.remove(piece.toLowerCase(Locale.ROOT))
                                ? Kind.SAME
                                : Kind.DIFFERENT))
                .toList();
        return found.stream()
                .map(piece -> {
                    Optional<String> alike = left.stream()
                            .filter(word -> piece.kind() == Kind.DIFFERENT
                                    && word.regionMatches(
                                            true,
                                            0,
                                            piece.text(),
                                            0,
                                            Math.max(
                                                    4,
                                                    Math.min(
                                                                    word.length(),
                                                                    piece.text().length())
                                                            - 2)))
                            .findFirst();
                    alike.ifPresent(left::remove);
                    return alike.isPresent() ? new Piece(piece.text(), Kind.OTHER_FORM) : piece;
                })
                .toList();
    }

    private static List<String> pieces(String text) {
        return PIECE.matcher(text)
                .results()
                .map(java.util.regex.MatchResult::group)
                .toList();
    }

    /** The words of a text in lower case, without spaces and punctuation. */
    public static List<String> words(String text) {
        return pieces(text.toLowerCase(Locale.ROOT)).stream()
                .filter(piece -> Character.isLetterOrDigit(piece.codePointAt(0)))
                .toList();
    }
}
