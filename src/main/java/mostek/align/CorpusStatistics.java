package mostek.align;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.IntBinaryOperator;
import mostek.corpus.Pair;
import mostek.support.Numbering;

/**
 * Unsupervised word alignment. Two HMMs, one for each direction, share one table of the links that they agree on
 * (Liang, Taskar and Klein 2006). Estimates are leave-one-out: a pair is scored by the counts of the other pairs, so a
 * rare word cannot learn its own sentence. Lemmas back off to stems, and stems to word class, spelling and the
 * dictionary. It is immutable once made, and the same pairs always give the same result.
 */
final class CorpusStatistics {

    private static final int BATCH = 64;
    /** The pseudo-count of the back-off distribution, for lemmas and for stems. */
    private static final float[] BACK_OFF = {2, 0.4f};

    private static final float LISTED = 75;
    private static final float ALIKE = 150;
    /** The share of the prior that always remains, however strongly the two words are tied to other words. */
    private static final float FLOOR = 0.02f;

    private static final float NULL_ODDS = 0.4f;
    private static final float NULL_BACK_OFF = 5;

    private final Map<String, Integer> sourceKeys = new HashMap<>();
    private final Map<String, Integer> targetKeys = new HashMap<>();
    private final Numbering cells = new Numbering();
    private final Map<Integer, CountedPair> corpus = new LinkedHashMap<>();
    private final Counts source;
    private final Counts target;
    private final int[] together;
    private final float[] links;
    private final ClassAffinity affinity = new ClassAffinity();
    private Hmm forward = new Hmm();
    private Hmm backward = new Hmm();

    /** A pair, and the links that it adds to the tables, by source unit and target unit. */
    private static final class CountedPair {
        final Bitext text;
        final AlignmentUnits source;
        final AlignmentUnits target;
        final int[][] cells;
        final float[][] links;

        CountedPair(Bitext text, AlignmentUnits source, AlignmentUnits target, IntBinaryOperator numbering) {
            this.text = text;
            this.source = source;
            this.target = target;
            links = new float[source.size][target.size];
            cells = new int[AlignmentUnits.VIEWS][source.size * target.size];
            for (int view = 0; view < AlignmentUnits.VIEWS; view++) {
                for (int i = 0; i < cells[view].length; i++) {
                    cells[view][i] = numbering.applyAsInt(
                            source.keys[view][i / target.size], target.keys[view][i % target.size]);
                }
            }
        }
    }

    /** For one language: how often each key and class occurs, and how often it is linked. */
    private static final class Counts {
        final int[] seen;
        final float[] linked;
        final int[] classSeen = new int[WordClass.COUNT];
        final float[] classLinked = new float[WordClass.COUNT];
        int total;

        Counts(int keys) {
            seen = new int[keys + 1];
            linked = new float[keys + 1];
        }

        void see(AlignmentUnits units) {
            total += units.size;
            for (int unit = 0; unit < units.size; unit++) {
                classSeen[units.classes[unit]]++;
                seen[units.keys[AlignmentUnits.LEMMA][unit]]++;
                seen[units.keys[AlignmentUnits.STEM][unit]]++;
            }
        }

        void link(AlignmentUnits units, int unit, float amount) {
            classLinked[units.classes[unit]] += amount;
            linked[units.keys[AlignmentUnits.LEMMA][unit]] += amount;
            linked[units.keys[AlignmentUnits.STEM][unit]] += amount;
        }
    }

    /** The estimates for one pair. Each matrix is indexed [source word][target word]. */
    static final class Estimate {
        /** The posterior probability that the source word generates the target word. */
        final float[][] forward;

        final float[][] backward;
        /** The lexical score: how much likelier than chance the two words are linked, ignoring word order. */
        final float[][] fit;
        /** Dice's coefficient of the two stems, over the other pairs. */
        final float[][] dice;
        /** The number of other pairs that have both stems. */
        final int[][] together;

        Estimate(int sources, int targets) {
            forward = new float[sources][targets];
            backward = new float[sources][targets];
            fit = new float[sources][targets];
            dice = new float[sources][targets];
            together = new int[sources][targets];
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // A pass is never compared.
    private record Pass(
            float[][] fit, float[][] forward, float[][] backward, double[] forwardJumps, double[] backwardJumps) {}

    CorpusStatistics(List<Bitext> texts, DoubleConsumer progress) {
        for (Bitext text : texts) {
            corpus.put(
                    text.pair.id(),
                    new CountedPair(
                            text,
                            new AlignmentUnits(
                                    text.source,
                                    key -> sourceKeys.computeIfAbsent(key, unseen -> sourceKeys.size() + 1)),
                            new AlignmentUnits(
                                    text.target,
                                    key -> targetKeys.computeIfAbsent(key, unseen -> targetKeys.size() + 1)),
                            cells::add));
        }
        source = new Counts(sourceKeys.size());
        target = new Counts(targetKeys.size());
        together = new int[cells.limit()];
        links = new float[cells.limit()];
        corpus.values().forEach(this::see);
        // Counts change after each batch, so a large corpus settles in fewer rounds.
        int rounds = texts.size() > 1000 ? 3 : 6;
        for (int round = 0; round < rounds; round++) {
            progress.accept(round / (double) rounds);
            train(List.copyOf(corpus.values()), round);
        }
    }

    private void see(CountedPair pair) {
        source.see(pair.source);
        target.see(pair.target);
        for (int i = 0; i < pair.source.size; i++) {
            for (int j = 0; j < pair.target.size; j++) {
                if (pair.source.first[AlignmentUnits.STEM][i] == i && pair.target.first[AlignmentUnits.STEM][j] == j) {
                    together[pair.cells[AlignmentUnits.STEM][i * pair.target.size + j]]++;
                }
            }
        }
    }

    /** One round of EM. Each batch is aligned in parallel and counted in order, so the result is the same on any machine. */
    private void train(List<CountedPair> pairs, int round) {
        double[] forwardJumps = Hmm.noCounts();
        double[] backwardJumps = Hmm.noCounts();
        for (int start = 0; start < pairs.size(); start += BATCH) {
            List<CountedPair> batch = pairs.subList(start, Math.min(pairs.size(), start + BATCH));
            List<Pass> passes = batch.parallelStream()
                    .map(pair -> pass(pair, (i, j) -> 1, round == 0))
                    .toList();
            for (int i = 0; i < batch.size(); i++) {
                Pass pass = passes.get(i);
                count(batch.get(i), pass);
                Arrays.setAll(forwardJumps, jump -> forwardJumps[jump] + pass.forwardJumps()[jump]);
                Arrays.setAll(backwardJumps, jump -> backwardJumps[jump] + pass.backwardJumps()[jump]);
            }
        }
        if (round >= 1) {
            forward = new Hmm(forwardJumps);
            backward = new Hmm(backwardJumps);
            affinity.update();
        }
    }

    private void count(CountedPair pair, Pass pass) {
        for (int i = 0; i < pair.source.size; i++) {
            for (int j = 0; j < pair.target.size; j++) {
                float agreed = pass.forward()[j][i] * pass.backward()[i][j];
                float change = agreed - pair.links[i][j];
                if (Math.abs(change) > 1e-4) {
                    pair.links[i][j] = agreed;
                    links[pair.cells[AlignmentUnits.LEMMA][i * pair.target.size + j]] += change;
                    links[pair.cells[AlignmentUnits.STEM][i * pair.target.size + j]] += change;
                    source.link(pair.source, i, change);
                    target.link(pair.target, j, change);
                    affinity.add(pair.source.classes[i], pair.target.classes[j], change);
                }
            }
        }
    }

    /** A factor on the lexical score of two words, which lets annotators' links steer the HMMs. */
    interface Bias {
        float of(int sourceWord, int targetWord);
    }

    private Pass pass(CountedPair pair, Bias bias, boolean first) {
        AlignmentUnits from = pair.source;
        AlignmentUnits to = pair.target;
        float[][][] own = new float[AlignmentUnits.VIEWS][from.size][to.size];
        float[][] ownSource = new float[AlignmentUnits.VIEWS][from.size];
        float[][] ownTarget = new float[AlignmentUnits.VIEWS][to.size];
        for (int view = 0; view < AlignmentUnits.VIEWS; view++) {
            for (int i = 0; i < from.size; i++) {
                for (int j = 0; j < to.size; j++) {
                    own[view][from.first[view][i]][to.first[view][j]] += pair.links[i][j];
                    ownSource[view][from.first[view][i]] += pair.links[i][j];
                    ownTarget[view][to.first[view][j]] += pair.links[i][j];
                }
            }
        }
        float[][] forwardFit = new float[to.size][from.size];
        float[][] backwardFit = new float[from.size][to.size];
        for (int i = 0; i < from.size; i++) {
            for (int j = 0; j < to.size; j++) {
                float prior = prior(pair, i, j);
                float ahead = prior;
                float back = prior;
                for (int view = AlignmentUnits.STEM; view >= AlignmentUnits.LEMMA; view--) {
                    int sourceKey = from.keys[view][i];
                    int targetKey = to.keys[view][j];
                    float count = Math.max(
                            0,
                            links[pair.cells[view][i * to.size + j]]
                                    - own[view][from.first[view][i]][to.first[view][j]]);
                    ahead = (count * target.total / Math.max(1, target.seen[targetKey]) + BACK_OFF[view] * ahead)
                            / (Math.max(0, source.linked[sourceKey] - ownSource[view][from.first[view][i]])
                                    + BACK_OFF[view]);
                    back = (count * source.total / Math.max(1, source.seen[sourceKey]) + BACK_OFF[view] * back)
                            / (Math.max(0, target.linked[targetKey] - ownTarget[view][to.first[view][j]])
                                    + BACK_OFF[view]);
                }
                float scale = bias.of(from.words[i], to.words[j]);
                float floor = FLOOR * prior;
                forwardFit[j][i] = (ahead + floor) * scale;
                backwardFit[i][j] = (back + floor) * scale;
            }
        }
        double[] forwardJumps = Hmm.noCounts();
        double[] backwardJumps = Hmm.noCounts();
        return new Pass(
                backwardFit,
                forward.posteriors(
                        forwardFit,
                        nullOdds(to, target, ownTarget[AlignmentUnits.LEMMA], first),
                        from.classes,
                        forwardJumps),
                backward.posteriors(
                        backwardFit,
                        nullOdds(from, source, ownSource[AlignmentUnits.LEMMA], first),
                        to.classes,
                        backwardJumps),
                forwardJumps,
                backwardJumps);
    }

    private float prior(CountedPair pair, int sourceUnit, int targetUnit) {
        int i = pair.source.words[sourceUnit];
        int j = pair.target.words[targetUnit];
        int meant = pair.text.matchedPart[i][j];
        float listed = pair.text.dictionaryScore[i][j];
        float alike = pair.text.spellingScore[i][j] * pair.text.spellingScore[i][j];
        float evidence = meant < 0 || meant == pair.source.parts[sourceUnit]
                ? LISTED * listed * listed + ALIKE * alike * alike
                : 0;
        return affinity.of(pair.source.classes[sourceUnit], pair.target.classes[targetUnit]) * (1 + evidence);
    }

    private static float[] nullOdds(AlignmentUnits units, Counts counts, float[] own, boolean first) {
        float[] odds = new float[units.size];
        for (int unit = 0; unit < units.size; unit++) {
            int key = units.keys[AlignmentUnits.LEMMA][unit];
            int wordClass = units.classes[unit];
            float usual = (counts.classLinked[wordClass] + 1) / (counts.classSeen[wordClass] + 2);
            float share = (Math.max(0, counts.linked[key] - own[units.first[AlignmentUnits.LEMMA][unit]])
                            + NULL_BACK_OFF * usual)
                    / (Math.max(0, counts.seen[key] - 1) + NULL_BACK_OFF);
            share = first
                    ? (wordClass == WordClass.ARTICLE.slot ? 0.1f : 0.7f)
                    : Math.max(0.04f, Math.min(0.95f, share));
            odds[unit] = NULL_ODDS * (1 - share) / share;
        }
        return odds;
    }

    /** The bitext from training if the pair is unchanged, or else a new one. */
    Bitext textOf(Pair pair, Bitext.Reader reader) {
        CountedPair known = corpus.get(pair.id());
        return known != null && known.text.pair.equals(pair) ? known.text : reader.read(pair);
    }

    Estimate estimate(Bitext text, Bias bias) {
        CountedPair known = corpus.get(text.pair.id());
        boolean counted = known != null && known.text.equals(text);
        CountedPair pair = known != null && counted
                ? known
                : new CountedPair(
                        text,
                        new AlignmentUnits(text.source, key -> sourceKeys.getOrDefault(key, 0)),
                        new AlignmentUnits(text.target, key -> targetKeys.getOrDefault(key, 0)),
                        cells::find);
        Pass pass = pass(pair, bias, false);
        Estimate estimate = new Estimate(text.source.size, text.target.size);
        for (int from = 0; from < pair.source.size; from++) {
            for (int to = 0; to < pair.target.size; to++) {
                int i = pair.source.words[from];
                int j = pair.target.words[to];
                int others =
                        together[pair.cells[AlignmentUnits.STEM][from * pair.target.size + to]] - (counted ? 1 : 0);
                int apart = source.seen[pair.source.keys[AlignmentUnits.STEM][from]]
                        + target.seen[pair.target.keys[AlignmentUnits.STEM][to]];
                estimate.forward[i][j] = Math.min(1, estimate.forward[i][j] + pass.forward()[to][from]);
                estimate.backward[i][j] = Math.min(1, estimate.backward[i][j] + pass.backward()[from][to]);
                estimate.fit[i][j] = Math.max(estimate.fit[i][j], pass.fit()[from][to]);
                if (2f * others / Math.max(1, apart) > estimate.dice[i][j]) {
                    estimate.dice[i][j] = 2f * others / Math.max(1, apart);
                    estimate.together[i][j] = others;
                }
            }
        }
        return estimate;
    }
}
