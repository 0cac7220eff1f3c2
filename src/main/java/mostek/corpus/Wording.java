package mostek.corpus;

import static mostek.corpus.Texts.tr;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Small pieces of English that messages share. */
public final class Wording {
    private Wording() {}

    /** A number with its English noun: "1 rule", "1,200 rules". */
    public static String count(long number, String noun) {
        return String.format(Locale.ENGLISH, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** A long run of words, with its middle left out. */
    public static List<String> shortened(List<String> words) {
        int kept = 4;
        return words.size() <= 2 * kept + 1
                ? words
                : Stream.of(words.subList(0, kept), List.of("…"), words.subList(words.size() - kept, words.size()))
                        .flatMap(List::stream)
                        .toList();
    }

    public static String quoted(String text) {
        return tr("“{0}”", text);
    }

    /** Formats a time in the interface's language and this computer's time zone. */
    public static String dateAndTime(Instant time) {
        return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .withLocale(Texts.locale())
                .format(time.atZone(ZoneId.systemDefault()));
    }
}
