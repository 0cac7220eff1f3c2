package mostek.translate.chart;

import java.util.List;
import java.util.Optional;
import mostek.rules.Rule;

/**
 * One way to make an item: from at most two others, perhaps by a rule.
 *
 * @param cost what this step adds to the scores of its parts; never positive
 * @param score the cost and the best scores of the parts
 */
public record Way(List<Item> parts, Optional<Rule> rule, double cost, double score) {
    static final Way GIVEN = of(List.of(), Optional.empty(), 0);

    static Way of(List<Item> parts, Optional<Rule> rule, double cost) {
        double score = cost;
        for (Item part : parts) {
            score += part.score();
        }
        return new Way(parts, rule, cost, score);
    }

    static Way joining(Item left, Item right, double cost) {
        return of(List.of(left, right), Optional.empty(), cost);
    }
}
