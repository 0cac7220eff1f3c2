package mostek.translate.generation;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mostek.corpus.Directive;
import mostek.language.generation.Government;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetGrammar;
import mostek.language.generation.TargetNode;
import mostek.language.generation.TargetTree;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.translate.grammar.CaseRequirement;
import mostek.translate.grammar.DirectiveFit;
import mostek.translate.grammar.ListedWords;
import mostek.translate.model.AnchorMatch;

/**
 * Builds the target tree over the source words. It has a node for each source word, with that word's relation and
 * features, so a translation has the same head as its source word.
 */
final class TreeBuilder {
    private final List<SourceWord> source;
    private final TargetGrammar grammar;
    private final List<RuleWord> words;

    /** For each source word, the indexes of the words that translate it. */
    private final List<List<Integer>> units = new ArrayList<>();

    private final TargetNode[] nodes;
    private final TargetNode[] row;
    final TargetTree tree;

    TreeBuilder(List<SourceWord> source, List<RuleWord> words, TargetGrammar grammar, TargetTree.Settings settings) {
        this.source = source;
        this.words = words;
        this.grammar = grammar;
        nodes = new TargetNode[source.size()];
        row = new TargetNode[words.size()];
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
                placed(new TargetNode(origin, at, TargetNode.FIXED, MorphFeatures.NONE, ""))
                        .attach(nodes[origin]);
            }
        }
        List<TargetNode> roots = new ArrayList<>(1);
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

    private TargetNode nodeFor(int origin) {
        SourceWord word = source.get(origin);
        String tag = word.token().tag();
        List<Integer> places = units.get(origin);
        if (places.isEmpty()) {
            return new TargetNode(origin, -1, word.relation(), word.morph(), tag);
        }
        List<Word> unit = unitOf(origin);
        int head = word.is("case") ? unit.size() - 1 : grammar.headOf(unit, tag);
        TargetNode node = placed(new TargetNode(origin, places.get(head), word.relation(), word.morph(), tag));
        for (int part = 0; part < unit.size(); part++) {
            if (part != head) {
                String relation = word.is("case") ? TargetNode.FIXED : grammar.relationInUnit(unit, part, head);
                placed(new TargetNode(origin, places.get(part), relation, MorphFeatures.NONE, ""))
                        .attach(node);
            }
        }
        return node;
    }

    private TargetNode placed(TargetNode node) {
        node.take(words.get(node.index));
        row[node.index] = node;
        return node;
    }

    /** Whether the word is an object or an attribute whose case no preposition and no rule has settled. */
    boolean isOpen(int filler) {
        TargetNode node = nodes[filler];
        return !node.isSilent()
                && !node.has(RuleWord.VERBATIM)
                && node.requiredCase.isEmpty()
                && matches(node.relation, "obj|iobj|nmod")
                && node.dependent("case") == null
                && node.head != null
                && !node.head.isSilent();
    }

    /** Applies a directive, and returns false if the word's translation cannot take that form or position. */
    boolean obey(DirectiveFit fit) {
        TargetNode node = nodes[fit.position()];
        Directive directive = fit.directive();
        node.directives = AnchorMatch.plus(node.directives, directive);
        node.requiredCase = directive.topic == Directive.Topic.CASE ? directive.feature() : node.requiredCase;
        return switch (directive.topic) {
            case PLACE, SUBJECT -> PhraseMoves.move(tree, node, directive);
            case NUMBER, CASE -> node.isWord(word -> word.inflects) && !node.has(RuleWord.VERBATIM);
            case ASPECT, MOOD -> node.isWord(Word::isVerbal) && !node.has(RuleWord.VERBATIM);
        };
    }

    /** Gives a phrase the required preposition and case. A phrase that already has a preposition keeps it. */
    void obey(CaseRequirement requirement) {
        TargetNode filler = nodes[requirement.filler()];
        Government government = requirement.government();
        if (filler.overtDependent("case") != null) {
            filler.requiredCase = filler.requiredCase.isEmpty() && !government.isBare()
                    ? government.grammaticalCase()
                    : filler.requiredCase;
            return;
        }
        if (unitOf(requirement.filler()).stream().limit(1).anyMatch(Word::isPreposition)) {
            return;
        }
        filler.requiredCase = government.grammaticalCase();
        // A multiword verb may already contain part of the preposition, as "postępować zgodnie" does of "zgodnie z".
        for (TargetNode part : filler.head == null ? List.<TargetNode>of() : List.copyOf(filler.head.dependents)) {
            if (part.is(TargetNode.FIXED)
                    && part.index > requireNonNull(filler.head).index
                    && part.isWord(word -> government.words().contains(word.form)
                            || government.words().contains(word.lemma()))) {
                tree.silence(part);
            }
        }
        int place = tree.startOf(filler);
        TargetNode above = filler;
        List<Word> preposition =
                filler.isSilent() ? List.of() : ListedWords.read(government.words(), "ADP", tree.settings.synthesis());
        for (int at = preposition.size() - 1; at >= 0; at--) {
            TargetNode added =
                    tree.insert(place, preposition.get(at), above, above.equals(filler) ? "case" : TargetNode.FIXED);
            added.addedBy = -1;
            above = above.equals(filler) ? added : above;
        }
    }
}
