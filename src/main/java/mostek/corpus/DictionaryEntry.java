package mostek.corpus;

/** A word or phrase and one of its translations, both in their dictionary forms. */
public record DictionaryEntry(String source, String target) {
    public DictionaryEntry swapped() {
        return new DictionaryEntry(target, source);
    }
}
