package mostek.align;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Dependency;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Token;
import mostek.corpus.WordRef;
import org.jspecify.annotations.Nullable;

/** Counts of annotators' decisions on links, by lemma. They are plain sums, so the order of edits does not matter. */
public final class LinkMemory {
    private final Map<Key, Integer> counts = new ConcurrentHashMap<>();

    private final NearPairs finished = new NearPairs();
    private @Nullable LinkMemory base;

    private enum Fact {
        LINKED,
        REJECTED,
        /** The word's links are known, if it has any. */
        SETTLED,
        ALONE,
        /** The word is linked to what its head is linked to. */
        FOLLOWS_HEAD,
        FOLLOWS_HEAD_SURELY
    }

    /** A fact about two lemmas. For a fact about one word, the other lemma is the empty string. */
    private record Key(Fact fact, String source, String target) {}

    public void add(Pair pair, Annotation work) {
        count(pair, work, 1);
    }

    public void remove(Pair pair, Annotation work) {
        count(pair, work, -1);
    }

    /** A view of this memory, as if the given work on a pair had not been done. */
    public LinkMemory without(Pair pair, List<Annotation> works) {
        LinkMemory view = new LinkMemory();
        view.base = this;
        works.forEach(work -> view.remove(pair, work));
        return view;
    }

    private void count(Pair pair, Annotation work, int change) {
        if (work.status() == Annotation.Status.BAD) {
            return;
        }
        finished.count(pair, work, change);
        List<String> sources = pair.source().tokens().stream().map(Token::key).toList();
        List<String> targets = pair.target().tokens().stream().map(Token::key).toList();
        List<Key> facts = new ArrayList<>();
        work.links()
                .sureOnly()
                .links()
                .forEach(link ->
                        facts.add(new Key(Fact.LINKED, sources.get(link.source()), targets.get(link.target()))));
        for (Link link : work.rejected().links()) {
            String source = sources.get(link.source());
            String target = targets.get(link.target());
            // Where a word is repeated, the annotator may have rejected only the wrong occurrence.
            if (Collections.frequency(sources, source) == 1 && Collections.frequency(targets, target) == 1) {
                facts.add(new Key(Fact.REJECTED, source, target));
            }
        }
        for (int i = 0; i < sources.size(); i++) {
            describeWord(work, WordRef.inSource(i), sources.get(i), "", facts);
            describeHabit(pair, work.links(), i, facts);
        }
        for (int j = 0; j < targets.size(); j++) {
            describeWord(work, WordRef.inTarget(j), "", targets.get(j), facts);
        }
        facts.forEach(key -> counts.merge(key, change, (old, more) -> old + more == 0 ? null : old + more));
    }

    private static void describeWord(Annotation work, WordRef word, String source, String target, List<Key> facts) {
        List<Link> links = work.links().linksOf(word);
        if (work.status() == Annotation.Status.DONE || work.alone().contains(word) || !links.isEmpty()) {
            facts.add(new Key(Fact.SETTLED, source, target));
            if (links.stream().noneMatch(Link::sure)) {
                facts.add(new Key(Fact.ALONE, source, target));
            }
        }
    }

    private static void describeHabit(Pair pair, Alignment links, int word, List<Key> facts) {
        List<Dependency> arcs = pair.source().dependencies();
        String key = pair.source().tokens().get(word).key();
        links.linksOf(WordRef.inSource(word)).stream()
                .filter(link -> !arcs.isEmpty() && links.joins(arcs.get(word).head(), link.target()))
                .findFirst()
                .ifPresent(link -> {
                    facts.add(new Key(Fact.FOLLOWS_HEAD, key, ""));
                    if (link.sure()) {
                        facts.add(new Key(Fact.FOLLOWS_HEAD_SURELY, key, ""));
                    }
                });
    }

    /** The index of finished pairs. A view shares that of its base, as a pair is never its own near pair. */
    NearPairs finished() {
        return base == null ? finished : base.finished();
    }

    private int get(Fact fact, String source, String target) {
        return Math.max(
                0,
                (base == null ? 0 : base.get(fact, source, target))
                        + (counts.isEmpty() ? 0 : counts.getOrDefault(new Key(fact, source, target), 0)));
    }

    int linked(String source, String target) {
        return get(Fact.LINKED, source, target);
    }

    int rejected(String source, String target) {
        return get(Fact.REJECTED, source, target);
    }

    /** How often a word's links were decided. Pass the empty string for the other side, here and in {@link #alone}. */
    int settled(String source, String target) {
        return get(Fact.SETTLED, source, target);
    }

    int alone(String source, String target) {
        return get(Fact.ALONE, source, target);
    }

    int followsHead(String source, boolean surely) {
        return get(surely ? Fact.FOLLOWS_HEAD_SURELY : Fact.FOLLOWS_HEAD, source, "");
    }
}
