package mostek.project.drafts;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A form of a plural message with a sample number in place of its placeholder, so that the nouns get that number's endings:
 * "%d Dateien" is translated as "5 Dateien".
 */
public record PluralSample(String line, String placeholder, String number) {
    private static final Pattern COUNT =
            Pattern.compile("%(\\d+\\$|\\(\\w+\\))?'?l{0,2}[diu]|\\{(\\d*|n|num\\w*|count)}|#(?= )");
    private static final Pattern ANY = Pattern.compile("(%(\\d+\\$|\\(\\w+\\))?s|<x\\d+/>)(?= \\p{Lu})");

    public static PluralSample of(DocumentRow row) {
        String number = String.valueOf(row.count());
        return Stream.of(COUNT, ANY)
                .flatMap(kind -> kind.matcher(row.source()).results())
                .findFirst()
                .filter(any ->
                        row.count() > 0 && !whole(number).matcher(row.source()).find())
                .map(found -> new PluralSample(
                        row.source().substring(0, found.start())
                                + number
                                + row.source().substring(found.end()),
                        found.group(),
                        number))
                .orElse(new PluralSample(row.source(), "", ""));
    }

    private static Pattern whole(String number) {
        return Pattern.compile("(?<![\\w%{<\"])" + number + "(?![\\w$}])");
    }

    public String restored(String translation) {
        return number.isEmpty()
                ? translation
                : whole(number).matcher(translation).replaceFirst(Matcher.quoteReplacement(placeholder));
    }
}
