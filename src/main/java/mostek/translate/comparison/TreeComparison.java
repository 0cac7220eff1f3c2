package mostek.translate.comparison;

import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.Language;
import mostek.language.Orthography;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.translate.line.MarkMatcher;

/**
 * Classifies the differences between two translations of a sentence. A difference that only follows from another, as an
 * adjective's ending follows from its noun, is left out.
 */
public final class TreeComparison {
    private final AlignedTranslation given;
    private final AlignedTranslation wanted;
    private final List<SourceWord> source;
    private final Orthography orthography;

    private TreeComparison(AlignedTranslation given, AlignedTranslation wanted, Language target) {
        this.given = given;
        this.wanted = wanted;
        source = given.source();
        orthography = target.orthography();
    }

    /** The differences, sorted by kind. Wrong words come first, as the rest may follow from them. */
    public static List<Mismatch> between(AlignedTranslation given, AlignedTranslation wanted, Language target) {
        TreeComparison comparison = new TreeComparison(given, wanted, target);
        List<Mismatch> found = new ArrayList<>();
        for (int word = 0; word < comparison.source.size(); word++) {
            comparison.compareWords(word, found);
            comparison.compareOrderUnder(word, found);
        }
        for (AlignedTranslation.Piece piece : wanted.pieces()) {
            if (piece.owner() < 0
                    && piece.role() != AlignedTranslation.Role.PUNCTUATION
                    && given.pieces().stream()
                            .noneMatch(own -> own.role() == piece.role()
                                    && own.role() == AlignedTranslation.Role.GRAMMAR
                                    && own.word().lexeme().equals(piece.word().lexeme()))) {
                found.add(new Mismatch(Mismatch.Kind.LOST, -1, List.of(), List.of(piece.word())));
            }
        }
        comparison.findTornPhrase(found);
        comparison.comparePunctuation(found);
        return found.stream()
                .filter(each -> !comparison.followsFromAnother(each, found))
                .sorted(Comparator.comparing(Mismatch::kind))
                .toList();
    }

    private void compareWords(int word, List<Mismatch> found) {
        List<Word> own = given.unitOf(word);
        List<Word> other = wanted.unitOf(word);
        List<Word> extra = without(own, other);
        List<Word> missing = without(other, own);
        boolean isSame = extra.isEmpty() && missing.isEmpty();
        if (!isSame) {
            found.add(new Mismatch(kindOf(extra, missing), word, own, other));
        }
        List<Word> preposition = given.wordsOf(word, AlignedTranslation.Role.PREPOSITION);
        List<Word> expected = wanted.wordsOf(word, AlignedTranslation.Role.PREPOSITION);
        if (!own.isEmpty() && !other.isEmpty() && !formsOf(preposition).equals(formsOf(expected))) {
            found.add(new Mismatch(Mismatch.Kind.PREPOSITION, word, joined(preposition, own), joined(expected, other)));
        } else if (isSame && !formsOf(own).equals(formsOf(other))) {
            // If a multiword term has the same forms in another order, it counts as another term.
            found.add(new Mismatch(
                    Set.copyOf(formsOf(own)).equals(Set.copyOf(formsOf(other)))
                            ? Mismatch.Kind.WORD
                            : Mismatch.Kind.ENDING,
                    word,
                    own,
                    other));
        } else if (isSame && !own.isEmpty()) {
            compareGrammarWords(word, found);
        }
    }

    private void compareGrammarWords(int word, List<Mismatch> found) {
        List<Word> own = given.wordsOf(word, AlignedTranslation.Role.GRAMMAR);
        List<Word> other = wanted.wordsOf(word, AlignedTranslation.Role.GRAMMAR);
        if (!Set.copyOf(formsOf(own)).equals(Set.copyOf(formsOf(other)))) {
            List<Word> extra = without(own, other);
            List<Word> missing = without(other, own);
            Mismatch.Kind kind = extra.isEmpty() && missing.isEmpty() ? Mismatch.Kind.ENDING : kindOf(extra, missing);
            found.add(new Mismatch(kind, word, withGrammarWords(given, word), withGrammarWords(wanted, word)));
        }
    }

    private static List<Word> withGrammarWords(AlignedTranslation aligned, int word) {
        return aligned.pieces().stream()
                .filter(piece -> piece.owner() == word && piece.role() != AlignedTranslation.Role.PREPOSITION)
                .map(AlignedTranslation.Piece::word)
                .toList();
    }

    private static List<Word> joined(List<Word> first, List<Word> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static List<Word> without(List<Word> words, List<Word> others) {
        return words.stream()
                .filter(word -> others.stream().noneMatch(other -> ReferenceAligner.isSameLexeme(word, other)))
                .toList();
    }

    private List<String> formsOf(List<Word> words) {
        return words.stream()
                .map(word -> orthography.prepositionBefore(word.form.toLowerCase(Locale.ROOT), ""))
                .toList();
    }

    private boolean isInBoth(int word) {
        return given.placeOf(word) >= 0 && wanted.placeOf(word) >= 0;
    }

    private boolean areSwapped(int one, int other) {
        return (given.placeOf(one) < given.placeOf(other)) != (wanted.placeOf(one) < wanted.placeOf(other));
    }

    /**
     * Reports each dependent that has changed sides with its head. Among siblings that have only passed each other, it
     * greedily reports those whose moves explain the most.
     */
    private void compareOrderUnder(int head, List<Mismatch> found) {
        List<Integer> rest = new ArrayList<>();
        for (int word = 0; word < source.size(); word++) {
            if (given.orderHeadOf(word) == head && isInBoth(word)) {
                if (isInBoth(head) && areSwapped(word, head)) {
                    found.add(moved(word, head));
                } else {
                    rest.add(word);
                }
            }
        }
        ToLongFunction<Integer> passed =
                word -> rest.stream().filter(other -> areSwapped(word, other)).count();
        while (rest.stream().anyMatch(word -> passed.applyAsLong(word) > 0)) {
            Integer mover = Collections.max(
                    rest,
                    Comparator.comparingLong(passed)
                            .thenComparing(word -> !matches(source.get(word).relation(), "nsubj|obj|aux:modal"))
                            .thenComparingInt(word -> -given.phraseOf(word).size()));
            found.add(moved(
                    mover,
                    rest.stream()
                            .filter(other -> areSwapped(mover, other))
                            .findFirst()
                            .orElseThrow()));
            rest.remove(mover);
        }
    }

    /** Reports a word that has left its phrase without passing its head or a sibling, if no other move was found. */
    private void findTornPhrase(List<Mismatch> found) {
        List<Integer> words =
                IntStream.range(0, source.size()).filter(this::isInBoth).boxed().toList();
        if (found.stream().noneMatch(each -> each.kind() == Mismatch.Kind.ORDER)) {
            words.stream()
                    .flatMap(word -> words.stream()
                            .filter(other -> areSwapped(word, other) && !given.isUnder(other, word))
                            .map(other -> moved(word, other)))
                    .findFirst()
                    .ifPresent(found::add);
        }
    }

    private Mismatch moved(int word, int other) {
        return new Mismatch(Mismatch.Kind.ORDER, word, given.phraseOf(word), given.unitOf(other), other);
    }

    private void comparePunctuation(List<Mismatch> found) {
        List<Word> extra = new ArrayList<>(given.wordsOf(-1, AlignedTranslation.Role.PUNCTUATION));
        List<Word> missing = new ArrayList<>();
        for (Word mark : wanted.wordsOf(-1, AlignedTranslation.Role.PUNCTUATION)) {
            extra.stream()
                    .filter(own -> own.form.equals(mark.form)
                            || (MarkMatcher.isDoubleQuote(own.form) && MarkMatcher.isDoubleQuote(mark.form)))
                    .findFirst()
                    .ifPresentOrElse(extra::remove, () -> missing.add(mark));
        }
        if (!extra.isEmpty() || !missing.isEmpty()) {
            found.add(new Mismatch(Mismatch.Kind.PUNCTUATION, -1, extra, missing));
        }
    }

    /** Whether a wrong ending only follows, by agreement, from a mismatch at the word's head, antecedent or subject. */
    private boolean followsFromAnother(Mismatch ending, List<Mismatch> all) {
        if (ending.kind() != Mismatch.Kind.ENDING) {
            return false;
        }
        SourceWord word = source.get(ending.word());
        int subject = SourceWord.dependent(
                source, word.is("pred") || word.is("aux:modal") ? word.head() : ending.word(), "nsubj");
        boolean agrees = matches(word.relation(), "amod|det|det:poss|nummod|conj") || word.refersTo() >= 0;
        int model = word.refersTo() >= 0 ? word.refersTo() : word.head();
        return all.stream()
                .anyMatch(other -> other.word() >= 0
                        && other.kind() != Mismatch.Kind.ORDER
                        && ((agrees && other.word() == model) || other.word() == subject));
    }

    private static Mismatch.Kind kindOf(List<Word> extra, List<Word> missing) {
        return extra.isEmpty() ? Mismatch.Kind.LOST : missing.isEmpty() ? Mismatch.Kind.ADDED : Mismatch.Kind.WORD;
    }
}
