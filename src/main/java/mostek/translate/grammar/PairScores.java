package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mostek.corpus.PhraseLabels;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.translate.model.Feature;
import mostek.translate.model.Match;
import mostek.translate.model.Model;
import mostek.translate.model.Part;
import org.jspecify.annotations.Nullable;

/** Draws the rules for a match from the places where the pairs have it, and scores them by those places. */
final class PairScores {
    static final int MOST_PLACES = 32;
    /** Several words have fewer translations than one, and a sentence has many more such runs. */
    private static final int MOST_PLACES_OF_RUN = 12;

    private static final int MOST_TRANSLATIONS = 5;
    /** A translation with a smaller share of the evidence hardly ever wins. */
    private static final float LEAST_SHARE = 0.04f;

    private static final int MOST_FORMS = 3;
    static final int MOST_PAIRS = 20;

    private static final Comparator<Evidence> BEST_FIRST =
            Comparator.comparingDouble(tally -> -tally.support() / (1 + tally.first.cut.attached()));

    private final Model model;
    private final List<SourceWord> sentence;
    private final Setting setting;
    private final Likeness likeness;
    final DiscardScores discards;

    /** The places that give one sequence of lemmas. */
    private static final class Evidence {
        final Excerpt first;
        final Map<List<@Nullable Word>, Forms> forms = new LinkedHashMap<>();
        final List<Integer> pairs = new ArrayList<>();
        float count;
        float exact;
        float context;
        float fitting;
        float topic;
        float looseness;
        float bestMatch;

        Evidence(Excerpt first) {
            this.first = first;
        }

        float support() {
            return count + exact + context + fitting;
        }
    }

    private static final class Forms {
        final Excerpt excerpt;
        /** The place whose rule is shown: one with the very forms of the sentence, if there is any. */
        Excerpt shown;

        float weight;

        Forms(Excerpt excerpt) {
            this.excerpt = excerpt;
            shown = excerpt;
        }
    }

    /** The weights of all the places, which the shares are of. */
    static final class Totals {
        float count;
        float exact;
        float context;
        float fitting;
        float topic;
        /** From the places that were looked at to all of them. */
        float scale;
    }

    PairScores(Setting setting) {
        this.setting = setting;
        model = setting.model;
        sentence = setting.sentence;
        likeness = setting.likeness;
        discards = new DiscardScores(setting, likeness);
    }

    List<Option> optionsFor(Match match) {
        Map<String, Evidence> tallies = new LinkedHashMap<>();
        Totals totals = new Totals();

        List<Match.Place> places =
                Match.sample(match.places, match.symbols.size() == 1 ? MOST_PLACES : MOST_PLACES_OF_RUN);
        totals.scale = match.count() / (float) Math.max(1, places.size());
        for (Match.Place place : places) {
            int[] positions = Excerpt.positions(match, place);
            boolean exact = likeness.isExact(place, positions);
            List<Excerpt> excerpts = Excerpt.at(place, positions, setting);
            List<Excerpt> allowed = place.example().isExposedTo(setting.reviews)
                    ? excerpts.stream().filter(this::isAllowed).toList()
                    : excerpts;
            if ((!exact && !setting.uses(Part.LEMMAS) && !likeness.sameForms(place, positions))
                    || (allowed.isEmpty() && !excerpts.isEmpty())) {
                continue;
            }
            float weight = place.example().weight;
            float context = weight * likeness.ofContext(match, place, positions);
            totals.count += weight;
            totals.exact += exact ? weight : 0;
            totals.context += context;
            boolean fits = likeness.fits(place, positions);
            totals.fitting += fits ? weight : 0;
            float topic = weight * likeness.ofTopic(place, positions);
            totals.topic += topic;
            for (Excerpt excerpt : allowed) {
                Evidence tally = evidenceFor(excerpt, tallies);
                tally.fitting += fits ? weight : 0;
                tally.topic += topic;
                count(tally, excerpt, exact, context);
            }
        }
        if (setting.exhaustive && places.size() < match.count()) {
            addUnsampled(match, tallies);
        }
        List<Option> options = new ArrayList<>();
        float least =
                setting.exhaustive ? 0 : LEAST_SHARE * (totals.count + totals.exact + totals.context + totals.fitting);
        List<Evidence> usable = new ArrayList<>();
        for (Evidence tally : tallies.values()) {
            if (tally.support() >= least && isUsable(match, tally.first)) {
                usable.add(tally);
            }
        }
        usable.sort(BEST_FIRST);
        for (int i = 0; i < usable.size() && (setting.exhaustive || i < MOST_TRANSLATIONS); i++) {
            addOptions(match, usable.get(i), totals, options);
        }
        return options;
    }

    private Evidence evidenceFor(Excerpt excerpt, Map<String, Evidence> tallies) {
        return tallies.computeIfAbsent(lemmas(excerpt), key -> new Evidence(excerpt));
    }

    private boolean isAllowed(Excerpt excerpt) {
        return setting.allows(excerpt.example, excerpt.cut);
    }

    /** A translation that the sample missed counts as seen once, so that no other's score changes. */
    private void addUnsampled(Match match, Map<String, Evidence> tallies) {
        for (Match.Place place : match.places) {
            for (Excerpt excerpt : Excerpt.at(place, Excerpt.positions(match, place), setting)) {
                if (!tallies.containsKey(lemmas(excerpt)) && isAllowed(excerpt)) {
                    count(evidenceFor(excerpt, tallies), excerpt, false, 0);
                }
            }
        }
    }

    /** A rule with slots must have a word of its own to go by. */
    private boolean isUsable(Match match, Excerpt excerpt) {
        if (match.symbols.size() > 1
                && !setting.uses(Part.WORD_GROUPS)
                && excerpt.makeup().shapeOf(excerpt.cut) == Basis.WORD_GROUP) {
            return false;
        }
        for (int origin : excerpt.ownOrigins) {
            if (origin >= 0) {
                return true;
            }
        }
        return false;
    }

    private String lemmas(Excerpt excerpt) {
        Word only = excerpt.words.length == 1 ? excerpt.words[0] : null;
        if (only != null) {
            return only.lemma();
        }
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < excerpt.words.length; i++) {
            Word word = excerpt.words[i];
            key.append(word == null ? String.valueOf(excerpt.origins[i]) : word.lemma())
                    .append(word == null ? '\n' : ' ');
        }
        return key.toString();
    }

    private void count(Evidence tally, Excerpt excerpt, boolean exact, float context) {
        float weight = excerpt.example.weight;
        tally.count += weight;
        tally.exact += exact ? weight : 0;
        tally.context += context;
        tally.looseness += weight * excerpt.example.looseness;
        float match = context + (exact ? 1 : 0);
        if (match > tally.bestMatch) {
            tally.pairs.remove(Integer.valueOf(excerpt.example.pair));
        }
        if (match > tally.bestMatch
                || (tally.pairs.size() < MOST_PAIRS && !tally.pairs.contains(excerpt.example.pair))) {
            tally.pairs.add(match > tally.bestMatch ? 0 : tally.pairs.size(), excerpt.example.pair);
            tally.bestMatch = Math.max(match, tally.bestMatch);
        }
        @Nullable
        Word[] adapted =
                exact || !setting.uses(Part.SYNTHESIS) ? excerpt.words : setting.inflector.adapt(excerpt, sentence);
        boolean fits = Arrays.equals(adapted, excerpt.words);
        float share = (weight + context) * (exact ? 3 : 1);
        Forms own = tally.forms.computeIfAbsent(Arrays.asList(excerpt.words), key -> new Forms(excerpt));
        own.weight += fits ? share : share / 8;
        own.shown = exact ? excerpt : own.shown;
        if (!fits) {
            tally.forms.computeIfAbsent(Arrays.asList(adapted), key -> new Forms(excerpt)).weight += share;
        }
    }

    private void addOptions(Match match, Evidence tally, Totals totals, List<Option> options) {
        Excerpt first = tally.first;
        Basis kind = first.makeup().shapeOf(first.cut);
        double share = tally.count / (totals.count + 0.5);
        float[] features = new float[Feature.COUNT];
        features[Feature.RULE_FORWARD.slot] = log(share);
        features[Feature.RULE_FORWARD_EXACT.slot] = log((tally.exact + share) / (totals.exact + 1));
        features[Feature.RULE_FORWARD_CONTEXT.slot] = log((tally.context + 2 * share) / (totals.context + 2));
        features[Feature.RULE_FORWARD_STRUCTURE.slot] = log((tally.fitting + share) / (totals.fitting + 1));
        features[Feature.RULE_FORWARD_TOPIC.slot] = log((tally.topic + share) / (totals.topic + 1));
        features[Feature.LOOSE.slot] = tally.looseness / tally.count / (float) Math.sqrt(Math.max(1, tally.count));
        features[Feature.LIGHTER.slot] = match.slots() > 0 && first.makeup().setsLinkAside(first.cut) ? 1 : 0;
        features[Feature.MISFIT.slot] = tally.fitting == 0 ? 1 : 0;
        features[Feature.RULE_BACKWARD.slot] =
                log(Math.min(1, tally.count * totals.scale / (targetOccurrences(first.words) + 0.5)));
        features[Feature.RARE.slot] = 1 / Math.max(1, tally.count * totals.scale);
        features[Feature.SLOTS.slot] = match.slots();
        features[Feature.WORD_GROUPS.slot] = kind == Basis.WORD_GROUP ? 1 : 0;
        features[Feature.ATTACHED.slot] = first.cut.attached();
        describeWords(match, first, features);
        List<Integer> pairs = tally.pairs;
        List<Map.Entry<List<@Nullable Word>, Forms>> forms = new ArrayList<>(tally.forms.entrySet());
        double total = 0;
        for (Forms each : tally.forms.values()) {
            total += each.weight;
        }
        forms.sort((one, other) -> Float.compare(other.getValue().weight, one.getValue().weight));
        int most = setting.exhaustive ? forms.size() : Math.min(forms.size(), share > 0.15 ? MOST_FORMS : 1);
        for (Map.Entry<List<@Nullable Word>, Forms> entry : forms.subList(0, most)) {
            float[] own = features.clone();
            own[Feature.FORMS.slot] = log(entry.getValue().weight / total);
            @Nullable Word[] words = entry.getKey().toArray(new Word[0]);
            Excerpt shown = entry.getValue().shown;
            options.add(new Option(
                    match.symbols,
                    labelOf(shown, words),
                    words,
                    entry.getValue().excerpt.origins,
                    own,
                    new Grounds(
                            kind,
                            pairs.subList(0, Math.min(pairs.size(), MOST_PAIRS)),
                            "",
                            () -> List.of(shown.makeup().ruleOf(shown.cut)),
                            () -> shown.makeup().unfold(shown.cut))));
        }
    }

    /** A single word stands as the phrase that it heads. */
    private static String labelOf(Excerpt excerpt, @Nullable Word[] words) {
        Word only = words.length == 1 ? words[0] : null;
        String label = excerpt.makeup().labelOf(excerpt.cut);
        return only == null ? label : PhraseLabels.labelOf(only.tag().isEmpty() ? label : only.tag());
    }

    static float log(double value) {
        return (float) Math.log(value);
    }

    /** A rule with slots is as common as its rarest run of words. */
    private int targetOccurrences(@Nullable Word[] words) {
        int fewest = Integer.MAX_VALUE;
        List<Word> run = new ArrayList<>();
        for (int i = 0; i <= words.length; i++) {
            Word word = i < words.length ? words[i] : null;
            if (word != null) {
                run.add(word);
            } else if (!run.isEmpty()) {
                fewest = Math.min(fewest, model.text().occurrences(run));
                run.clear();
            }
        }
        return fewest;
    }

    /** The lexical weights: each word by its likeliest counterpart in the rule, or by having none. */
    private void describeWords(Match match, Excerpt excerpt, float[] features) {
        for (int i = 0; i < excerpt.words.length; i++) {
            Word word = excerpt.words[i];
            if (word != null) {
                int origin = excerpt.origins[i];
                features[Feature.LEXICAL_FORWARD.slot] += log(model.table.forward(
                        origin < 0 ? "" : excerpt.example.source[excerpt.ownOrigins[i]].key(), word.lemma()));
                features[Feature.ADDED.slot] += origin < 0
                                && (word.carriesMeaning()
                                        || word.role == Word.Role.NEGATION
                                        || word.role == Word.Role.RELATIVE)
                        ? 1
                        : 0;
                features[Feature.LISTED.slot] += origin >= 0 && isListed(sentence.get(origin), word) ? 1 : 0;
            }
        }
        for (int symbol = 0; symbol < match.symbols.size(); symbol++) {
            if (!match.symbols.get(symbol).slot()) {
                describeSource(
                        match.stretches.get(symbol).start(),
                        match.symbols.size() - match.slots() == 1,
                        excerpt,
                        features);
            }
        }
    }

    private void describeSource(int position, boolean onlyWord, Excerpt excerpt, float[] features) {
        SourceWord source = sentence.get(position);
        double best = 0;
        for (int i = 0; i < excerpt.words.length; i++) {
            Word word = excerpt.words[i];
            if (word != null && excerpt.origins[i] == position) {
                best = Math.max(
                        best, model.table.backward(excerpt.example.source[excerpt.ownOrigins[i]].key(), word.lemma()));
            }
        }
        Uses.noteVerb(source, excerpt.words, features);
        features[Feature.LOST.slot] += best == 0 ? Uses.lossOf(source) / 2 : 0;
        features[Feature.RECAST.slot] +=
                best > 0 && onlyWord && source.weighs() && !Uses.suit(source, Option.withoutGaps(excerpt.words))
                        ? 1
                        : 0;
        features[Feature.LEXICAL_BACKWARD.slot] += log(best > 0 ? best : model.table.forward(source.key(), ""));
    }

    private boolean isListed(SourceWord source, Word word) {
        if (setting.uses(Part.DICTIONARY)) {
            for (var entry : model.dictionary.startingWith(source.key())) {
                if (entry.source().size() == 1 && entry.target().contains(word.lemma())) {
                    return true;
                }
            }
        }
        return false;
    }
}
