package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import mostek.language.generation.Construction;
import mostek.language.generation.Node;
import mostek.language.synthesis.Cue;
import mostek.language.text.Capitals;

/** The names of buttons and menus, which keep their basic form and their capital. */
final class Labels {
    private Labels() {}

    /** False where the rule has put a common noun before the name, as in "przycisk OK": that noun inflects. */
    static boolean isName(Node node) {
        if (!node.has(Cue.Sign.LABEL)) {
            return false;
        }
        for (Node part : node.dependents) {
            if (part.origin == node.origin
                    && part.index > node.index
                    && part.isWord(word -> Capitals.startsUpper(word.form))) {
                return node.isWord(word -> Capitals.startsUpper(word.form));
            }
        }
        return true;
    }

    static void capitalise(Generation sentence) {
        for (Node node : sentence.tree.nodes) {
            if (node.has(Cue.Sign.LABEL) && !node.isSilent() && node.features.mode() == Cue.Mode.IMPERATIVE) {
                sentence.tree.apply(Construction.LABEL, node, () -> command(sentence, node));
            }
        }
        for (Node node : sentence.tree.nodes) {
            if (node.has(Cue.Sign.LABEL) && !node.is("flat:verb")) {
                sentence.tree.apply(Construction.LABEL, node, () -> capitalise(sentence, node));
            }
        }
    }

    /** The name of a command begins with an imperative. */
    private static void command(Generation sentence, Node verb) {
        if (verb.word().isVerbal() && verb.word().inflects) {
            sentence.setAspect(verb, true, "imper");
            verb.kind = "imper";
            verb.number = "sing";
            verb.person = "2";
        }
    }

    /** The capital goes to whichever word of the name now comes first. */
    private static void capitalise(Generation sentence, Node label) {
        Node head = matches(label.relation, "amod|advmod") && label.head != null ? label.head : label;
        Node first = null;
        for (Node node : sentence.tree.row) {
            boolean own =
                    node.origin == head.origin || (head.equals(node.head) && matches(node.relation, "amod|flat:verb"));
            if (own && node.isWord(word -> Capitals.beginsSentence(word.form)) && !node.is("case")) {
                if (Capitals.startsUpper(sentence.tree.spell(node).form)) {
                    return;
                }
                first = first == null ? node : first;
            }
        }
        Node before = first == null ? null : sentence.tree.before(first);
        if (first != null && before != null && !before.word().isPreposition()) {
            first.replace(sentence.word(Capitals.upperFirst(sentence.tree.spell(first).form), "PROPN"));
        }
    }
}
