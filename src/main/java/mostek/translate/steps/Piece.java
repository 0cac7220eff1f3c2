package mostek.translate.steps;

import java.util.List;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Word;
import mostek.translate.grammar.Demand;
import mostek.translate.grammar.Option;

/**
 * Target words that one step supplies, perhaps none.
 *
 * @param given a word that translates no source word has the origin -1
 */
public record Piece(List<RuleWord> given, List<Demand> demands, double score, Step step) {
    public static Piece of(List<Word> words, int origin, Step step) {
        return new Piece(
                words.stream().map(word -> new RuleWord(word, origin, 0)).toList(), List.of(), 0, step);
    }

    /** The words of one of the chart engine's rules, without those that the generator makes itself. */
    static Piece of(Option option, double score, Step step) {
        return new Piece(
                option.output().words.stream()
                        .filter(word -> !word.has(RuleWord.GRAMMATICAL))
                        .toList(),
                option.output().demands,
                score,
                step);
    }

    public List<Word> words() {
        return given.stream().map(RuleWord::word).toList();
    }

    /** For each word, the position of the source word that it translates, or -1. */
    public List<Integer> origins() {
        return given.stream().map(RuleWord::origin).toList();
    }

    /** Whether it is a source word that stays for want of a translation. */
    public boolean unknown() {
        return given.stream().anyMatch(word -> word.has(RuleWord.UNKNOWN));
    }

    public Piece with(Step other) {
        return new Piece(given, demands, score, other);
    }

    public Piece scored(double other) {
        return new Piece(given, demands, other, step);
    }
}
