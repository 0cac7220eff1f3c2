package mostek.translate.generation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import mostek.language.generation.Node;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetGrammar;
import mostek.language.generation.TargetTree;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.translate.MadeWord;
import mostek.translate.grammar.ClauseRules;
import mostek.translate.grammar.Demand;
import mostek.translate.grammar.DirectiveFit;
import mostek.translate.grammar.SentenceRules;
import mostek.translate.model.Model;

/** Makes sentences of the words that an engine has chosen for one source sentence. Every engine ends here. */
public final class Generator {
    private final List<SourceWord> source;
    private final TargetGrammar grammar;
    private final SentenceRules rules;
    private final ClauseRules constructions;
    private final Map<List<Object>, Optional<Demand>> bareFillers = new HashMap<>();

    public Generator(Model model, List<SourceWord> source, SentenceRules rules, ClauseRules constructions) {
        this.source = source;
        this.rules = rules;
        this.constructions = constructions;
        grammar = model.grammar;
    }

    /** The words as the generator first sees them: each that it will inflect is in its dictionary form. */
    public List<String> dictionaryForms(List<RuleWord> words) {
        return new TreeBuilder(source, words, grammar, constructions.settings(false)).tree.forms();
    }

    /**
     * Builds the tree, obeys the frames and directives, and runs the passes of the target's grammar.
     *
     * @param words in target order, without those that the generator makes itself
     * @param demands those of inner rules first
     * @param records whether the tree is to keep each step
     */
    public Generated generate(List<RuleWord> words, List<Demand> demands, boolean records) {
        TreeBuilder builder = new TreeBuilder(source, words, grammar, constructions.settings(records));
        List<Generated.FrameUse> frames = new ArrayList<>();
        Consumer<Demand> obey = demand -> {
            builder.obey(demand);
            frames.add(new Generated.FrameUse(
                    demand,
                    () -> rules.frameOf(
                            demand, builder.unitOf(source.get(demand.filler()).head()))));
        };
        demands.forEach(obey);
        for (int filler = 0; filler < source.size(); filler++) {
            if (builder.isOpen(filler)) {
                int at = filler;
                List<Word> head = builder.unitOf(source.get(at).head());
                bareFillers
                        .computeIfAbsent(List.of(at, head), unseen -> rules.demandOn(at, head))
                        .ifPresent(obey);
            }
        }
        List<DirectiveFit> obeyed = new ArrayList<>(rules.directives());
        obeyed.removeIf(directive -> !builder.obey(directive));
        TargetTree tree = builder.tree;
        grammar.generate(tree);
        List<MadeWord> made = new ArrayList<>(tree.row.size());
        for (Node node : tree.row) {
            made.add(new MadeWord(
                    tree.spell(node), node.origin, made.size(), node.has(RuleWord.UNKNOWN), node.has(RuleWord.ADDED)));
        }
        return new Generated(tree, made, frames, obeyed);
    }
}
