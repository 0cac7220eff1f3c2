package mostek.translate.examples;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mostek.language.LanguagePair;
import mostek.rules.SourcedRule;
import mostek.translate.steps.LearnedRules;
import mostek.translate.steps.TrainingData;

/** The basic correspondences of a corpus, indexed by their top nodes. It is immutable. */
final class ExampleStore {
    final Thesaurus thesaurus;
    final LanguagePair languages;
    private final List<Correspondence> all;
    private final Map<String, List<Correspondence>> byKey = new HashMap<>();
    private final Map<Correspondence, Double> shares = new HashMap<>();

    ExampleStore(TrainingData data, Thesaurus thesaurus) {
        this.thesaurus = thesaurus;
        languages = data.model().languages();
        all = data.pairs().parallelStream()
                .filter(pair -> !pair.links().isEmpty())
                .flatMap(pair -> new Correspondences(pair, languages).all().stream())
                .filter(Correspondence::isExample)
                .toList();
        for (Correspondence each : all) {
            Stream.of(
                            Stream.of(each.of.source.key(each.top())),
                            each.numeral().stream()
                                    .map(numeral -> numeral.getKey().key()),
                            SynGraph.at(each.of.source, each.top(), thesaurus).stream()
                                    .filter(node ->
                                            !node.isBroader() && node.nodes().equals(Set.copyOf(each.nodes)))
                                    .map(SynGraph.SynNode::id))
                    .flatMap(keys -> keys)
                    .distinct()
                    .forEach(key -> byKey.computeIfAbsent(key, unseen -> new ArrayList<>(1))
                            .add(each));
        }
        all.stream()
                .collect(groupingBy(
                        each -> each.nodes.stream().map(each.of.source::key).toList()))
                .values()
                .forEach(same -> same.stream()
                        .collect(groupingBy(each -> each.core.stream()
                                .map(j -> each.of.pair.target().get(j).lemma())
                                .toList()))
                        .values()
                        .forEach(alike -> alike.forEach(each -> shares.put(each, alike.size() / (same.size() + 0.5)))));
    }

    /** The examples for a key, which is that of a word, a type of numeral or a group of synonyms. */
    List<Correspondence> with(String key) {
        return byKey.getOrDefault(key, List.of());
    }

    /** How often the example's source nodes are translated this way, from 0 to 1. */
    double share(Correspondence example) {
        return shares.getOrDefault(example, 1.0);
    }

    /** The examples as rules: each basic correspondence, and each two that adjoin. */
    List<SourcedRule> learned() {
        return LearnedRules.merged(all.stream()
                .flatMap(each -> Stream.concat(
                        Stream.of(List.of(each)),
                        each.below().stream()
                                .flatMap(node -> each.of.at(node).stream())
                                .filter(lower -> each.of.adjoin(each, lower))
                                .map(lower -> List.of(each, lower))))
                .map(Correspondence::learned));
    }
}
