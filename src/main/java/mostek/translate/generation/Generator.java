package mostek.translate.generation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetGrammar;
import mostek.language.generation.TargetNode;
import mostek.language.generation.TargetTree;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.translate.OutputWord;
import mostek.translate.grammar.CaseRequirement;
import mostek.translate.grammar.ClauseRules;
import mostek.translate.grammar.DirectiveFit;
import mostek.translate.grammar.SentenceRules;
import mostek.translate.model.TranslationModel;

/** Makes sentences of the words that an engine has chosen for one source sentence. Every engine ends here. */
public final class Generator {
    private final List<SourceWord> source;
    private final TargetGrammar grammar;
    private final SentenceRules rules;
    private final ClauseRules constructions;
    private final Map<List<Object>, Optional<CaseRequirement>> bareFillers = new HashMap<>();

    public Generator(TranslationModel model, List<SourceWord> source, SentenceRules rules, ClauseRules constructions) {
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
     * @param words in target order, without the grammatical words that the generator makes itself
     * @param requirements the rules' case requirements, those of inner rules first
     * @param records whether the tree is to keep each step
     */
    public GeneratedSentence generate(List<RuleWord> words, List<CaseRequirement> requirements, boolean records) {
        TreeBuilder builder = new TreeBuilder(source, words, grammar, constructions.settings(records));
        List<GeneratedSentence.FrameUse> frames = new ArrayList<>();
        Consumer<CaseRequirement> obey = requirement -> {
            builder.obey(requirement);
            frames.add(new GeneratedSentence.FrameUse(
                    requirement,
                    () -> rules.frameOf(
                            requirement,
                            builder.unitOf(source.get(requirement.filler()).head()))));
        };
        requirements.forEach(obey);
        for (int filler = 0; filler < source.size(); filler++) {
            if (builder.isOpen(filler)) {
                int at = filler;
                List<Word> head = builder.unitOf(source.get(at).head());
                bareFillers
                        .computeIfAbsent(List.of(at, head), unseen -> rules.requirementOn(at, head))
                        .ifPresent(obey);
            }
        }
        List<DirectiveFit> obeyed = new ArrayList<>(rules.directives());
        obeyed.removeIf(directive -> !builder.obey(directive));
        TargetTree tree = builder.tree;
        grammar.generate(tree);
        List<OutputWord> made = new ArrayList<>(tree.wordOrder.size());
        for (TargetNode node : tree.wordOrder) {
            made.add(new OutputWord(
                    tree.spell(node), node.origin, made.size(), node.has(RuleWord.UNKNOWN), node.has(RuleWord.ADDED)));
        }
        return new GeneratedSentence(tree, made, frames, obeyed);
    }
}
