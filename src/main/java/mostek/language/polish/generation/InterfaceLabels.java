package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import mostek.language.generation.Construction;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;

/** The names of buttons and menus, which keep their basic form and their capital. */
final class InterfaceLabels {
    private InterfaceLabels() {}

    /**
     * Whether the node is a name that stays uninflected. A common noun that a rule put before one, as in "przycisk OK",
     * is not.
     */
    static boolean isName(TargetNode node) {
        if (!node.has(MorphFeatures.Flag.LABEL)) {
            return false;
        }
        for (TargetNode part : node.dependents) {
            if (part.origin == node.origin
                    && part.index > node.index
                    && part.isWord(word -> Capitals.startsUpper(word.form))) {
                return node.isWord(word -> Capitals.startsUpper(word.form));
            }
        }
        return true;
    }

    /** Lets the adjective of one name, as "Automatyczne" of a pair, inflect where it does not fit the noun of another. */
    static void freeAdjective(GenerationState sentence, TargetNode adjective, TargetNode noun) {
        if (adjective.has(MorphFeatures.Flag.LABEL)
                && !adjective.has(RuleWord.PRESCRIBED)
                && adjective.isWord(word -> !word.inflects && Capitals.startsUpper(word.form))
                && noun.isWord(word -> word.inflects)) {
            Word free = sentence.synthesis.listed(Capitals.lowerFirst(adjective.word().form), "ADJ");
            Subject like = Subject.ofWord(sentence, noun);
            if (free.inflects
                    && free.isModifier()
                    && !free.possible.meets(Inflection.of("nom", like.number(), like.gender()))) {
                adjective.replace(free);
            }
        }
    }

    static void capitalise(GenerationState sentence) {
        for (TargetNode node : sentence.tree.nodes) {
            if (node.has(MorphFeatures.Flag.LABEL)
                    && !node.isSilent()
                    && node.features.mode() == MorphFeatures.Mode.IMPERATIVE) {
                sentence.tree.apply(Construction.LABEL, node, () -> command(sentence, node));
            }
        }
        for (TargetNode node : sentence.tree.nodes) {
            if (node.has(MorphFeatures.Flag.LABEL) && !node.is("flat:verb")) {
                sentence.tree.apply(Construction.LABEL, node, () -> capitalise(sentence, node));
            }
        }
    }

    /** Makes the verb in the name of a command an imperative. */
    private static void command(GenerationState sentence, TargetNode verb) {
        if (verb.word().isVerbal() && verb.word().inflects) {
            sentence.setAspect(verb, true, "imper");
            verb.kind = "imper";
            verb.number = "sing";
            verb.person = "2";
        }
    }

    /** Capitalises whichever word of the name now comes first. */
    private static void capitalise(GenerationState sentence, TargetNode label) {
        TargetNode head = matches(label.relation, "amod|advmod") && label.head != null ? label.head : label;
        TargetNode first = null;
        for (TargetNode node : sentence.tree.wordOrder) {
            boolean own =
                    node.origin == head.origin || (head.equals(node.head) && matches(node.relation, "amod|flat:verb"));
            if (own && node.isWord(word -> Capitals.isWordLike(word.form)) && !node.is("case")) {
                if (Capitals.startsUpper(sentence.tree.spell(node).form)) {
                    return;
                }
                first = first == null ? node : first;
            }
        }
        TargetNode before = first == null ? null : sentence.tree.before(first);
        if (first != null && before != null && !before.word().isPreposition()) {
            first.replace(sentence.word(Capitals.upperFirst(sentence.tree.spell(first).form), "PROPN"));
        }
    }
}
