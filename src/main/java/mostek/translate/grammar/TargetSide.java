package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Word;

/** The target side of a rule that is ready for a sentence: its words and slots in order, and what it demands of fillers. */
public final class TargetSide {
    /** Also those that the generator makes itself, so that the rule reads as it does in its pair. */
    public final List<RuleWord> words = new ArrayList<>(2);

    public final List<CaseRequirement> requirements = new ArrayList<>(0);

    /** For each place, the number of a word. A slot is stored as {@code -number - 1}, so that one array holds both. */
    private int[] places = new int[2];

    private int size;

    static TargetSide of(List<RuleWord> words) {
        TargetSide output = new TargetSide();
        words.forEach(output::add);
        return output;
    }

    void add(RuleWord word) {
        addPlace(words.size());
        words.add(word);
    }

    /** Slots are numbered in the order of the input. */
    void addSlot(int number) {
        addPlace(-number - 1);
    }

    private void addPlace(int place) {
        places = size == places.length ? Arrays.copyOf(places, 2 * size) : places;
        places[size++] = place;
    }

    public int size() {
        return size;
    }

    /** The number of the slot at a place, or -1 if a word stands there. */
    public int slotAt(int place) {
        return places[place] < 0 ? -places[place] - 1 : -1;
    }

    public RuleWord wordAt(int place) {
        return words.get(places[place]);
    }

    /** The words that go into the tree. */
    public List<Word> content() {
        return unitOf(-1);
    }

    /** Those that translate one source word; for -1, any. */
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
