package mostek.translate.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetGrammar;
import mostek.language.generation.TargetNode;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.translate.AdequacyWarning;
import mostek.translate.OutputWriter;
import mostek.translate.Translation;
import mostek.translate.generation.GeneratedSentence;
import mostek.translate.generation.Generator;
import mostek.translate.grammar.ClauseRules;

/** Hands what an engine proposes to the generator that all engines share, and writes the sentence. */
final class SurfaceRealiser {
    private final List<SourceWord> source;
    private final TargetGrammar grammar;
    private final Generator generator;
    private final OutputWriter writer;
    private final WordChoices choices;

    SurfaceRealiser(TrainingData data, List<SourceWord> source, WordChoices choices, OutputWriter writer) {
        this.source = source;
        this.choices = choices;
        this.writer = writer;
        grammar = data.model().grammar;
        generator = new Generator(
                data.model(), source, choices.rules, new ClauseRules(data.model(), data.reviews(), Set.of()));
    }

    /** Generates and writes a proposal. With {@code records}, the result has a step for each construction of the generator. */
    SteppedTranslation realise(StepTranslator.Proposal proposal, boolean records) {
        PieceSequence sequence = choices.arranged(proposal.sequence());
        List<TargetPiece> owners = new ArrayList<>(sequence.owners());
        List<RuleWord> words = withOrigins(sequence.pieces().stream()
                .flatMap(piece -> piece.ruleWords().stream())
                .toList());
        dropGrammaticalWords(words, owners);
        GeneratedSentence generated = generator.generate(
                words,
                sequence.pieces().stream()
                        .flatMap(piece -> piece.requirements().stream())
                        .toList(),
                records);
        List<Step> changes = generated.tree().steps.stream()
                .map(change -> new Step(
                        "grammar",
                        List.of(change.source()),
                        change::describe,
                        () -> ClauseRules.ruleOf(change.construction())))
                .toList();
        Step result =
                new Step("result", IntStream.range(0, source.size()).boxed().toList(), proposal.verdict());
        List<TargetPiece> made = new ArrayList<>();
        for (TargetNode node : generated.tree().wordOrder) {
            Step step = node.addedBy >= 0 && node.addedBy < changes.size()
                    ? changes.get(node.addedBy)
                    : node.index >= 0 ? owners.get(node.index).step() : result;
            made.add(TargetPiece.of(List.of(generated.words().get(made.size()).word()), node.origin, step));
        }
        // These engines do not know which words a piece translates together.
        List<AdequacyWarning> warnings =
                AdequacyWarning.find(
                                source,
                                generated.words(),
                                word -> !source.get(word).negates())
                        .stream()
                        .filter(warning -> warning.kind() == AdequacyWarning.Kind.LOST)
                        .toList();
        OutputWriter.Text text = writer.write(source, generated.words(), choices.rules::isPrescribed, warnings);
        return new SteppedTranslation(
                new Translation(
                        generated.marked(text.words()),
                        sequence.score(),
                        !proposal.full() || owners.stream().anyMatch(TargetPiece::unknown),
                        proposal.features(),
                        text.warnings()),
                new PieceSequence(made, sequence.score()),
                Stream.of(
                                proposal.steps().stream(),
                                sequence.pieces().stream().map(TargetPiece::step),
                                changes.stream(),
                                Stream.of(result))
                        .flatMap(steps -> steps)
                        .distinct()
                        .toList(),
                proposal.full(),
                proposal.covered());
    }

    /** Gives each word that has no source word the origin of the next word that has one, or else of the last. */
    private static List<RuleWord> withOrigins(List<RuleWord> given) {
        List<RuleWord> words = new ArrayList<>(given);
        int origin = given.stream()
                .mapToInt(RuleWord::origin)
                .filter(each -> each >= 0)
                .reduce(0, (earlier, later) -> later);
        for (int at = words.size() - 1; at >= 0; at--) {
            RuleWord word = words.get(at);
            origin = word.origin() < 0 ? origin : word.origin();
            words.set(at, word.origin() < 0 ? new RuleWord(word.word(), origin, word.traits() | RuleWord.ADDED) : word);
        }
        return words;
    }

    /** Removes the auxiliaries and "nie" that came with words from the pairs, as the generator makes them anew. */
    private void dropGrammaticalWords(List<RuleWord> words, List<TargetPiece> owners) {
        int[] served = grammar.hostPositions(words.stream().map(RuleWord::word).toArray(Word[]::new));
        int kept = source.stream().anyMatch(word -> word.morph().has(MorphFeatures.Flag.NEGATED))
                ? ~RuleWord.OPPOSITE
                : ~0;
        for (int at = 0; at < served.length; at++) {
            RuleWord word = words.get(at);
            served[at] =
                    served[at] == at || word.has(RuleWord.PRESCRIBED) || translatesAlone(words, at) ? -1 : served[at];
            if (served[at] >= 0) {
                words.set(served[at], words.get(served[at]).with(grammar.traitOf(word.word()) & kept));
            }
        }
        for (int at = served.length - 1; at >= 0; at--) {
            if (served[at] >= 0) {
                words.remove(at);
                owners.remove(at);
            }
        }
    }

    private boolean translatesAlone(List<RuleWord> words, int at) {
        int origin = words.get(at).origin();
        return source.get(origin).carriesMeaning()
                && !source.get(origin).isFeature()
                && words.stream().filter(word -> word.origin() == origin).count() == 1;
    }
}
