package mostek.translate.grammar;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mostek.language.generation.RuleWord;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.rules.SourcedRule;

/**
 * Words that may translate a lemma.
 *
 * @param traits those of {@link RuleWord} that its verb has, or the own number of a part that never changes
 * @param detail the source words that stood in for it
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

    /** A guess by a method alone. */
    WordGuess(Word word, double chance, Basis basis) {
        this(List.of(word), 0, chance, basis, "", List.of(), List.of());
    }

    WordGuess scaled(double factor) {
        return new WordGuess(words, traits, chance * factor, basis, detail, pairs, evidence);
    }

    /** The same words, seen once more. */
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

    /** With the next part of a compound, in forms that have the given chance. */
    WordGuess followedBy(WordGuess part, List<Word> forms, double share) {
        Stream<Supplier<SourcedRule>> method =
                part.evidence.isEmpty() ? Stream.of(() -> GuessedRules.method(part.basis)) : Stream.empty();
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

    /** Its words, as the translation of the source word at a position. */
    List<RuleWord> wordsFor(SentenceContext context, int position) {
        List<RuleWord> found = context.listed(words, position);
        found.replaceAll(word -> new RuleWord(
                word.word(),
                position,
                (word.traits() & ~RuleWord.OWN_NUMBER)
                        | RuleWord.GUESSED
                        | (word.word().isVerbal() ? traits & ~RuleWord.OWN_NUMBER : 0)));
        return found;
    }

    /** A guess is in no pair. The rules that it rests on name theirs. */
    RuleEvidence grounds() {
        return new RuleEvidence(
                basis,
                List.of(),
                detail,
                () -> Stream.concat(
                                Stream.of(GuessedRules.method(basis)),
                                evidence.stream().map(Supplier::get))
                        .toList());
    }
}
