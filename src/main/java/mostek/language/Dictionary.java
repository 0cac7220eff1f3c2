package mostek.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.language.text.Resources;

/** Dictionary entries by the first word of their source side. It is immutable. */
public final class Dictionary {
    private static final Pattern SPACES = Pattern.compile(" +");

    private final Map<String, List<Entry>> byFirstWord = new HashMap<>();

    /**
     * An entry as words.
     *
     * @param source in lower case
     * @param spelled the source side as it was given
     * @param builtIn it is one of the function words that Mostek knows without a dictionary
     */
    public record Entry(List<String> source, String spelled, List<String> target, boolean builtIn) {}

    /** The function words that Mostek knows for the two languages, and then the imported entries. */
    public Dictionary(Languages languages, List<DictionaryEntry> imported) {
        String resource = "/mostek/language/" + languages.source() + "-" + languages.target() + ".words";
        if (Dictionary.class.getResource(resource) != null) {
            Resources.text(resource)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .forEach(this::addLine);
        }
        imported.forEach(entry -> add(entry.source(), entry.target(), false));
    }

    private void addLine(String line) {
        for (String group : line.split("; ", -1)) {
            String[] sides = group.split(": ", 2);
            for (String source : sides[0].split(", ", -1)) {
                Stream.of(sides[1].split(", ")).forEach(target -> add(source, target, true));
            }
        }
    }

    private void add(String source, String target, boolean builtIn) {
        List<String> words = List.of(SPACES.split(source.toLowerCase(Locale.ROOT)));
        byFirstWord
                .computeIfAbsent(words.get(0), first -> new ArrayList<>(2))
                .add(new Entry(words, source, List.of(SPACES.split(target)), builtIn));
    }

    /** The entries that begin with a lower-cased word, likeliest first. */
    public List<Entry> startingWith(String word) {
        return byFirstWord.getOrDefault(word, List.of());
    }

    /** The entries whose first word is wanted, in the order of those words. */
    public Stream<Entry> entries(Predicate<String> firstWord) {
        return byFirstWord.keySet().stream().filter(firstWord).sorted().flatMap(word -> startingWith(word).stream());
    }
}
