package mostek.corpus;

import static mostek.corpus.Texts.tr;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;

/** Small pieces of English that messages share. */
public final class Wording {
    private Wording() {}

    /** A number with its English noun: "1 rule", "1,200 rules". */
    public static String count(long number, String noun) {
        return String.format(Locale.ENGLISH, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Joins words with spaces, and leaves out the middle of a long run. */
    public static String shortened(List<String> words) {
        return shortened(" ", words);
    }

    public static String shortened(String separator, List<String> words) {
        int kept = 4;
        return words.size() <= 2 * kept + 1
                ? String.join(separator, words)
                : String.join(
                        separator,
                        String.join(separator, words.subList(0, kept)),
                        "…",
                        String.join(separator, words.subList(words.size() - kept, words.size())));
    }

    /** The first of many messages, as the paragraphs of a dialog. */
    public static String firstParagraphs(List<String> messages) {
        return String.join("\n\n", messages.subList(0, Math.min(50, messages.size())));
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
