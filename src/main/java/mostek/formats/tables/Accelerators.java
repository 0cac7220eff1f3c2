package mostek.formats.tables;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.formats.TokenizedText;

/** Finds the accelerator marks that underline the key of a menu item: "_Datei", "&Datei" or "~Datei". */
public final class Accelerators {
    private static final Pattern MARKED_WORD =
            Pattern.compile("(?<![^\\h\\s(„\"-])([\\p{L}\\d]*+)([_&~])([\\p{L}\\d]++)(?![_&~/\\\\=]|\\.\\w|;|\\()");
    private static final int MOST_WORDS_OF_A_LABEL = 8;

    /** Whether a "_", "&" or "~" is an accelerator mark, and not part of a name. */
    private enum Verdict {
        NO,
        PERHAPS,
        YES
    }

    private Accelerators() {}

    /**
     * A text and its translation, each without its accelerator mark. A doubtful mark goes only if the other side has
     * one too.
     */
    static List<String> removed(String original, String translation) {
        Verdict one = verdictOn(original, translation);
        Verdict other = verdictOn(translation, original);
        // An identifier such as "file_name" may be translated too, so "_" between whole words on both sides is no mark.
        boolean both = one != Verdict.NO && other != Verdict.NO && !(joinsWords(original) && joinsWords(translation));
        return List.of(
                one == Verdict.YES || both ? without(original) : original,
                other == Verdict.YES || both ? without(translation) : translation);
    }

    /** The position of the accelerator mark in a text, judged without a translation; -1 unless there clearly is one. */
    public static int markIn(String text) {
        Matcher word = MARKED_WORD.matcher(text);
        return verdictOn(text, "") == Verdict.YES && word.find() ? word.start(2) : -1;
    }

    private static String without(String text) {
        return MARKED_WORD.matcher(text).replaceFirst("$1$3").replace("&&", "&");
    }

    private static Verdict verdictOn(String text, String otherText) {
        List<MatchResult> marks = MARKED_WORD.matcher(text).results().toList();
        if (marks.size() != 1) {
            return Verdict.NO;
        }
        String before = marks.get(0).group(1);
        String after = marks.get(0).group(3);
        String word = before + after;
        boolean shared = otherText.contains(marks.get(0).group());
        if (before.isEmpty() && Character.isLetter(after.charAt(0))) {
            return Character.isUpperCase(after.charAt(0)) ? Verdict.YES : shared ? Verdict.NO : Verdict.PERHAPS;
        }
        // "F&E", "file_name" and "Datei_1" are names.
        if (!after.matches("\\p{Ll}+")
                || (shared && !word.matches("\\p{Lu}.*"))
                || TokenizedText.split(text).size() > MOST_WORDS_OF_A_LABEL) {
            return word.matches("\\p{Lu}{2,3}")
                            && TokenizedText.split(text).size() == 1
                            && marks.get(0).group(2).equals("_")
                    ? Verdict.PERHAPS
                    : Verdict.NO;
        }
        return word.matches("\\p{Lu}\\p{Ll}+") && !shared ? Verdict.YES : Verdict.PERHAPS;
    }

    private static boolean joinsWords(String text) {
        return MARKED_WORD.matcher(text).results().anyMatch(mark -> mark.group().matches("\\p{Ll}{3,}_\\p{Ll}{3,}"));
    }
}
