package mostek.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;

/** Reads a dictionary, in dictd form or as two columns, and turns it to run from source to target. */
public final class DictionaryFile {
    private static final Pattern FREEDICT_NAME = Pattern.compile("freedict-([a-z]{3})-([a-z]{3}).*");
    private static final Map<String, Pattern> TYPICAL_SPELLING = Map.of(
            "de", Pattern.compile("[äöüßÄÖÜ]|sch|ung$|ck|tz"),
            "pl", Pattern.compile("[ąćęłńóśźż]|[crs]z[aeiouy]"));

    private DictionaryFile() {}

    public static List<DictionaryEntry> read(Path file, Languages languages, Consumer<String> warnings) {
        List<DictionaryEntry> entries =
                Dictd.isNamedBy(file) ? Dictd.read(file, warnings) : columns(file, languages, warnings);
        if (entries.isEmpty()) {
            throw new InputException(
                    file, 1, "there is no entry to import", "Put a word, a tab and its translation on each line");
        }
        boolean backwards = runsBackwards(file, entries, languages);
        return entries.stream()
                .map(entry -> backwards ? entry.swapped() : entry)
                .distinct()
                .toList();
    }

    private static List<DictionaryEntry> columns(Path file, Languages languages, Consumer<String> warnings) {
        try (TextLines lines = TextLines.open(file, warnings)) {
            return PairTable.read(lines, languages, warnings).stream()
                    .flatMap(row -> Stream.of(row.target().split("[,;] "))
                            .filter(target -> !target.isBlank())
                            .map(target -> new DictionaryEntry(row.source(), target.strip())))
                    .toList();
        }
    }

    /** FreeDict's file names tell; otherwise the spelling does. */
    private static boolean runsBackwards(Path file, List<DictionaryEntry> entries, Languages languages) {
        Matcher name = FREEDICT_NAME.matcher(String.valueOf(file.getFileName()));
        if (name.matches()) {
            List<String> own = List.of(threeLetters(languages.source()), threeLetters(languages.target()));
            if (!own.containsAll(List.of(name.group(1), name.group(2)))) {
                throw new InputException(
                        file,
                        "this dictionary is for " + name.group(1) + " and " + name.group(2),
                        "Choose one for " + languages.sourceName() + " and " + languages.targetName());
            }
            return name.group(1).equals(own.get(1));
        }
        return fit(entries.stream().map(DictionaryEntry::swapped), languages) > fit(entries.stream(), languages);
    }

    /** The code that FreeDict uses, such as {@code deu}. */
    public static String threeLetters(String code) {
        try {
            return Locale.forLanguageTag(code).getISO3Language();
        } catch (java.util.MissingResourceException unknown) {
            return code;
        }
    }

    private static long fit(Stream<DictionaryEntry> entries, Languages languages) {
        return entries.filter(entry ->
                        looksLike(entry.source(), languages.source()) || looksLike(entry.target(), languages.target()))
                .count();
    }

    private static boolean looksLike(String text, String language) {
        Pattern typical = TYPICAL_SPELLING.get(language);
        return typical != null && typical.matcher(text).find();
    }
}
