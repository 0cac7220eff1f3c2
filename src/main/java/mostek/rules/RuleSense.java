package mostek.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import mostek.corpus.PhraseLabels;

/**
 * A rule without its inner tree, its capitals and the inflection of its output: "rote → czerwony" and "Rote → czerwoną"
 * have the same sense. A user's decision on a rule applies to every rule with that sense.
 *
 * @param output lemmas, and slots by their numbers, each followed by the case that it requires, if any
 */
public record RuleSense(List<Symbol> input, List<Symbol> output) {
    public static RuleSense of(Rule rule) {
        // A large glossary comes through here at every start, so there are no streams.
        List<Symbol> input = new ArrayList<>(rule.input());
        input.replaceAll(symbol -> symbol.slot() ? symbol : Symbol.word(lower(symbol.text())));
        List<Symbol> output = new ArrayList<>(input.size());
        for (Body leaf : rule.output()) {
            output.add(
                    leaf instanceof Body.Slot slot
                            ? Symbol.slot(slot.index() + rule.requiredCase(slot.index()))
                            : Symbol.word(((Body.Terminal) leaf).key()));
        }
        return new RuleSense(input, output);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** This sense with each slot's part of speech replaced by its phrase label, as NOUN by NP. */
    RuleSense overPhrases() {
        return new RuleSense(
                input.stream()
                        .map(slot -> Symbol.slot(PhraseLabels.labelOf(slot.text())))
                        .toList(),
                output);
    }

    public List<String> inputWords() {
        return input.stream().filter(symbol -> !symbol.slot()).map(Symbol::text).toList();
    }

    /** Whether {@code rule} has this sense, or contains it on both sides. */
    public boolean isPartOf(Rule rule) {
        return isPartOf(rule, String::equals);
    }

    /**
     * Like {@link #isPartOf(Rule)}. {@code sameWord} compares an input word of this sense with one of the rule, in
     * lower case.
     */
    public boolean isPartOf(Rule rule, BiPredicate<String, String> sameWord) {
        if (output.stream().anyMatch(symbol -> symbol.slot() && symbol.text().length() > 2)) {
            // A slot such as "0genitive" marks a frame, and another rule's words do not show whether it has that case.
            return false;
        }
        if (inputWords().isEmpty() || output.isEmpty()) {
            RuleSense other = of(rule);
            return inputWords().isEmpty()
                    ? equals(other)
                    : output.equals(other.output)
                            && other.input.size() == 1
                            && sameWord.test(
                                    input.get(0).text(), other.input.get(0).text());
        }
        return occursIn(input, rule.input(), (own, other) -> !other.slot() && sameWord.test(own, lower(other.text())))
                && occursIn(
                        output,
                        rule.output(),
                        (own, other) -> other instanceof Body.Terminal word
                                && (own.equals(word.key()) || own.equalsIgnoreCase(word.form())));
    }

    private static <T> boolean occursIn(List<Symbol> pattern, List<T> row, BiPredicate<String, T> same) {
        BitSet ends = new BitSet();
        ends.set(0, row.size());
        for (Symbol symbol : pattern) {
            BitSet next = new BitSet();
            for (int at = ends.nextSetBit(0); at >= 0 && at < row.size(); at = ends.nextSetBit(at + 1)) {
                if (symbol.slot() || same.test(symbol.text(), row.get(at))) {
                    next.set(at + 1, symbol.slot() ? row.size() + 1 : at + 2);
                }
            }
            ends = next;
        }
        return !ends.isEmpty();
    }
}
