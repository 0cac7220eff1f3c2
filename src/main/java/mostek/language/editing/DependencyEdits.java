package mostek.language.editing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Dependency;
import mostek.corpus.Multiword;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.corpus.Tree;

/** Keeps a sentence's dependencies a tree while its phrases or words change. */
public final class DependencyEdits {
    private static final String UNKNOWN = "dep";
    /** These relations depend on the word alone, so the word keeps its relation when it gets a new head. */
    private static final Set<String> OWN_RELATIONS =
            Set.of("case", "mark", "cc", "punct", "det", "advmod", "aux", "cop", "expl", "nummod");

    private DependencyEdits() {}

    /** The sentence with the heads that a corrected tree implies. Arcs that the correction did not touch stay as they were. */
    public static Sentence following(Sentence sentence, Tree before, Tree after) {
        int[] old = heads(before);
        int[] now = heads(after);
        List<Dependency> implied = IntStream.range(0, now.length)
                .mapToObj(word -> arc(sentence, word, now[word]))
                .toList();
        List<Dependency> kept = IntStream.range(0, now.length)
                .mapToObj(word ->
                        old[word] == now[word] && !sentence.dependencies().isEmpty()
                                ? sentence.dependencies().get(word)
                                : implied.get(word))
                .toList();
        return new Sentence(sentence.tokens(), sentence.multiwords(), isTree(kept) ? kept : implied);
    }

    private static int[] heads(Tree tree) {
        int[] heads = new int[tree.wordCount()];
        Arrays.fill(heads, Dependency.ROOT);
        for (int node = 1; node < tree.size(); node++) {
            if (tree.word(node) != Tree.NONE && tree.word(node) != tree.word(tree.parent(node))) {
                heads[tree.word(node)] = tree.word(tree.parent(node));
            }
        }
        return heads;
    }

    private static Dependency arc(Sentence sentence, int word, int head) {
        if (head == Dependency.ROOT || sentence.dependencies().isEmpty()) {
            return new Dependency(head, head == Dependency.ROOT ? "root" : UNKNOWN);
        }
        Dependency old = sentence.dependencies().get(word);
        boolean likeHead = old.head() != Dependency.ROOT
                && sentence.tokens()
                        .get(old.head())
                        .tag()
                        .equals(sentence.tokens().get(head).tag());
        return new Dependency(head, likeHead || OWN_RELATIONS.contains(old.baseRelation()) ? old.relation() : UNKNOWN);
    }

    public static boolean isTree(List<Dependency> arcs) {
        return arcs.stream().filter(arc -> arc.head() == Dependency.ROOT).count() == 1
                && IntStream.range(0, arcs.size()).allMatch(word -> depth(arcs, word) <= arcs.size());
    }

    private static int depth(List<Dependency> arcs, int word) {
        int depth = 0;
        for (int at = word;
                at != Dependency.ROOT && depth <= arcs.size();
                at = arcs.get(at).head()) {
            depth++;
        }
        return depth;
    }

    private static int highest(List<Dependency> arcs, int start, int end) {
        return IntStream.range(start, end)
                .boxed()
                .min(Comparator.comparingInt(word -> depth(arcs, word)))
                .orElseThrow();
    }

    /** Replaces the words from {@code start} up to {@code end}. The first new word takes over their arcs. */
    public static Sentence replaceWords(Sentence sentence, int start, int end, List<Token> words) {
        int shift = words.size() - (end - start);
        IntUnaryOperator moved = position -> position < start ? position : position < end ? start : position + shift;
        List<Token> tokens = new ArrayList<>(sentence.tokens());
        tokens.subList(start, end).clear();
        tokens.addAll(start, words);
        List<Dependency> arcs = new ArrayList<>();
        sentence.dependencies().forEach(arc -> arcs.add(new Dependency(moved.applyAsInt(arc.head()), arc.relation())));
        if (!arcs.isEmpty()) {
            Dependency taken = arcs.get(highest(sentence.dependencies(), start, end));
            arcs.subList(start, end).clear();
            arcs.addAll(start, Collections.nCopies(words.size() - 1, new Dependency(start, UNKNOWN)));
            arcs.add(start, taken);
        }
        List<Multiword> multiwords = sentence.multiwords().stream()
                .filter(token -> token.end() <= start || token.start() >= end)
                .map(token -> shifted(token, token.start() >= end ? shift : 0))
                .toList();
        return new Sentence(tokens, multiwords, arcs);
    }

    /** Removes one word of several. One of its dependents, a content word if possible, takes its place and heads the others. */
    public static Sentence without(Sentence sentence, int gone) {
        List<Token> tokens = new ArrayList<>(sentence.tokens());
        tokens.remove(gone);
        List<Dependency> old = sentence.dependencies();
        int heir = IntStream.range(0, old.size())
                .filter(word -> old.get(word).head() == gone)
                .boxed()
                .max(Comparator.comparing((Integer word) ->
                                !OWN_RELATIONS.contains(old.get(word).baseRelation()))
                        .thenComparing(word -> word))
                .orElse(gone);
        List<Dependency> arcs = new ArrayList<>();
        for (int word = 0; word < old.size(); word++) {
            Dependency arc = old.get(word == heir ? gone : word);
            int head = arc.head() == gone ? heir : arc.head();
            if (word != gone) {
                arcs.add(new Dependency(head > gone ? head - 1 : head, arc.relation()));
            }
        }
        return new Sentence(
                tokens,
                sentence.multiwords().stream()
                        .filter(token -> token.end() <= gone || token.start() > gone)
                        .map(token -> shifted(token, token.start() > gone ? -1 : 0))
                        .toList(),
                arcs);
    }

    private static Multiword shifted(Multiword token, int by) {
        return new Multiword(token.start() + by, token.end() + by, token.form());
    }

    /** Joins two sentences with a space between. If both have a tree, the second root is attached to the first. */
    public static Sentence joined(Sentence first, Sentence second) {
        List<Token> tokens = new ArrayList<>(first.tokens());
        if (!tokens.isEmpty() && !tokens.get(tokens.size() - 1).spaceAfter()) {
            Token last = tokens.remove(tokens.size() - 1);
            tokens.add(last.withSpace(" "));
        }
        tokens.addAll(second.tokens());
        List<Dependency> arcs = new ArrayList<>();
        if (!first.dependencies().isEmpty() && !second.dependencies().isEmpty()) {
            int root = highest(first.dependencies(), 0, first.size());
            arcs.addAll(first.dependencies());
            second.dependencies()
                    .forEach(arc -> arcs.add(
                            arc.head() == Dependency.ROOT
                                    ? new Dependency(root, "parataxis")
                                    : new Dependency(arc.head() + first.size(), arc.relation())));
        }
        return new Sentence(
                tokens,
                Stream.concat(
                                first.multiwords().stream(),
                                second.multiwords().stream().map(token -> shifted(token, first.size())))
                        .toList(),
                arcs);
    }

    /**
     * Returns the words from {@code start} up to {@code end}. The highest one becomes the root, and adopts any that
     * lose their head.
     */
    public static Sentence slice(Sentence sentence, int start, int end) {
        List<Dependency> arcs = new ArrayList<>();
        if (!sentence.dependencies().isEmpty()) {
            int root = highest(sentence.dependencies(), start, end);
            for (Dependency arc : sentence.dependencies().subList(start, end)) {
                boolean inside = arc.head() >= start && arc.head() < end;
                arcs.add(
                        inside
                                ? new Dependency(arc.head() - start, arc.relation())
                                : new Dependency(root - start, UNKNOWN));
            }
            arcs.set(root - start, new Dependency(Dependency.ROOT, "root"));
        }
        List<Multiword> multiwords = sentence.multiwords().stream()
                .filter(token -> token.start() >= start && token.end() <= end)
                .map(token -> shifted(token, -start))
                .toList();
        return new Sentence(sentence.tokens().subList(start, end), multiwords, arcs);
    }
}
