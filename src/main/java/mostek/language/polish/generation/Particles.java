package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import mostek.language.generation.Construction;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.generation.TargetTree;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.Word;

/** Puts "się" and "nie" beside their verbs. */
final class Particles {
    private Particles() {}

    static void placeReflexive(GenerationState sentence) {
        for (PolishClause clause : sentence.clauses) {
            TargetNode verb = clause.verb;
            boolean anybody =
                    clause.has(MorphFeatures.Flag.GENERIC) && matches(verb.kind, "fin|past") && clause.modal() == null;
            boolean due = (verb.has(RuleWord.REFLEXIVE) && !hasAccusativeObject(sentence, verb))
                    || anybody
                    || sentence.isListed("reflexive", verb);
            if (due
                    && verb.isWord(Word::isVerbal)
                    && !verb.has(RuleWord.VERBATIM)
                    && clause.form != PolishClause.Form.PASSIVE
                    && !verb.hasLemma("być|mieć")) {
                sentence.tree.apply(Construction.REFLEXIVE, verb, () -> addReflexive(sentence, clause));
            }
        }
        for (TargetNode node : sentence.tree.nodes) {
            // A rule may have a verb for a word that heads no clause, as "podejrzewa się" for an adverb.
            if (node.has(RuleWord.REFLEXIVE)
                    && node.isWord(Word::isVerb)
                    && sentence.headedBy(node) == null
                    && node.kind.isEmpty()) {
                sentence.tree.apply(
                        Construction.REFLEXIVE, node, () -> sentence.addAfter(node, "się", "PRON", node, "expl:pv"));
            }
        }
    }

    /** A verb with an accusative object is not reflexive, though a free translation may have taught so: "zmień filtr". */
    private static boolean hasAccusativeObject(GenerationState sentence, TargetNode verb) {
        TargetNode object = verb.overtDependent("obj");
        return object != null
                && !verb.has(RuleWord.PRESCRIBED)
                && object.isWord(Word::isNoun)
                && object.overtDependent("case") == null
                && matches(object.requiredCase, "|acc")
                && Cases.ofObject(sentence, verb).equals(Cases.ACCUSATIVE);
    }

    /** Adds "się" after the verb, or after the modal where it would otherwise end the clause: "może się poruszać". */
    private static void addReflexive(GenerationState sentence, PolishClause clause) {
        TargetNode verb = clause.verb;
        TargetNode before = sentence.tree.before(verb);
        TargetNode next = sentence.tree.after(verb);
        boolean closes = next == null || !next.isUnder(verb) || matches(next.relation, "punct|cc");
        sentence.addAfter(
                closes && before != null && before.is("aux:modal") ? before : verb, "się", "PRON", verb, "expl:pv");
    }

    static void placeNegation(GenerationState sentence) {
        TargetTree tree = sentence.tree;
        for (PolishClause clause : sentence.clauses) {
            if (clause.negated) {
                tree.apply(Construction.NEGATION, clause.verb, () -> negate(sentence, clause));
            }
        }
        for (TargetNode node : tree.nodes) {
            TargetNode head = node.head;
            if (node.hasLemma("nie")
                    && head != null
                    && (head.is("amod") || head.features.mode() == MorphFeatures.Mode.ATTRIBUTE)
                    && head.equals(tree.after(node))
                    && (head.isWord(Word::isModifier) || matches(head.kind, "passive|active"))) {
                tree.apply(Construction.NEGATED_ATTRIBUTE, head, () -> prefix(sentence, node, head));
            }
        }
    }

    private static void negate(GenerationState sentence, PolishClause clause) {
        TargetTree tree = sentence.tree;
        int place = clause.first.isSilent() ? tree.placeFor(clause.first) : tree.wordOrder.indexOf(clause.first);
        TargetNode before = tree.at(place - 1);
        TargetNode next = tree.at(place);
        // A user's rule may bring its own "nie", and so does a unit such as "nigdy nie".
        boolean isSaid = clause.verb.has(RuleWord.VERBATIM)
                && tree.wordOrder.stream()
                        .anyMatch(node -> node.hasLemma("nie")
                                && node.has(RuleWord.VERBATIM)
                                && clause.equals(sentence.around(node)));
        if (!isSaid && (before == null || !before.hasLemma("nie")) && (next == null || !next.hasLemma("nie"))) {
            TargetNode own = clause.verb.dependent("advmod:neg");
            if (own != null && own.isSilent()) {
                tree.makeOvert(own, place, sentence.word("nie", "PART"));
            } else {
                tree.insert(place, sentence.word("nie", "PART"), clause.verb, "advmod");
            }
        }
    }

    /** Joins "nie" to an attribute, as in "niewyczyszczony". */
    private static void prefix(GenerationState sentence, TargetNode negation, TargetNode attribute) {
        if (!attribute.word().form.startsWith("nie") && !negation.has(RuleWord.PRESCRIBED)) {
            attribute.prefix = "nie";
            sentence.tree.silence(negation);
        }
    }
}
