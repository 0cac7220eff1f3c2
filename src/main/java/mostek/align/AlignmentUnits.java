package mostek.align;

import java.util.List;
import java.util.function.ToIntFunction;

/**
 * A sentence as {@link CorpusStatistics} sees it. A unit is a word or one part of a compound, and it is counted in two
 * views: under its lemma and under its stem.
 */
final class AlignmentUnits {
    static final int LEMMA = 0;
    static final int STEM = 1;
    static final int VIEWS = 2;

    final int size;
    final int[] words;
    final int[] parts;
    final int[] classes;
    /** The id of each unit's lemma or stem, indexed by view and unit. The id is 0 if the corpus lacks the key. */
    final int[][] keys;
    /** For each view and unit, the first unit of the sentence that has the same key. */
    final int[][] first;

    AlignmentUnits(BitextSide side, ToIntFunction<String> numbering) {
        int count = 0;
        for (List<String> word : side.parts) {
            count += word.size();
        }
        size = count;
        words = new int[size];
        parts = new int[size];
        classes = new int[size];
        keys = new int[VIEWS][size];
        first = new int[VIEWS][size];
        int unit = 0;
        for (int word : side.order) {
            for (int part = 0; part < side.parts.get(word).size(); part++, unit++) {
                String lemma = side.parts.get(word).get(part);
                words[unit] = word;
                parts[unit] = part;
                classes[unit] = side.classes[word].slot;
                keys[LEMMA][unit] = numbering.applyAsInt(side.lemmas[word] + (char) part);
                keys[STEM][unit] = numbering.applyAsInt(
                        side.classes[word] == WordClass.UNTAGGED ? withoutEnding(lemma) : side.language.stemOf(lemma));
            }
        }
        for (int view = 0; view < VIEWS; view++) {
            for (unit = 0; unit < size; unit++) {
                while (keys[view][first[view][unit]] != keys[view][unit]) {
                    first[view][unit]++;
                }
            }
        }
    }

    private static String withoutEnding(String form) {
        return form.substring(0, Math.min(form.length(), 4));
    }
}
