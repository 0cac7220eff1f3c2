package mostek.translate;

import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Literals;
import mostek.corpus.Wording;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;

/**
 * A warning that a translation may say less or more than its source.
 *
 * @param word the source word that is lost, or the target word that is added
 * @param index the {@link Translation.Written#index} of the target word to mark
 */
public record AdequacyWarning(Kind kind, String word, int index) {
    /** What may be wrong. */
    public enum Kind {
        LOST,
        ADDED,
        /** No rule produced a number or a placeholder, so it was inserted at a guessed position. */
        UNPLACED,
        /** A placeholder that is filled in by its position has moved behind another. */
        OVERTAKEN
    }

    /**
     * Finds the negations, numbers and content words that have no counterpart. {@code shared} holds for the source
     * positions that a rule translates together with another word.
     */
    public static List<AdequacyWarning> find(List<SourceWord> source, List<OutputWord> words, IntPredicate shared) {
        List<AdequacyWarning> found = new ArrayList<>();
        BitSet translated = new BitSet();
        Set<String> numbers = new HashSet<>();
        boolean denies = false;
        for (OutputWord each : words) {
            translated.set(each.origin());
            numbers.addAll(numbersIn(each.word().form));
            denies |= each.word().denies();
        }
        Set<String> given = new HashSet<>();
        for (int at = 0; at < source.size() && !words.isEmpty(); at++) {
            SourceWord word = source.get(at);

            boolean lost = word.morph().mode() == MorphFeatures.Mode.NEGATION
                    ? !denies && !shared.test(at)
                    : !numbersIn(word.form()).isEmpty()
                            ? !numbers.containsAll(numbersIn(word.form()))
                            : (word.carriesMeaning() || word.morph().has(MorphFeatures.Flag.LIMITING))
                                    && !word.isFeature()
                                    && !word.key().equals("sein")
                                    && !translated.get(at)
                                    && !shared.test(at);
            given.addAll(numbersIn(word.form()));
            if (lost) {
                found.add(new AdequacyWarning(Kind.LOST, word.token().form(), indexForLost(source, words, at)));
            }
        }

        for (int at = 0; at < words.size(); at++) {
            Word word = words.get(at).word();
            int origin = words.get(at).origin();
            boolean counted = matches(source.get(origin).token().tag(), "NUM|ADJ");
            boolean unfounded = words.get(at).unlinked() && word.carriesMeaning() && word.role != Word.Role.COPULA;
            if (unfounded || (!counted && !given.containsAll(numbersIn(word.form)))) {
                found.add(new AdequacyWarning(Kind.ADDED, word.form, at));
            }
        }
        return found;
    }

    private static List<String> numbersIn(String form) {
        return Literals.digitsIn(form).isEmpty()
                ? List.of()
                : Stream.of(form.split("\\D+"))
                        .filter(number -> !number.isEmpty())
                        .toList();
    }

    public String describe() {
        return switch (kind) {
            case LOST -> tr("{0} is not translated.", Wording.quoted(word));
            case ADDED -> tr("{0} translates no word of the sentence.", Wording.quoted(word));
            case UNPLACED -> tr("No rule has a place for {0}, so it may stand in the wrong one.", Wording.quoted(word));
            case OVERTAKEN ->
                tr(
                        "{0} has moved behind another placeholder, so a program would swap their values.",
                        Wording.quoted(word));
        };
    }

    /**
     * The output word to mark for a lost word: the translation of its nearest ancestor, or else the word where it would
     * stand.
     */
    private static int indexForLost(List<SourceWord> source, List<OutputWord> words, int lost) {
        List<Integer> origins = words.stream().map(OutputWord::origin).toList();
        return IntStream.iterate(
                        source.get(lost).head(),
                        head -> head >= 0,
                        head -> source.get(head).head())
                .map(origins::indexOf)
                .filter(at -> at >= 0)
                .findFirst()
                .orElseGet(() -> IntStream.range(0, origins.size())
                        .filter(at -> origins.get(at) > lost)
                        .findFirst()
                        .orElse(origins.size() - 1));
    }
}
