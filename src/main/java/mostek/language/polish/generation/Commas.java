package mostek.language.polish.generation;

import static java.util.Objects.requireNonNullElse;

import mostek.language.generation.Construction;
import mostek.language.generation.Government;
import mostek.language.generation.TargetNode;
import mostek.language.generation.TargetTree;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;

/** Puts commas where Polish has them. */
final class Commas {
    private Commas() {}

    static void place(GenerationState sentence) {
        TargetTree tree = sentence.tree;
        // Inner clauses come first, as one that needs no comma may end where an outer one does.
        for (int at = sentence.clauses.size() - 1; at >= 0; at--) {
            PolishClause clause = sentence.clauses.get(at);
            if (clause.has(MorphFeatures.Flag.SUBORDINATE)
                    && !clause.verb.is("conj")
                    && (clause.form != PolishClause.Form.VERBLESS || isPhrase(clause))) {
                tree.apply(Construction.COMMA, clause.verb, () -> setOff(sentence, clause));
            }
        }
        for (TargetNode node : tree.nodes) {
            if (node.kind.equals("inf") && node.requiredCase.equals(Government.INFINITIVE) && !node.is("conj")) {
                tree.apply(Construction.COMMA, node, () -> close(sentence, node));
            }
        }
        for (int at = 1; at < tree.wordOrder.size(); at++) {
            TargetNode node = tree.wordOrder.get(at);
            TargetNode before = tree.wordOrder.get(at - 1);
            if (needsComma(sentence, node, at) && !isMark(before) && !sentence.isListed("join-without-comma", before)) {
                tree.apply(Construction.COMMA, node, () -> sentence.addBefore(node, ",", "PUNCT", node, "punct"));
            } else if (before.hasLemma(",") && closesNothing(tree, node, at)) {
                tree.apply(Construction.COMMA, before, () -> tree.silence(before));
            }
        }
    }

    private static boolean isPhrase(PolishClause clause) {
        TargetNode conjunction = clause.conjunction();
        return clause.form == PolishClause.Form.NOMINAL
                || (conjunction != null
                        && conjunction.isWord(Word::isPreposition)
                        && clause.verb.isWord(
                                word -> word.isNoun() || word.reading.kind().equals("gerund")));
    }

    /** Puts commas around a subordinate clause, or removes them from a bare infinitive or a nominalised clause. */
    private static void setOff(GenerationState sentence, PolishClause clause) {
        TargetTree tree = sentence.tree;
        TargetNode verb = clause.verb;
        if (isPhrase(clause)
                || (clause.features.tense() == MorphFeatures.Mode.INFINITIVE
                        && clause.conjunction() == null
                        && verb.is("xcomp"))) {
            int start = tree.startOf(verb);
            for (TargetNode edge : new TargetNode[] {
                tree.at(start - 1),
                tree.at(tree.endOf(verb) - 1),
                verb.origin < requireNonNullElse(verb.head, verb).origin ? tree.at(tree.endOf(verb)) : null
            }) {
                if (edge != null && edge.hasLemma(",")) {
                    tree.silence(edge);
                }
            }
            return;
        }
        int start = tree.startOf(verb);
        TargetNode before = tree.at(start - 1);
        if (before != null && !isMark(before) && !sentence.isListed("join-without-comma", before)) {
            tree.insert(start, sentence.word(",", "PUNCT"), verb, "punct");
        }
        close(sentence, verb);
    }

    /** Ends a clause with a comma, if the sentence goes on. */
    static void close(GenerationState sentence, TargetNode verb) {
        TargetTree tree = sentence.tree;
        int end = tree.endOf(verb);
        TargetNode last = tree.at(end - 1);
        TargetNode next = tree.at(end);
        if (last != null && !last.hasLemma(",") && next != null && !isMark(next)) {
            tree.insert(end, sentence.word(",", "PUNCT"), verb, "punct");
        }
    }

    private static boolean isMark(TargetNode node) {
        return !Capitals.isWordLike(node.word().form);
    }

    private static boolean needsComma(GenerationState sentence, TargetNode node, int at) {
        TargetNode next = sentence.tree.at(at + 1);
        return sentence.isListed("after-comma", node)
                || (node.hasLemma("a")
                        && node.word().tag().equals("CCONJ")
                        && sentence.tree.wordOrder.subList(0, at).stream()
                                .noneMatch(first -> first.hasLemma("między|pomiędzy")))
                || (node.hasLemma("jak") && next != null && next.hasLemma("i"))
                || (node.hasLemma("ani")
                        && sentence.tree.wordOrder.subList(0, at).stream().anyMatch(first -> first.hasLemma("ani")));
    }

    /** Whether a comma before "i", "lub" or "oraz" is stray, because no earlier comma or conjunction has opened a clause. */
    private static boolean closesNothing(TargetTree tree, TargetNode next, int at) {
        return next.hasLemma("i|lub|oraz")
                && tree.wordOrder.subList(0, at - 1).stream().noneMatch(node -> node.hasLemma(",") || node.is("mark"));
    }
}
