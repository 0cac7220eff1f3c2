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

/** What the passes share while they generate one sentence: its tree, its clauses, the lexicon and the house style. */
final class GenerationState {
    final TargetTree tree;
    final Synthesis synthesis;
    final Lexicon lexicon;
    final HouseStyle style;
    /** The sentence's clauses, each after the clause that it depends on. */
    final List<PolishClause> clauses = new ArrayList<>();

    GenerationState(TargetTree tree, Lexicon lexicon) {
        this.tree = tree;
        this.lexicon = lexicon;
        synthesis = tree.settings.synthesis();
        style = new HouseStyle(tree.settings.styleCounts());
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

    /** Whether the named list of {@code pl.lexicon} has the node's lemma, or that verb's imperfective partner. */
    boolean isListed(String name, @Nullable TargetNode node) {
        return node != null
                && !node.isSilent()
                && (lexicon.list(name).contains(node.lemma)
                        || lexicon.list(name).contains(node.word().lexeme()));
    }

    /** Returns a word for the generator to insert, in its dictionary form. */
    Word word(String form, String tag) {
        return matches(tag, "VERB|AUX|DET|ADP|NOUN") ? synthesis.listed(form, tag) : synthesis.fixed(form, tag);
    }

    TargetNode addBefore(TargetNode next, String form, String tag, TargetNode head, String relation) {
        return tree.insert(
                Math.max(tree.placeFor(next), tree.wordOrder.indexOf(next)), word(form, tag), head, relation);
    }

    TargetNode addAfter(TargetNode previous, String form, String tag, TargetNode head, String relation) {
        return tree.insert(tree.wordOrder.indexOf(previous) + 1, word(form, tag), head, relation);
    }

    /** Whether a verb is perfective. One that the dictionary calls biaspectual is, if it has an imperfective partner. */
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

    /**
     * Returns the last word of the node's unit that can govern a case: "nazwę" in "zmienić nazwę", but the verb in
     * "zamknąć na klucz".
     */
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
