package mostek.language.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Scores the readings and arcs of one sentence. Each {@link Stage} gives a sum of weights for each relation, and arcs
 * that look alike to a stage share its sums.
 */
final class ArcScorer {
    /** The penalty for an arc that the grammar does not allow. Neighbours may always be joined so, which guarantees a tree. */
    private static final float FALLBACK_PENALTY = -30;
    /** An arc is pruned if, before phrases are known, it scores this much less than the best arc into its dependent. */
    private static final float ARC_BEAM = 3;
    /** An estimate of the most that {@link Stage#PAIR} can add, by which an arc is pruned before that stage is scored. */
    private static final float PAIR_GAIN = 1.5f;

    /** A reading is pruned if it scores this much less than its word's best one. The weights are tuned with pruning on. */
    private static final float READING_BEAM = 2;

    /** A reading has no relation, so its score is stored under relation 0. */
    private static final Relations ONE_SUM = new Relations(1);

    /** For each position, the readings that survive pruning. */
    final WordCandidate[][] candidates;

    private final SurfaceFeatures surface;
    private final Grammar grammar;
    private final Weights weights;
    private final PositionScores positions;
    private final ScoreBias bias;
    private final PhraseTraits phrases;
    private final ArcFacts facts;
    private final float[][] byHead;
    private final float[][] byDependent;
    private final @Nullable ScoreMemo[] byOwnPhrase;
    private final float[] sums;
    private final float[] readingScores;
    /** For each dependent, the relations that any arc into it may have. */
    private final Relations[] possible;

    private int bestRelation;

    ArcScorer(SurfaceFeatures surface, Grammar grammar, Weights weights, PositionScores positions, ScoreBias bias) {
        this.surface = surface;
        this.grammar = grammar;
        this.weights = weights;
        this.positions = positions;
        this.bias = bias;
        phrases = new PhraseTraits(surface, grammar);
        sums = new float[grammar.relations.size()];
        byHead = new float[2 * surface.candidateCount()][];
        byDependent = new float[byHead.length][];
        byOwnPhrase = new ScoreMemo[byHead.length];
        facts = new ArcFacts(grammar.top);
        readingScores = new float[surface.candidateCount()];
        possible = new Relations[surface.candidateCount()];
        candidates = plausibleReadings();
    }

    private static int sided(WordCandidate word, WordCandidate head, WordCandidate dependent) {
        return 2 * word.index + (dependent.position < head.position ? 0 : 1);
    }

    private long fitting(Stage stage) {
        return facts.head.fits(stage, ArcFacts.HEAD)
                & facts.dependent.fits(stage, ArcFacts.DEPENDENT)
                & facts.marker.fits(stage, ArcFacts.MARKER);
    }

    private float[] add(Stage stage, Relations wanted, float[] into) {
        grammar.stages.get(stage.slot).add(fitting(stage), wanted, facts, weights, into);
        return into;
    }

    private float[] shared(float[][] table, int index, Stage stage) {
        if (table[index] == null) {
            table[index] = add(stage, grammar.allRelations, new float[sums.length]);
        }
        return table[index];
    }

    /** Copies out the sums of these relations, and resets them to zero. */
    private float[] collect(Relations relations) {
        float[] scores = new float[relations.numbers.length];
        for (int at = 0; at < scores.length; at++) {
            scores[at] = sums[relations.numbers[at]];
            sums[relations.numbers[at]] = 0;
        }
        return scores;
    }

    float score(WordCandidate word) {
        return readingScores[word.index];
    }

    /** Scores each word's readings, and drops those that are far behind its best one. */
    private WordCandidate[][] plausibleReadings() {
        List<WordCandidate[]> plausible = new ArrayList<>();
        for (List<WordCandidate> word : surface.candidates) {
            float best = Float.NEGATIVE_INFINITY;
            for (WordCandidate each : word) {
                facts.describe(each, each, 0);
                readingScores[each.index] = add(Stage.READING, ONE_SUM, new float[1])[0] + bias.reading(each);
                best = Math.max(best, readingScores[each.index]);
            }
            List<WordCandidate> kept = new ArrayList<>();
            for (WordCandidate each : word) {
                if (readingScores[each.index] >= best - READING_BEAM) {
                    kept.add(each);
                }
            }
            plausible.add(kept.toArray(new WordCandidate[0]));
        }
        return plausible.toArray(new WordCandidate[0][]);
    }

    /** Returns the arcs into a word that survive pruning, indexed by {@link WordCandidate#index} of their heads. */
    @Nullable
    Arc[] arcsInto(WordCandidate dependent) {
        @Nullable Arc[] arcs = new Arc[surface.candidateCount()];
        float best = Float.NEGATIVE_INFINITY;
        // Near heads come first: they mostly score best, so far ones can then be pruned early.
        for (int step = 2; step < 2 * surface.size(); step++) {
            int position = dependent.position + (step % 2 == 0 ? step / 2 : -step / 2);
            if (position >= 0 && position < surface.size()) {
                for (WordCandidate head : candidates[position]) {
                    Arc arc = arc(head, dependent, best - ARC_BEAM);
                    arcs[head.index] = arc;
                    best = arc == null ? best : Math.max(best, arc.best);
                }
            }
        }
        long relations = 0;
        for (int head = 0; head < arcs.length; head++) {
            Arc arc = arcs[head];
            if (arc != null && arc.best < best - ARC_BEAM && Math.abs(arc.head.position - dependent.position) > 1) {
                arcs[head] = null;
            } else if (arc != null) {
                relations |= arc.relations.bits;
            }
        }
        possible[dependent.index] = grammar.relationsOf(relations);
        return arcs;
    }

    /**
     * Returns the arc that makes the word the root. It overwrites cached data, so it must be the last arc scored for
     * the word.
     */
    Arc arcFromTop(WordCandidate dependent) {
        Arc arc = requireNonNull(arc(grammar.top, dependent, Float.NEGATIVE_INFINITY));
        possible[dependent.index] = arc.relations;
        byOwnPhrase[sided(dependent, grammar.top, dependent)] = null;
        return arc;
    }

    private @Nullable Arc arc(WordCandidate head, WordCandidate dependent, float wantedFloor) {
        boolean required = head.position < 0 || Math.abs(head.position - dependent.position) == 1;
        long licences = head.fits(Stage.LICENCE, ArcFacts.HEAD) & dependent.fits(Stage.LICENCE, ArcFacts.DEPENDENT);
        if (licences == 0 && !required) {
            return null;
        }
        facts.describe(head, dependent, surface.between(head, dependent));
        long allowed = grammar.stages.get(Stage.LICENCE.slot).relations(licences, facts);
        if (allowed == 0 && !required) {
            return null;
        }
        float floor = required ? Float.NEGATIVE_INFINITY : wantedFloor;
        float[] ofHead = shared(byHead, sided(head, head, dependent), Stage.HEAD);
        float[] ofDependent = shared(byDependent, sided(dependent, head, dependent), Stage.DEPENDENT);
        float[] ofPositions = positions.of(facts);
        long promising = 0;
        for (int relation : grammar.relationsOf(allowed == 0 ? 1 : allowed).numbers) {
            float sum = ofHead[relation]
                    + ofDependent[relation]
                    + ofPositions[relation]
                    + bias.arc(head, dependent, relation)
                    + (allowed == 0 ? FALLBACK_PENALTY : 0);
            if (sum + PAIR_GAIN >= floor) {
                sums[relation] = sum;
                promising |= 1L << relation;
            }
        }
        if (promising == 0) {
            return null;
        }
        Relations relations = grammar.relationsOf(promising);
        facts.arc |= surface.ofReadings(head, dependent);
        add(Stage.PAIR, relations, sums);
        return new Arc(head, dependent, relations, facts.arc, collect(relations));
    }

    /** The score of the arc's best relation, given what the head has so far and the dependent's two halves. */
    float score(Arc arc, HalfSpan inner, HalfSpan left, HalfSpan right) {
        float[] phrase = ofPhrase(arc, left, right);
        float[] sibling = ofSiblings(arc, inner);
        int best = 0;
        float bestScore = Float.NEGATIVE_INFINITY;
        for (int at = 0; at < phrase.length; at++) {
            float score = arc.scores[at] + phrase[at] + sibling[at];
            if (score > bestScore) {
                bestScore = score;
                best = at;
            }
        }
        bestRelation = arc.relations.numbers[best];
        return bestScore;
    }

    private float[] ofPhrase(Arc arc, HalfSpan left, HalfSpan right) {
        long phrase = phrases.of(left, right);
        // The low bits belong to the traits of the word pair, which are zero here, so they can hold the marker's index.
        long key = phrase | markerOf(left).index;
        float[] scores = ScoreMemo.find(arc.phrases, key);
        if (scores == null) {
            facts.describe(arc.head, arc.dependent, arc.facts | phrase | PhraseTraits.governed(arc.head, left));
            facts.marker = markerOf(left);
            float[] own = ofOwnPhrase(arc, key);
            for (int relation : arc.relations.numbers) {
                sums[relation] = own[relation];
            }
            add(Stage.PHRASE, arc.relations, sums);
            scores = collect(arc.relations);
            arc.phrases = new ScoreMemo(key, scores, arc.phrases);
        }
        return scores;
    }

    private float[] ofOwnPhrase(Arc arc, long key) {
        int word = sided(arc.dependent, arc.head, arc.dependent);
        float[] scores = ScoreMemo.find(byOwnPhrase[word], key);
        if (scores == null) {
            scores = add(Stage.OWN_PHRASE, possible[arc.dependent.index], new float[sums.length]);
            byOwnPhrase[word] = new ScoreMemo(key, scores, byOwnPhrase[word]);
        }
        return scores;
    }

    private float[] ofSiblings(Arc arc, HalfSpan inner) {
        long key = (inner.relations() & arc.relations.bits) << 7 | previous(inner);
        float[] scores = ScoreMemo.find(arc.siblings, key);
        if (scores == null) {
            facts.describe(arc.head, arc.dependent, arc.facts | Trait.PREVIOUS.bits(previous(inner)));
            facts.siblings = inner.relations();
            add(Stage.SIBLINGS, arc.relations, sums);
            scores = collect(arc.relations);
            arc.siblings = new ScoreMemo(key, scores, arc.siblings);
        }
        return scores;
    }

    private WordCandidate markerOf(HalfSpan left) {
        return left.marker() == null ? grammar.top : left.marker();
    }

    /** Returns the value of {@link Trait#PREVIOUS}: 0 for none, and else the relation's number plus one. */
    private static int previous(HalfSpan inner) {
        return inner.outermost() == null ? 0 : inner.outermost().relation() + 1;
    }

    /** Returns the relation that won in the last scoring of an arc. */
    int bestRelation() {
        return bestRelation;
    }

    /** Reports to the sink every weight in the score of an attachment and of its dependent's reading, for training. */
    void explain(HalfSpan.Attachment attachment, RuleSet.Sink sink) {
        WordCandidate head = attachment.inner().head();
        WordCandidate dependent = attachment.left().head();
        facts.describe(
                head,
                dependent,
                surface.between(head, dependent)
                        | surface.ofReadings(head, dependent)
                        | phrases.of(attachment.left(), attachment.right())
                        | PhraseTraits.governed(head, attachment.left())
                        | Trait.PREVIOUS.bits(previous(attachment.inner())));
        facts.marker = markerOf(attachment.left());
        facts.siblings = attachment.inner().relations();
        for (Stage stage : EnumSet.complementOf(EnumSet.of(Stage.LICENCE))) {
            grammar.stages.get(stage.slot).explain(fitting(stage), attachment.relation(), facts, sink);
        }
    }
}
