package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Word;

/** The target side of a translation option: its words and slots in order, and the cases that it requires of fillers. */
public final class TargetSide {
    /** All words, including those that the generator produces itself, so that the rule can be shown as it is in its pair. */
    public final List<RuleWord> words = new ArrayList<>(2);

    public final List<CaseRequirement> requirements = new ArrayList<>(0);

    /**
     * For each position, an index into {@link #words}. A slot is stored as {@code -number - 1}, so that one array holds
     * both.
     */
    private int[] entries = new int[2];

    private int size;

    static TargetSide of(List<RuleWord> words) {
        TargetSide output = new TargetSide();
        words.forEach(output::add);
        return output;
    }

    void add(RuleWord word) {
        addEntry(words.size());
        words.add(word);
    }

    /** Slots are numbered in the order of the input. */
    void addSlot(int number) {
        addEntry(-number - 1);
    }

    private void addEntry(int entry) {
        entries = size == entries.length ? Arrays.copyOf(entries, 2 * size) : entries;
        entries[size++] = entry;
    }

    public int size() {
        return size;
    }

    /** The number of the slot at a position, or -1 if a word stands there. */
    public int slotAt(int index) {
        return entries[index] < 0 ? -entries[index] - 1 : -1;
    }

    public RuleWord wordAt(int index) {
        return words.get(entries[index]);
    }

    /** The words without the function words that the generator produces or that are bound to another word. */
    public List<Word> content() {
        return unitOf(-1);
    }

    /** The words of {@link #content} that translate the source word at {@code origin}, or all of them for -1. */
    public List<Word> unitOf(int origin) {
        List<Word> unit = new ArrayList<>(words.size());
        for (RuleWord word : words) {
            if ((origin < 0 || word.origin() == origin) && !word.has(RuleWord.GRAMMATICAL | RuleWord.BOUND)) {
                unit.add(word.word());
            }
        }
        return unit;
    }
}
