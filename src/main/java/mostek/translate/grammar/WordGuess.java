package mostek.translate.grammar;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.rules.SourcedRule;

/**
 * One guessed translation of a lemma.
 *
 * @param traits the {@link RuleWord} traits of its verb, or {@code OWN_NUMBER} for a compound part with a fixed form
 * @param detail the known source words that the guess comes from
 * @param evidence the listed rules that the words come from
 */
record WordGuess(
        List<Word> words,
        int traits,
        double chance,
        Basis basis,
        String detail,
        List<Integer> pairs,
        List<Supplier<SourcedRule>> evidence) {
    private static final int MOST_PAIRS = 5;

    /** A guess that rests on no rule, such as a respelled loan word. */
    WordGuess(Word word, double chance, Basis basis) {
        this(List.of(word), 0, chance, basis, "", List.of(), List.of());
    }

    WordGuess scaled(double factor) {
        return new WordGuess(words, traits, chance * factor, basis, detail, pairs, evidence);
    }

    /** Merges in another guess with the same words, by adding their weights. */
    WordGuess plus(WordGuess more) {
        return new WordGuess(
                words,
                traits,
                chance + more.chance,
                basis,
                detail,
                Stream.concat(pairs.stream(), more.pairs.stream())
                        .distinct()
                        .limit(MOST_PAIRS)
                        .toList(),
                evidence);
    }

    /** Appends the next part of a compound. {@code forms} are its inflected words, and {@code share} is their probability. */
    WordGuess followedBy(WordGuess part, List<Word> forms, double share) {
        Stream<Supplier<SourcedRule>> method =
                part.evidence.isEmpty() ? Stream.of(() -> GuessedRules.ruleOfMethod(part.basis)) : Stream.empty();
        return new WordGuess(
                Stream.concat(words.stream(), forms.stream()).toList(),
                traits,
                chance * part.chance * share,
                basis,
                detail,
                Stream.concat(pairs.stream(), part.pairs.stream().limit(3))
                        .distinct()
                        .toList(),
                Stream.of(evidence.stream(), part.evidence.stream(), method)
                        .flatMap(each -> each)
                        .toList());
    }

    /** The guessed words as the translation of the source word at a position. */
    List<RuleWord> wordsFor(SentenceContext context, int position) {
        List<RuleWord> found = context.ruleWordsOf(words, position);
        found.replaceAll(word -> new RuleWord(
                word.word(),
                position,
                (word.traits() & ~RuleWord.OWN_NUMBER)
                        | RuleWord.GUESSED
                        | (word.word().isVerbal() ? traits & ~RuleWord.OWN_NUMBER : 0)));
        return found;
    }

    /** The provenance of the guess. It cites no pairs itself, as the rules that it rests on cite theirs. */
    RuleEvidence toEvidence() {
        return new RuleEvidence(
                basis,
                List.of(),
                detail,
                () -> Stream.concat(
                                Stream.of(GuessedRules.ruleOfMethod(basis)),
                                evidence.stream().map(Supplier::get))
                        .toList());
    }
}
