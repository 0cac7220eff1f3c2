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

/**
 * A bilingual dictionary that joins the function words, the built-in dictionary and any imported ones. Entries are
 * indexed by their first source word. Threads may share it.
 */
public final class Dictionary {
    private static final Pattern SPACES = Pattern.compile(" +");

    /** Up to this many imported entries count as the user's own word list, which outranks the built-in dictionary. */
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

    /** The part of speech and valency of the source word that an entry applies to. */
    public enum Kind {
        /** The entry applies to every use of its word. Only built-in entries have a more specific kind. */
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
     * @param source the source words, in lower case
     * @param spelled the source side as it was given
     * @param target the target words; a verb with two aspects is given as the perfective
     * @param partner the imperfective of that verb, or else empty
     * @param frames maps a dependent's role, such as "obj" or "auf+acc", to the preposition and case that it takes
     * @param groups the noun's semantic classes, such as "container", which help to choose a preposition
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

    /** Makes a dictionary without the built-in entries. */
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

    /** Returns the entries that begin with a lower-cased word, likeliest first, without the built-in expressions. */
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

    /** Whether the entry is from a large imported dictionary, and so is used only for words that the built-in one lacks. */
    public boolean isFallBack(Entry entry) {
        return entry.origin == Origin.IMPORTED && !importedFirst;
    }

    /** The senses that the built-in dictionary has for a lower-cased word. */
    public List<Entry> builtIn(String word) {
        return builtIn.entriesOf(word);
    }

    /** Returns the built-in expressions that are indexed under this word, which is their last noun or else their last word. */
    public List<Entry> expressionsWith(String word) {
        return builtIn.expressionsWith(word);
    }

    /** Lists the entries whose first word passes the test, sorted by that word, and then the built-in expressions that do. */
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
