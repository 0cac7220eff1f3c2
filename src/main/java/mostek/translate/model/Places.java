package mostek.translate.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Cut;
import mostek.rules.Cuts;
import org.jspecify.annotations.Nullable;

/** Where the pairs have one run of words and slots. A common run remembers how it goes on. Threads may share it. */
final class Places {
    static final Places NONE = new Places(List.of());

    private static final int COMMON = 16;

    /** Of a common run, only so many places, evenly spread, are tried with a slot. */
    private static final int MOST_FOR_SLOTS = 250;

    final List<Match.Place> all;
    private volatile @Nullable Map<String, Places> byNextWord;
    private volatile @Nullable Map<String, Places> byNextSlot;
    private volatile @Nullable Map<String, Places> bySlotBefore;

    Places(List<Match.Place> all) {
        this.all = all;
    }

    Places thenWord(String key) {
        Map<String, Places> known = byNextWord;
        if (known == null) {
            known = new HashMap<>();
            for (Match.Place place : all) {
                SourceWord[] source = place.example().source;
                if (place.end() < source.length
                        && (all.size() >= COMMON || source[place.end()].key().equals(key))) {
                    add(
                            known,
                            source[place.end()].key(),
                            new Match.Place(place.example(), place.run().withWord()));
                }
            }
            byNextWord = all.size() >= COMMON ? known : null;
        }
        return known.getOrDefault(key, NONE);
    }

    Places thenSlot(String label) {
        Map<String, Places> known = byNextSlot;
        if (known == null) {
            known = new HashMap<>();
            for (Match.Place place : Match.sample(all, MOST_FOR_SLOTS)) {
                for (Cut.Slot phrase : place.example().cuts.slots().startingAt(place.end())) {
                    add(
                            known,
                            phrase.label(),
                            new Match.Place(place.example(), place.run().with(phrase)));
                }
            }
            byNextSlot = all.size() >= COMMON ? known : null;
        }
        return known.getOrDefault(label, NONE);
    }

    Places afterSlot(String label) {
        Map<String, Places> known = bySlotBefore;
        if (known == null) {
            known = new HashMap<>();
            for (Match.Place place : Match.sample(all, MOST_FOR_SLOTS)) {
                for (Cut.Slot phrase : place.example().cuts.slots().endingAt(place.start())) {
                    add(
                            known,
                            phrase.label(),
                            new Match.Place(
                                    place.example(), new Cuts.Run(phrase.start(), place.end(), List.of(phrase))));
                }
            }
            bySlotBefore = all.size() >= COMMON ? known : null;
        }
        return known.getOrDefault(label, NONE);
    }

    private static void add(Map<String, Places> groups, String key, Match.Place place) {
        groups.computeIfAbsent(key, unseen -> new Places(new ArrayList<>(2)))
                .all
                .add(place);
    }
}
