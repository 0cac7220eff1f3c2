package mostek.ui.common;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.StringJoiner;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.RuleKind;
import mostek.rules.Symbol;

/** Rules in plain words. */
public final class RuleWords {
    private RuleWords() {}

    public static String kind(RuleKind kind) {
        return switch (kind) {
            case DICTIONARY -> tr("Dictionary");
            case PARSING -> tr("Parsing");
            case MIXED -> tr("Mixed");
            case DISCARD -> tr("Discard");
        };
    }

    public static String explain(RuleKind kind) {
        return switch (kind) {
            case DICTIONARY -> tr("A dictionary rule: it translates these words.");
            case PARSING -> tr("A parsing rule: it puts translated parts in order.");
            case MIXED -> tr("A mixed rule: it translates these words, with a slot for any part of the right kind.");
            case DISCARD -> tr("A discard rule: this word may be left out in translation.");
        };
    }

    /** "das AP₁ Stromkabel". */
    public static String input(Rule rule) {
        StringJoiner text = new StringJoiner(" ");
        int slots = 0;
        for (Symbol symbol : rule.input()) {
            text.add(symbol.slot() ? slot(symbol.text(), slots++) : symbol.text());
        }
        return text.toString();
    }

    public static String output(Rule rule) {
        return rule.isDiscard()
                ? "(" + tr("left out") + ")"
                : rule.output().stream()
                        .map(leaf -> leaf instanceof Body.Slot slot
                                ? slot(slot.label(), slot.index())
                                : ((Body.Word) leaf).form())
                        .collect(joining(" "));
    }

    private static String slot(String label, int index) {
        return label
                + String.valueOf(index + 1)
                        .chars()
                        .mapToObj(digit -> Character.toString('₀' + digit - '0'))
                        .collect(joining());
    }
}
