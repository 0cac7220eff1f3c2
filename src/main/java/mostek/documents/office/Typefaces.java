package mostek.documents.office;

import java.util.regex.Pattern;

/** Recognises program code and symbol fonts by the name of a font or a style. */
public final class Typefaces {
    private static final Pattern TYPEWRITER =
            Pattern.compile("(?i)courier|consolas|mono(?!type)|menlo|monaco|lucida ?console|cmtt|code ?pro|typewriter");
    private static final Pattern SYMBOLS =
            Pattern.compile("(?i)^'?symbol|dings|dingbat|marlett|mt extra|opensymbol|starsymbol|awesome|icons|mdl2");
    private static final Pattern CODE_STYLE = Pattern.compile(
            "(?i)preformatted|vorformatiert|source.{0,4}(code|text)|quell(code|text)|verbatim|teletype|(?<![a-z])code(?![a-z])|listing");

    private Typefaces() {}

    public static boolean isMonospaced(String font) {
        return TYPEWRITER.matcher(font).find();
    }

    /** Whether the font shows letters as symbols, as Symbol shows "m" as "µ". */
    static boolean isSymbols(String font) {
        return SYMBOLS.matcher(font).find();
    }

    static boolean isCodeStyle(String name) {
        return CODE_STYLE.matcher(name).find();
    }
}
