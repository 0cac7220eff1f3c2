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

/**
 * The occurrences of one sequence of words and slots in the examples. A frequent sequence caches its extensions. It is
 * thread-safe.
 */
final class PhraseOccurrences {
    static final PhraseOccurrences NONE = new PhraseOccurrences(List.of());

    private static final int FEWEST_TO_CACHE = 16;
    /** At most this many occurrences, evenly spaced, are tried when a run is extended by a slot. */
    private static final int MOST_FOR_SLOTS = 40;

    final List<AnchorMatch.Occurrence> all;

    /** The postings if the run is a single word, whose occurrence objects are then created lazily. */
    private final @Nullable Postings word;

    private volatile @Nullable Map<String, PhraseOccurrences> longer;

    private PhraseOccurrences(List<AnchorMatch.Occurrence> all) {
        this.all = all;
        word = null;
    }

    private PhraseOccurrences(Postings word) {
        this.word = word;
        all = Views.of(word.size(), at -> {
            TranslationModel.WordOccurrence occurrence = word.get(at);
            return new AnchorMatch.Occurrence(occurrence, occurrence.run());
        });
    }

    static PhraseOccurrences ofWord(Postings word) {
        return new PhraseOccurrences(word);
    }

    private PhraseOccurrences cached(String key, Supplier<PhraseOccurrences> find) {
        if (all.size() < FEWEST_TO_CACHE) {
            return find.get();
        }
        Map<String, PhraseOccurrences> known = longer;
        if (known == null) {
            known = new ConcurrentHashMap<>();
            longer = known;
        }
        PhraseOccurrences found = known.get(key);
        if (found == null) {
            found = find.get();
            known.put(key, found);
        }
        return found;
    }

    /** The run extended by a word. Only postings are intersected, so no example need be unpacked. */
    PhraseOccurrences thenWord(String key, TranslationModel model) {
        Postings next = model.postingsOf(key);
        return next.isEmpty() ? NONE : cached(key, () -> followedBy(next));
    }

    private PhraseOccurrences followedBy(Postings next) {
        List<AnchorMatch.Occurrence> found = new ArrayList<>(0);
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
        return found.isEmpty() ? NONE : new PhraseOccurrences(found);
    }

    /** The run extended by a slot after it, or else before it, for a phrase whose head has this dependency relation. */
    PhraseOccurrences withSlot(String relation, boolean after) {
        return cached((after ? "> " : "< ") + relation, () -> {
            List<AnchorMatch.Occurrence> found = new ArrayList<>(0);
            for (AnchorMatch.Occurrence occurrence : AnchorMatch.sample(all, MOST_FOR_SLOTS)) {
                for (Example.Filler filler : occurrence.example().fillers()) {
                    Cut.Slot slot = filler.slot();
                    if ((after ? slot.start() == occurrence.end() : slot.end() == occurrence.start())
                            && occurrence.example().source[filler.head()].is(relation)) {
                        found.add(new AnchorMatch.Occurrence(
                                occurrence.word(),
                                after
                                        ? occurrence.run().with(slot)
                                        : new Cuts.Run(slot.start(), occurrence.end(), List.of(slot))));
                        break;
                    }
                }
            }
            return found.isEmpty() ? NONE : new PhraseOccurrences(found);
        });
    }
}
