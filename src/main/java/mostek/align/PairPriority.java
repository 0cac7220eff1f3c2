package mostek.align;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import mostek.corpus.Pair;
import mostek.corpus.Tree;

/**
 * Orders the pairs to annotate by benefit per effort. The benefit is the source lemmas and phrase shapes that no
 * aligned pair has, each weighted by the number of open pairs that have it. A shape is a target phrase's label with the
 * labels of its children, such as "NP → AP NOUN".
 */
public final class PairPriority {
    /** The weight of a shape against a lemma. It is lower, as a shape gives a rule only if the links allow it. */
    private static final double SHAPE = 0.5;
    /** Opening a pair takes about as long as checking this many words. */
    private static final int OVERHEAD = 5;

    private final Map<String, Integer> frequency = new HashMap<>();
    private final Set<String> known = new HashSet<>();

    /** How many new lemmas and shapes a pair adds to the pairs before it. */
    public record Gain(int pair, int words, int shapes) {}

    private record Queued(Pair pair, double worth) {}

    private PairPriority() {}

    /** The open pairs, most useful first; each is judged as if those before it were aligned. */
    public static List<Gain> order(List<Pair> aligned, List<Pair> open) {
        PairPriority priority = new PairPriority();
        aligned.forEach(pair -> priority.known.addAll(items(pair)));
        open.forEach(pair -> items(pair).forEach(item -> priority.frequency.merge(item, 1, Integer::sum)));
        return priority.order(open);
    }

    /** Lazy greedy selection: a pair's worth only falls, so a pair that still leads after being scored again is the best. */
    private List<Gain> order(List<Pair> open) {
        Comparator<Queued> bestFirst = Comparator.comparingDouble(Queued::worth)
                .reversed()
                .thenComparingInt(each -> each.pair().id());
        PriorityQueue<Queued> queue = new PriorityQueue<>(bestFirst);
        open.forEach(pair -> queue.add(new Queued(pair, worth(pair, items(pair)))));
        List<Gain> gains = new ArrayList<>();
        while (!queue.isEmpty()) {
            Queued next = queue.remove();
            Set<String> items = items(next.pair());
            Queued now = new Queued(next.pair(), worth(next.pair(), items));
            if (queue.isEmpty() || bestFirst.compare(now, queue.element()) <= 0) {
                items.removeIf(item -> !known.add(item));
                int shapes = (int) items.stream().filter(PairPriority::isShape).count();
                gains.add(new Gain(next.pair().id(), items.size() - shapes, shapes));
            } else {
                queue.add(now);
            }
        }
        return gains;
    }

    private double worth(Pair pair, Set<String> items) {
        return items.stream()
                        .filter(item -> !known.contains(item))
                        .mapToDouble(item -> frequency.getOrDefault(item, 0) * (isShape(item) ? SHAPE : 1))
                        .sum()
                / (pair.source().size() + OVERHEAD);
    }

    private static boolean isShape(String item) {
        return item.startsWith("\n");
    }

    private static Set<String> items(Pair pair) {
        Set<String> items = new HashSet<>();
        pair.source().tokens().forEach(token -> items.add(token.key()));
        Tree tree = pair.tree();
        for (int node = 0; node < tree.size(); node++) {
            if (tree.end(node) > node + 2) {
                items.add(tree.children(node).stream()
                        .map(tree::label)
                        .collect(joining(" ", "\n" + tree.label(node) + " ", "")));
            }
        }
        return items;
    }
}
