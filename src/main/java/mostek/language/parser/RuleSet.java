package mostek.language.parser;

import java.util.List;

/**
 * The rules of one {@link Stage}. Their conditions on single words are checked once for each reading, which gives a
 * mask with a bit for each rule. An arc then visits only the rules in the masks of all its words.
 */
final class RuleSet {
    final List<GrammarRule> written;
    private final Compiled[] rules;

    /** Receives each weight that applies. */
    interface Sink {
        void accept(GrammarRule rule, long key, ArcFacts facts);
    }

    /** A rule's conditions and keys as arrays of numbers, since the parser tests them thousands of times in a sentence. */
    private static final class Compiled {
        final GrammarRule rule;
        final Trait[] demanded;

        /** For each arc trait that the rule tests, the values that pass, as bits. */
        final long[] admitted;

        final int[] keyAbouts;
        final Trait[] keyTraits;

        /** For each key that is a trait of the arc, the hash of each possible value. */
        final int[][] keyHashes;

        final long seed;
        final Relations relations;
        final boolean byRelation;
        final boolean onlyRepeats;

        Compiled(GrammarRule rule, Grammar grammar) {
            this.rule = rule;
            List<GrammarRule.Condition> conditions = rule.conditions().stream()
                    .filter(each -> each.question().about() == ArcFacts.ARC
                            && each.question().trait() != Trait.REPEATS)
                    .toList();
            demanded = conditions.stream().map(each -> each.question().trait()).toArray(Trait[]::new);
            admitted = new long[demanded.length];
            for (int i = 0; i < admitted.length; i++) {
                List<String> answers = grammar.answersTo(demanded[i]);
                for (int answer = 0; answer < answers.size(); answer++) {
                    admitted[i] |= conditions.get(i).holds(answers.get(answer)) ? 1L << answer : 0;
                }
            }
            List<ArcFacts.Question> keys = rule.keys().stream()
                    .filter(key -> key.trait() != Trait.RELATION)
                    .toList();
            keyAbouts = new int[keys.size()];
            keyTraits = new Trait[keys.size()];
            keyHashes = new int[keys.size()][];
            for (int i = 0; i < keyAbouts.length; i++) {
                keyAbouts[i] = keys.get(i).about();
                keyTraits[i] = keys.get(i).trait();
                keyHashes[i] = grammar.answersTo(keyTraits[i]).stream()
                        .mapToInt(String::hashCode)
                        .toArray();
            }
            seed = rule.seed();
            relations = new Relations(rule.relations() & grammar.allRelations.bits);
            byRelation = keys.size() < rule.keys().size();
            onlyRepeats = rule.traits().anyMatch(trait -> trait == Trait.REPEATS);
        }

        /** Returns those of the wanted relations that the rule applies to, as bits. */
        long applicable(long wanted, ArcFacts facts) {
            long applicable = relations.bits & wanted & (onlyRepeats ? facts.siblings : -1);
            for (int i = 0; applicable != 0 && i < demanded.length; i++) {
                applicable &= -(admitted[i] >>> demanded[i].answerIn(facts.arc) & 1);
            }
            return applicable;
        }

        long rowKey(ArcFacts facts) {
            long key = seed;
            for (int i = 0; i < keyTraits.length; i++) {
                key = GrammarRule.extend(
                        key,
                        keyAbouts[i] == ArcFacts.ARC
                                ? keyHashes[i][keyTraits[i].answerIn(facts.arc)]
                                : facts.word(keyAbouts[i]).hashes[keyTraits[i].slot]);
            }
            return key;
        }
    }

    RuleSet(List<GrammarRule> written, Grammar grammar) {
        if (written.size() > Long.SIZE) {
            throw new IllegalArgumentException("a stage has over " + Long.SIZE + " rules");
        }
        this.written = written;
        rules = written.stream().map(rule -> new Compiled(rule, grammar)).toArray(Compiled[]::new);
    }

    /** Returns the relations that any rule in the mask {@code fitting} applies to, as bits. */
    long relations(long fitting, ArcFacts facts) {
        long relations = 0;
        for (long bits = fitting; bits != 0; bits &= bits - 1) {
            relations |= rules[Long.numberOfTrailingZeros(bits)].applicable(~relations, facts);
        }
        return relations;
    }

    /** Adds the weights of the fitting rules to the sums of the wanted relations. */
    void add(long fitting, Relations wanted, ArcFacts facts, Weights weights, float[] sums) {
        for (int i = 0; i < rules.length; i++) {
            Compiled each = rules[i];
            long applicable = (fitting >>> i & 1) == 0 ? 0 : each.applicable(wanted.bits, facts);
            float[] row = applicable == 0 ? Weights.NO_ROW : weights.row(each.rowKey(facts));
            if (row.length > 0) {
                Relations fewer = each.relations.numbers.length < wanted.numbers.length ? each.relations : wanted;
                for (int relation : fewer.numbers) {
                    int column = each.byRelation ? relation : 0;
                    if (column < row.length && (applicable >>> relation & 1) != 0) {
                        sums[relation] += row[column];
                    }
                }
            }
        }
    }

    /** Reports to the sink the key of each weight that {@link #add} would add for one relation. */
    void explain(long fitting, int relation, ArcFacts facts, Sink sink) {
        for (long bits = fitting; bits != 0; bits &= bits - 1) {
            Compiled each = rules[Long.numberOfTrailingZeros(bits)];
            if (each.applicable(1L << relation, facts) != 0) {
                sink.accept(each.rule, each.rowKey(facts) + (each.byRelation ? relation : 0), facts);
            }
        }
    }
}
