package mostek.language.parser;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The conditions of all rules on single words, indexed by answer, so that a reading finds its rules in a dozen look-ups. */
final class WordConditions {
    private final long[] allRules;
    private final List<Index> indexes = new ArrayList<>();

    /** A rule's condition, with the place of its rule in the result of {@link #rulesFitting}. */
    private record Demand(GrammarRule.Condition condition, int place, int rule) {}

    /** The rules that each answer to a trait leaves; {@code otherwise} is for the answers that no rule names. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Index(int slot, Map<String, long[]> named, long[] otherwise) {}

    WordConditions(List<RuleSet> stages) {
        allRules = new long[stages.size() * ArcFacts.ARC];
        Map<Trait, List<Demand>> demands = new EnumMap<>(Trait.class);
        for (Stage stage : Stage.values()) {
            List<GrammarRule> rules = stages.get(stage.slot).written;
            for (int rule = 0; rule < rules.size(); rule++) {
                for (int about = 0; about < ArcFacts.ARC; about++) {
                    allRules[place(stage, about)] |= 1L << rule;
                }
                for (GrammarRule.Condition condition : rules.get(rule).conditions()) {
                    ArcFacts.Question question = condition.question();
                    if (question.about() != ArcFacts.ARC) {
                        demands.computeIfAbsent(question.trait(), unseen -> new ArrayList<>())
                                .add(new Demand(condition, place(stage, question.about()), rule));
                    }
                }
            }
        }
        demands.forEach((trait, all) -> {
            Map<String, long[]> named = new HashMap<>();
            all.forEach(demand -> demand.condition
                    .values()
                    .forEach(answer -> named.computeIfAbsent(answer, unseen -> leftBy(answer, all))));
            indexes.add(new Index(trait.slot, named, leftBy(" ", all)));
        });
    }

    static int place(Stage stage, int about) {
        return stage.slot * ArcFacts.ARC + about;
    }

    private long[] leftBy(String answer, List<Demand> all) {
        long[] left = allRules.clone();
        for (Demand demand : all) {
            left[demand.place] &= demand.condition.holds(answer) ? -1 : ~(1L << demand.rule);
        }
        return left;
    }

    /** By {@link #place}, the rules that a word with these traits fits, as bits. */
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
