package mostek.language.parser;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A line of a grammar.
 *
 * @param id tells its weights from those of other rules
 * @param relations the relations that it is about, as bits
 * @param keys the questions whose answers choose a weight from its table; none if it has one weight
 * @param fixed its weight was set by hand, and learning leaves it alone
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

    /** Weights by lemma or form are never shipped; they come from learning. */
    boolean isLexical() {
        return keys.stream().anyMatch(key -> key.trait() == Trait.LEMMA || key.trait() == Trait.FORM);
    }

    /** The key of a table entry: the relation, if the table has one, is the column. */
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
