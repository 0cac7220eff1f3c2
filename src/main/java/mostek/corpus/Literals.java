package mostek.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The tokens that no translation may change: numbers with their units, versions, addresses, paths, file names, key combinations,
 * code, placeholders and tags.
 */
public final class Literals {
    private static final String ALNUM = "[\\p{L}\\p{M}\\p{N}]";
    private static final String ENDS = "(?!" + ALNUM + ")";
    /**
     * A lookbehind for the start of the text, a space, or an opening bracket or quote. A sign there belongs to what
     * follows it.
     */
    public static final String STARTS_RUN = "(?<![^\\p{Z}\\p{Cc}(\\[„\"»‚'>*])";

    public static final String NUMBER =
            "(?:" + STARTS_RUN + "[-+−±])?\\d++(?:[-.,:/–‑×x]\\d++|[\\u00A0\\u202F]\\d{3}(?!\\d))*+";
    public static final String UNIT =
            "(?:[kcmdµμn]?m[²³]?(?:/[hs])?|[kmµμ]?g|[mcd]?l|[kKMGT]i?B(?:/s)?|[kMG](?:bit/s|bps)|[kMG]?Hz"
                    + "|[mkM]?[VW]h?|k?VA|m?Ah?|V ?[AD]C|[kM]?Ω|dB(?:\\(A\\)|A)?|m?bar|[hkM]?Pa|psi|k?Nm?|lm|rpm|dpi|p[xt]|[mµμ]?s|min|h|zł|° ?[CF]|°)"
                    + ENDS;

    private static final String PRINTF =
            "(?<!\\d)%(?:\\d+\\$|\\([\\w.]+\\))?[-+#0']*+(?:\\d+|\\*)?(?:\\.(?:\\d+|\\*))?(?:hh|ll|[hlzj])?";
    private static final String UNNUMBERED = "%[-+#0']*+\\d*(?:\\.\\d+)?[a-zA-Z@]{1,3}|\\{}";
    private static final String PLACEHOLDER = String.join(
            "|",
            "%\\w{2,}+%" + ENDS,
            "%[A-Z][A-Z_\\d]{2,}+" + ENDS,
            PRINTF + "(?:[diufgsxc@]|[a-zA-Z]" + ENDS + ")",
            "%L?\\d{1,2}(?!\\d)",
            "[$%#]?\\{(?:[^{}\\p{Cc}]|\\{[^{}\\p{Cc}]{0,200}+}){0,200}+}",
            "\\$\\([\\w.:-]++\\)",
            "\\$[A-Za-z_]\\w*+(?:\\$\\d*+)?(?::\\$\\w++\\$\\d++)?",
            "&(?:#\\d++|#x\\p{XDigit}++|[A-Za-z][\\w.-]*+);");

    private static final String IN_ADDRESS = "[^\\p{Z}\\p{Cc}<>\"„“”‚‘«»`()]";
    private static final String NOT_AFTER_PUNCTUATION = "(?<![.,;:!?\\]'’*…])";
    private static final String FOLDER = "[^\\p{Z}\\p{Cc}<>\"„“”‚‘«»`\\\\:|,;()]++";
    private static final String NAME_PART = "[\\p{L}\\p{N}_-]";
    private static final String ADDRESS = String.join(
            "|",
            "(?:[a-zA-Z]{2,9}://|www\\.|mailto:)(?:" + IN_ADDRESS + "{1,2000}(?:\\(" + IN_ADDRESS + "*+\\)" + IN_ADDRESS
                    + "{0,500})?)" + NOT_AFTER_PUNCTUATION,
            ALNUM + "[\\p{L}\\p{N}._%+-]{0,64}+@" + NAME_PART + "++(?:\\." + NAME_PART + "++){1,9}+",
            // A folder's name may have spaces, as long as a backslash ends it.
            "(?:[A-Za-z]:|\\\\|%\\w++%|\\.\\.|HK[A-Z_]++)\\\\(?:" + FOLDER + "(?: \\(?" + FOLDER
                    + "\\)?){0,3}+\\\\){0,30}+(?:" + FOLDER.replace("++", "{1,200}") + NOT_AFTER_PUNCTUATION + ")?",
            STARTS_RUN + "(?:~|\\.\\.?)?/[\\p{L}._]" + IN_ADDRESS + "{0,500}" + NOT_AFTER_PUNCTUATION);
    private static final String CODE = String.join(
            "|",
            "(?<!`)`(?![` ])[^`\\p{Cc}]{1,300}+`(?!`)",
            "<(?:code|kbd|samp|tt|c\\d+)(?: [^<>]*+)?>.{1,300}?</(?:code|kbd|samp|tt|c\\d+)>",
            STARTS_RUN + "--[a-z][\\w-]*+(?:=" + IN_ADDRESS + "{1,200}" + NOT_AFTER_PUNCTUATION + ")?",
            STARTS_RUN + "\\*\\.\\w{1,5}+" + ENDS,
            "[A-Za-z_][\\w.]{0,80}+\\(\\)",
            "\\p{Lu}\\p{L}{1,12}+(?:\\+" + ALNUM + "++){0,4}\\+(?:" + ALNUM + "++|[-+*/#,.;](?![\\p{L}\\p{N}]))");

    /** The literals that contain punctuation. The tokenizer must match them before it splits the text into words. */
    public static final String WITH_SIGNS = String.join("|", ADDRESS, CODE, Tags.PATTERN, PLACEHOLDER);

    /** The literals that the tokenizer already keeps in one token, such as "a.txt", "user_name" and "v2.1". */
    private static final String LIKE_A_WORD = String.join(
            "|",
            "(?:[\\p{L}\\p{N}_./\\\\-]{2,}|\\w(?=\\.\\w{3}))?\\.(?:[a-z][a-z\\d]{1,4}|[A-Z]{3,4})(?:/\\S*)?",
            "[a-z]{2,}(?:\\.\\w{2,})+|[a-z\\d_-]+(?:/[a-z\\d_-]+){2,}|\\S+\\\\\\S+",
            ALNUM + "+(?:[_.-]" + ALNUM + "+)*_" + ALNUM + "+|[a-z]+[A-Z]\\w*|-[A-Za-z]|[#$]\\w+",
            "(?=\\S*\\d)(?=\\S*[A-Z])[A-Z\\d]+(?:[-‑.:/][A-Z\\d]+)*",
            "v?\\d+(?:\\.(?:\\d+|x))+(?:[-+]?[a-z]+[.\\d]*+)?|v\\d+|0x\\p{XDigit}+");

    private static final String ONE = "(?:" + String.join("|", WITH_SIGNS, NUMBER, LIKE_A_WORD) + ")";
    private static final String COUNT = "(?:" + NUMBER + "|" + PLACEHOLDER + ")";
    private static final String MEASURE =
            "(?:(?:[$€£§~≈≤≥±]|[<>]=?)\\h?)?" + COUNT + "(?:\\h?(?:" + UNIT + "|%%?|[‰€$£]))?";
    private static final String MODIFIER_KEY = "(?:Strg|STRG|Ctrl|CTRL|Alt|ALT|AltGr|Umschalt|Shift|Cmd|Win|Fn|⌘)";

    private static final Pattern SEVERAL = Pattern.compile(String.join(
            "|",
            MEASURE + "(?:(?:\\h?(?:[-–x×/…+*=]|\\.\\.\\.)\\h?|[.:=])" + MEASURE + "){0,5}",
            "(?:\\(\\+?\\d+\\)\\h)?" + NUMBER + "(?:\\h(?:\\(\\d+\\)\\h?)?\\d{2,}+(?:[-,]\\d++)?){1,5}(?:\\h?(?:" + UNIT
                    + "|[€$£]))?",
            "(?:[a-zA-Z]|\\d+)(?:\\h?[<>=≠≤≥]=?\\h?(?:[a-zA-Z]|" + NUMBER
                    + "))(?:\\h?[-+*/&<>=]\\h?(?:[a-zA-Z]|\\d+)){0,4}",
            MODIFIER_KEY + "(?:\\h?[+-]\\h?" + MODIFIER_KEY + "){0,3}(?:\\h?\\+\\h?" + ALNUM + "+|-[A-Z]\\d*)",
            "(?:(?:" + PLACEHOLDER + ")[-/\\\\:._=@]?){1,6}" + ONE));
    private static final Pattern SINGLE = Pattern.compile(ONE);
    private static final Pattern PLAIN_NUMBER =
            Pattern.compile("(?:[<>≤≥]=?\\h?)?" + NUMBER + "(?:\\h?[-–+]?\\h?\\d++)*+|" + PRINTF + "[diuf]");
    private static final Pattern ANY_PLACEHOLDER = Pattern.compile(PLACEHOLDER);
    private static final Pattern BY_POSITION = Pattern.compile(UNNUMBERED);
    private static final Pattern MAY_OPEN_SEVERAL =
            Pattern.compile("[<>]|[-+−±$€£§~≈≤≥(%{#&\\d].*|[a-zA-Z]|" + MODIFIER_KEY + ".*");
    private static final int MOST_PARTS = 12;
    /** The most characters that are joined into one literal. The patterns nest, and longer text would need a deep stack. */
    private static final int LONGEST = 3000;

    /**
     * A longer token is data, such as a key or a picture in base 64. Taking it apart as a word would cost the square of
     * its length.
     */
    private static final int LONGEST_WORD = 200;

    private Literals() {}

    public static boolean is(String form) {
        return form.length() > LONGEST_WORD
                || (!isPlainWord(form)
                        && (SINGLE.matcher(form).matches()
                                || SEVERAL.matcher(form).matches()));
    }

    /** Whether the form is a sign such as "+" or "<", which is kept like a number but has a meaning of its own. */
    public static boolean isSign(String form) {
        return form.length() == 1
                && (Character.getType(form.charAt(0)) == Character.MATH_SYMBOL || "&^°§€£$%#@".contains(form));
    }

    /** The digits of a word, in their order. */
    public static String digitsIn(String form) {
        StringBuilder found = new StringBuilder(0);
        for (int at = 0; at < form.length(); at++) {
            if (Character.isDigit(form.charAt(at))) {
                found.append(form.charAt(at));
            }
        }
        return found.isEmpty() ? "" : found.toString();
    }

    private static boolean isPlainWord(String form) {
        for (int at = 0; at < form.length(); at++) {
            char letter = form.charAt(at);
            if (!(Character.isLowerCase(letter) || (at == 0 && Character.isLetter(letter)))) {
                return form.length() == 1 && !Character.isDigit(letter);
            }
        }
        return true;
    }

    /** Whether the form can count a noun: it is a number, a range, or a placeholder for a number. */
    public static boolean isNumber(String form) {
        return !isPlainWord(form) && PLAIN_NUMBER.matcher(form).matches();
    }

    public static boolean isPlaceholder(String form) {
        return !isPlainWord(form) && ANY_PLACEHOLDER.matcher(form).matches();
    }

    public static Stream<String> placeholdersIn(String text) {
        return ANY_PLACEHOLDER.matcher(text).results().map(MatchResult::group);
    }

    /** Whether the form is an unnumbered placeholder such as "%s", which a program fills in order of appearance. */
    public static boolean isFilledInOrder(String form) {
        return isPlaceholder(form) && BY_POSITION.matcher(form).matches();
    }

    /** Joins literals of several tokens, such as "240 V" and "Strg + C", into one token with the id of the first. */
    public static List<Token> joined(List<Token> tokens) {
        List<Token> joined = new ArrayList<>();
        int at = 0;
        while (at < tokens.size()) {
            Token first = tokens.get(at);
            Token whole = first;
            int end = at + 1;
            if (MAY_OPEN_SEVERAL.matcher(first.form()).matches()) {
                StringBuilder text = new StringBuilder(first.form());
                for (int last = at + 1; last < Math.min(tokens.size(), at + MOST_PARTS); last++) {
                    text.append(tokens.get(last - 1).space())
                            .append(tokens.get(last).form());
                    if (text.length() <= LONGEST && SEVERAL.matcher(text).matches()) {
                        whole = Token.plain(
                                first.id(), text.toString(), tokens.get(last).space());
                        end = last + 1;
                    }
                }
            }
            joined.add(whole);
            at = end;
        }
        return joined;
    }
}
