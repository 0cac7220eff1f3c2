package mostek.language.parser;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Indexes all rules' conditions on single words by value, so that a reading finds its rules in a dozen look-ups. */
final class WordConditions {
    private final long[] allRules;
    private final List<Index> indexes = new ArrayList<>();

    /** A condition, with its rule's word and bit in the result of {@link #rulesFitting}. */
    private record RuleCondition(GrammarRule.Condition condition, int place, int rule) {}

    /** For one trait, the masks of the rules that each value passes. {@code otherwise} is for values that no rule names. */
    @SuppressWarnings("ArrayRecordComponent") // Indexes are never compared.
    private record Index(int slot, Map<String, long[]> named, long[] otherwise) {}

    WordConditions(List<RuleSet> stages) {
        allRules = new long[stages.size() * ArcFacts.ARC];
        Map<Trait, List<RuleCondition>> conditions = new EnumMap<>(Trait.class);
        for (Stage stage : Stage.values()) {
            List<GrammarRule> rules = stages.get(stage.slot).written;
            for (int rule = 0; rule < rules.size(); rule++) {
                for (int about = 0; about < ArcFacts.ARC; about++) {
                    allRules[place(stage, about)] |= 1L << rule;
                }
                for (GrammarRule.Condition condition : rules.get(rule).conditions()) {
                    ArcFacts.Question question = condition.question();
                    if (question.about() != ArcFacts.ARC) {
                        conditions
                                .computeIfAbsent(question.trait(), unseen -> new ArrayList<>())
                                .add(new RuleCondition(condition, place(stage, question.about()), rule));
                    }
                }
            }
        }
        conditions.forEach((trait, all) -> {
            Map<String, long[]> named = new HashMap<>();
            all.forEach(each -> each.condition
                    .values()
                    .forEach(answer -> named.computeIfAbsent(answer, unseen -> leftBy(answer, all))));
            indexes.add(new Index(trait.slot, named, leftBy(" ", all)));
        });
    }

    static int place(Stage stage, int about) {
        return stage.slot * ArcFacts.ARC + about;
    }

    private long[] leftBy(String answer, List<RuleCondition> all) {
        long[] left = allRules.clone();
        for (RuleCondition each : all) {
            left[each.place] &= each.condition.holds(answer) ? -1 : ~(1L << each.rule);
        }
        return left;
    }

    /** Returns the masks of the rules that a word with these traits passes, indexed by {@link #place}. */
    long[] rulesFitting(String[] traits) {
        long[] fitting = allRules.clone();
        for (Index index : indexes) {
            long[] left = index.named.getOrDefault(traits[index.slot], index.otherwise);
            for (int place = 0; place < fitting.length; place++) {
                fitting[place] &= left[place];
            }
        }
        return fitting;
    }
}
