package mostek.translate.decoder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.synthesis.ClauseGrammar;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.translate.Caution;
import mostek.translate.MadeWord;
import mostek.translate.OutputWriter;
import mostek.translate.Translation;
import mostek.translate.grammar.ClauseRules;
import mostek.translate.grammar.Option;
import mostek.translate.line.Line;
import mostek.translate.model.Feature;
import mostek.translate.model.Part;
import mostek.translate.model.TargetModel;

/** Builds the clauses of the best hypotheses, and ranks them again as they then read. */
final class Finisher {
    /** So many choices of words compete for the first place. */
    private static final int RIVALS = 8;
    /** Building the clauses seldom makes up for a greater lead. */
    private static final float MARGIN = 4;

    private final DecoderSetup setup;
    private final ClauseRules clauses;
    private final List<SourceWord> source;
    private final OutputWriter writer;
    private final TargetModel.Scorer languageModel;

    /** A hypothesis as a sentence. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Result(Hypothesis hypothesis, ClauseGrammar.Built built, float[] features, Translation translation) {}

    Finisher(DecoderSetup setup, ClauseRules clauses, List<SourceWord> source, Line sentence) {
        this.setup = setup;
        this.clauses = clauses;
        this.source = source;
        writer = new OutputWriter(sentence, setup.model());
        languageModel = setup.model().text().scorer();
    }

    /** Best first, each with different words. The first is the same however many are wanted. */
    List<Result> best(List<Hypothesis> bestFirst, int count) {
        Set<List<String>> choices = new HashSet<>();
        Map<Boolean, List<Hypothesis>> isRival = bestFirst.stream()
                .collect(Collectors.partitioningBy(each -> choices.size() < RIVALS
                        && each.score >= bestFirst.get(0).score - MARGIN
                        && choices.add(Stream.of(each.words).map(Word::lemma).toList())));
        Set<String> texts = new HashSet<>();
        List<Result> results = new ArrayList<>(isRival.getOrDefault(true, List.of()).stream()
                .map(each -> finish(each, Float.MAX_VALUE))
                .sorted(Comparator.comparingDouble(each -> -each.translation.score()))
                .filter(each -> texts.add(each.translation.text()))
                .limit(count)
                .toList());
        for (Iterator<Hypothesis> rest = isRival.getOrDefault(false, List.of()).iterator();
                rest.hasNext() && results.size() < count; ) {
            Result next = finish(
                    rest.next(), results.get(results.size() - 1).translation.score());
            if (texts.add(next.translation.text())) {
                results.add(next);
            }
        }
        return results;
    }

    Result finish(Hypothesis hypothesis, double highestScore) {
        BitSet unknown = new BitSet();
        BitSet settled = new BitSet();
        BitSet shared = new BitSet();
        hypothesis.bottomUp().forEach(part -> note(part, unknown, settled, shared));
        ClauseGrammar.Built built = clauses.build(source, hypothesis.words, hypothesis.origins, settled::get);
        Word[] words = built.words().stream().map(ClauseGrammar.Placed::word).toArray(Word[]::new);
        float[] features = hypothesis.features.clone();
        features[Feature.MENDS.slot] = built.changes().size();
        features[Feature.FAULTS.slot] = built.faults();
        features[Feature.WORDS.slot] = words.length;
        features[Feature.CONTENT_WORDS.slot] =
                Stream.of(words).filter(Word::carriesMeaning).count();
        if (setup.uses(Part.LANGUAGE_MODEL)) {
            languageModel.score(words, true, true, features);
        }
        OutputWriter.Text text = writer.write(
                source,
                IntStream.range(0, words.length)
                        .mapToObj(i -> {
                            ClauseGrammar.Placed word = built.words().get(i);
                            return new MadeWord(
                                    word.word(),
                                    word.origin(),
                                    i,
                                    word.origin() >= 0 && word.index() >= 0 && unknown.get(word.origin()));
                        })
                        .toList(),
                settled::get,
                Caution.find(source, built.words(), shared::get));
        features[Feature.CAUTIONS.slot] = text.cautions().size();
        Map<String, Float> named = new LinkedHashMap<>();
        Stream.of(Feature.values()).forEach(feature -> named.put(feature.label(), features[feature.slot]));

        return new Result(
                hypothesis,
                built,
                features,
                new Translation(
                        text.words(),
                        Math.min(highestScore, setup.weights().score(features)),
                        !unknown.isEmpty(),
                        named,
                        text.cautions()));
    }

    private static void note(Hypothesis part, BitSet unknown, BitSet settled, BitSet shared) {
        Option option = part.step.option();
        if (option == null) {
            return;
        }
        unknown.set(part.start, unknown.get(part.start) || option.grounds().basis() == Basis.UNKNOWN);
        for (int word = part.start; word < part.end; word++) {
            int at = word;
            if (part.step.parts().stream().noneMatch(slot -> slot.start <= at && at < slot.end)) {
                settled.set(at, option.isVerbatim());
                shared.set(at, option.translatesEveryWord());
            }
        }
    }
}
