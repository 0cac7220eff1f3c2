package mostek.translate;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Wording;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.ClauseGrammar;
import mostek.language.synthesis.Cue;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;

/**
 * A place where a translation may say less or more than its source.
 *
 * @param word the source word that is lost, or the target word that is added
 * @param index the {@link Translation.Written#index} of the target word to mark
 */
public record Caution(Kind kind, String word, int index) {
    /** What may be wrong. */
    public enum Kind {
        LOST,
        ADDED,
        /** No rule gave a number or a placeholder its place. */
        UNPLACED,
        /** A placeholder that is filled in by its position has moved behind another. */
        OVERTAKEN
    }

    /** The negations, numbers and words with meaning that have no counterpart. {@code shared} are source words that a rule translates together with another. */
    public static List<Caution> find(List<SourceWord> source, List<ClauseGrammar.Placed> words, IntPredicate shared) {
        List<Caution> found = new ArrayList<>();
        Set<Integer> translated =
                words.stream().map(ClauseGrammar.Placed::origin).collect(toSet());
        Set<String> figures =
                words.stream().flatMap(each -> figuresIn(each.word().form)).collect(toSet());
        boolean denies = words.stream()
                .anyMatch(each -> each.word().role == Word.Role.NEGATION || each.word().role == Word.Role.DENIAL);
        for (int at = 0; at < source.size() && !words.isEmpty(); at++) {
            SourceWord word = source.get(at);

            boolean lost = word.cue().mode() == Cue.Mode.NEGATION
                    ? !denies
                    : word.form().chars().anyMatch(Character::isDigit)
                            ? !figuresIn(word.form()).allMatch(figures::contains)
                            : word.carriesMeaning()
                                    && !word.key().equals("sein")
                                    && !translated.contains(at)
                                    && !shared.test(at);
            if (lost) {
                found.add(new Caution(Kind.LOST, word.token().form(), placeOfLost(source, words, at)));
            }
        }
        Set<String> given =
                source.stream().flatMap(word -> figuresIn(word.form())).collect(toSet());
        for (int at = 0; at < words.size(); at++) {
            Word word = words.get(at).word();
            int origin = words.get(at).origin();
            boolean counted = origin >= 0 && matches(source.get(origin).token().tag(), "NUM|ADJ");
            boolean unfounded = origin < 0
                    && ((word.carriesMeaning() && word.role != Word.Role.COPULA && !isInPreposition(source, words, at))
                            || (word.role == Word.Role.NEGATION
                                    && source.stream()
                                            .noneMatch(each -> each.cue().has(Cue.Sign.NEGATED))));
            if (unfounded || (!counted && !figuresIn(word.form).allMatch(given::contains))) {
                found.add(new Caution(Kind.ADDED, word.form, at));
            }
        }
        return found;
    }

    /** Several words may stand for one preposition, as "za pomocą" for "mit". */
    private static boolean isInPreposition(List<SourceWord> source, List<ClauseGrammar.Placed> words, int at) {
        if (at == 0 || at + 1 == words.size()) {
            return false;
        }
        ClauseGrammar.Placed before = words.get(at - 1);
        Word after = words.get(at + 1).word();
        return before.word().isPreposition()
                && before.origin() >= 0
                && source.get(before.origin()).is("case")
                && words.get(at).word().isNoun()
                && after.inflects
                && after.inflection().meets(Inflection.of("gen"));
    }

    /** For an engine that does not know which word translates which: the numbers and negations that are lost. */
    public static List<Caution> ofNumbersAndNegation(List<SourceWord> source, List<Word> words, List<Integer> origins) {
        return find(
                        source,
                        IntStream.range(0, words.size())
                                .mapToObj(at -> new ClauseGrammar.Placed(words.get(at), origins.get(at), at, false))
                                .toList(),
                        any -> true)
                .stream()
                .filter(caution -> caution.kind == Kind.LOST)
                .toList();
    }

    private static Stream<String> figuresIn(String form) {
        return form.chars().noneMatch(Character::isDigit)
                ? Stream.empty()
                : Stream.of(form.split("\\D+")).filter(figure -> !figure.isEmpty());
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

    /** At the translation of the nearest word above it, or else where it would stand. */
    private static int placeOfLost(List<SourceWord> source, List<ClauseGrammar.Placed> words, int lost) {
        List<Integer> origins = words.stream().map(ClauseGrammar.Placed::origin).toList();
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
