package mostek.translate.steps;

import java.util.List;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Word;
import mostek.translate.grammar.CaseRequirement;
import mostek.translate.grammar.TranslationOption;

/**
 * Target words that one step supplies, perhaps none.
 *
 * @param ruleWords the words; one that translates no source word has the origin -1
 */
public record TargetPiece(List<RuleWord> ruleWords, List<CaseRequirement> requirements, double score, Step step) {
    public static TargetPiece of(List<Word> words, int origin, Step step) {
        return new TargetPiece(
                words.stream().map(word -> new RuleWord(word, origin, 0)).toList(), List.of(), 0, step);
    }

    /** The words of one of the chart engine's rules, without those that the generator makes itself. */
    static TargetPiece of(TranslationOption option, double score, Step step) {
        return new TargetPiece(
                option.output().words.stream()
                        .filter(word -> !word.has(RuleWord.GRAMMATICAL))
                        .toList(),
                option.output().requirements,
                score,
                step);
    }

    public List<Word> words() {
        return ruleWords.stream().map(RuleWord::word).toList();
    }

    /** For each word, the position of the source word that it translates, or -1. */
    public List<Integer> origins() {
        return ruleWords.stream().map(RuleWord::origin).toList();
    }

    /** Whether the piece is a source word that stays for want of a translation. */
    public boolean unknown() {
        return ruleWords.stream().anyMatch(word -> word.has(RuleWord.UNKNOWN));
    }

    public TargetPiece with(Step other) {
        return new TargetPiece(ruleWords, requirements, score, other);
    }

    public TargetPiece scored(double other) {
        return new TargetPiece(ruleWords, requirements, other, step);
    }
}
