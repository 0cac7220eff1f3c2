package mostek.project;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.rules.Extractor;
import mostek.rules.LinkChoice;
import mostek.rules.Occurrence;
import mostek.rules.StoredWhole;

/** A pair with the links of each annotator who has drawn any. */
public record AnnotatedPair(Pair pair, SortedMap<String, Alignment> links) {

    public AnnotatedPair {
        SortedMap<String, Alignment> drawn = new TreeMap<>(links);
        drawn.values().removeIf(Alignment::isEmpty);
        links = Collections.unmodifiableSortedMap(drawn);
    }

    public static AnnotatedPair unlinked(Pair pair) {
        return new AnnotatedPair(pair, new TreeMap<>());
    }

    public int id() {
        return pair.id();
    }

    public Alignment linksOf(String annotator) {
        return links.getOrDefault(annotator, Alignment.EMPTY);
    }

    public AnnotatedPair withLinks(String annotator, Alignment alignment) {
        SortedMap<String, Alignment> changed = new TreeMap<>(links);
        changed.put(annotator, alignment);
        return new AnnotatedPair(pair, changed);
    }

    /** The links that extraction takes from one annotator. */
    public Alignment usedLinksOf(String annotator) {
        return LinkChoice.HARMLESS.select(pair.tree(), linksOf(annotator));
    }

    /** The links that extraction takes from anyone. */
    public Alignment usedLinks() {
        return new Alignment(links.keySet().stream()
                .flatMap(annotator -> usedLinksOf(annotator).links().stream())
                .toList());
    }

    public List<Occurrence> rules(LinkChoice choice) {
        return Extractor.extract(pair, List.copyOf(links.values()), choice);
    }

    public List<Occurrence> rulesOf(String annotator) {
        return Extractor.extract(pair, usedLinksOf(annotator));
    }

    public boolean isStoredWhole(String annotator) {
        return StoredWhole.holds(pair, rulesOf(annotator));
    }
}
