package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import mostek.language.generation.Construction;
import mostek.language.generation.Node;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetTree;
import mostek.language.synthesis.Cue;
import org.jspecify.annotations.Nullable;

/** The words that open a clause: "żeby" for a wish, "gdyby" for what is unreal, "czy" and "jeśli". */
final class Conjunctions {
    private Conjunctions() {}

    /** Comes before the verbs, whose form depends on the conjunction. */
    static void fitToClauses(Generation sentence) {
        TargetTree tree = sentence.tree;
        for (Clause clause : sentence.clauses) {
            Node joiner = clause.verb.spokenDependent("cc");
            if (clause.isDeniedToo() && joiner != null && joiner.hasLemma("lub|albo|czy")) {
                tree.apply(Construction.NEITHER, clause.verb, () -> joiner.replace(sentence.word("ani", "CCONJ")));
            }
            Node own = clause.verb.spokenDependent("mark");
            boolean isAim = clause.verb.is("xcomp") && sentence.lists("take-aby-alone", clause.verb.head);
            if (own == null && (isAim || askedOf(sentence, clause) != null) && !clause.verb.isSilent()) {
                tree.apply(
                        Construction.REQUEST,
                        clause.verb,
                        () -> tree.insert(
                                tree.startOf(clause.verb), sentence.word("aby", "SCONJ"), clause.verb, "mark"));
            } else if (own == null
                    && !new VerbalNouns(sentence, clause).preposition().isEmpty()) {
                String preposition = new VerbalNouns(sentence, clause).preposition();
                tree.apply(
                        Construction.VERBAL_NOUN,
                        clause.verb,
                        () -> tree.insert(
                                tree.startOf(clause.verb), sentence.word(preposition, "ADP"), clause.verb, "mark"));
            } else if (own == null && isReported(sentence, clause)) {
                tree.apply(
                        Construction.CONJUNCTION,
                        clause.verb,
                        () -> tree.insert(
                                tree.startOf(clause.verb), sentence.word("że", "SCONJ"), clause.verb, "mark"));
            } else if (own != null && !own.has(RuleWord.PRESCRIBED)) {
                tree.apply(Construction.CONJUNCTION, clause.verb, () -> fit(sentence, clause, own));
            }
        }
    }

    private static boolean isReported(Generation sentence, Clause clause) {
        Node above = clause.verb.head;
        Node comma = clause.verb.spokenDependent("punct");
        return above != null
                && clause.verb.is("parataxis")
                && !clause.verb.isSilent()
                && sentence.lists("take-że", above)
                && above.dependent("obj") == null
                && above.dependent("ccomp") == null
                && comma != null
                && comma.hasLemma(",")
                && clause.features.tense() != Cue.Mode.IMPERATIVE;
    }

    private static void fit(Generation sentence, Clause clause, Node conjunction) {
        Node above = clause.verb.head;
        // "uważaj, żeby" is an order to take care, while "uważam, że" is an opinion.
        boolean warns = above != null
                && (sentence.lists("take-aby-alone", above)
                        || above.dependents.stream().anyMatch(part -> part.hasLemma("tak")))
                && (above.features.tense() == Cue.Mode.IMPERATIVE
                        || above.features.mode() == Cue.Mode.INFINITIVE
                        || matches(above.features.role(), "must|should"));
        if (conjunction.hasLemma("że") && (warns || sentence.lists("wishes", above))) {
            conjunction.replace(sentence.word("żeby", "SCONJ"));
        } else if (conjunction.hasLemma("jeśli|jeżeli|gdy|kiedy")
                && clause.has(Cue.Sign.CONDITIONAL)
                && clause.features.role().isEmpty()) {
            conjunction.replace(sentence.word("gdyby", "SCONJ"));
        } else if (conjunction.hasLemma("bo") && sentence.tree.before(conjunction) == null) {
            conjunction.replace(sentence.word("ponieważ", "SCONJ"));
        }
    }

    /** For an infinitive after a verb such as "prosić", the object that is to do it. */
    static @Nullable Node askedOf(Generation sentence, Clause clause) {
        Node above = clause.verb.head;
        if (above == null
                || !clause.verb.is("xcomp")
                || !clause.features.role().isEmpty()
                || !sentence.lists("take-aby", above)) {
            return null;
        }
        return above.dependent("obj") == null ? above.dependent("iobj") : above.dependent("obj");
    }

    static void open(Generation sentence) {
        for (Clause clause : sentence.clauses) {
            if (clause.has(Cue.Sign.QUESTION)
                    && !clause.has(Cue.Sign.SHARED)
                    && clause.form != Clause.Form.VERBLESS
                    && clause.features.tense() != Cue.Mode.INFINITIVE) {
                add(sentence, clause, Construction.QUESTION, "czy");
            } else if (clause.has(Cue.Sign.IF)) {
                add(sentence, clause, Construction.CONDITION, "jeśli");
            }
            Node conjunction = clause.verb.spokenDependent("mark");
            if (conjunction != null
                    && conjunction.hasLemma("aby|żeby|by|gdyby")
                    && clause.first.kind.equals("past")
                    && matches(clause.first.person, "1|2")) {
                sentence.tree.apply(
                        Construction.CONJUNCTION, clause.verb, () -> takeEnding(sentence, conjunction, clause.first));
            }
        }
    }

    private static void add(Generation sentence, Clause clause, Construction construction, String form) {
        TargetTree tree = sentence.tree;
        int start = tree.startOf(clause.verb);
        Node first = tree.at(start);
        if (first == null || !first.hasLemma("czy|jeśli|jeżeli|gdy|kiedy")) {
            tree.apply(
                    construction,
                    clause.verb,
                    () -> tree.insert(start, sentence.word(form, "SCONJ"), clause.verb, "mark"));
        }
    }

    /** "aby" takes the ending of the first or second person from its verb. */
    private static void takeEnding(Generation sentence, Node conjunction, Node verb) {
        boolean first = verb.person.equals("1");
        String ending = verb.number.equals("sing") ? first ? "m" : "ś" : first ? "śmy" : "ście";
        if (!conjunction.has(RuleWord.VERBATIM) && !verb.has(RuleWord.VERBATIM)) {
            conjunction.replace(sentence.word(conjunction.lemma + ending, "SCONJ"));
            verb.person = "3";
        }
    }
}
