package mostek.language.parser;

import java.util.Arrays;
import java.util.List;

/**
 * Rules that are asked at the same moment. What they demand of a single word is checked once for each reading, as a bit
 * for each rule, so an arc only visits the rules that both of its ends fit.
 */
final class RuleSet {
    private final Compiled[] rules;
    /** The rules that demand nothing of the head, and of the dependent. */
    private final long[] undemanding = new long[Facts.ARC];

    /** Hears of a weight that applies. */
    interface Sink {
        void accept(GrammarRule rule, long key, Facts facts);
    }

    private static final class Compiled {
        final GrammarRule rule;
        final GrammarRule.Condition[][] conditions = new GrammarRule.Condition[Facts.ARC + 1][];
        final int[] keyAbouts;
        final int[] keySlots;
        final long seed;
        final long relations;
        final boolean byRelation;
        final boolean onlyRepeats;

        Compiled(GrammarRule rule) {
            this.rule = rule;
            Arrays.setAll(
                    conditions,
                    about -> rule.conditions().stream()
                            .filter(condition -> condition.question().about() == about
                                    && condition.question().trait() != Trait.REPEATS)
                            .toArray(GrammarRule.Condition[]::new));
            List<Facts.Question> keys = rule.keys().stream()
                    .filter(key -> key.trait() != Trait.RELATION)
                    .toList();
            keyAbouts = keys.stream().mapToInt(Facts.Question::about).toArray();
            keySlots = keys.stream().mapToInt(key -> key.trait().slot).toArray();
            seed = rule.seed();
            relations = rule.relations();
            byRelation = keys.size() < rule.keys().size();
            onlyRepeats = rule.traits().anyMatch(trait -> trait == Trait.REPEATS);
        }

        boolean holds(int about, String[] answers) {
            for (GrammarRule.Condition condition : conditions[about]) {
                if (!condition.holds(answers[condition.question().trait().slot])) {
                    return false;
                }
            }
            return true;
        }

        /** Those of the wanted relations that the rule applies to; {@code taken} are the siblings'. */
        long applicable(long wanted, long taken, Facts facts) {
            long applicable = relations & wanted & (onlyRepeats ? taken : -1);
            return applicable != 0 && holds(Facts.ARC, facts.values[Facts.ARC]) ? applicable : 0;
        }

        long rowKey(Facts facts) {
            long key = seed;
            for (int i = 0; i < keySlots.length; i++) {
                key = GrammarRule.extend(key, facts.values[keyAbouts[i]][keySlots[i]]);
            }
            return key;
        }
    }

    RuleSet(List<GrammarRule> rules) {
        if (rules.size() > Long.SIZE) {
            throw new IllegalArgumentException("a stage has over " + Long.SIZE + " rules");
        }
        this.rules = rules.stream().map(Compiled::new).toArray(Compiled[]::new);
        for (int i = 0; i < this.rules.length; i++) {
            for (int about = 0; about < Facts.ARC; about++) {
                undemanding[about] |= this.rules[i].conditions[about].length == 0 ? 1L << i : 0;
            }
        }
    }

    /** The rules that a word fits as head or as dependent. */
    long fitting(int about, String[] answers) {
        long bits = undemanding[about];
        for (int i = 0; i < rules.length; i++) {
            if ((bits >> i & 1) == 0 && rules[i].holds(about, answers)) {
                bits |= 1L << i;
            }
        }
        return bits;
    }

    /** The relations that any of the fitting rules is about. */
    long relations(long fitting, Facts facts) {
        long relations = 0;
        for (long bits = fitting; bits != 0; bits &= bits - 1) {
            relations |= rules[Long.numberOfTrailingZeros(bits)].applicable(~relations, 0, facts);
        }
        return relations;
    }

    /** Adds the weights of the fitting rules to the sums of the wanted relations. */
    void add(long fitting, long wanted, long taken, Facts facts, Weights weights, float[] sums) {
        for (long bits = fitting; bits != 0; bits &= bits - 1) {
            Compiled each = rules[Long.numberOfTrailingZeros(bits)];
            long applicable = each.applicable(wanted, taken, facts);
            if (applicable != 0) {
                float[] row = weights.row(each.rowKey(facts));
                long present = each.byRelation ? (1L << row.length) - 1 : row.length == 0 ? 0 : -1;
                for (long rest = applicable & present; rest != 0; rest &= rest - 1) {
                    int relation = Long.numberOfTrailingZeros(rest);
                    sums[relation] += row[each.byRelation ? relation : 0];
                }
            }
        }
    }

    /** Tells the sink the key of each weight that {@link #add} would add for one relation. */
    void explain(long fitting, int relation, long taken, Facts facts, Sink sink) {
        for (long bits = fitting; bits != 0; bits &= bits - 1) {
            Compiled each = rules[Long.numberOfTrailingZeros(bits)];
            if (each.applicable(1L << relation, taken, facts) != 0) {
                sink.accept(each.rule, each.rowKey(facts) + (each.byRelation ? relation : 0), facts);
            }
        }
    }
}
