package mostek.formats;

import static java.util.stream.Collectors.joining;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Token;

/** Reads and writes the space after a word: {@code SpaceAfter} and {@code SpacesAfter} in CoNLL-U's MISC column. */
final class ConlluSpacing {
    private static final Pattern SPACES = Pattern.compile("(?<![^|])SpacesAfter=([^|]+)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})|\\\\[stnr]");

    private ConlluSpacing() {}

    static String read(String misc) {
        Matcher spaces = SPACES.matcher(misc);
        if (!spaces.find()) {
            return ("|" + misc + "|").contains("|SpaceAfter=No|") ? "" : " ";
        }
        String space = ESCAPE.matcher(spaces.group(1))
                .replaceAll(escape -> escape.group(1) == null
                        ? " "
                        : Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        return space.matches("[\\p{Zs}\\t]+") ? space : " ";
    }

    static String write(Token token) {
        if (!token.hasOddSpace()) {
            return token.spaceAfter() ? "" : "SpaceAfter=No";
        }
        return token.space()
                .chars()
                .mapToObj(space -> space == ' ' ? "\\s" : String.format("\\u%04X", space))
                .collect(joining("", "SpacesAfter=", ""));
    }
}
