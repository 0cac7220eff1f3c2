package mostek.translate.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.rules.Cut;
import mostek.rules.Makeup;
import mostek.translate.model.Example;
import mostek.translate.model.Match;
import mostek.translate.model.Part;
import org.jspecify.annotations.Nullable;

/** What one place in the pairs makes of a match: its target words and slots, each tied to the sentence being translated. */
final class Excerpt {

    final Example example;
    final Cut cut;
    final @Nullable Word[] words;
    /** As in {@link Option#origins}. */
    final int[] origins;
    /** For each word, the example's source word that it translates, or -1. */
    final int[] ownOrigins;

    private Excerpt(Example example, Cut cut, int[] positions) {
        this.example = example;
        this.cut = cut;
        words = new Word[cut.outputSize()];
        origins = new int[words.length];
        ownOrigins = new int[words.length];
        int at = cut.targetStart();
        for (int i = 0; i < words.length; i++) {
            int slot = cut.slotOfTarget(at);
            ownOrigins[i] = slot >= 0 || !example.isTargetLinked(at) ? -1 : mainSource(at);
            origins[i] = slot >= 0 || ownOrigins[i] < 0 ? slot : positions[ownOrigins[i] - cut.start()];
            words[i] = slot >= 0 ? null : example.target[at];
            at = slot >= 0 ? cut.slots().get(slot).targetEnd() : at + 1;
        }
    }

    private int mainSource(int target) {
        int last = Math.min(cut.end() - 1, example.cuts.reach.lastSource(target));
        return example.source[last].carriesMeaning()
                ? last
                : Math.max(cut.start(), example.cuts.reach.firstSource(target));
    }

    /** For each source word of the place, the word of the sentence that it matches; -1 inside a slot. */
    static int[] positions(Match match, Match.Place place) {
        int[] positions = new int[place.end() - place.start()];
        Arrays.fill(positions, -1);
        int at = 0;
        int slot = 0;
        for (int i = 0; i < match.symbols.size(); i++) {
            if (match.symbols.get(i).slot()) {
                at = place.run().slots().get(slot++).end() - place.start();
            } else {
                positions[at++] = match.stretches.get(i).start();
            }
        }
        return positions;
    }

    /** Those of the cuts at a place that are worth trying. */
    static List<Excerpt> at(Match.Place place, int[] positions, Setting setting) {
        List<Excerpt> found = at(place, positions, setting.uses(Part.ATTACHED));
        for (int i = found.size() - 1; i >= 0; i--) {
            if (!found.get(i).takeLiterals(positions, setting)) {
                found.remove(i);
            }
        }
        return found;
    }

    /** Puts the sentence's own literals where the pair has its own. False if one has no such place, or the pair adds one. */
    private boolean takeLiterals(int[] positions, Setting setting) {
        BitSet taken = new BitSet(0);
        for (int own = cut.start(); own < cut.end(); own++) {
            int position = positions[own - cut.start()];
            if (position >= 0 && example.source[own].isLiteral()) {
                int at = placeOf(example.source[own].token().form(), taken);
                if (at < 0) {
                    return false;
                }
                taken.set(at);
                words[at] = setting.model
                        .synthesis()
                        .fixed(
                                setting.sentence.get(position).token().form(),
                                requireNonNull(words[at]).tag());
                origins[at] = position;
                ownOrigins[at] = own;
            }
        }
        for (int i = 0; i < words.length; i++) {
            Word word = words[i];
            if (word != null
                    && word.isLiteral()
                    && !taken.get(i)
                    && (origins[i] < 0 || !setting.sentence.get(origins[i]).accountsFor(word.form))) {
                return false;
            }
        }
        return true;
    }

    private int placeOf(String form, BitSet taken) {
        return IntStream.range(0, words.length)
                .filter(i -> !taken.get(i)
                        && words[i] != null
                        && requireNonNull(words[i]).form.equals(form))
                .findFirst()
                .orElse(-1);
    }

    private static List<Excerpt> at(Match.Place place, int[] positions, boolean attach) {
        Example example = place.example();
        List<Cut> cuts = example.cuts.at(place.run());
        if (cuts.size() == 2 && cuts.get(1).attached() == 0 && cuts.get(0).attached() == 0) {
            // A word that shares its translation keeps the end of it that carries meaning.
            boolean first = example.target[cuts.get(0).targetStart()].carriesMeaning()
                    || !example.target[cuts.get(1).targetStart()].carriesMeaning();
            return new ArrayList<>(List.of(new Excerpt(example, cuts.get(first ? 0 : 1), positions)));
        }
        List<Excerpt> found = new ArrayList<>(cuts.size());
        for (Cut cut : cuts) {
            if (cut.attached() == 0 || (attach && !takesStrayMark(example, cut))) {
                found.add(new Excerpt(example, cut, positions));
            }
        }
        return found;
    }

    /** Punctuation goes along only before a word such as "aby" or "który". */
    private static boolean takesStrayMark(Example example, Cut cut) {
        int start = cut.targetStart();
        return !example.isTargetLinked(start)
                && cut.slotOfTarget(start) < 0
                && !Capitals.beginsSentence(example.target[start].form)
                && example.target[start + 1].carriesMeaning();
    }

    Makeup makeup() {
        return example.cuts.makeup();
    }
}
