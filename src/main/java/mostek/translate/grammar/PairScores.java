package mostek.translate.grammar;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mostek.language.Dictionary;
import mostek.language.generation.RuleWord;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.rules.Cut;
import mostek.rules.Cuts;
import mostek.translate.grammar.TranslationCounts.Variant;
import mostek.translate.grammar.TranslationCounts.Weights;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.EnginePart;
import mostek.translate.model.Example;
import mostek.translate.model.ScoreFeature;
import mostek.translate.model.TranslationModel;

/** Extracts the rules for an anchor from a sample of its occurrences in the pairs, and computes their features. */
final class PairScores {
    static final int MOST_FOR_WORD = 32;
    static final int MOST_PAIRS = 20;

    /** The sample is smaller for several words, which have fewer translations than one word and are far more numerous. */
    private static final int MOST_FOR_RUN = 10;

    private static final int MOST_TRANSLATIONS = 5;
    private static final int FEWEST_FOR_LIMIT = 4;
    /** A translation with a smaller share of the evidence hardly ever wins. */
    private static final float LEAST_SHARE = 0.04f;
    /** A second variant of a translation, such as the other aspect, is offered if it has this share. */
    private static final float LEAST_SHARE_OF_VARIANT = 0.25f;

    private final SentenceContext context;
    private final TranslationModel model;
    private final List<SourceWord> sentence;
    private final ContextSimilarity similarity;

    PairScores(SentenceContext context) {
        this.context = context;
        model = context.model;
        sentence = context.sentence;
        similarity = context.similarity;
    }

    /** The best options for an anchor. {@code isPhrase} says whether its span is a phrase of the source tree. */
    List<TranslationOption> optionsFor(AnchorMatch match, boolean isPhrase) {
        Map<Long, TranslationCounts> byHash = new LinkedHashMap<>();
        Weights totals = new Weights();
        AnchorMatch.Occurrence near =
                similarity.nearMatch.flatMap(pair -> pair.occurrenceOf(match)).orElse(null);
        List<AnchorMatch.Occurrence> places = new ArrayList<>(
                match.words() > Cuts.MOST_WORDS
                        ? List.of()
                        : AnchorMatch.sample(
                                match.occurrences,
                                match.symbols.size() == 1
                                                && !sentence.get(match.start).is("punct")
                                        ? MOST_FOR_WORD
                                        : MOST_FOR_RUN));
        if (near != null) {
            places.removeIf(place -> place.exampleNumber() == near.exampleNumber() && place.start() == near.start());
            places.add(near);
        }
        for (AnchorMatch.Occurrence place : places) {
            count(match, place, place.equals(near), byHash, totals);
        }
        for (AnchorMatch.Occurrence place : context.exhaustive && places.size() < match.count()
                ? match.occurrences
                : List.<AnchorMatch.Occurrence>of()) {
            // A translation that the sample missed counts as seen once, so that no other's score changes.
            Map<Long, TranslationCounts> own = new HashMap<>();
            count(match, place, false, own, new Weights());
            own.forEach(byHash::putIfAbsent);
        }
        List<TranslationCounts> usable = new ArrayList<>(byHash.values());
        usable.removeIf(counts ->
                !context.exhaustive && !counts.isNear && counts.weights.support() < LEAST_SHARE * totals.support());
        usable.removeIf(counts ->
                !isNegationSafe(match, counts, totals) || isHomonym(match, counts) || isWeakRival(match, counts));
        // If frequent translations confirm the dictionary, an unlisted one seen once is probably a wrong link.
        if (match.symbols.size() == 1
                && !context.exhaustive
                && usable.stream()
                        .anyMatch(counts -> counts.weights.count > 2
                                && !context.senses.isUnlisted(
                                        match.start, counts.first().output.content()))) {
            usable.removeIf(counts -> counts.weights.count < 2
                    && !counts.isNear
                    && !counts.isFinished
                    && context.senses.isUnlisted(
                            match.start, counts.first().output.content()));
        }
        usable.sort((one, other) -> Float.compare(rank(other), rank(one)));
        List<TranslationOption> options = new ArrayList<>();
        for (int at = 0; at < usable.size() && (context.exhaustive || at < MOST_TRANSLATIONS); at++) {
            float[] features = score(match, usable.get(at), totals, match.count() / (float) places.size());
            features[ScoreFeature.WORD_GROUPS.index] = isPhrase ? 0 : 1;
            addOptions(match, usable.get(at), features, options);
        }
        return options;
    }

    /**
     * Whether a rule that adds a negation can be trusted, as a wrong one inverts the meaning. It needs most of the
     * evidence for its word, or another source word that may explain the negation, as "weiterhin" does in "weiterhin
     * bestehen".
     */
    private boolean isNegationSafe(AnchorMatch match, TranslationCounts counts, Weights totals) {
        TargetSide output = counts.first().output;
        for (RuleWord word : output.words) {
            if (!word.has(RuleWord.OPPOSITE)) {
                continue;
            }
            if (match.symbols.size() == 1) {
                boolean usual = counts.weights.count > totals.count / 2
                        && !isListed(sentence.get(word.origin()), word.word(), 1);
                context.opposites.set(word.origin(), usual || context.opposites.get(word.origin()));
                return usual;
            }
            boolean explained = false;
            for (int symbol = 0; symbol < match.symbols.size(); symbol++) {
                int at = match.spans.get(symbol).start();
                SourceWord other = sentence.get(at);
                explained |= !match.symbols.get(symbol).slot()
                        && (other.negates()
                                || (other.isSalient() && output.unitOf(at).isEmpty()));
            }
            return explained || context.opposites.get(word.origin());
        }
        return true;
    }

    /** Whether the translation is of a homonym: the noun "Link" says nothing about the adjective "linke". */
    private boolean isHomonym(AnchorMatch match, TranslationCounts counts) {
        // An adverb's phrase may have only its noun linked, as "momencie" of "w dowolnym momencie".
        List<Word> content = counts.first().output.content();
        boolean isFragment = sentence.get(match.start).token().tag().equals("ADV")
                && content.size() == 1
                && content.get(0).isNoun()
                && !content.get(0).possible.meets(Inflection.of("ins"));
        return match.symbols.size() == 1
                && (isFragment || counts.weights.fitting == 0 || counts.weights.count < 2)
                && !UsageComparison.posMatches(
                        sentence.get(match.start), counts.first().output.content())
                && (!context.senses.of(match.start).isEmpty()
                        || context.senses.isUnlisted(
                                match.start, counts.first().output.content()));
    }

    /** Whether too few pairs contradict the dictionary on a limiter such as "nur", an adverb, a determiner or a predicate. */
    private boolean isWeakRival(AnchorMatch match, TranslationCounts counts) {
        for (int symbol = 0;
                symbol < match.symbols.size() && counts.weights.count < FEWEST_FOR_LIMIT && !counts.isNear;
                symbol++) {
            int at = match.spans.get(symbol).start();
            SourceWord word = sentence.get(at);
            boolean needsEvidence = word.morph().has(MorphFeatures.Flag.LIMITING)
                    || (!counts.isFinished
                            && match.symbols.size() == 1
                            && counts.weights.count < FEWEST_FOR_LIMIT - 1
                            && matches(word.relation(), "advmod|det"))
                    || (!counts.isFinished
                            && counts.weights.count < 2
                            && word.is("pred")
                            && word.token().tag().equals("ADJ"));
            if (!match.symbols.get(symbol).slot()
                    && needsEvidence
                    && context.senses.isUnlisted(at, counts.first().output.content())) {
                return true;
            }
        }
        return false;
    }

    private static float rank(TranslationCounts counts) {
        return counts.isNear
                ? Float.MAX_VALUE
                : counts.weights.support() / (1 + counts.first().cut.attached());
    }

    private void count(
            AnchorMatch match,
            AnchorMatch.Occurrence place,
            boolean near,
            Map<Long, TranslationCounts> byHash,
            Weights totals) {
        Example example = place.example();
        int[] positions = PairExcerpt.positions(match, place);
        boolean exact = similarity.sameForms(place, positions);
        if (!exact && !context.uses(EnginePart.LEMMAS)) {
            return;
        }
        Weights own = new Weights();
        boolean fits = similarity.sameUsage(place, positions);
        own.count = example.weight;
        own.exact = exact && fits ? own.count : 0;
        own.context = own.count * similarity.ofContext(match, place, positions);
        own.fitting = fits ? own.count : 0;
        own.topic = own.count * similarity.ofTopic(place, positions);
        List<Cut> cuts = near && match.words() > Cuts.MOST_WORDS
                ? example.cuts.unlimitedCut(place.run()).stream().toList()
                : example.cuts.at(place.run());
        boolean rejected = !cuts.isEmpty();
        for (Cut cut : cuts) {
            PairExcerpt excerpt = PairExcerpt.of(match, example, cut, positions, context);
            boolean allowed = (excerpt == null && cut.attached() > 0) || context.allows(example, cut);
            rejected &= !allowed || cut.attached() > 0;
            if (excerpt != null && allowed) {
                byHash.computeIfAbsent(excerpt.hash, unseen -> new TranslationCounts())
                        .add(excerpt, own, near, exact || similarity.sameWords(place, positions));
            }
        }
        if (!rejected) {
            totals.add(own);
        }
    }

    /** The features of one translation. {@code scale} is the ratio of all occurrences to the sampled ones. */
    private float[] score(AnchorMatch match, TranslationCounts counts, Weights totals, float scale) {
        PairExcerpt first = counts.first();
        Weights own = counts.weights;
        double share = own.count / (totals.count + 0.5);
        float[] features = new float[ScoreFeature.COUNT];
        features[ScoreFeature.RULES.index] = 1;
        features[ScoreFeature.RULE_FORWARD.index] = log(share);
        features[ScoreFeature.RULE_FORWARD_EXACT.index] = log((own.exact + share) / (totals.exact + 1));
        features[ScoreFeature.RULE_FORWARD_CONTEXT.index] = log((own.context + 2 * share) / (totals.context + 2));
        features[ScoreFeature.RULE_FORWARD_STRUCTURE.index] = log((own.fitting + share) / (totals.fitting + 1));
        features[ScoreFeature.RULE_FORWARD_TOPIC.index] = log((own.topic + share) / (totals.topic + 1));
        features[ScoreFeature.LOOSE.index] =
                counts.unlinkedShare / own.count / (float) Math.sqrt(Math.max(1, own.count));
        features[ScoreFeature.MISFIT.index] = own.fitting == 0 ? 1 : 0;
        features[ScoreFeature.RULE_BACKWARD.index] =
                log(Math.min(1, own.count * scale / (targetOccurrences(first.output) + 0.5)));
        features[ScoreFeature.RARE.index] = 1 / Math.max(1, own.count * scale);
        features[ScoreFeature.SLOTS.index] = match.slots();
        features[ScoreFeature.ATTACHED.index] = first.cut.attached();
        for (RuleWord word : first.output.words) {
            if (!word.has(RuleWord.GRAMMATICAL | RuleWord.BOUND)) {
                SourceWord source = sentence.get(word.origin());
                boolean added = word.has(RuleWord.ADDED);
                features[ScoreFeature.LEXICAL_FORWARD.index] += log(model.table.forward(
                        added ? "" : source.key(), word.word().lexeme()));
                features[ScoreFeature.ADDED.index] += added && word.word().carriesMeaning() ? 1 : 0;
                features[ScoreFeature.LISTED.index] +=
                        !added && isListed(source, word.word(), Integer.MAX_VALUE) ? 1 : 0;
            }
        }
        for (int symbol = 0; symbol < match.symbols.size(); symbol++) {
            if (!match.symbols.get(symbol).slot()) {
                scoreSource(match.spans.get(symbol).start(), match, first, features);
                features[ScoreFeature.UNLISTED.index] +=
                        context.senses.isUnlisted(match.spans.get(symbol).start(), first.output.content())
                                ? features[ScoreFeature.RARE.index]
                                : 0;
                features[ScoreFeature.NEAR_WORDS.index] += counts.isNear
                                && !sentence.get(match.spans.get(symbol).start())
                                        .isFeature()
                        ? 1
                        : 0;
            }
        }
        return features;
    }

    /** Adds the features of one source word, chiefly its backward lexical weight, by its likeliest counterpart in the rule. */
    private void scoreSource(int position, AnchorMatch match, PairExcerpt excerpt, float[] features) {
        SourceWord source = sentence.get(position);
        List<Word> unit = excerpt.output.unitOf(position);
        if (source.isFeature() && unit.isEmpty()) {

            return;
        }
        double best = 0;
        for (Word word : unit) {
            best = Math.max(best, model.table.backward(source.key(), word.lexeme()));
        }
        UsageComparison.countLostVerb(source, source.is("aux:modal") ? unit : excerpt.output.content(), features);
        features[ScoreFeature.LOST.index] += best == 0 ? UsageComparison.lossOf(source) / 2 : 0;
        boolean facesOutside = source.head() < match.start || source.head() >= match.end;
        features[ScoreFeature.RECAST.index] += (match.words() == 1 || (facesOutside && source.carriesMeaning()))
                        && source.isSalient()
                        && !UsageComparison.posMatches(source, unit)
                ? 1
                : 0;
        features[ScoreFeature.LEXICAL_BACKWARD.index] += log(best > 0 ? best : model.table.forward(source.key(), ""));
    }

    private void addOptions(
            AnchorMatch match, TranslationCounts counts, float[] features, List<TranslationOption> options) {
        Predicate<Variant> isNoun = variant ->
                UsageComparison.makesNounOfSentence(sentence, match.start, variant.excerpt.output.unitOf(match.start));
        if (!context.exhaustive
                && counts.variants.size() > 1
                && !counts.variants.stream().allMatch(isNoun)) {
            counts.variants.removeIf(isNoun);
        }
        counts.variants.sort((one, other) -> Float.compare(other.weight, one.weight));
        float total = 0;
        for (Variant variant : counts.variants) {
            total += variant.weight;
        }
        int main = context.mainWord(match.start, match.end);
        for (RuleWord word : match.symbols.size() == 1 ? counts.first().output.words : List.<RuleWord>of()) {
            context.keepNumber.putIfAbsent(match.start + word.word().lexeme(), word.has(RuleWord.OWN_NUMBER));
        }
        for (int at = 0; at < counts.variants.size(); at++) {
            Variant variant = counts.variants.get(at);
            if (at == 0 || context.exhaustive || (at == 1 && variant.weight > LEAST_SHARE_OF_VARIANT * total)) {
                float[] own = features.clone();
                own[ScoreFeature.FORMS.index] = log(variant.weight / counts.variants.get(0).weight);
                PairExcerpt shown = variant.excerpt;
                for (RuleWord word : shown.output.words) {
                    own[ScoreFeature.SETTLED.index] += word.has(RuleWord.VERBATIM) && word.word().inflects ? 1 : 0;
                }
                options.add(new TranslationOption(
                        match.symbols,
                        context.labelOf(shown.output, main),
                        shown.output,
                        own,
                        evidenceOf(match, shown, variant.pairs)));
            }
        }
    }

    private static RuleEvidence evidenceOf(AnchorMatch match, PairExcerpt shown, List<Integer> pairs) {
        return match.words() > Cuts.MOST_WORDS
                ? new RuleEvidence(
                        Basis.NEAR_MATCH,
                        pairs,
                        "",
                        () -> Stream.concat(
                                        Stream.of(shown.example.wholeRule()),
                                        shown.decomposition().ruleOf(shown.cut).restsOn().stream())
                                .toList())
                : new RuleEvidence(
                        Basis.COMPOSED,
                        pairs,
                        "",
                        () -> List.of(shown.decomposition().ruleOf(shown.cut)),
                        () -> shown.decomposition().unfold(shown.cut));
    }

    static float log(double value) {
        return (float) Math.log(value);
    }

    /** How often the target text has the rule's words. With slots, the rarest run of words between them counts. */
    private int targetOccurrences(TargetSide output) {
        int fewest = Integer.MAX_VALUE;
        List<Word> run = new ArrayList<>();
        for (int at = 0; at <= output.size(); at++) {
            if (at == output.size() || output.slotAt(at) >= 0) {
                fewest = run.isEmpty()
                        ? fewest
                        : Math.min(fewest, model.languageModel().occurrences(run));
                run.clear();
            } else if (!output.wordAt(at).has(RuleWord.GRAMMATICAL | RuleWord.BOUND)) {
                run.add(output.wordAt(at).word());
            }
        }
        return fewest;
    }

    /** Whether a dictionary has the word for the source word, in a translation of at most so many words. */
    private boolean isListed(SourceWord source, Word word, int mostWords) {
        for (Dictionary.Entry entry : context.uses(EnginePart.DICTIONARY)
                ? model.dictionary.startingWith(source.key())
                : List.<Dictionary.Entry>of()) {
            if (entry.source().size() == 1
                    && entry.target().size() <= mostWords
                    && SenseSelector.hasWord(entry, word)) {
                return true;
            }
        }
        return false;
    }
}
