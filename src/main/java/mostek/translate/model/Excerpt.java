package mostek.translate.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.rules.Composer;
import org.jspecify.annotations.Nullable;

/** What one place in the pairs makes of a match: its target words and slots, each tied to the sentence being translated. */
final class Excerpt {

    final Example example;
    final int targetStart;
    final int targetEnd;
    final @Nullable Word[] words;
    /** As in {@link Option#origins}. */
    final int[] origins;
    /** For each word, the example's source word that it translates, or -1. */
    final int[] ownOrigins;

    final int attached;

    private Excerpt(Match.Place place, int[] positions, int targetStart, int targetEnd, int attached) {
        example = place.example();
        this.targetStart = targetStart;
        this.targetEnd = targetEnd;
        this.attached = attached;
        int size = targetEnd - targetStart;
        for (Example.Phrase slot : place.slots()) {
            size -= slot.targetEnd() - slot.targetStart() - 1;
        }
        words = new Word[size];
        origins = new int[size];
        ownOrigins = new int[size];
        int at = targetStart;
        for (int i = 0; i < size; i++) {
            int slot = slotAt(place, at);
            ownOrigins[i] = slot >= 0 || !example.isTargetLinked(at) ? -1 : mainSource(at, place);
            origins[i] = slot >= 0 || ownOrigins[i] < 0 ? slot : positions[ownOrigins[i] - place.start()];
            words[i] = slot >= 0 ? null : example.target[at];
            at = slot >= 0 ? place.slots().get(slot).targetEnd() : at + 1;
        }
    }

    private int mainSource(int target, Match.Place place) {
        int last = Math.min(place.end() - 1, example.lastSource[target]);
        return example.source[last].carriesMeaning() ? last : Math.max(place.start(), example.firstSource[target]);
    }

    private static int slotAt(Match.Place place, int target) {
        for (int slot = 0; slot < place.slots().size(); slot++) {
            if (place.slots().get(slot).targetStart() == target) {
                return slot;
            }
        }
        return -1;
    }

    /** For each source word of the place, the word of the sentence that it matches; -1 inside a slot. */
    static int[] positions(Match match, Match.Place place) {
        int[] positions = new int[place.end() - place.start()];
        Arrays.fill(positions, -1);
        int at = 0;
        int slot = 0;
        for (int i = 0; i < match.symbols.size(); i++) {
            if (match.symbols.get(i).slot()) {
                at = place.slots().get(slot++).end() - place.start();
            } else {
                positions[at++] = match.stretches.get(i).start();
            }
        }
        return positions;
    }

    /**
     * The translation at a place, alone and with an unlinked neighbour on either side. There is none where another word is
     * linked into it, but for a single word, which then keeps the first stretch of its own.
     */
    static List<Excerpt> at(Match.Place place, int[] positions, boolean attach) {
        Example example = place.example();
        int start = Integer.MAX_VALUE;
        int end = 0;
        for (int i = place.start(); i < place.end(); i++) {
            start = Math.min(start, example.firstTarget[i]);
            end = Math.max(end, example.lastTarget[i] + 1);
        }
        if (end == 0) {
            return List.of();
        }
        for (Example.Phrase slot : place.slots()) {
            start = Math.min(start, slot.targetStart());
            end = Math.max(end, slot.targetEnd());
        }
        for (int j = start; j < end; j++) {
            if (example.isTargetLinked(j)
                    && (example.firstSource[j] < place.start() || example.lastSource[j] >= place.end())) {
                return positions.length == 1 ? List.of(mainWord(place, positions, start, end)) : List.of();
            }
        }
        List<Excerpt> found = new ArrayList<>(3);
        found.add(new Excerpt(place, positions, start, end, 0));
        if (attach
                && start > 0
                && !example.isTargetLinked(start - 1)
                && (!isMark(example, start - 1) || !example.target[start].carriesMeaning())) {
            found.add(new Excerpt(place, positions, start - 1, end, 1));
        }
        if (attach && end < example.target.length && !example.isTargetLinked(end) && !isMark(example, end)) {
            found.add(new Excerpt(place, positions, start, end + 1, 1));
        }
        found.removeIf(excerpt -> excerpt.words.length > Composer.MOST_OUTPUT);
        return found;
    }

    /** Punctuation goes along only before a word such as "aby" or "który". */
    private static boolean isMark(Example example, int word) {
        return !Capitals.beginsSentence(example.target[word].form);
    }

    private static Excerpt mainWord(Match.Place place, int[] positions, int start, int end) {
        Example example = place.example();
        int main =
                example.target[start].carriesMeaning() || !example.target[end - 1].carriesMeaning() ? start : end - 1;
        return new Excerpt(place, positions, main, main + 1, 0);
    }
}
