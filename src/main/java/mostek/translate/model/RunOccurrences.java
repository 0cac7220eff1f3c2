package mostek.translate.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import mostek.rules.Cut;
import mostek.rules.Cuts;
import mostek.support.Views;
import org.jspecify.annotations.Nullable;

/** Where the pairs have one run of words and slots. A common run remembers how it goes on. Threads may share it. */
final class RunOccurrences {
    static final RunOccurrences NONE = new RunOccurrences(List.of());

    private static final int COMMON = 16;
    /** Of a common run, only so many places, evenly spread, are tried with a slot. */
    private static final int MOST_FOR_SLOTS = 40;

    final List<AnchorMatch.Place> all;

    /** Where the run is a single word, whose places are made only on demand. */
    private final @Nullable Postings word;

    private volatile @Nullable Map<String, RunOccurrences> longer;

    private RunOccurrences(List<AnchorMatch.Place> all) {
        this.all = all;
        word = null;
    }

    private RunOccurrences(Postings word) {
        this.word = word;
        all = Views.of(word.size(), at -> {
            TranslationModel.Mention place = word.get(at);
            return new AnchorMatch.Place(place, place.run());
        });
    }

    static RunOccurrences ofWord(Postings word) {
        return new RunOccurrences(word);
    }

    private RunOccurrences remembered(String key, Supplier<RunOccurrences> find) {
        if (all.size() < COMMON) {
            return find.get();
        }
        Map<String, RunOccurrences> known = longer;
        if (known == null) {
            known = new ConcurrentHashMap<>();
            longer = known;
        }
        RunOccurrences found = known.get(key);
        if (found == null) {
            found = find.get();
            known.put(key, found);
        }
        return found;
    }

    /** By the index alone, so that no example need be unpacked. */
    RunOccurrences thenWord(String key, TranslationModel model) {
        Postings next = model.mentionsOf(key);
        return next.isEmpty() ? NONE : remembered(key, () -> followedBy(next));
    }

    private RunOccurrences followedBy(Postings next) {
        List<AnchorMatch.Place> found = new ArrayList<>(0);
        if (word != null && next.size() < word.size()) {
            for (int at = 0; at < next.size(); at++) {
                int own = word.find(next.exampleAt(at), next.positionAt(at) - 1);
                if (own >= 0) {
                    found.add(all.get(own).withWord());
                }
            }
        } else {
            for (int at = 0; at < all.size(); at++) {
                int follower = word != null
                        ? next.find(word.exampleAt(at), word.positionAt(at) + 1)
                        : next.find(all.get(at).word().number, all.get(at).end());
                if (follower >= 0) {
                    found.add(all.get(at).withWord());
                }
            }
        }
        return found.isEmpty() ? NONE : new RunOccurrences(found);
    }

    /** With a phrase behind the run, or else before it, whose head has this relation to a word outside it. */
    RunOccurrences withSlot(String relation, boolean behind) {
        return remembered((behind ? "> " : "< ") + relation, () -> {
            List<AnchorMatch.Place> found = new ArrayList<>(0);
            for (AnchorMatch.Place place : AnchorMatch.sample(all, MOST_FOR_SLOTS)) {
                for (Example.Filler filler : place.example().fillers()) {
                    Cut.Slot slot = filler.slot();
                    if ((behind ? slot.start() == place.end() : slot.end() == place.start())
                            && place.example().source[filler.head()].is(relation)) {
                        found.add(new AnchorMatch.Place(
                                place.word(),
                                behind
                                        ? place.run().with(slot)
                                        : new Cuts.Run(slot.start(), place.end(), List.of(slot))));
                        break;
                    }
                }
            }
            return found.isEmpty() ? NONE : new RunOccurrences(found);
        });
    }
}
