package mostek.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The interface's texts in English, German and Polish. A text is looked up by its English wording, in which {@code {0}}
 * is an argument and {@code {0|pair|pairs}} a word that follows its number. The commands always speak English.
 */
public final class Texts {
    public static final List<String> LANGUAGES = List.of("en", "de", "pl");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)(?:\\|([^}]*))?}");

    private static volatile Locale locale = Locale.ENGLISH;
    private static volatile Map<String, String> translations = Map.of();

    private Texts() {}

    /** Sets the language of the interface. An unsupported language selects English. */
    public static void setLanguage(String language) {
        locale = Locale.forLanguageTag(LANGUAGES.contains(language) ? language : "en");
        translations = catalogue(locale.getLanguage());
    }

    public static Locale locale() {
        return locale;
    }

    /** The name of a language in the interface's language, capitalised for use as a heading. */
    public static String languageName(String code) {
        return languageName(code, locale);
    }

    public static String languageName(String code, Locale in) {
        String name = Locale.forLanguageTag(code).getDisplayLanguage(in);
        return name.isEmpty() ? code : name.substring(0, 1).toUpperCase(in) + name.substring(1);
    }

    /** Reads one language's texts. In the file, each English line is followed by {@code de: …} and {@code pl: …}. */
    static Map<String, String> catalogue(String language) {
        Map<String, String> found = new HashMap<>();
        try (InputStream in = requireNonNull(Texts.class.getResourceAsStream("/mostek/texts.txt"))) {
            String english = "";
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                if (!line.startsWith("  ")) {
                    english = line;
                } else if (line.startsWith("  " + language + ": ")) {
                    found.put(
                            english.replace("\\n", "\n"),
                            line.substring(line.indexOf(':') + 2).replace("\\n", "\n"));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return found;
    }

    /** Localises a text and fills in its arguments. {@code english} must be a string literal, so that a test can find it. */
    public static String tr(String english, Object... arguments) {
        String text = translations.getOrDefault(english, english);
        // File readers build an error message for each word that they check, so a text with no arguments must be cheap.
        return arguments.length == 0
                ? text
                : PLACEHOLDER
                        .matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                fill(arguments[Integer.parseInt(found.group(1))], found.group(2))));
    }

    private static String fill(Object argument, @Nullable String forms) {
        if (!(argument instanceof Integer || argument instanceof Long)) {
            return String.valueOf(argument);
        }
        long number = ((Number) argument).longValue();
        if (forms == null) {
            return String.format(locale, "%,d", number);
        }
        String[] choices = forms.split("\\|", -1);
        // Polish has a third form for all numbers but 2 to 4, 22 to 24 and so on.
        boolean few = number % 10 >= 2 && number % 10 <= 4 && number / 10 % 10 != 1;
        return choices[number == 1 ? 0 : few ? 1 : choices.length - 1];
    }
}
