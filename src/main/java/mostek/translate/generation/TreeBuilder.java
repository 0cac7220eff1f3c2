package mostek.translate.generation;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mostek.corpus.Directive;
import mostek.language.generation.Government;
import mostek.language.generation.Node;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetGrammar;
import mostek.language.generation.TargetTree;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.translate.grammar.Demand;
import mostek.translate.grammar.DirectiveFit;
import mostek.translate.grammar.ListedWords;
import mostek.translate.model.Match;

/**
 * Builds the target tree over the source words. It has a node for each source word, with that word's relation and
 * features, so the words that translate one source word hang where it hung.
 */
final class TreeBuilder {
    private final List<SourceWord> source;
    private final TargetGrammar grammar;
    private final List<RuleWord> words;

    /** By source word: the places of the words that translate it. */
    private final List<List<Integer>> units = new ArrayList<>();

    private final Node[] nodes;
    private final Node[] row;
    final TargetTree tree;

    TreeBuilder(List<SourceWord> source, List<RuleWord> words, TargetGrammar grammar, TargetTree.Settings settings) {
        this.source = source;
        this.words = words;
        this.grammar = grammar;
        nodes = new Node[source.size()];
        row = new Node[words.size()];
        source.forEach(word -> units.add(new ArrayList<>(2)));
        for (int at = 0; at < words.size(); at++) {
            if (!words.get(at).has(RuleWord.BOUND)) {
                units.get(words.get(at).origin()).add(at);
            }
        }
        Arrays.setAll(nodes, this::nodeFor);
        for (int at = 0; at < row.length; at++) {
            if (row[at] == null) {
                int origin = words.get(at).origin();
                placed(new Node(origin, at, Node.FIXED, Cue.NONE, "")).attach(nodes[origin]);
            }
        }
        List<Node> roots = new ArrayList<>(1);
        for (int at = 0; at < nodes.length; at++) {
            SourceWord word = source.get(at);
            if (word.head() < 0) {
                roots.add(nodes[at]);
            } else {
                nodes[at].attach(nodes[word.head()]);
            }
            nodes[at].referent = word.refersTo() < 0 ? null : nodes[word.refersTo()];
        }
        tree = new TargetTree(roots, new ArrayList<>(Arrays.asList(row)), settings);
    }

    /** The words that translate one source word. */
    List<Word> unitOf(int origin) {
        List<Word> unit = new ArrayList<>(2);
        if (origin >= 0) {
            units.get(origin).forEach(at -> unit.add(words.get(at).word()));
        }
        return unit;
    }

    private Node nodeFor(int origin) {
        SourceWord word = source.get(origin);
        String tag = word.token().tag();
        List<Integer> places = units.get(origin);
        if (places.isEmpty()) {
            return new Node(origin, -1, word.relation(), word.cue(), tag);
        }
        List<Word> unit = unitOf(origin);
        int head = word.is("case") ? unit.size() - 1 : grammar.headOf(unit, tag);
        Node node = placed(new Node(origin, places.get(head), word.relation(), word.cue(), tag));
        for (int part = 0; part < unit.size(); part++) {
            if (part != head) {
                String relation = word.is("case") ? Node.FIXED : grammar.relationInUnit(unit, part, head);
                placed(new Node(origin, places.get(part), relation, Cue.NONE, ""))
                        .attach(node);
            }
        }
        return node;
    }

    private Node placed(Node node) {
        node.take(words.get(node.index));
        row[node.index] = node;
        return node;
    }

    /** Whether the word is an object or an attribute whose case no preposition and no rule has settled. */
    boolean isOpen(int filler) {
        Node node = nodes[filler];
        return !node.isSilent()
                && !node.has(RuleWord.VERBATIM)
                && node.demand.isEmpty()
                && matches(node.relation, "obj|iobj|nmod")
                && node.dependent("case") == null
                && node.head != null
                && !node.head.isSilent();
    }

    /** False if the word's translation has no such form or place. */
    boolean obey(DirectiveFit fit) {
        Node node = nodes[fit.position()];
        Directive directive = fit.directive();
        node.directives = Match.plus(node.directives, directive);
        node.demand = directive.topic == Directive.Topic.CASE ? directive.feature() : node.demand;
        return switch (directive.topic) {
            case PLACE, SUBJECT -> PhraseMoves.move(tree, node, directive);
            case NUMBER, CASE -> node.isWord(word -> word.inflects) && !node.has(RuleWord.VERBATIM);
            case ASPECT, MOOD -> node.isWord(Word::isVerbal) && !node.has(RuleWord.VERBATIM);
        };
    }

    /** A filler that has a preposition of its own keeps it. */
    void obey(Demand demand) {
        Node filler = nodes[demand.filler()];
        Government government = demand.government();
        if (filler.spokenDependent("case") != null) {
            filler.demand =
                    filler.demand.isEmpty() && !government.isBare() ? government.grammaticalCase() : filler.demand;
            return;
        }
        if (unitOf(demand.filler()).stream().limit(1).anyMatch(Word::isPreposition)) {
            return;
        }
        filler.demand = government.grammaticalCase();
        // A unit may have some words of the preposition already: "postępować zgodnie".
        for (Node part : filler.head == null ? List.<Node>of() : List.copyOf(filler.head.dependents)) {
            if (part.is(Node.FIXED)
                    && part.index > requireNonNull(filler.head).index
                    && part.isWord(word -> government.words().contains(word.form)
                            || government.words().contains(word.lemma()))) {
                tree.silence(part);
            }
        }
        int place = tree.startOf(filler);
        Node above = filler;
        List<Word> preposition =
                filler.isSilent() ? List.of() : ListedWords.read(government.words(), "ADP", tree.settings.synthesis());
        for (int at = preposition.size() - 1; at >= 0; at--) {
            Node added = tree.insert(place, preposition.get(at), above, above.equals(filler) ? "case" : Node.FIXED);
            added.addedBy = -1;
            above = above.equals(filler) ? added : above;
        }
    }
}
