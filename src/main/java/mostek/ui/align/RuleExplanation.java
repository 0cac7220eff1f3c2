package mostek.ui.align;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Wording;
import mostek.language.text.LabelNames;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.RuleSense;
import mostek.rules.Symbol;

/** A rule of the open pair in plain words, such as "legen … ein → włóż …". It is {@code known} if another pair gives it too. */
record RuleExplanation(ShownRule shown, String text, boolean known) {
    private static final int MOST_NAMED = 2;

    /** Explains all but the minor rules, new ones first. {@code isKnown} tells whether another pair gives a rule. */
    static List<RuleExplanation> of(List<ShownRule> rules, Predicate<Rule> isKnown) {
        return rules.stream()
                .filter(ShownRule::teaches)
                .map(each -> new RuleExplanation(each, describe(each.rule()), isKnown.test(each.rule())))
                .sorted(Comparator.comparing(RuleExplanation::known))
                .toList();
    }

    /**
     * Whether a rule translates words or reorders slots. The others are <i>minor</i> rules: they discard a word, copy
     * punctuation, or only join or relabel phrases.
     */
    static boolean teaches(Rule rule) {
        return !rule.isDiscard()
                && (!movedSlots(rule).isEmpty()
                        || Stream.concat(
                                        RuleSense.of(rule).inputWords().stream(),
                                        rule.words().stream().map(Body.Terminal::form))
                                .anyMatch(RuleExplanation::isWord));
    }

    static List<String> leftOut(List<ShownRule> rules) {
        return rules.stream()
                .map(ShownRule::rule)
                .filter(Rule::isDiscard)
                .map(rule -> rule.input().get(0).text())
                .filter(RuleExplanation::isWord)
                .distinct()
                .toList();
    }

    private static boolean isWord(String text) {
        return text.codePoints().anyMatch(Character::isLetterOrDigit);
    }

    /** The indices of the slots that change their order. Punctuation slots do not count. */
    private static Set<Integer> movedSlots(Rule rule) {
        List<Integer> slots = rule.output().stream()
                .filter(leaf -> leaf instanceof Body.Slot slot && !slot.label().equals("PUNCT"))
                .map(leaf -> ((Body.Slot) leaf).index())
                .toList();
        return slots.stream()
                .filter(one ->
                        slots.stream().anyMatch(other -> (one < other) != (slots.indexOf(one) < slots.indexOf(other))))
                .collect(toSet());
    }

    /** Writes a rule as in "Stellen Sie … ein → ustaw …". Slots are named only where two of them swap. */
    static String describe(Rule rule) {
        List<String> labels =
                rule.input().stream().filter(Symbol::slot).map(Symbol::text).toList();
        Set<Integer> moved = movedSlots(rule);
        if (moved.isEmpty() && RuleSense.of(rule).inputWords().stream().noneMatch(RuleExplanation::isWord)) {
            return tr(
                    "adds {0}",
                    Wording.quoted(rule.words().stream()
                            .map(Body.Terminal::form)
                            .filter(RuleExplanation::isWord)
                            .collect(joining(" "))));
        }
        if (moved.size() > MOST_NAMED) {
            String words = describe(rule, labels, Set.of());
            return (isWord(words) ? words + " · " : "") + tr("{0} parts change their order", moved.size());
        }
        return describe(rule, labels, moved);
    }

    private static String describe(Rule rule, List<String> labels, Set<Integer> moved) {
        IntFunction<String> slot = index -> !moved.contains(index)
                ? "…"
                : "[" + LabelNames.brief(labels.get(index))
                        + (moved.stream()
                                                .filter(other ->
                                                        labels.get(other).equals(labels.get(index)))
                                                .count()
                                        > 1
                                ? " " + (index + 1)
                                : "")
                        + "]";
        PrimitiveIterator.OfInt next = IntStream.range(0, labels.size()).iterator();
        return (rule.input().stream()
                                .map(symbol -> symbol.slot() ? slot.apply(next.nextInt()) : symbol.text())
                                .collect(joining(" "))
                        + " → "
                        + rule.output().stream()
                                .map(leaf -> leaf instanceof Body.Slot own
                                        ? slot.apply(own.index())
                                        : ((Body.Terminal) leaf).form())
                                .collect(joining(" ")))
                .replaceAll("…( …)+", "…");
    }
}
