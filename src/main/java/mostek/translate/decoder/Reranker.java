package mostek.translate.decoder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.translate.AdequacyWarning;
import mostek.translate.OutputWord;
import mostek.translate.OutputWriter;
import mostek.translate.Translation;
import mostek.translate.generation.GeneratedSentence;
import mostek.translate.generation.Generator;
import mostek.translate.grammar.CaseRequirement;
import mostek.translate.grammar.ClauseRules;
import mostek.translate.grammar.SentenceRules;
import mostek.translate.line.InputLine;
import mostek.translate.model.EnginePart;
import mostek.translate.model.ScoreFeature;

/** Runs the generator on the best hypotheses, and rescores them as inflected sentences. */
final class Reranker {
    /** The most hypotheses that compete for first place. */
    private static final int MOST_RERANKED = 5;

    /** A hypothesis that is further behind the best is not reranked, as its forms seldom make up for the gap. */
    private static final float MARGIN = 4;

    /** The hypotheses to try for each wanted translation, as several may give the same text. */
    private static final int TRIES = 4;

    private final DecoderSetup setup;
    private final List<SourceWord> source;
    private final SentenceRules rules;
    private final OutputWriter writer;
    final Generator generator;

    /** A hypothesis with its generated sentence, its final feature values and its text. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Result(Hypothesis hypothesis, GeneratedSentence generated, float[] features, Translation translation) {}

    Reranker(
            DecoderSetup setup, ClauseRules clauses, List<SourceWord> source, SentenceRules rules, InputLine sentence) {
        this.setup = setup;
        this.source = source;
        this.rules = rules;
        writer = new OutputWriter(sentence, setup.model());
        generator = new Generator(setup.model(), source, rules, clauses);
    }

    /** The best distinct translations, best first. The first does not depend on {@code count}. */
    List<Result> best(FragmentCover cover, int count) {
        List<Result> results = new ArrayList<>();
        Optional<Hypothesis> next = cover.next();
        float floor = next.map(first -> first.score - MARGIN).orElse(0f);
        // The margin is ignored as long as every result has a warning, since a later hypothesis may have none.
        while (next.isPresent()
                && results.size() < MOST_RERANKED
                && (next.get().score >= floor
                        || results.stream()
                                .noneMatch(each -> each.translation.warnings().isEmpty()))) {
            results.add(finish(next.get(), Double.MAX_VALUE));
            next = cover.next();
        }
        results.sort(Comparator.comparingDouble(each -> -each.translation.score()));
        Set<String> texts = new HashSet<>();
        results.removeIf(each -> !texts.add(each.translation.text()));
        for (int tried = 0; next.isPresent() && results.size() < count && tried < TRIES * count; tried++) {
            Result more = finish(
                    next.get(), results.get(results.size() - 1).translation.score());
            if (texts.add(more.translation.text())) {
                results.add(more);
            }
            next = cover.next();
        }
        return results.subList(0, Math.min(count, results.size()));
    }

    /** Generates the sentence of a hypothesis. With {@code records}, its tree keeps each step of the generator. */
    GeneratedSentence generate(Hypothesis hypothesis, boolean records) {
        List<CaseRequirement> requirements = new ArrayList<>();
        for (Hypothesis part : hypothesis.bottomUp()) {
            requirements.addAll(part.option == null ? List.of() : part.option.output().requirements);
        }
        return generator.generate(hypothesis.words(), requirements, records);
    }

    /** The unweighted feature values of a hypothesis, before generation. */
    float[] featuresOf(Hypothesis hypothesis) {
        float[] features = new float[ScoreFeature.COUNT];
        for (Hypothesis part : hypothesis.bottomUp()) {
            float[] own = part.option == null ? new float[0] : part.option.features();
            for (int slot = 0; slot < own.length; slot++) {
                features[slot] += own[slot];
            }
            features[ScoreFeature.ORDER.index] += part.orderOdds;
        }
        if (setup.uses(EnginePart.LANGUAGE_MODEL)) {
            List<Word> words = new ArrayList<>(hypothesis.size);
            hypothesis.words().stream()
                    .filter(word -> !word.has(RuleWord.BOUND))
                    .forEach(word -> words.add(word.word()));
            boolean opens = hypothesis.option == null;
            setup.model()
                    .languageModel()
                    .scoreLexemes(words, opens, opens && hypothesis.end == source.size(), features);
        }
        return features;
    }

    Result finish(Hypothesis hypothesis, double highestScore) {
        GeneratedSentence generated = generate(hypothesis, false);
        List<Word> words = new ArrayList<>();
        boolean partial = false;
        for (OutputWord each : generated.words()) {
            words.add(each.word());
            partial |= each.unknown();
        }
        BitSet shared = new BitSet();
        for (Hypothesis part : hypothesis.bottomUp()) {
            if (part.option != null && part.option.features()[ScoreFeature.LOST.index] < 1) {
                shared.or(part.size > 0 ? part.ownWords() : new BitSet());
            }
        }
        OutputWriter.Text text = writer.write(
                source,
                generated.words(),
                rules::isPrescribed,
                AdequacyWarning.find(source, generated.words(), at -> shared.get(at) || rules.isPrescribed(at)));
        float[] features = featuresOf(hypothesis);
        features[ScoreFeature.FAULTS.index] = generated.tree().faults;
        features[ScoreFeature.WORDS.index] = words.size();
        features[ScoreFeature.CAUTIONS.index] = text.warnings().size();
        if (setup.uses(EnginePart.LANGUAGE_MODEL)) {
            setup.model().languageModel().scoreForms(words, features);
        }
        return new Result(
                hypothesis,
                generated,
                features,
                new Translation(
                        generated.marked(text.words()),
                        Math.min(highestScore, setup.weights().score(features)),
                        partial,
                        ScoreFeature.named(features),
                        text.warnings()));
    }
}
