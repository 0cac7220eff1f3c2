package mostek.corpus;

import java.util.Locale;
import java.util.stream.Stream;

/** The codes of the two languages of a corpus, such as {@code de} and {@code pl}. */
public record Languages(String source, String target) {
    public static final Languages GERMAN_POLISH = new Languages("de", "pl");

    public String sourceName() {
        return name(source);
    }

    public String targetName() {
        return name(target);
    }

    public static String name(String code) {
        String name = Locale.forLanguageTag(code).getDisplayLanguage(Texts.locale());
        return name.isEmpty() ? code : name;
    }

    @Override
    public String toString() {
        return source + "," + target;
    }

    /** The locale of the target language, with the country of the same code if there is one: "pl-PL" for "pl". */
    public Locale targetLocale() {
        String country = target.toUpperCase(Locale.ROOT);
        return Stream.of(Locale.getAvailableLocales()).anyMatch(new Locale(target, country)::equals)
                ? new Locale(target, country)
                : new Locale(target);
    }
}
