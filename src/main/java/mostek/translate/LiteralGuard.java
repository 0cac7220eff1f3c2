package mostek.translate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mostek.corpus.Literals;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;

/**
 * Ensures that each {@link Literals literal} of the source is in the output once and unchanged, and that no other
 * literal is. A rule that was learned with another number or placeholder supplies only the position.
 */
final class LiteralGuard {
    private final List<SourceWord> source;
    private final Synthesis synthesis;
    private final IntPredicate byUserRule;
    private final List<OutputWord> words;
    private final List<AdequacyWarning> warnings = new ArrayList<>();
    private final Set<Integer> missing = new TreeSet<>();
    private final Set<OutputWord> claimed = new HashSet<>();

    /**
     * Corrects the engine's words. {@code byUserRule} holds for the source positions that a user's rule translates, which
     * are left alone.
     */
    LiteralGuard(List<SourceWord> source, List<OutputWord> made, IntPredicate byUserRule, Synthesis synthesis) {
        this.source = source;
        this.byUserRule = byUserRule;
        this.synthesis = synthesis;
        words = new ArrayList<>(made);
        IntStream.range(0, source.size())
                .filter(at -> source.get(at).isLiteral() && !byUserRule.test(at))
                .forEach(missing::add);
        claim((word, at) -> word.origin() == at && isSpelledAs(word, at));
        claim((word, at) -> word.origin() == at && word.word().isLiteral() && !isReserved(word));
        claim((word, at) -> isSpelledAs(word, at)
                && (word.origin() < 0 || !source.get(word.origin()).isLiteral() || isStray(word)));
        claim((word, at) -> isStray(word) && Literals.isNumber(word.word().form) == Literals.isNumber(formAt(at)));
        claim((word, at) -> word.origin() == at && word.word().carriesMeaning());
        words.removeIf(word -> !claimed.contains(word) && (isStray(word) || isRespelling(word)));
        missing.forEach(this::insert);
        checkOrder();
    }

    List<OutputWord> words() {
        return words;
    }

    List<AdequacyWarning> warnings() {
        return warnings;
    }

    /**
     * Whether an earlier warning still applies. It does not if its literal has since been inserted or removed, or if it
     * is about a number that a user's term adds.
     */
    boolean stillApplies(AdequacyWarning warning) {
        boolean replacesNumber = IntStream.range(0, source.size())
                .anyMatch(at -> byUserRule.test(at) && source.get(at).isLiteral());
        if (warning.kind() == AdequacyWarning.Kind.ADDED
                && !replacesNumber
                && words.stream()
                        .anyMatch(word -> word.word().form.equals(warning.word())
                                && word.origin() >= 0
                                && byUserRule.test(word.origin()))) {
            return false;
        }
        return !Literals.is(warning.word())
                || words.stream().anyMatch(word -> word.word().form.equals(warning.word()))
                        == (warning.kind() == AdequacyWarning.Kind.ADDED);
    }

    private String formAt(int position) {
        return source.get(position).token().form();
    }

    private boolean isSpelledAs(OutputWord word, int position) {
        return word.word().form.equals(formAt(position));
    }

    /**
     * Whether the word is spelled like a missing literal that no output word originates from, and so must be kept for
     * that one.
     */
    private boolean isReserved(OutputWord word) {
        return missing.stream()
                .anyMatch(
                        other -> isSpelledAs(word, other) && words.stream().noneMatch(each -> each.origin() == other));
    }

    /** Whether the word is a literal that no source word accounts for. "drei" accounts for 3, and "3D-Objekt" for "3D". */
    private boolean isStray(OutputWord word) {
        if (!word.word().isLiteral() || (word.origin() >= 0 && byUserRule.test(word.origin()))) {
            return false;
        }
        boolean accounted = word.origin() >= 0 && source.get(word.origin()).accountsFor(word.word().form);
        return !accounted
                && source.stream()
                        .noneMatch(
                                each -> !each.isLiteral() && each.token().form().contains(word.word().form));
    }

    /** Whether the word is left over from a number that the engine spelled out, such as "pięć" of "dwadzieścia pięć". */
    private boolean isRespelling(OutputWord word) {
        return word.origin() >= 0
                && source.get(word.origin()).isLiteral()
                && !byUserRule.test(word.origin())
                && word.word().tag().equals("NUM");
    }

    private void claim(BiPredicate<OutputWord, Integer> stands) {
        for (int at : List.copyOf(missing)) {
            IntStream.range(0, words.size())
                    .filter(i -> !claimed.contains(words.get(i)) && stands.test(words.get(i), at))
                    .findFirst()
                    .ifPresent(i -> {
                        words.set(i, literal(at, words.get(i).index()));
                        claimed.add(words.get(i));
                        missing.remove(at);
                    });
        }
    }

    private OutputWord literal(int position, int index) {
        return new OutputWord(
                synthesis.fixed(
                        formAt(position), source.get(position).token().tag().equals("NUM") ? "NUM" : "PROPN"),
                position,
                index,
                false,
                false);
    }

    /**
     * Inserts a missing literal after the translation of the preceding source word. A number goes before the noun that
     * it counts, and before that noun's adjectives.
     */
    private void insert(int position) {
        SourceWord literal = source.get(position);
        int counted = literal.is("nummod")
                ? IntStream.range(0, words.size())
                        .filter(i ->
                                words.get(i).origin() > position && words.get(i).origin() <= literal.head())
                        .findFirst()
                        .orElse(-1)
                : -1;
        int place = counted >= 0
                ? counted
                : IntStream.range(0, words.size())
                        .boxed()
                        .filter(i -> words.get(i).origin() >= 0
                                && source.get(words.get(i).origin()).place() < literal.place())
                        .max(Comparator.<Integer>comparingInt(
                                        i -> source.get(words.get(i).origin()).place())
                                .thenComparingInt(i -> i))
                        .map(i -> i + 1)
                        .orElse(0);
        int index = words.isEmpty()
                ? -1
                : words.get(Math.min(place, words.size() - 1)).index();
        words.add(place, literal(position, index));
        warnings.add(new AdequacyWarning(AdequacyWarning.Kind.UNPLACED, formAt(position), index));
    }

    private void checkOrder() {
        int latest = -1;
        for (OutputWord word : words) {
            if (word.origin() >= 0 && Literals.isFilledInOrder(word.word().form)) {
                if (source.get(word.origin()).place() < latest) {
                    warnings.add(new AdequacyWarning(AdequacyWarning.Kind.OVERTAKEN, word.word().form, word.index()));
                }
                latest = Math.max(latest, source.get(word.origin()).place());
            }
        }
    }
}
