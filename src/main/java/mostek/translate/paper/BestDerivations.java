package mostek.translate.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Item;
import mostek.translate.trace.Production;

/**
 * Lists an item's derivations lazily, best first. The next best differs from one already listed by one step down in
 * one part, so only those neighbours are queued. Of derivations with the same words only the best is listed.
 */
final class BestDerivations {
    private final Map<Item, Ranking> rankings = new HashMap<>();

    private record Candidate(int way, List<Integer> ranks) {}

    private record Queued(Candidate candidate, double score) {}

    /** The derivation of the given rank, from 0, if the item has so many. */
    Optional<Derivation> get(Item item, int rank) {
        if (rank == 0) {
            return Optional.of(Derivation.best(item));
        }
        return rankings.computeIfAbsent(item, Ranking::new).get(rank);
    }

    private final class Ranking {
        private final Item item;
        private final List<Derivation> listed = new ArrayList<>();
        private final Set<List<List<String>>> outputs = new HashSet<>();
        private final Set<Candidate> seen = new HashSet<>();
        private final PriorityQueue<Queued> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Queued::score).reversed());

        Ranking(Item item) {
            this.item = item;
            list(Derivation.best(item));
            for (int i = 0; i < item.ways().size(); i++) {
                Production way = item.ways().get(i);
                queue.add(new Queued(
                        new Candidate(i, Collections.nCopies(way.parts().size(), 0)), way.score()));
            }
        }

        Optional<Derivation> get(int rank) {
            while (listed.size() <= rank && !queue.isEmpty()) {
                Candidate candidate = queue.remove().candidate();
                derive(candidate).ifPresent(this::list);
                for (int part = 0; part < candidate.ranks().size(); part++) {
                    List<Integer> ranks = new ArrayList<>(candidate.ranks());
                    ranks.set(part, ranks.get(part) + 1);
                    Candidate neighbour = new Candidate(candidate.way(), ranks);
                    if (seen.add(neighbour)) {
                        derive(neighbour).ifPresent(next -> queue.add(new Queued(neighbour, next.score())));
                    }
                }
            }
            return rank < listed.size() ? Optional.of(listed.get(rank)) : Optional.empty();
        }

        private void list(Derivation derivation) {
            // A rule may still reorder an anchor's parts, so anchors are compared part by part.
            List<Derivation> units = item instanceof Item.Anchor ? derivation.inputs() : List.of(derivation);
            if (outputs.add(units.stream().map(Derivation::forms).toList())) {
                listed.add(derivation);
            }
        }

        private Optional<Derivation> derive(Candidate candidate) {
            Production way = item.ways().get(candidate.way());
            List<Derivation> parts = new ArrayList<>();
            double score = way.cost();
            for (int i = 0; i < way.parts().size(); i++) {
                Optional<Derivation> part = BestDerivations.this.get(
                        way.parts().get(i), candidate.ranks().get(i));
                if (part.isEmpty()) {
                    return part;
                }
                parts.add(part.get());
                score += part.get().score();
            }
            return Optional.of(new Derivation(item, way, parts, score));
        }
    }
}
