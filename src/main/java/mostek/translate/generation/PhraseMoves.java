package mostek.translate.generation;

import static mostek.support.Regex.matches;

import java.util.List;
import mostek.corpus.Directive;
import mostek.language.generation.TargetNode;
import mostek.language.generation.TargetTree;
import org.jspecify.annotations.Nullable;

/** Moves the phrases of a target tree to where directives want them. */
final class PhraseMoves {
    /** The relations of words that stay at the edge of a phrase, whatever the order of the rest. */
    private static final String EDGES = "punct|cc|mark|case";

    private static final String CLAUSES = "conj|advcl|ccomp|parataxis|acl|acl:relcl";

    private PhraseMoves() {}

    /**
     * Moves the word's phrase, and returns false if it or its head has no translation. A preposition takes its whole
     * phrase along.
     */
    static boolean move(TargetTree tree, TargetNode word, Directive directive) {
        TargetNode phrase = directive.topic == Directive.Topic.SUBJECT
                ? word.dependent("nsubj")
                : word.is("case") ? word.head : word;
        TargetNode head = phrase == null ? null : headOf(phrase);
        if (phrase == null || head == null || tree.wordOrder.stream().noneMatch(node -> node.isUnder(phrase))) {
            return false;
        }
        boolean isNear = directive != Directive.FIRST && directive != Directive.LAST;
        List<TargetNode> others = tree.wordOrder.stream()
                .filter(node -> !node.isUnder(phrase) && (isNear ? isOwn(node, head, directive) : isInside(node, head)))
                .toList();
        boolean behind =
                directive == Directive.AFTER || directive == Directive.LAST || directive == Directive.SUBJECT_AFTER;
        if (!others.isEmpty()) {
            tree.move(node -> node.isUnder(phrase), others.get(behind ? others.size() - 1 : 0), behind);
        }
        return !others.isEmpty();
    }

    /**
     * The head that a phrase is ordered against. A prepositional phrase on an object counts as the verb's, as parsers
     * confuse the two.
     */
    private static @Nullable TargetNode headOf(TargetNode phrase) {
        TargetNode head = phrase.head;
        return head != null && phrase.is("nmod") && head.is("obj") && phrase.overtDependent("case") != null
                ? head.head
                : head;
    }

    /**
     * Whether the node counts as part of the head. A modal does when a subject is moved, so that the subject precedes
     * it too.
     */
    private static boolean isOwn(TargetNode node, TargetNode head, Directive directive) {
        return node.origin == head.origin
                ? !node.is("case")
                : directive == Directive.SUBJECT_BEFORE && node.is("aux:modal") && head.equals(node.head);
    }

    /** Whether the node is the head or in one of its phrases, but neither at its edge nor in a further clause. */
    private static boolean isInside(TargetNode node, TargetNode head) {
        TargetNode top = node;
        while (top != null && !top.equals(head) && !head.equals(top.head)) {
            top = top.head;
        }
        return top != null && (top.equals(head) || !(matches(top.relation, EDGES) || matches(top.relation, CLAUSES)));
    }
}
