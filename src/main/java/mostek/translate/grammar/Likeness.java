package mostek.translate.grammar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mostek.language.synthesis.SourceWord;
import mostek.translate.model.Example;
import mostek.translate.model.Match;
import mostek.translate.model.Model;

/** How like the sentence at hand a place in the pairs is. Positions map the words of the place to the sentence, -1 in a slot. */
final class Likeness {
    private final List<SourceWord> sentence;

    private final Map<String, Float> rarity = new HashMap<>();
    private final Map<Example, Float> topics = new HashMap<>();

    Likeness(Model model, List<SourceWord> sentence) {
        this.sentence = sentence;
        sentence.stream()
                .filter(SourceWord::carriesMeaning)
                .forEach(word -> rarity.put(word.key(), (float)
                        (3 / Math.log(3 + model.placesOf(word).size()))));
    }

    private float sharedWith(Example example) {
        float shared = 0;
        for (int at = 0; at < example.source.length; at++) {
            String key = example.source[at].key();
            Float weight = rarity.get(key);
            for (int before = 0; weight != null && before < at; before++) {
                weight = example.source[before].key().equals(key) ? null : weight;
            }
            shared += weight == null ? 0 : weight;
        }
        return shared;
    }

    /** How many words the pair shares with the sentence beside those of the match, the rare ones counting more. */
    float ofTopic(Match.Place place, int[] positions) {
        Float known = topics.get(place.example());
        float shared = known == null ? sharedWith(place.example()) : known;
        if (known == null) {
            topics.put(place.example(), shared);
        }
        for (int position : positions) {
            shared -= position < 0
                    ? 0
                    : rarity.getOrDefault(sentence.get(position).key(), 0f);
        }
        return shared <= 0 ? 0 : shared * shared;
    }

    boolean sameForms(Match.Place place, int[] positions) {
        return IntStream.range(0, positions.length)
                .allMatch(i -> positions[i] < 0
                        || sentence.get(positions[i])
                                .form()
                                .equals(place.example()
                                        .source[place.start() + i]
                                        .form()));
    }

    boolean isExact(Match.Place place, int[] positions) {
        for (int i = 0; i < positions.length; i++) {
            SourceWord own = place.example().source[place.start() + i];
            if (positions[i] >= 0
                    && !(sentence.get(positions[i]).form().equals(own.form())
                            && sentence.get(positions[i]).cue().asksTheSame(own.cue()))) {
                return false;
            }
        }
        return true;
    }

    boolean fits(Match.Place place, int[] positions) {
        for (int i = 0; i < positions.length; i++) {
            if (positions[i] >= 0 && !Uses.alike(sentence, positions[i], place.example().source, place.start() + i)) {
                return false;
            }
        }
        return true;
    }

    /** How many of the match's neighbours, in the row and in the tree, the place shares. */
    float ofContext(Match match, Match.Place place, int[] positions) {
        SourceWord[] source = place.example().source;
        float shared = same(match.start - 1, source, place.start() - 1) + same(match.end, source, place.end());
        for (int i = 0; i < positions.length; i++) {
            int head = positions[i] < 0 ? -1 : sentence.get(positions[i]).head();
            if (head >= 0 && (head < match.start || head >= match.end)) {
                shared += 1.5f * same(head, source, source[place.start() + i].head());
                shared += sentence.get(head).head() >= 0
                                && source[place.start() + i].head() >= 0
                                && !sentence.get(positions[i]).carriesMeaning()
                        ? same(sentence.get(head).head(), source, source[source[place.start() + i].head()].head())
                        : 0;
            }
        }
        return shared * shared;
    }

    private float same(int position, SourceWord[] source, int other) {
        if (position < 0 || other < 0 || position >= sentence.size() || other >= source.length) {
            return (position < 0 && other < 0) || (position >= sentence.size() && other >= source.length) ? 0.5f : 0;
        }
        return sentence.get(position).key().equals(source[other].key()) ? source[other].light() ? 0.5f : 1 : 0;
    }
}
