package mostek.formats;

import java.util.regex.Pattern;

/** Text as XML can hold it. */
public final class XmlText {
    private static final Pattern ILLEGAL = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private XmlText() {}

    /** XML has no way to write a control character, so it becomes the replacement character. */
    public static String legal(String text) {
        return ILLEGAL.matcher(text).replaceAll("\uFFFD");
    }
}
