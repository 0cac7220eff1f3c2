package mostek.language.polish.generation;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.generation.TargetTree;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import org.jspecify.annotations.Nullable;

/** One sentence on its way through the passes: its tree, its clauses, and the lexicon that they ask. */
final class GenerationState {
    final TargetTree tree;
    final Synthesis synthesis;
    final Lexicon lexicon;
    final HouseStyle styles;
    /** Each after the one that it depends on. */
    final List<PolishClause> clauses = new ArrayList<>();

    GenerationState(TargetTree tree, Lexicon lexicon) {
        this.tree = tree;
        this.lexicon = lexicon;
        synthesis = tree.settings.synthesis();
        styles = new HouseStyle(tree.settings.habits());
        for (TargetNode node : tree.nodes) {
            if (node.features.headsClause() && !node.has(MorphFeatures.Flag.LABEL)) {
                clauses.add(new PolishClause(node, node.head == null ? null : headedBy(node.head)));
            }
        }
    }

    @Nullable
    PolishClause headedBy(@Nullable TargetNode verb) {
        for (PolishClause clause : clauses) {
            if (clause.verb.equals(verb)) {
                return clause;
            }
        }
        return null;
    }

    /** The nearest clause that a word is a part of. */
    @Nullable
    PolishClause around(TargetNode node) {
        PolishClause found = null;
        for (TargetNode above = node.head; found == null && above != null; above = above.head) {
            found = headedBy(above);
        }
        return found;
    }

    /** Whether a list of the lexicon has the node's lemma, or that verb's imperfective partner. */
    boolean lists(String name, @Nullable TargetNode node) {
        return node != null
                && !node.isSilent()
                && (lexicon.list(name).contains(node.lemma)
                        || lexicon.list(name).contains(node.word().lexeme()));
    }

    /** A word that grammar adds, in its dictionary form. */
    Word word(String form, String tag) {
        return matches(tag, "VERB|AUX|DET|ADP|NOUN") ? synthesis.listed(form, tag) : synthesis.fixed(form, tag);
    }

    TargetNode addBefore(TargetNode next, String form, String tag, TargetNode head, String relation) {
        return tree.insert(
                tree.placeFor(next) + Math.max(0, tree.row.indexOf(next) - tree.placeFor(next)),
                word(form, tag),
                head,
                relation);
    }

    TargetNode addAfter(TargetNode previous, String form, String tag, TargetNode head, String relation) {
        return tree.insert(tree.row.indexOf(previous) + 1, word(form, tag), head, relation);
    }

    /** The dictionary has some verbs in both aspects, and then one with an imperfective partner is perfective. */
    boolean isPerfective(String verb) {
        return !synthesis.inAspect(verb, false).equals(verb)
                || synthesis
                        .form(verb, "inf", Inflection.ANY, "", "")
                        .filter(word -> word.reading.fixed().contains("Aspect=Perf"))
                        .isPresent();
    }

    /** Changes a verb's aspect, where its partner has the wanted kind of form. */
    void setAspect(TargetNode verb, boolean perfective, String kind) {
        String partner = synthesis.inAspect(verb.lemma, perfective);
        verb.lemma =
                synthesis.hasForms(partner, kind) && !(perfective && verb.has(RuleWord.LASTING)) ? partner : verb.lemma;
    }

    /** The last word of the node's own unit that can govern a case: "nazwę" in "zmienić nazwę", but the verb in "zamknąć na klucz". */
    TargetNode governorIn(TargetNode unit) {
        TargetNode last = unit;
        for (TargetNode part : unit.dependents) {
            boolean follows = part.origin == unit.origin && part.index > unit.index && !part.has(RuleWord.BOUND);
            if (follows
                    && (last.isWord(Word::isPreposition)
                            || part.isWord(word -> word.isNoun() || word.isVerbal() || word.isPreposition()))) {
                boolean closesPhrase = unit.isWord(Word::isVerbal) && last.isWord(Word::isPreposition);
                last = closesPhrase ? unit : part;
            }
        }
        return last;
    }
}
