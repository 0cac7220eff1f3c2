package mostek.language.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Scores the readings and arcs of one sentence. Sums are by relation, and shared by all arcs that a stage cannot tell apart. */
final class ArcScorer {
    /** An arc that the grammar does not allow may still join neighbours, so that there is always a tree. */
    private static final float LAST_RESORT = -30;
    /** An arc that is this far behind a word's best one, before their phrases are known, is not tried. */
    private static final float HOPELESS = 3;
    /** The most that rules about both words are expected to add. */
    private static final float PAIR_GAIN = 1.5f;

    /** Nor is a reading this far behind its word's best one. Tuning allows for both. */
    private static final float IMPLAUSIBLE = 2;

    /** By position, the readings that the search tries. */
    final List<List<Candidate>> candidates;

    private final Surface surface;
    private final Grammar grammar;
    private final Weights weights;
    private final Guide guide;
    private final PhraseTraits phrases;
    private final Facts facts = new Facts();
    private final float[][] byHead;
    private final float[][] byDependent;
    private final float[][] byPositions;
    private final List<Memo<float[]>> byOwnPhrase = new ArrayList<>();
    private final float[] sums;
    private final float[] readingScores;
    /** By dependent, the relations that any of its arcs may have. */
    private final long[] possible;

    private int bestRelation;

    ArcScorer(Surface surface, Grammar grammar, Weights weights, Guide guide) {
        this.surface = surface;
        this.grammar = grammar;
        this.weights = weights;
        this.guide = guide;
        phrases = new PhraseTraits(surface, grammar);
        sums = new float[grammar.relations.size()];
        byHead = new float[2 * (surface.candidateCount() + 1)][];
        byDependent = new float[byHead.length][];
        byPositions = new float[(surface.size() + 1) * surface.size()][];
        while (byOwnPhrase.size() < byHead.length) {
            byOwnPhrase.add(new Memo<>());
        }
        readingScores = new float[surface.candidateCount()];
        possible = new long[surface.candidateCount()];
        candidates = plausibleReadings();
    }

    private static int sided(Candidate word, Candidate head, Candidate dependent) {
        return 2 * word.index + (dependent.position < head.position ? 0 : 1);
    }

    private static long fitting(Stage stage, Candidate head, Candidate dependent) {
        return head.fitsAsHead[stage.slot] & dependent.fitsAsDependent[stage.slot];
    }

    private float[] add(Stage stage, Candidate head, Candidate dependent, long wanted, long taken, float[] into) {
        grammar.stages.get(stage.slot).add(fitting(stage, head, dependent), wanted, taken, facts, weights, into);
        return into;
    }

    private float[] shared(float[][] table, int index, Stage stage, Candidate head, Candidate dependent) {
        if (table[index] == null) {
            table[index] = add(stage, head, dependent, (1L << sums.length) - 1, 0, new float[sums.length]);
        }
        return table[index];
    }

    /** Takes the sums of these relations out, and leaves them at zero. */
    private float[] collect(long relations) {
        float[] scores = new float[Long.bitCount(relations)];
        int at = 0;
        for (long rest = relations; rest != 0; rest &= rest - 1) {
            scores[at++] = sums[Long.numberOfTrailingZeros(rest)];
            sums[Long.numberOfTrailingZeros(rest)] = 0;
        }
        return scores;
    }

    float score(Candidate word) {
        return readingScores[word.index];
    }

    /** Each word's readings, but for those far behind its best one. */
    private List<List<Candidate>> plausibleReadings() {
        List<List<Candidate>> plausible = new ArrayList<>();
        for (List<Candidate> word : surface.candidates) {
            float best = Float.NEGATIVE_INFINITY;
            for (Candidate each : word) {
                facts.values[Facts.DEPENDENT] = each.traits;
                readingScores[each.index] = add(Stage.READING, each, each, 1, 0, new float[1])[0] + guide.reading(each);
                best = Math.max(best, readingScores[each.index]);
            }
            List<Candidate> kept = new ArrayList<>();
            for (Candidate each : word) {
                if (readingScores[each.index] >= best - IMPLAUSIBLE) {
                    kept.add(each);
                }
            }
            plausible.add(kept);
        }
        return plausible;
    }

    /** The arcs into a word that are worth trying, by the index of their heads. */
    @Nullable
    Arc[] arcsInto(Candidate dependent) {
        @Nullable Arc[] arcs = new Arc[surface.candidateCount()];
        float best = Float.NEGATIVE_INFINITY;
        // Near heads come first: they are mostly the best, and let the far ones be given up early.
        for (int step = 2; step < 2 * surface.size(); step++) {
            int position = dependent.position + (step % 2 == 0 ? step / 2 : -step / 2);
            if (position >= 0 && position < surface.size()) {
                for (Candidate head : candidates.get(position)) {
                    Arc arc = arc(head, dependent, best - HOPELESS);
                    arcs[head.index] = arc;
                    best = arc == null ? best : Math.max(best, arc.best());
                }
            }
        }
        for (int head = 0; head < arcs.length; head++) {
            Arc arc = arcs[head];
            if (arc != null && arc.best() < best - HOPELESS && Math.abs(arc.head().position - dependent.position) > 1) {
                arcs[head] = null;
            } else if (arc != null) {
                possible[dependent.index] |= arc.relations();
            }
        }
        return arcs;
    }

    /** Asked for last, when the word needs no other arc any more. */
    Arc arcFromTop(Candidate dependent) {
        Arc arc = requireNonNull(arc(surface.root, dependent, Float.NEGATIVE_INFINITY));
        possible[dependent.index] = arc.relations();
        byOwnPhrase.set(sided(dependent, surface.root, dependent), new Memo<>());
        return arc;
    }

    private @Nullable Arc arc(Candidate head, Candidate dependent, float wantedFloor) {
        boolean required = head.position < 0 || Math.abs(head.position - dependent.position) == 1;
        long licences = fitting(Stage.LICENCE, head, dependent);
        if (licences == 0 && !required) {
            return null;
        }
        surface.describePositions(head, dependent, facts);
        long allowed = grammar.stages.get(Stage.LICENCE.slot).relations(licences, facts);
        if (allowed == 0 && !required) {
            return null;
        }
        float floor = required ? Float.NEGATIVE_INFINITY : wantedFloor;
        float[] ofHead = shared(byHead, sided(head, head, dependent), Stage.HEAD, head, dependent);
        float[] ofDependent = shared(byDependent, sided(dependent, head, dependent), Stage.DEPENDENT, head, dependent);
        float[] ofPositions = shared(
                byPositions,
                (head.position + 1) * surface.size() + dependent.position,
                Stage.POSITIONS,
                head,
                dependent);
        long relations = 0;
        for (long rest = allowed == 0 ? 1 : allowed; rest != 0; rest &= rest - 1) {
            int relation = Long.numberOfTrailingZeros(rest);
            float sum = ofHead[relation]
                    + ofDependent[relation]
                    + ofPositions[relation]
                    + guide.arc(head, dependent, grammar.relations.get(relation))
                    + (allowed == 0 ? LAST_RESORT : 0);
            if (sum + PAIR_GAIN >= floor) {
                sums[relation] = sum;
                relations |= 1L << relation;
            }
        }
        if (relations == 0) {
            return null;
        }
        surface.describeReadings(head, dependent, facts);
        add(Stage.PAIR, head, dependent, relations, 0, sums);
        return new Arc(
                head, dependent, relations, facts.values[Facts.ARC], collect(relations), new Memo<>(), new Memo<>());
    }

    /** The score of the arc's best relation, given what the head has so far and the dependent's two halves. */
    float score(Arc arc, Half inner, Half left, Half right) {
        long signature = phrases.signature(left, right);
        float[] phrase = arc.phrases().get(signature);
        if (phrase == null) {
            phrase = arc.phrases().put(signature, scorePhrase(arc, signature, left, right));
        }
        long siblings = (inner.relations() & arc.relations()) << 7
                | (inner.outermost() == null ? 0 : inner.outermost().relation() + 1);
        float[] sibling = arc.siblings().get(siblings);
        if (sibling == null) {
            focusOn(arc);
            describeSiblings(inner);
            add(Stage.SIBLINGS, arc.head(), arc.dependent(), arc.relations(), inner.relations(), sums);
            sibling = arc.siblings().put(siblings, collect(arc.relations()));
        }
        float best = Float.NEGATIVE_INFINITY;
        int at = 0;
        for (long rest = arc.relations(); rest != 0; rest &= rest - 1, at++) {
            float score = arc.scores()[at] + phrase[at] + sibling[at];
            if (score > best) {
                best = score;
                bestRelation = Long.numberOfTrailingZeros(rest);
            }
        }
        return best;
    }

    private float[] scorePhrase(Arc arc, long signature, Half left, Half right) {
        focusOn(arc);
        phrases.describe(arc.head(), left, right, facts);
        Memo<float[]> memo = byOwnPhrase.get(sided(arc.dependent(), arc.head(), arc.dependent()));
        float[] own = memo.get(signature);
        if (own == null) {
            own = memo.put(
                    signature,
                    add(
                            Stage.OWN_PHRASE,
                            arc.head(),
                            arc.dependent(),
                            possible[arc.dependent().index],
                            0,
                            new float[sums.length]));
        }
        for (long rest = arc.relations(); rest != 0; rest &= rest - 1) {
            sums[Long.numberOfTrailingZeros(rest)] = own[Long.numberOfTrailingZeros(rest)];
        }
        add(Stage.PHRASE, arc.head(), arc.dependent(), arc.relations(), 0, sums);
        return collect(arc.relations());
    }

    /** The relation that the last score was for. */
    int bestRelation() {
        return bestRelation;
    }

    private void focusOn(Arc arc) {
        facts.values[Facts.HEAD] = arc.head().traits;
        facts.values[Facts.DEPENDENT] = arc.dependent().traits;
        facts.values[Facts.ARC] = arc.traits();
    }

    private void describeSiblings(Half inner) {
        facts.set(
                Trait.PREVIOUS,
                inner.outermost() == null
                        ? "none"
                        : grammar.relations.get(inner.outermost().relation()));
    }

    /** Tells the sink every weight in the score of an attachment and of its dependent's reading. */
    void explain(Half.Attachment attachment, RuleSet.Sink sink) {
        Candidate head = attachment.inner().head();
        Candidate dependent = attachment.left().head();
        surface.describePositions(head, dependent, facts);
        surface.describeReadings(head, dependent, facts);
        phrases.describe(head, attachment.left(), attachment.right(), facts);
        describeSiblings(attachment.inner());
        facts.set(Trait.RELATION, grammar.relations.get(attachment.relation()));
        for (Stage stage : EnumSet.complementOf(EnumSet.of(Stage.LICENCE))) {
            grammar.stages
                    .get(stage.slot)
                    .explain(
                            fitting(stage, head, dependent),
                            attachment.relation(),
                            attachment.inner().relations(),
                            facts,
                            sink);
        }
    }
}
