package mostek.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mostek.corpus.Alignment;
import mostek.corpus.Dependency;
import mostek.corpus.Link;

/** The candidate links of one pair, and the feature vector of each. */
final class LinkEvidence {
    private static final float FAINT = 0.01f;
    private static final int MOST_REASONS = 3;

    final Bitext text;
    final CorpusStatistics.Estimate estimate;
    final List<Link> candidates = new ArrayList<>();
    final List<float[]> features = new ArrayList<>();

    private final BitextSide source;
    private final BitextSide target;
    private final LinkMemory memory;
    /** For each source word, the position of its detached prefix, or -1. */
    private final int[] prefixes;

    private float[] row = new float[0];

    LinkEvidence(Bitext text, CorpusStatistics.Estimate estimate, LinkMemory memory) {
        this.text = text;
        this.estimate = estimate;
        this.memory = memory;
        source = text.source;
        target = text.target;
        prefixes = new int[source.size];
        Arrays.fill(prefixes, -1);
        IntStream.range(0, source.size)
                .filter(word -> isPrefix(word) && source.heads[word] >= 0)
                .forEach(word -> prefixes[source.heads[word]] = word);
        Alignment byPhrases = PhraseAligner.wordLinks(text);

        for (int i = 0; i < source.size; i++) {
            for (int j = 0; j < target.size; j++) {
                if (strength(i, j) > FAINT
                        || byPhrases.joins(i, j)
                        || text.dictionaryScore[i][j] == 1
                        || isAttached(i, j)) {

                    row = new float[LinkFeature.COUNT];
                    set(LinkFeature.PHRASE_ALIGNER, byPhrases.joins(i, j));

                    describeCorpus(i, j);
                    describeWords(i, j);
                    describeAnnotations(source.lemmas[i], target.lemmas[j]);
                    candidates.add(Link.sure(i, j));
                    features.add(row);
                }
            }
        }
        float[][] first = new float[source.size][target.size];
        candidates.forEach(link -> first[link.source()][link.target()] = strength(link.source(), link.target()));
        describeContext(first);
    }

    private float strength(int i, int j) {
        return i < 0 || j < 0 ? 0 : (estimate.forward[i][j] + estimate.backward[i][j]) / 2;
    }

    /**
     * Whether a separable prefix, a reflexive or a negation makes this a candidate, as it is aligned like its head at
     * any distance.
     */
    private boolean isAttached(int i, int j) {
        return (isPrefix(i) && strength(source.heads[i], j) > 0.2f)
                || strength(prefixes[i], j) > 0.2f
                || (isFixed(j) && strength(i, target.heads[j]) > 0.2f)
                || (isLoneNegation(source, i, target) && strongestBeside(i, j) > 0.2f)
                || (isLoneNegation(target, j, source) && strength(i, target.heads[j]) > 0.2f);
    }

    /** Whether only this side has a negation word. The other side then has it inside a word: "nicht kompatibel", "niezgodny". */
    private static boolean isLoneNegation(BitextSide side, int word, BitextSide other) {
        return side.negates(word) && !other.hasNegation();
    }

    private float strongestBeside(int i, int j) {
        return Math.max(strength(source.heads[i], j), i + 1 < source.size ? strength(i + 1, j) : 0);
    }

    private boolean isPrefix(int word) {
        return source.relations[word].equals("compound:prt");
    }

    private boolean isFixed(int word) {
        return target.relations[word].equals("fixed") || target.relations[word].startsWith("expl");
    }

    private void set(LinkFeature feature, boolean holds) {
        row[feature.slot] = holds ? 1 : 0;
    }

    private void set(LinkFeature feature, double value) {
        row[feature.slot] = (float) value;
    }

    private void describeCorpus(int i, int j) {
        set(LinkFeature.BIAS, 1);
        set(LinkFeature.FORWARD, estimate.forward[i][j]);
        set(LinkFeature.BACKWARD, estimate.backward[i][j]);
        set(LinkFeature.BOTH_WAYS, estimate.forward[i][j] * estimate.backward[i][j]);
        set(LinkFeature.LOG_FORWARD, Math.log(estimate.forward[i][j] + 0.001) / 4);
        set(LinkFeature.LOG_BACKWARD, Math.log(estimate.backward[i][j] + 0.001) / 4);
        set(LinkFeature.LOG_FIT, Math.log(estimate.fit[i][j] + 0.1) / 4);
        set(LinkFeature.DICE, Math.min(1, estimate.dice[i][j]));
        set(LinkFeature.SEEN_TOGETHER, estimate.together[i][j] > 0);
    }

    private void describeWords(int i, int j) {
        WordClass from = source.classes[i];
        WordClass to = target.classes[j];
        set(LinkFeature.LISTED, text.dictionaryScore[i][j] == 1);
        set(LinkFeature.LISTED_RELATED, text.dictionaryScore[i][j] > 0 && text.dictionaryScore[i][j] < 1);
        set(LinkFeature.ALIKE, text.spellingScore[i][j] * text.spellingScore[i][j]);
        set(LinkFeature.IDENTICAL, source.forms[i].equals(target.forms[j]));
        set(LinkFeature.SAME_CLASS, from == to);
        set(LinkFeature.BOTH_CONTENT, from.isContent() && to.isContent());
        set(LinkFeature.CONTENT_WITH_FUNCTION, from.isContent() != to.isContent());
        set(LinkFeature.PUNCTUATION, from == WordClass.PUNCTUATION && to == WordClass.PUNCTUATION);
        set(LinkFeature.PUNCTUATION_WITH_WORD, (from == WordClass.PUNCTUATION) != (to == WordClass.PUNCTUATION));
        set(LinkFeature.ARTICLE, from == WordClass.ARTICLE);
        set(LinkFeature.PRONOUN, from == WordClass.PRONOUN);
        set(LinkFeature.HELPER, from == WordClass.AUXILIARY);

        set(
                LinkFeature.LISTED_ELSEWHERE,
                text.dictionaryScore[i][j] == 0
                        && (IntStream.range(0, target.size).anyMatch(other -> text.dictionaryScore[i][other] == 1)
                                || IntStream.range(0, source.size)
                                        .anyMatch(other -> text.dictionaryScore[other][j] == 1)));
        set(LinkFeature.COMPOUND, source.isCompound(i));
        set(LinkFeature.OFF_DIAGONAL, Link.sure(i, j).offDiagonal(source.size, target.size));
    }

    private void describeAnnotations(String from, String to) {
        int linked = memory.linked(from, to);
        int rejected = memory.rejected(from, to);
        int sources = memory.settled(from, "");
        int targets = memory.settled("", to);
        set(LinkFeature.PEOPLE_LINKED, linked > 0);
        set(LinkFeature.PEOPLE_FORWARD, Math.min(1, linked / (sources + 0.5)));
        set(LinkFeature.PEOPLE_BACKWARD, Math.min(1, linked / (targets + 0.5)));
        set(LinkFeature.PEOPLE_REJECTED, rejected / (rejected + linked + 0.2));
        set(LinkFeature.PEOPLE_SOURCE_ELSEWHERE, linked > 0 ? 0 : sources / (sources + 3.0));
        set(LinkFeature.PEOPLE_TARGET_ELSEWHERE, linked > 0 ? 0 : targets / (targets + 3.0));
        set(LinkFeature.PEOPLE_SOURCE_ALONE, memory.alone(from, "") / (sources + 1.0));
        set(LinkFeature.PEOPLE_TARGET_ALONE, memory.alone("", to) / (targets + 1.0));
    }

    /** Sets the features that depend on other links, given the probabilities of those links from the previous pass. */
    void describeContext(float[][] likely) {
        for (int k = 0; k < candidates.size(); k++) {
            row = features.get(k);
            int i = candidates.get(k).source();
            int j = candidates.get(k).target();
            float sourceRival = 0;
            float targetRival = 0;
            float children = 0;
            float neighbour = 0;
            for (Link other : candidates) {
                float chance = likely[other.source()][other.target()];
                if (other.source() == i && other.target() != j) {
                    sourceRival = Math.max(sourceRival, chance);
                    boolean close = target.heads[other.target()] == j || target.heads[j] == other.target();
                    neighbour = Math.max(neighbour, close ? chance : 0);
                } else if (other.target() == j && other.source() != i) {
                    targetRival = Math.max(targetRival, chance);
                } else if (source.heads[other.source()] == i && target.heads[other.target()] == j) {
                    children = Math.max(children, chance);
                }
            }
            set(LinkFeature.ITSELF, likely[i][j]);
            set(LinkFeature.SOURCE_RIVAL, sourceRival);
            set(LinkFeature.TARGET_RIVAL, targetRival);
            set(LinkFeature.BOTH_FREE, (1 - sourceRival) * (1 - targetRival));
            set(LinkFeature.COMPOUND_RIVAL, source.isCompound(i) ? sourceRival : 0);
            set(
                    LinkFeature.COMPOUND_NEIGHBOUR,
                    source.isCompound(i) && target.classes[j].isContent() ? neighbour * (1 - targetRival) : 0);
            set(LinkFeature.CHILDREN, children);
            describeNeighbours(likely, i, j);
        }
    }

    private void describeNeighbours(float[][] likely, int i, int j) {
        float heads = source.heads[i] == Dependency.ROOT && target.heads[j] == Dependency.ROOT
                ? 1
                : at(likely, source.heads[i], target.heads[j]);
        float sourceHead = at(likely, source.heads[i], j) * (1 - row[LinkFeature.SOURCE_RIVAL.slot]);
        float targetHead = at(likely, i, target.heads[j]) * (1 - row[LinkFeature.TARGET_RIVAL.slot]);
        set(LinkFeature.IN_ORDER, at(likely, i - 1, j - 1) + at(likely, i + 1, j + 1));
        set(LinkFeature.CROSSED, at(likely, i - 1, j + 1) + at(likely, i + 1, j - 1));
        set(LinkFeature.BESIDE_IN_SOURCE, Math.max(at(likely, i - 1, j), at(likely, i + 1, j)));
        set(LinkFeature.BESIDE_IN_TARGET, Math.max(at(likely, i, j - 1), at(likely, i, j + 1)));
        set(LinkFeature.HEADS, heads);
        set(
                LinkFeature.FREE_UNDER_LINKED_HEADS,
                heads * row[LinkFeature.BOTH_FREE.slot] * row[LinkFeature.SAME_CLASS.slot]);
        set(LinkFeature.PREFIX_OF_LINKED_VERB, isPrefix(i) ? sourceHead : 0);
        set(LinkFeature.HELPER_OF_LINKED_VERB, source.classes[i] == WordClass.AUXILIARY ? sourceHead : 0);
        set(LinkFeature.VERB_OF_LINKED_PREFIX, at(likely, prefixes[i], j));
        set(LinkFeature.UNDER_LINKED_SOURCE, sourceHead);
        set(LinkFeature.FIXED_TO_LINKED_TARGET, isFixed(j) ? targetHead : 0);
        set(LinkFeature.UNDER_LINKED_TARGET, targetHead);
        set(
                LinkFeature.NEGATION_IN_TARGET_WORD,
                isLoneNegation(source, i, target) && target.classes[j].isContent()
                        ? Math.max(at(likely, source.heads[i], j), at(likely, i + 1, j))
                        : 0);
        set(
                LinkFeature.NEGATION_IN_SOURCE_WORD,
                isLoneNegation(target, j, source) ? at(likely, i, target.heads[j]) : 0);
        set(
                LinkFeature.REFLEXIVE_OF_LINKED_VERB,
                target.relations[j].startsWith("expl") ? at(likely, i, target.heads[j]) : 0);
    }

    private float at(float[][] likely, int i, int j) {
        return i < 0 || j < 0 || i >= source.size || j >= target.size ? 0 : likely[i][j];
    }

    /** The reasons to show for a candidate: the evidence that a person can check. */
    List<Suggestion.Reason> reasons(int candidate) {
        int i = candidates.get(candidate).source();
        int j = candidates.get(candidate).target();
        float[] own = features.get(candidate);
        int linked = memory.linked(source.lemmas[i], target.lemmas[j]);
        List<Suggestion.Reason> reasons = new ArrayList<>();
        addIf(linked > 0, Suggestion.Kind.PEOPLE, linked, reasons);
        addIf(text.dictionaryScore[i][j] > 0, Suggestion.Kind.DICTIONARY, 0, reasons);
        addIf(text.spellingScore[i][j] > 0.6, Suggestion.Kind.SPELLING, 0, reasons);
        addIf(
                estimate.together[i][j] > 0 && estimate.dice[i][j] > 0.1,
                Suggestion.Kind.TOGETHER,
                estimate.together[i][j],
                reasons);
        addIf(
                text.isParsed() && Math.max(own[LinkFeature.HEADS.slot], own[LinkFeature.CHILDREN.slot]) > 0.5,
                Suggestion.Kind.TREES,
                0,
                reasons);
        addIf(
                own[LinkFeature.PREFIX_OF_LINKED_VERB.slot]
                                + own[LinkFeature.FIXED_TO_LINKED_TARGET.slot]
                                + own[LinkFeature.COMPOUND_NEIGHBOUR.slot]
                        > 0.5,
                Suggestion.Kind.PART_OF_WORD,
                0,
                reasons);
        addIf(reasons.isEmpty(), Suggestion.Kind.ORDER, 0, reasons);
        return reasons;
    }

    private static void addIf(boolean holds, Suggestion.Kind kind, int count, List<Suggestion.Reason> reasons) {
        if (holds && reasons.size() < MOST_REASONS) {
            reasons.add(new Suggestion.Reason(kind, count));
        }
    }
}
