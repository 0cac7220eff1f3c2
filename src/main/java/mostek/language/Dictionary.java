package mostek.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.language.generation.Government;
import mostek.language.text.Resources;

/** The function words, the built-in dictionary and the imported ones, by the first word of each entry. Threads may share it. */
public final class Dictionary {
    private static final Pattern SPACES = Pattern.compile(" +");

    /** So few imported entries are a house's own word list, which goes before the built-in dictionary. */
    private static final int LONGEST_WORD_LIST = 5000;

    private final Map<String, List<Entry>> byFirstWord = new HashMap<>();
    private final BuiltInDictionary builtIn;
    private final boolean importedFirst;

    /** Where an entry comes from. */
    public enum Origin {
        FUNCTION_WORD,
        BUILT_IN,
        IMPORTED
    }

    /** The use of the source word that an entry is for. */
    public enum Kind {
        /** Only the built-in dictionary tells the others apart. */
        ANY,
        NOUN,
        TRANSITIVE,
        INTRANSITIVE,
        REFLEXIVE,
        /** A verb with a clause for its object. */
        WITH_CLAUSE,
        ADJECTIVE,
        ADVERB,
        /** The first part of a compound. Its source ends with a hyphen. */
        PART,
        EXPRESSION;

        public boolean isVerb() {
            return this == TRANSITIVE || this == INTRANSITIVE || this == REFLEXIVE || this == WITH_CLAUSE;
        }
    }

    /**
     * One sense of a word.
     *
     * @param source in lower case
     * @param spelled the source side as it was given
     * @param target a verb is the perfective, if it has a partner
     * @param partner the imperfective of that verb; else empty
     * @param frames by the role of a filler, such as "obj" or "auf+acc", what the sense demands of it
     * @param groups the kinds of noun that choose a preposition, such as "container"
     */
    public record Entry(
            List<String> source,
            String spelled,
            List<String> target,
            Origin origin,
            Kind kind,
            String partner,
            Map<String, Government> frames,
            Set<String> groups) {
        /** An entry that has nothing but its words. */
        public Entry(String source, List<String> target, Origin origin) {
            this(wordsOf(source.toLowerCase(Locale.ROOT)), source, target, origin, Kind.ANY, "", Map.of(), Set.of());
        }
    }

    /** Without the built-in dictionary. */
    public Dictionary(Languages languages, List<DictionaryEntry> imported) {
        this(languages, imported, false);
    }

    public Dictionary(Languages languages, List<DictionaryEntry> imported, boolean withBuiltIn) {
        String name = languages.source() + "-" + languages.target();
        builtIn = withBuiltIn ? BuiltInDictionary.of(name) : BuiltInDictionary.NONE;
        importedFirst = imported.size() <= LONGEST_WORD_LIST;
        Resources.blocks(Resources.textIfThere("/mostek/language/" + name + ".words"))
                .forEach(block -> addFunctionWords(block.get(0)));
        imported.forEach(entry -> add(entry.source(), entry.target(), Origin.IMPORTED));
    }

    public static List<String> wordsOf(String text) {
        return text.indexOf(' ') < 0 ? List.of(text) : List.of(SPACES.split(text));
    }

    private void addFunctionWords(String line) {
        for (String group : line.split("; ", -1)) {
            String[] sides = group.split(": ", 2);
            for (String source : sides[0].split(", ", -1)) {
                Stream.of(sides[1].split(", ")).forEach(target -> add(source, target, Origin.FUNCTION_WORD));
            }
        }
    }

    private void add(String source, String target, Origin origin) {
        Entry entry = new Entry(source, wordsOf(target), origin);
        byFirstWord
                .computeIfAbsent(entry.source.get(0), first -> new ArrayList<>(2))
                .add(entry);
    }

    /** The entries that begin with a lower-cased word, likeliest first. The built-in expressions are not among them. */
    public List<Entry> startingWith(String word) {
        List<Entry> others = byFirstWord.getOrDefault(word, List.of());
        List<Entry> own = builtIn.entriesOf(word);
        if (own.isEmpty() || others.isEmpty()) {
            return own.isEmpty() ? others : own;
        }
        List<Entry> all = new ArrayList<>(others);
        all.removeIf(entry -> isFallBack(entry) && entry.source.size() == 1);
        int place = 0;
        while (place < all.size() && (importedFirst || all.get(place).origin == Origin.FUNCTION_WORD)) {
            place++;
        }
        all.addAll(place, own);
        return all;
    }

    /** Whether an entry only stands in where the built-in dictionary has nothing, as one of a large imported dictionary does. */
    public boolean isFallBack(Entry entry) {
        return entry.origin == Origin.IMPORTED && !importedFirst;
    }

    /** The senses that the built-in dictionary has for a lower-cased word. */
    public List<Entry> builtIn(String word) {
        return builtIn.entriesOf(word);
    }

    /** The built-in expressions whose most telling word this is. */
    public List<Entry> expressionsWith(String word) {
        return builtIn.expressionsWith(word);
    }

    /** The entries whose first word is wanted, in the order of those words, and then the expressions. */
    public Stream<Entry> entries(Predicate<String> firstWord) {
        return Stream.concat(
                Stream.concat(byFirstWord.keySet().stream(), builtIn.headwords())
                        .filter(firstWord)
                        .distinct()
                        .sorted()
                        .flatMap(word -> startingWith(word).stream()),
                builtIn.expressions().filter(entry -> firstWord.test(entry.source.get(0))));
    }
}
