package mostek.language.morphology;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import mostek.language.Resources;

/** A Morfologik dictionary that several threads may ask at once. */
public final class WordList {
    private static final Map<String, WordList> LOADED = new ConcurrentHashMap<>();

    private final Dictionary dictionary;
    private final Queue<DictionaryLookup> idle = new ConcurrentLinkedQueue<>();

    /** A lemma, and the dictionary's tag for the form. */
    public record Entry(String lemma, String tag) {}

    public static WordList of(String resource) {
        return LOADED.computeIfAbsent(resource, WordList::new);
    }

    private WordList(String resource) {
        try {
            dictionary = Dictionary.read(Resources.url(resource));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public List<Entry> lookup(String form) {
        // Morfologik refuses what it cannot encode, such as half a surrogate pair; no such word is in it anyway.
        if (!form.chars()
                .allMatch(character -> Character.isLetter(character) || character == '-' || character == '\'')) {
            return List.of();
        }
        DictionaryLookup lookup = Objects.requireNonNullElseGet(idle.poll(), () -> new DictionaryLookup(dictionary));
        List<Entry> entries = lookup.lookup(form).stream()
                .map(word -> new Entry(String.valueOf(word.getStem()), String.valueOf(word.getTag())))
                .toList();
        idle.add(lookup);
        return entries;
    }
}
