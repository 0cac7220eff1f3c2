package mostek.language.polish.generation;

import static java.util.Objects.requireNonNull;
import static mostek.support.Regex.matches;

import java.util.Optional;
import mostek.language.generation.Construction;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.generation.TargetTree;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Reading;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import org.jspecify.annotations.Nullable;

/** Inflects and places pronouns. They agree with their antecedents, and a subject pronoun is mostly dropped. */
final class Pronouns {
    private static final String PERSONAL = "ja|ty|on|my|wy";

    private Pronouns() {}

    /** Returns the Polish lemma for a personal or relative pronoun, or nothing for any other word. */
    static Optional<String> lemmaFor(MorphFeatures features) {
        if (!features.has(MorphFeatures.Flag.PERSONAL)) {
            return Optional.of("który").filter(any -> features.has(MorphFeatures.Flag.RELATIVE));
        }
        boolean plural = features.number().equals("plur") && !features.has(MorphFeatures.Flag.POLITE);
        return Optional.of(
                switch (features.person()) {
                    case "1" -> plural ? "my" : "ja";
                    case "2" -> plural ? "wy" : "ty";
                    default -> features.has(MorphFeatures.Flag.POINTING) ? "to" : "on";
                });
    }

    /** Adds a subject pronoun where it is stressed or new, and a noun such as "pan" where the style has one for the reader. */
    static void addOvertSubjects(GenerationState sentence) {
        TargetTree tree = sentence.tree;
        for (PolishClause clause : sentence.clauses) {
            TargetNode subject = clause.verb.dependent("nsubj");
            if (subject != null
                    && subject.has(MorphFeatures.Flag.POLITE)
                    && subject.hasLemma("użytkownik")
                    && isNamedBefore(tree, tree.wordOrder.indexOf(subject))) {
                tree.apply(Construction.SUBJECT_PRONOUN, subject, () -> tree.silence(subject));
                continue;
            }
            if (subject == null
                    || !subject.isSilent()
                    || !(subject.has(MorphFeatures.Flag.PERSONAL) || clause.has(MorphFeatures.Flag.POINTING))
                    || clause.form == PolishClause.Form.NOMINAL) {
                continue;
            }
            if (clause.has(MorphFeatures.Flag.POLITE)) {
                sentence.style
                        .nounForReader(clause.has(MorphFeatures.Flag.THEY))
                        .filter(noun -> clause.first.person.equals("3")
                                && !clause.first.hasLemma("należeć")
                                && (noun.equals("pan") || !isNamedBefore(tree, placeOfSubject(tree, clause))))
                        .ifPresent(noun -> tree.apply(
                                Construction.SUBJECT_PRONOUN,
                                subject,
                                () -> tree.makeOvert(
                                        subject, placeOfSubject(tree, clause), sentence.word(noun, "NOUN"))));
            } else if (isOvert(sentence, clause, subject)) {
                tree.apply(Construction.SUBJECT_PRONOUN, subject, () -> {
                    tree.makeOvert(
                            subject,
                            Math.min(tree.placeFor(subject), placeOfSubject(tree, clause)),
                            sentence.word(lemmaFor(subject.features).orElse("to"), "PRON"));
                    decline(sentence, subject, "nom");
                });
            }
        }
    }

    /**
     * Whether the last subject before this position is the reader. "użytkownik" is said once, and then dropped like a
     * pronoun.
     */
    private static boolean isNamedBefore(TargetTree tree, int place) {
        TargetNode last = null;
        for (TargetNode node : tree.wordOrder.subList(0, place)) {
            last = node.is("nsubj") ? node : last;
        }
        return last != null && last.has(MorphFeatures.Flag.POLITE);
    }

    private static int placeOfSubject(TargetTree tree, PolishClause clause) {
        int place = clause.first.isSilent() ? tree.placeFor(clause.first) : tree.wordOrder.indexOf(clause.first);
        TargetNode before = tree.at(place - 1);
        return before != null && before.hasLemma("nie") ? place - 1 : place;
    }

    private static boolean isOvert(GenerationState sentence, PolishClause clause, TargetNode subject) {
        if (subject.has(MorphFeatures.Flag.POINTING) || !subject.has(MorphFeatures.Flag.PERSONAL)) {
            TargetNode predicate = clause.verb.dependent("pred");
            return predicate != null
                    && clause.verb.dependent("ccomp") == null
                    && clause.verb.dependent("xcomp") == null
                    && !predicate.isWord(word -> word.tag().equals("ADV"));
        }
        boolean isNew = subject.features.person().equals("3") && subject.referent == null && subject.origin == 0;
        return subject.dependent("conj") != null || (isNew && sentence.style.keepsSubjectPronoun());
    }

    /** Uses "swój" for what the subject owns, and makes "jego", "jej" and "ich" agree with the owner's Polish noun. */
    static void choosePossessives(GenerationState sentence) {
        for (TargetNode node : sentence.tree.nodes) {
            if (node.is("det:poss")
                    && node.has(MorphFeatures.Flag.PERSONAL)
                    && !node.isSilent()
                    && !node.has(RuleWord.PRESCRIBED)) {
                String due = possessiveFor(sentence, node);
                boolean third = matches(node.word().form, "jego|jej|ich");
                boolean wrong = node.has(MorphFeatures.Flag.OF_SUBJECT)
                        ? third
                        : node.hasLemma("swój") || (third && node.referent != null);
                if (wrong || (matches(due, "pana|użytkownika") && node.hasLemma("twój"))) {
                    sentence.tree.apply(Construction.POSSESSIVE, node, () -> {
                        node.replace(
                                sentence.word(due, matches(due, "jego|jej|ich|pana|użytkownika") ? "PRON" : "DET"));
                        if (due.equals("użytkownika") && node.head != null) {
                            sentence.tree.move(node::equals, sentence.governorIn(node.head), true);
                        }
                    });
                }
            }
        }
    }

    private static String possessiveFor(GenerationState sentence, TargetNode node) {
        Subject owner = Subject.ofWord(sentence, node);
        MorphFeatures features = node.features;
        boolean plural = node.referent == null
                ? features.number().equals("plur")
                : owner.number().equals("plur");
        if (node.has(MorphFeatures.Flag.OF_SUBJECT)) {
            return "swój";
        }
        return switch (features.person()) {
            case "1" -> plural ? "nasz" : "mój";
            case "2" ->
                features.has(MorphFeatures.Flag.POLITE)
                        ? sentence.style
                                .nounForReader(false)
                                .map(noun -> noun + "a")
                                .orElse("twój")
                        : plural ? "wasz" : "twój";
            default -> plural ? "ich" : owner.gender().equals("fem") ? "jej" : "jego";
        };
    }

    /** Puts a pronoun, or an adjective that stands for a noun, into a case. */
    static void decline(GenerationState sentence, TargetNode node, String grammaticalCase) {
        Subject like = Subject.ofWord(sentence, node);
        TargetNode referent = node.referent;
        if (node.has(MorphFeatures.Flag.RELATIVE)
                && referent != null
                && referent.hasLemma("ktoś|nikt|coś|nic|wszystko|to")) {
            node.replace(sentence.word(referent.lemma.contains("kt") ? "kto" : "co", "PRON"));
        }
        Word word = node.word();
        if (word.isModifier() || node.hasLemma("jeden")) {
            boolean agrees = referent != null
                    || (!node.features.number().isEmpty() && node.sourceTag.equals("PRON"))
                    || node.hasLemma("jeden");
            (agrees
                            ? like
                            : new Subject(
                                    word.inflection().numbers().get(0),
                                    word.inflection().genders().get(0),
                                    ""))
                    .agree(node, word.isModifier() ? word.reading.kind() : "adj");
            node.grammaticalCase =
                    grammaticalCase.equals("acc") && isAnimal(sentence, referent) ? "gen" : grammaticalCase;
            node.mark = Synthesis.markOf(word);
        } else if (node.has(MorphFeatures.Flag.OF_SUBJECT) || node.hasLemma("się|siebie")) {
            node.replace(sentence.word(
                    grammaticalCase.equals("ins") ? "sobą" : matches(grammaticalCase, "dat|loc") ? "sobie" : "siebie",
                    "PRON"));
        } else if (node.has(MorphFeatures.Flag.POLITE) && like.person().equals("3")) {
            node.replace(sentence.word(sentence.style.nounForReader(false).orElse("pan"), "NOUN"));
            like.agree(node, "noun");
            node.grammaticalCase = grammaticalCase;
        } else if (node.hasLemma(PERSONAL)) {
            personal(
                    sentence,
                    node,
                    node.hasLemma("on")
                            ? Inflection.of(grammaticalCase, like.number(), like.gender())
                            : Inflection.of(grammaticalCase));
        } else {
            node.kind = "noun";
            node.grammaticalCase = grammaticalCase;
        }
    }

    private static boolean isAnimal(GenerationState sentence, @Nullable TargetNode noun) {
        return noun != null
                && noun.gender.equals("masc")
                && noun.number.equals("sing")
                && !Nouns.isThing(sentence, noun);
    }

    /** Chooses a personal pronoun's form. A preposition takes the long forms, and those of "on" that begin with "n". */
    private static void personal(GenerationState sentence, TargetNode node, Inflection wanted) {
        boolean governed = node.overtDependent("case") != null;
        boolean anyForm = wanted.meets(Inflection.of("nom", "ins", "loc"));
        for (Word form : sentence.synthesis.forms(node.lemma, "pron", wanted, "", "")) {
            boolean usable = node.hasLemma("on")
                    ? !form.form.equals("ń") && (anyForm || form.form.startsWith("n") == governed)
                    : !form.form.equals("mię") && !(governed && matches(form.form, "mi|ci|cię"));
            if (usable) {
                node.replace(sentence.synthesis.make(
                        form.form, Reading.of(node.lemma, "PRON", ""), Inflection.ANY, false, false));
                return;
            }
        }
    }

    /** Moves a clitic pronoun such as "go" away from the start of its clause, and from its end if it can precede the verb. */
    static void placeShortForms(GenerationState sentence) {
        TargetTree tree = sentence.tree;
        for (PolishClause clause : sentence.clauses) {
            TargetNode verb = clause.verb;
            TargetNode opening = verb.isSilent() ? null : tree.at(tree.startOf(verb));
            if (opening == null) {
                continue;
            }
            TargetNode next = tree.after(verb);
            TargetNode first = requireNonNull(
                    tree.at(placeOfSubject(tree, clause)) == null ? verb : tree.at(placeOfSubject(tree, clause)));
            TargetNode leader = tree.before(first);
            if (isShort(opening, "go|mu|mi|ci|cię|ją|je") && verb.equals(opening.head)) {
                tree.apply(Construction.SHORT_PRONOUN, verb, () -> tree.move(opening::equals, verb, true));
            } else if (next != null
                    && isShort(next, "go|mu|mi|ci|cię|ją|je|mnie|nas|nam|jej|ich|im|to|tego|nic")
                    && matches(verb.kind, "fin|past|inf")
                    && isLast(tree, next)) {
                TargetNode anchor = clause.first.equals(verb) ? first : verb;
                if (!anchor.equals(first)
                        || (leader != null && leader.isWord(word -> !matches(word.tag(), "PUNCT|CCONJ|ADP")))) {
                    tree.apply(Construction.SHORT_PRONOUN, verb, () -> tree.move(next::equals, anchor, false));
                }
            }
        }
    }

    private static boolean isShort(TargetNode node, String forms) {
        return node.isWord(word -> word.tag().equals("PRON") && matches(word.form, forms));
    }

    private static boolean isLast(TargetTree tree, TargetNode node) {
        TargetNode next = tree.after(node);
        return next == null || next.hasLemma("[.?!]");
    }
}
