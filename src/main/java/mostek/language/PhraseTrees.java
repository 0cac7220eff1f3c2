package mostek.language;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mostek.corpus.Dependency;
import mostek.corpus.PhraseLabels;
import mostek.corpus.Sentence;
import mostek.corpus.Tree;

/**
 * Turns a Universal Dependencies tree into a phrase tree.
 *
 * <p>Each word grows outwards in layers: its own phrase (NP, VP, AP, ADVP), then a PP with its preposition, then an S
 * with its subject and conjunction, then its coordination. A lone noun is an NP too, so that a slot which was learned
 * from "the green key" also takes "keys".
 */
public final class PhraseTrees {
    private static final Set<String> MAKES_CLAUSE = Set.of("nsubj", "csubj", "cop", "aux");
    private static final Set<String> OF_CLAUSE =
            Set.of("nsubj", "csubj", "cop", "aux", "mark", "advcl", "vocative", "discourse");
    private static final Set<String> OF_PREDICATE = Set.of("obl", "expl");
    private static final Set<String> FUNCTION_WORDS =
            Set.of("case", "mark", "cc", "cop", "aux", "expl", "fixed", "flat", "det");

    /** The layers of a word's phrase, from the innermost outwards. */
    private enum Layer {
        PHRASE,
        PREPOSITION,
        CLAUSE,
        COORDINATION,
        SENTENCE
    }

    private final Sentence sentence;
    private final List<List<Integer>> dependents = new ArrayList<>();
    private final int[] heads;

    private PhraseTrees(Sentence sentence) {
        this.sentence = sentence;
        heads = CrossingArcs.projectiveHeads(sentence.dependencies());
        sentence.tokens().forEach(token -> dependents.add(new ArrayList<>()));
        for (int word = 0; word < heads.length; word++) {
            if (heads[word] != Dependency.ROOT) {
                dependents.get(heads[word]).add(word);
            }
        }
    }

    /** The phrase tree, or nothing if the sentence has no dependencies. */
    public static Optional<Tree> of(Sentence sentence) {
        return sentence.dependencies().isEmpty() ? Optional.empty() : Optional.of(new PhraseTrees(sentence).build());
    }

    private Tree build() {
        int root = IntStream.range(0, heads.length)
                .filter(word -> heads[word] == Dependency.ROOT)
                .findFirst()
                .orElseThrow();
        List<Tree.Draft> top = grow(root);
        boolean isSentence = top.size() == 1 && top.get(0).label().equals("S");
        return new Tree(isSentence ? top.get(0) : new Tree.Draft("S", root, top));
    }

    /** Builds a word's phrase, and returns it between the commas and conjunctions that join it to its parent. */
    private List<Tree.Draft> grow(int word) {
        List<Integer> left = new ArrayList<>(dependents.get(word));
        List<Integer> right = new ArrayList<>(left);
        left.removeIf(dependent -> dependent > word);
        right.removeIf(dependent -> dependent < word);
        Collections.reverse(left);
        Tree.Draft phrase = Tree.Draft.tagged(tag(word).isEmpty() ? "X" : tag(word), word);
        for (Layer layer : Layer.values()) {
            List<Tree.Draft> children = new ArrayList<>(List.of(phrase));
            take(left, layer).forEach(dependent -> children.addAll(0, grow(dependent)));
            take(right, layer).forEach(dependent -> children.addAll(grow(dependent)));
            if (layer == Layer.SENTENCE) {
                return children;
            }
            if (children.size() > 1 || (layer == Layer.PHRASE && standsAlone(word))) {
                phrase = new Tree.Draft(label(word, layer, phrase), word, children);
            }
        }
        throw new AssertionError("the last layer returns");
    }

    /** Removes and returns the dependents out to the farthest one of this layer, with any of later layers that lie between. */
    private List<Integer> take(List<Integer> outwards, Layer layer) {
        int count = outwards.size();
        while (count > 0 && layerOf(outwards.get(count - 1)).compareTo(layer) > 0) {
            count--;
        }
        List<Integer> taken = List.copyOf(outwards.subList(0, count));
        outwards.subList(0, count).clear();
        return taken;
    }

    private Layer layerOf(int dependent) {
        int head = heads[dependent];
        String relation = relation(dependent);
        if (relation.equals("punct")) {
            return isQuoteOrBracket(dependent) && !isClause(head) ? Layer.PHRASE : Layer.SENTENCE;
        }
        if (relation.equals("cc")) {
            return Layer.SENTENCE;
        }
        if (relation.equals("conj") || relation.equals("parataxis")) {
            return Layer.COORDINATION;
        }
        if (relation.equals("case")) {
            return isVerb(head) ? Layer.CLAUSE : Layer.PREPOSITION;
        }
        if (isVerb(head) && (relation.equals("aux") || relation.equals("cop"))) {
            return Layer.PHRASE;
        }
        boolean ofClause = OF_CLAUSE.contains(relation) || (!isVerb(head) && OF_PREDICATE.contains(relation));
        if (ofClause && isClause(head)) {
            return Layer.CLAUSE;
        }
        if (!isVerb(head) && standsBeyond(dependent, MAKES_CLAUSE)) {
            return Layer.CLAUSE;
        }
        return !isVerb(head) && standsBeyond(dependent, Set.of("case")) ? Layer.PREPOSITION : Layer.PHRASE;
    }

    /**
     * Whether a sibling with one of the relations stands between the word and its head, as "jest" does in "nie jest
     * zabawką".
     */
    private boolean standsBeyond(int dependent, Set<String> relations) {
        int head = heads[dependent];
        return dependents.get(head).stream()
                .anyMatch(other -> Math.min(dependent, head) < other
                        && other < Math.max(dependent, head)
                        && relations.contains(relation(other)));
    }

    private boolean isQuoteOrBracket(int word) {
        return matches(sentence.form(word), "[\\p{Ps}\\p{Pe}\\p{Pi}\\p{Pf}\"]");
    }

    private boolean isClause(int word) {
        return isVerb(word) || dependents.get(word).stream().map(this::relation).anyMatch(MAKES_CLAUSE::contains);
    }

    private boolean isVerb(int word) {
        return tag(word).equals("VERB") || tag(word).equals("AUX");
    }

    private boolean standsAlone(int word) {
        return !FUNCTION_WORDS.contains(relation(word)) && !phraseLabel(word).equals("XP");
    }

    private String label(int word, Layer layer, Tree.Draft inner) {
        return switch (layer) {
            case PHRASE -> phraseLabel(word);
            case PREPOSITION -> "PP";
            case CLAUSE -> "S";
            case COORDINATION, SENTENCE -> inner.label().equals(tag(word)) ? phraseLabel(word) : inner.label();
        };
    }

    private String phraseLabel(int word) {
        return PhraseLabels.phraseOf(tag(word));
    }

    private String tag(int word) {
        return sentence.tokens().get(word).tag();
    }

    private String relation(int word) {
        return sentence.dependencies().get(word).baseRelation();
    }
}
