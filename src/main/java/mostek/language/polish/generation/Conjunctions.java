package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import java.util.List;
import mostek.language.generation.Construction;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.generation.TargetTree;
import mostek.language.synthesis.MorphFeatures;
import org.jspecify.annotations.Nullable;

/** Chooses the words that open a clause: "żeby" for a wish, "gdyby" for an unreal condition, "czy" and "jeśli". */
final class Conjunctions {
    private Conjunctions() {}

    /** Adds and corrects conjunctions. This pass runs before that of the verbs, whose form depends on the conjunction. */
    static void fitToClauses(GenerationState sentence) {
        TargetTree tree = sentence.tree;
        for (PolishClause clause : sentence.clauses) {
            TargetNode joiner = clause.verb.overtDependent("cc");
            if (clause.sharesNegation() && joiner != null && joiner.hasLemma("lub|albo|czy")) {
                tree.apply(Construction.NEITHER, clause.verb, () -> joiner.replace(sentence.word("ani", "CCONJ")));
            }
            if (clause.has(MorphFeatures.Flag.QUESTION) || clause.opensWith("czy")) {
                askOrNot(sentence, clause);
            }
            TargetNode own = clause.verb.overtDependent("mark");
            if (own == null) {
                addOpener(sentence, clause);
            } else if (!own.has(RuleWord.PRESCRIBED)) {
                tree.apply(Construction.CONJUNCTION, clause.verb, () -> fit(sentence, clause, own));
            }
        }
    }

    /** Turns the "lub nie" that ends a question into ", czy nie". */
    private static void askOrNot(GenerationState sentence, PolishClause clause) {
        TargetTree tree = sentence.tree;
        for (TargetNode denial : List.copyOf(clause.verb.dependents)) {
            TargetNode joiner = denial.is("conj") && denial.hasLemma("nie") ? denial.overtDependent("cc") : null;
            if (joiner != null && joiner.hasLemma("lub|albo|czy") && !joiner.has(RuleWord.PRESCRIBED)) {
                tree.apply(Construction.OR_NOT, joiner, () -> {
                    TargetNode before = tree.before(joiner);
                    joiner.replace(sentence.word("czy", "CCONJ"));
                    if (before != null && !before.hasLemma(",")) {
                        sentence.addBefore(joiner, ",", "PUNCT", denial, "punct");
                    }
                });
            }
        }
    }

    /** Adds the conjunction or preposition that Polish needs before some clauses that have none in the source. */
    private static void addOpener(GenerationState sentence, PolishClause clause) {
        boolean isAim = clause.verb.is("xcomp") && sentence.isListed("take-aby-alone", clause.verb.head);
        if ((isAim || askedOf(sentence, clause) != null) && !clause.verb.isSilent()) {
            openWith(sentence, clause.verb, Construction.REQUEST, "aby", "SCONJ");
            return;
        }
        String preposition = new VerbalNouns(sentence, clause).preposition();
        if (!preposition.isEmpty()) {
            openWith(sentence, clause.verb, Construction.VERBAL_NOUN, preposition, "ADP");
        } else if (isReported(sentence, clause)) {
            openWith(sentence, clause.verb, Construction.CONJUNCTION, "że", "SCONJ");
        }
    }

    private static void openWith(
            GenerationState sentence, TargetNode verb, Construction construction, String form, String tag) {
        TargetTree tree = sentence.tree;
        tree.apply(construction, verb, () -> tree.insert(tree.startOf(verb), sentence.word(form, tag), verb, "mark"));
    }

    private static boolean isReported(GenerationState sentence, PolishClause clause) {
        TargetNode above = clause.verb.head;
        TargetNode comma = clause.verb.overtDependent("punct");
        return above != null
                && clause.verb.is("parataxis")
                && !clause.verb.isSilent()
                && sentence.isListed("take-że", above)
                && above.dependent("obj") == null
                && above.dependent("ccomp") == null
                && comma != null
                && comma.hasLemma(",")
                && clause.features.tense() != MorphFeatures.Mode.IMPERATIVE;
    }

    private static void fit(GenerationState sentence, PolishClause clause, TargetNode conjunction) {
        TargetNode above = clause.verb.head;
        // "uważaj, żeby" is a warning, while "uważam, że" is an opinion.
        boolean warns = above != null
                && (sentence.isListed("take-aby-alone", above)
                        || above.dependents.stream().anyMatch(part -> part.hasLemma("tak")))
                && (above.features.tense() == MorphFeatures.Mode.IMPERATIVE
                        || above.features.mode() == MorphFeatures.Mode.INFINITIVE
                        || matches(above.features.role(), "must|should"));
        if (conjunction.hasLemma("że") && (warns || sentence.isListed("wishes", above))) {
            conjunction.replace(sentence.word("żeby", "SCONJ"));
        } else if (conjunction.hasLemma("jeśli|jeżeli|gdy|kiedy")
                && clause.has(MorphFeatures.Flag.CONDITIONAL)
                && clause.features.role().isEmpty()) {
            conjunction.replace(sentence.word("gdyby", "SCONJ"));
        } else if (conjunction.hasLemma("bo") && sentence.tree.before(conjunction) == null) {
            conjunction.replace(sentence.word("ponieważ", "SCONJ"));
        }
    }

    /**
     * For an infinitive after a verb such as "prosić", returns that verb's object, which is the infinitive's logical
     * subject.
     */
    static @Nullable TargetNode askedOf(GenerationState sentence, PolishClause clause) {
        TargetNode above = clause.verb.head;
        if (above == null
                || !clause.verb.is("xcomp")
                || !clause.features.role().isEmpty()
                || !sentence.isListed("take-aby", above)) {
            return null;
        }
        return above.dependent("obj") == null ? above.dependent("iobj") : above.dependent("obj");
    }

    static void open(GenerationState sentence) {
        for (PolishClause clause : sentence.clauses) {
            if (clause.has(MorphFeatures.Flag.QUESTION)
                    && !clause.has(MorphFeatures.Flag.SHARED)
                    && clause.form != PolishClause.Form.VERBLESS
                    && clause.features.tense() != MorphFeatures.Mode.INFINITIVE) {
                add(sentence, clause, Construction.QUESTION, "czy");
            } else if (clause.has(MorphFeatures.Flag.IF)) {
                add(sentence, clause, Construction.CONDITION, "jeśli");
            }
            TargetNode conjunction = clause.verb.overtDependent("mark");
            if (conjunction != null
                    && conjunction.hasLemma("aby|żeby|by|gdyby")
                    && clause.first.kind.equals("past")
                    && matches(clause.first.person, "1|2")) {
                sentence.tree.apply(
                        Construction.CONJUNCTION, clause.verb, () -> takeEnding(sentence, conjunction, clause.first));
            }
        }
    }

    private static void add(GenerationState sentence, PolishClause clause, Construction construction, String form) {
        TargetNode first = sentence.tree.at(sentence.tree.startOf(clause.verb));
        if (first == null || !first.hasLemma("czy|jeśli|jeżeli|gdy|kiedy")) {
            openWith(sentence, clause.verb, construction, form, "SCONJ");
        }
    }

    /** Moves the ending of the first or second person from the verb to the conjunction: "żebyś zamknął". */
    private static void takeEnding(GenerationState sentence, TargetNode conjunction, TargetNode verb) {
        boolean first = verb.person.equals("1");
        String ending = verb.number.equals("sing") ? first ? "m" : "ś" : first ? "śmy" : "ście";
        if (!conjunction.has(RuleWord.VERBATIM) && !verb.has(RuleWord.VERBATIM)) {
            conjunction.replace(sentence.word(conjunction.lemma + ending, "SCONJ"));
            verb.person = "3";
        }
    }
}
