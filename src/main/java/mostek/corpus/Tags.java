package mostek.corpus;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tags and the other codes that format a text. */
public final class Tags {
    private static final String NAME = "[\\p{L}\\d][\\p{L}\\d:._-]{0,60}+";
    private static final String VALUE = "\\h*+=\\h*+(?:\"[^\"]*+\"|'[^']*+'|[^\\s\"'<>]++)";

    static final String PATTERN = "</?" + NAME + "(?:\\h++" + NAME + VALUE + "(?:\\h++" + NAME + "(?:" + VALUE
            + ")?){0,30}+)?\\h*+/?>|<!--.{0,500}?-->|\\\\[nrt]|\\]\\([^()\\s]*+(?: \"[^\"]*+\")?\\)";

    private static final Pattern ANY = Pattern.compile(PATTERN);
    private static final Pattern NAMED = Pattern.compile("</?(" + NAME + ")");
    private static final Pattern BLOCK =
            Pattern.compile("p|div|h[1-6r]|[ou]l|li|d[ltd]|table|t[rdh]|title|body|html|blockquote|caption|section");
    private static final Pattern INLINE =
            Pattern.compile("[abisuq]|em|strong|span|font|su[bp]|small|big|mark|wbr|emph(asis)?|link|[a-z]{0,3}\\d+");
    private static final Pattern LIKE_A_SPACE = Pattern.compile("(?i)\\\\[nrt]|<br\\b.*|&(nbsp|thinsp|#160|#xa0);");

    private Tags() {}

    public static boolean is(String form) {
        return form.length() > 1
                && "<\\]".indexOf(form.charAt(0)) >= 0
                && ANY.matcher(form).matches();
    }

    /** The tag's name in lower case, or the empty string if the form is no named tag. */
    public static String nameOf(String form) {
        Matcher name = NAMED.matcher(form);
        return is(form) && name.lookingAt() ? name.group(1).toLowerCase(Locale.ROOT) : "";
    }

    public static boolean closes(String form) {
        return form.startsWith("</") && is(form);
    }

    public static boolean mayOpen(String form) {
        return !nameOf(form).isEmpty() && !closes(form) && !form.endsWith("/>");
    }

    /** Whether the form is a block tag such as {@code <p>}, which no sentence runs across. */
    public static boolean isBlock(String form) {
        return BLOCK.matcher(nameOf(form)).matches();
    }

    /** Whether the form is a code for a line break, a tab or a space, such as {@code <br>}. */
    public static boolean isSeparator(String form) {
        return form.length() > 1 && LIKE_A_SPACE.matcher(form).matches();
    }

    /**
     * Whether the form only formats text. That is false for a tag that stands for a word, as a picture or
     * {@code <Name>} does.
     */
    public static boolean isFormatting(String form) {
        String name = nameOf(form);
        return isSeparator(form)
                || (is(form)
                        && (name.isEmpty()
                                || closes(form)
                                || isBlock(form)
                                || (mayOpen(form) && INLINE.matcher(name).matches())));
    }
}
