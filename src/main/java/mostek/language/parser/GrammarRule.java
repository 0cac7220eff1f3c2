package mostek.language.parser;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One rule of a grammar file.
 *
 * @param id the rule's index, which keeps its weights apart from those of other rules
 * @param relations the relations that it applies to, as bits
 * @param keys the traits whose values choose a weight from its table; empty if it has one weight
 * @param fixed whether its weight was set by hand, so that training leaves it alone
 */
record GrammarRule(
        int id, Type type, long relations, List<Condition> conditions, List<ArcFacts.Question> keys, boolean fixed) {

    enum Type {
        /** Weighs a reading of a word. */
        READING,
        /** Says which arcs there can be. */
        ALLOW,
        /** Weighs an arc. */
        ARC
    }

    record Condition(ArcFacts.Question question, Set<String> values, boolean negated) {
        boolean holds(String answer) {
            return values.contains(answer) != negated;
        }
    }

    Stream<ArcFacts.Question> questions() {
        return Stream.concat(conditions.stream().map(Condition::question), keys.stream());
    }

    Stream<Trait> traits() {
        return questions().map(ArcFacts.Question::trait);
    }

    Trait.Scope scope() {
        return traits().map(trait -> trait.scope).max(Comparator.naturalOrder()).orElse(Trait.Scope.WORD);
    }

    /** Whether its table is keyed by lemma or form. Such weights are never shipped, and come only from a project's training. */
    boolean isLexical() {
        return keys.stream().anyMatch(key -> key.trait() == Trait.LEMMA || key.trait() == Trait.FORM);
    }

    /** Hashes a table entry's values into a key of {@link Weights}. A relation among them becomes the key's column. */
    long key(List<String> answers, List<String> relationNames) {
        long key = seed();
        int column = 0;
        for (int i = 0; i < answers.size(); i++) {
            if (keys.get(i).trait() == Trait.RELATION) {
                column = relationNames.indexOf(answers.get(i));
            } else {
                key = extend(key, answers.get(i).hashCode());
            }
        }
        if (column < 0) {
            throw new IllegalArgumentException("no rule above allows the relation in " + answers);
        }
        return key + column;
    }

    long seed() {
        return (id + 1) * 0xC2B2AE3D27D4EB4FL & ~Weights.COLUMN;
    }

    static long extend(long key, int answerHash) {
        return Long.rotateLeft((key ^ answerHash) * 0x9E3779B97F4A7C15L, 31) & ~Weights.COLUMN;
    }
}
