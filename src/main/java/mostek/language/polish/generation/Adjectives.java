package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import java.util.Optional;
import java.util.stream.Stream;
import mostek.language.generation.Construction;
import mostek.language.generation.Government;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.support.Regex;

/** Adjectives and adverbs: their degree, and their agreement with a noun or a subject. */
final class Adjectives {
    private Adjectives() {}

    static void grade(GenerationState sentence) {
        for (TargetNode node : sentence.tree.nodes) {
            if (node.sourceTag.equals("ADV")
                    && node.is("advmod")
                    && node.isWord(word -> word.isModifier() && word.tag().equals("ADJ"))
                    && node.overtDependent(TargetNode.FIXED) == null) {
                sentence.tree.apply(Construction.ADVERB, node, () -> asAdverb(sentence, node));
            }
            if (!node.sourceTag.equals("ADJ") || node.isSilent()) {
                continue;
            }
            boolean bare = node.word().isModifier()
                    && node.overtDependent("case") == null
                    && node.overtDependent(TargetNode.FIXED) == null;
            if (bare && node.features.mode() == MorphFeatures.Mode.ADVERB && !node.has(MorphFeatures.Flag.RESULTING)) {
                sentence.tree.apply(Construction.ADVERB, node, () -> asAdverb(sentence, node));
            }
            String mark = node.has(MorphFeatures.Flag.COMPARATIVE)
                    ? "Degree=Cmp"
                    : node.has(MorphFeatures.Flag.SUPERLATIVE) ? "Degree=Sup" : "";
            if (!node.has(RuleWord.SAME_USE)
                    && node.dependents.stream()
                            .noneMatch(part -> part.hasLemma("bardzo|bardziej|najbardziej|mało|mniej"))) {
                sentence.tree.apply(Construction.COMPARISON, node, () -> grade(sentence, node, mark));
            }
        }
    }

    /** Turns an adjective into the adverb of the same degree: "lepszy" becomes "lepiej". */
    private static void asAdverb(GenerationState sentence, TargetNode node) {
        String degree = Synthesis.markOf(node.word());
        node.replace(sentence.synthesis.adverbOf(node.word()));
        if (degree.startsWith("Degree") && node.word().tag().equals("ADV")) {
            grade(sentence, node, degree);
        }
    }

    private static void grade(GenerationState sentence, TargetNode node, String mark) {
        Word word = node.word();
        String kind = word.tag().equals("ADV") ? "adv" : word.reading.kind();
        boolean graded = kind.equals("adv")
                ? word.form.endsWith("ej")
                : Synthesis.markOf(word).startsWith("Degree");
        if (!matches(kind, "adj|adv") || (mark.isEmpty() && !graded)) {
            return;
        }
        Optional<Word> form = sentence.synthesis.form(
                node.lemma, kind, kind.equals("adv") ? Inflection.ANY : Inflection.of("nom", "sing", "masc"), "", mark);
        if (form.isPresent()) {
            node.replace(kind.equals("adv") ? sentence.word(form.get().form, "ADV") : form.get());
            node.kind = kind.equals("adv") ? "" : kind;
            node.mark = mark;
        } else if (!graded && !mark.isEmpty()) {
            sentence.addBefore(node, mark.endsWith("Cmp") ? "bardziej" : "najbardziej", "ADV", node, "advmod");
        }
    }

    static void agree(GenerationState sentence) {
        for (TargetNode node : sentence.tree.nodes) {
            TargetNode first = node.is("conj") && node.head != null ? node.head : node;
            TargetNode head = first.head;
            if (head == null
                    || node.isSilent()
                    || node.overtDependent("case") != null
                    || (isAfterOwnPreposition(node) && !node.is("amod"))) {
                continue;
            }
            if (node.is("case") && isAdjective(node) && head.head != null && head.head.isWord(Word::isNoun)) {
                attribute(sentence, node, head.head);
            } else if (matches(first.relation, "amod|det|det:poss|nummod") && !node.has(MorphFeatures.Flag.RELATIVE)) {
                attribute(sentence, node, head);
            } else if (node.is("advmod") && node.hasLemma("jeden") && !head.gender.isEmpty()) {
                // In "jeden lub więcej plików", "jeden" has the case that the phrase would have with no numeral.
                sentence.tree.apply(
                        Construction.AGREEMENT,
                        node,
                        () -> inflect(
                                node,
                                new Subject("sing", head.gender, ""),
                                head.overtDependent("case") == null
                                        ? head.is("obj") ? "acc" : "nom"
                                        : head.grammaticalCase));
            } else if (first.is("pred") && !matches(node.sourceTag, "NOUN|PROPN|PRON")) {
                sentence.tree.apply(Construction.PREDICATE, node, () -> predicate(sentence, node, head));
            } else if (isAdjective(node) && (node.has(MorphFeatures.Flag.RESULTING) || node.hasLemma("sam"))) {
                sentence.tree.apply(Construction.PREDICATE, node, () -> depictive(sentence, node, head));
            } else if (isAdjective(node)
                    && node.sourceTag.equals("ADJ")
                    && !head.gender.isEmpty()
                    && head.isWord(Word::isNoun)) {
                // Of several nouns, the nearest decides: "nazwa lub hasło nieprawidłowe".
                TargetNode other = head.overtDependent("conj");
                attribute(
                        sentence,
                        node,
                        other != null && other.index < node.index && !other.gender.isEmpty() ? other : head);
            }
        }
    }

    private static boolean isAfterOwnPreposition(TargetNode node) {
        TargetNode part = node.overtDependent(TargetNode.FIXED);
        return part != null && part.index < node.index && part.word().isPreposition();
    }

    private static boolean isAdjective(TargetNode node) {
        return node.kind.isEmpty()
                ? node.word().isModifier() || node.hasLemma("jeden")
                : matches(node.kind, "adj|passive|active");
    }

    private static void attribute(GenerationState sentence, TargetNode node, TargetNode noun) {
        if (node.is("amod") && node.sourceTag.equals("ADJ")) {
            sentence.tree.apply(Construction.AGREEMENT, node, () -> {
                InterfaceLabels.freeAdjective(sentence, node, noun);
                asAdjective(sentence, node);
            });
        }
        if (node.is("amod")
                && node.index < noun.index
                && !noun.isSilent()
                && node.dependents.stream()
                        .anyMatch(part -> part.is(TargetNode.FIXED) && part.isWord(Word::isPreposition))) {
            // "odporny na chemikalia" and "o regulowanej wysokości" can only follow their noun.
            sentence.tree.apply(
                    Construction.ATTRIBUTE,
                    node,
                    () -> sentence.tree.move(each -> each.isUnder(node), sentence.governorIn(noun), true));
        }
        if (isAfterOwnPreposition(node)) {
            return;
        }
        if (!isAdjective(node)) {
            postpose(sentence, node, noun);
            return;
        }
        String grammaticalCase = !noun.requiredCase.isEmpty()
                ? noun.requiredCase
                : noun.isWord(word -> word.inflects)
                        ? noun.word().inflection().cases().get(0)
                        : "";
        if (grammaticalCase.isEmpty() || grammaticalCase.equals(Government.INFINITIVE)) {
            return;
        }
        Subject like = Subject.ofWord(sentence, noun);
        // An animate masculine noun has the accusative of the masculine personal gender: "czarnego psa".
        boolean animal = grammaticalCase.equals("acc")
                && like.number().equals("sing")
                && noun.gender.equals("masc")
                && !Nouns.isThing(sentence, noun);
        sentence.tree.apply(
                Construction.AGREEMENT,
                node,
                () -> inflect(node, animal ? new Subject("sing", "men", "") : like, grammaticalCase));
    }

    private static void inflect(TargetNode adjective, Subject like, String grammaticalCase) {
        boolean fresh = adjective.kind.isEmpty();
        like.agree(
                adjective,
                !fresh
                        ? adjective.kind
                        : adjective.hasLemma("jeden")
                                ? "adj"
                                : adjective.word().reading.kind());
        adjective.grammaticalCase = grammaticalCase;
        adjective.mark = fresh ? Synthesis.markOf(adjective.word()) : adjective.mark;
        for (TargetNode part : adjective.dependents) {
            if (part.origin == adjective.origin
                    && part.isWord(Word::isModifier)
                    && part.word().possible.meets(adjective.word().possible)) {
                inflect(part, like, grammaticalCase);
            }
        }
    }

    /** Moves an adjective that was translated by a noun behind its head, in the genitive. */
    private static void postpose(GenerationState sentence, TargetNode node, TargetNode noun) {
        if (node.is("amod")
                && node.word().isNoun()
                && node.word().inflects
                && !node.has(MorphFeatures.Flag.TASK)
                && !noun.isSilent()) {
            sentence.tree.apply(Construction.ATTRIBUTE, node, () -> {
                Nouns.decline(sentence, node, "gen");
                if (node.index < noun.index && !InterfaceLabels.isName(node)) {
                    sentence.tree.move(each -> each.isUnder(node), sentence.governorIn(noun), true);
                }
            });
        }
    }

    /** Makes a predicate agree with its subject. With no real subject it may be an adverb: "trudno jest otworzyć". */
    private static void predicate(GenerationState sentence, TargetNode node, TargetNode verb) {
        PolishClause clause = sentence.headedBy(verb);
        if (clause == null) {
            return;
        }
        boolean owned = clause.subject() != null && !clause.has(MorphFeatures.Flag.POINTING);
        if (!owned && verb.dependent("xcomp") != null && sentence.isListed("adverb-predicates", node)) {
            node.replace(sentence.synthesis.adverbOf(node.word()));
            return;
        }
        if (owned) {
            asAdjective(sentence, node);
        }
        if (isAdjective(node)) {
            inflect(node, Subject.of(sentence, clause), "nom");
        }
    }

    /** Turns an adverb into its adjective. A rule may have either, as German spells the two alike. */
    private static void asAdjective(GenerationState sentence, TargetNode node) {
        if (node.word().tag().equals("ADV") && node.overtDependent(TargetNode.FIXED) == null) {
            String stem = Regex.replaceAll(node.lemma, "(ie|o|e)$", "");
            Stream.of(stem + "y", stem + "i")
                    .filter(lemma -> sentence.synthesis.knows(lemma) && sentence.synthesis.hasForms(lemma, "adj"))
                    .findFirst()
                    .ifPresent(lemma -> node.replace(sentence.synthesis.listed(lemma, "ADJ")));
        }
    }

    /**
     * Inflects a secondary predicate: "sam" agrees with the subject, and the adjective in "zostawić otwarte" with the
     * object.
     */
    private static void depictive(GenerationState sentence, TargetNode node, TargetNode verb) {
        TargetNode object = node.has(MorphFeatures.Flag.RESULTING) ? verb.dependent("obj") : null;
        PolishClause clause = sentence.headedBy(verb);
        if (object != null) {
            inflect(node, Subject.ofWord(sentence, object), "acc");
        } else if (clause != null && clause.subject() != null) {
            inflect(node, Subject.of(sentence, clause), "nom");
        }
    }
}
