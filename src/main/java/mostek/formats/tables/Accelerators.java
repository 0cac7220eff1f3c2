package mostek.formats.tables;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.formats.TokenizedText;

/** The marks with which a program underlines the key of a menu item: "_Datei", "&Datei" or "~Datei". */
public final class Accelerators {
    private static final Pattern MARKED_WORD =
            Pattern.compile("(?<![^\\h\\s(„\"-])([\\p{L}\\d]*+)([_&~])([\\p{L}\\d]++)(?![_&~/\\\\=]|\\.\\w|;|\\()");
    private static final int MOST_WORDS_OF_A_LABEL = 8;

    /** How much a mark looks like one. */
    private enum Look {
        NO,
        PERHAPS,
        YES
    }

    private Accelerators() {}

    /** A text and its translation, each without its mark where that is one. */
    static List<String> removed(String original, String translation) {
        Look one = look(original, translation);
        Look other = look(translation, original);
        // A name such as "file_name" may be translated too, and then has two whole words on each side.
        boolean both = one != Look.NO && other != Look.NO && !(joinsWords(original) && joinsWords(translation));
        return List.of(
                one == Look.YES || both ? without(original) : original,
                other == Look.YES || both ? without(translation) : translation);
    }

    /** The position of the mark in a text with no translation, or -1 if it has none for certain. */
    public static int markIn(String text) {
        Matcher word = MARKED_WORD.matcher(text);
        return look(text, "") == Look.YES && word.find() ? word.start(2) : -1;
    }

    private static String without(String text) {
        return MARKED_WORD.matcher(text).replaceFirst("$1$3").replace("&&", "&");
    }

    private static Look look(String text, String otherText) {
        List<MatchResult> marks = MARKED_WORD.matcher(text).results().toList();
        if (marks.size() != 1) {
            return Look.NO;
        }
        String before = marks.get(0).group(1);
        String after = marks.get(0).group(3);
        String word = before + after;
        boolean shared = otherText.contains(marks.get(0).group());
        if (before.isEmpty() && Character.isLetter(after.charAt(0))) {
            return Character.isUpperCase(after.charAt(0)) ? Look.YES : shared ? Look.NO : Look.PERHAPS;
        }
        // "F&E", "file_name" and "Datei_1" are names.
        if (!after.matches("\\p{Ll}+")
                || (shared && !word.matches("\\p{Lu}.*"))
                || TokenizedText.split(text).size() > MOST_WORDS_OF_A_LABEL) {
            return word.matches("\\p{Lu}{2,3}")
                            && TokenizedText.split(text).size() == 1
                            && marks.get(0).group(2).equals("_")
                    ? Look.PERHAPS
                    : Look.NO;
        }
        return word.matches("\\p{Lu}\\p{Ll}+") && !shared ? Look.YES : Look.PERHAPS;
    }

    private static boolean joinsWords(String text) {
        return MARKED_WORD.matcher(text).results().anyMatch(mark -> mark.group().matches("\\p{Ll}{3,}_\\p{Ll}{3,}"));
    }
}
