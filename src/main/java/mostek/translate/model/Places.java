package mostek.translate.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import mostek.rules.Cut;
import mostek.rules.Cuts;
import mostek.support.Views;
import org.jspecify.annotations.Nullable;

/** Where the pairs have one run of words and slots. A common run remembers how it goes on. Threads may share it. */
final class Places {
    static final Places NONE = new Places(List.of());

    private static final int COMMON = 16;

    /** Of a common run, only so many places, evenly spread, are tried with a slot. */
    private static final int MOST_FOR_SLOTS = 120;

    final List<Match.Place> all;
    private volatile @Nullable Map<String, Places> byNextWord;
    private volatile @Nullable Map<String, Places> byNextSlot;
    private volatile @Nullable Map<String, Places> bySlotBefore;

    /** Where the run is a single word, whose places are made only on demand. */
    private final @Nullable Mentions word;

    private Places(List<Match.Place> all) {
        this.all = all;
        word = null;
    }

    private Places(Mentions word) {
        this.word = word;
        all = Views.of(word.size(), at -> {
            Model.Mention place = word.get(at);
            return new Match.Place(place, place.run());
        });
    }

    static Places ofWord(Mentions word) {
        return new Places(word);
    }

    /** By the index alone, so that no example need be unpacked. */
    Places thenWord(String key, Model model) {
        if (all.size() < COMMON) {
            return followedBy(model.mentionsOf(key));
        }
        Map<String, Places> known = byNextWord;
        if (known == null) {
            known = new ConcurrentHashMap<>();
            byNextWord = known;
        }
        return model.mentionsOf(key).isEmpty()
                ? NONE
                : known.computeIfAbsent(key, unseen -> followedBy(model.mentionsOf(key)));
    }

    private Places followedBy(Mentions next) {
        List<Match.Place> found = new ArrayList<>(0);
        for (int at = 0; at < all.size() && !next.isEmpty(); at++) {
            if (word != null
                    ? next.has(word.exampleAt(at), word.positionAt(at) + 1)
                    : next.has(all.get(at).word().number, all.get(at).end())) {
                Match.Place place = all.get(at);
                found.add(new Match.Place(place.word(), place.run().withWord()));
            }
        }
        return found.isEmpty() ? NONE : new Places(found);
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
                            new Match.Place(place.word(), place.run().with(phrase)));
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
                            new Match.Place(place.word(), new Cuts.Run(phrase.start(), place.end(), List.of(phrase))));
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
