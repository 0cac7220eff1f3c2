package mostek.translate.trace;

import java.util.List;
import java.util.Optional;
import mostek.rules.Rule;

/**
 * One way to make an item: from some other items, perhaps by a rule.
 *
 * @param cost what this step adds to the scores of its parts; in the paper's plain chart it is never positive
 * @param score the cost and the best scores of the parts
 */
public record Production(List<Item> parts, Optional<Rule> rule, double cost, double score) {
    public static final Production GIVEN = of(List.of(), Optional.empty(), 0);

    public static Production of(List<Item> parts, Optional<Rule> rule, double cost) {
        double score = cost;
        for (Item part : parts) {
            score += part.score();
        }
        return new Production(parts, rule, cost, score);
    }

    public static Production joining(Item left, Item right, double cost) {
        return of(List.of(left, right), Optional.empty(), cost);
    }
}
