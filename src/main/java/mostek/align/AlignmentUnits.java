package mostek.align;

import java.util.List;
import java.util.function.ToIntFunction;

/** A sentence as the statistics count it: words and the parts of compounds, each under a lemma and under a stem. */
final class AlignmentUnits {
    static final int LEMMA = 0;
    static final int STEM = 1;
    static final int VIEWS = 2;

    final int size;
    final int[] words;
    final int[] parts;
    final int[] classes;
    /** By view; 0 is a key that the corpus does not have. */
    final int[][] keys;
    /** By view, the first unit of the sentence with the same key. */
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
