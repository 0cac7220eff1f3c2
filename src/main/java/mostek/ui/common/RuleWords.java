package mostek.ui.common;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Wording;
import mostek.formats.TokenizedText;
import mostek.language.text.LabelNames;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.RuleKind;
import mostek.rules.Symbol;

/** Rules in plain words. */
public final class RuleWords {
    private RuleWords() {}

    /** The paper's names. */
    public static String kind(RuleKind kind) {
        return switch (kind) {
            case DICTIONARY -> tr("Dictionary");
            case PARSING -> tr("Parsing");
            case MIXED -> tr("Mixed");
            case DISCARD -> tr("Discard");
        };
    }

    public static String plainKind(RuleKind kind) {
        return switch (kind) {
            case DICTIONARY -> tr("Words");
            case PARSING -> tr("Order");
            case MIXED -> tr("Words with a gap");
            case DISCARD -> tr("Left out");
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
                                : ((Body.Terminal) leaf).form())
                        .collect(joining(" "));
    }

    /** Both sides, each with its middle left out if it is long. A unary rule names what it makes. */
    public static String brief(Rule rule) {
        boolean unary = rule.kind() == RuleKind.PARSING && rule.output().size() == 1;
        return Stream.of(input(rule), unary ? rule.root() : output(rule))
                .map(side -> String.join(" ", Wording.shortened(TokenizedText.split(side))))
                .collect(joining(" → "));
    }

    private static String slot(String label, int index) {
        return label
                + String.valueOf(index + 1)
                        .chars()
                        .mapToObj(digit -> Character.toString('₀' + digit - '0'))
                        .collect(joining());
    }

    /** The rule in one line of plain words. */
    public static String reading(Rule rule) {
        String input = Wording.quoted(input(rule));
        String slots = IntStream.range(0, rule.slotPositions().length)
                .mapToObj(i -> {
                    String label = rule.input().get(rule.slotPositions()[i]).text();
                    return slot(label, i) + " = " + LabelNames.of(label);
                })
                .collect(joining(", "));
        boolean inOrder = rule.output().stream()
                .filter(Body.Slot.class::isInstance)
                .map(leaf -> ((Body.Slot) leaf).index())
                .toList()
                .equals(IntStream.range(0, rule.slotPositions().length).boxed().toList());
        String says = rule.isDiscard()
                ? tr("{0} is left out", input)
                : rule.kind() != RuleKind.PARSING || !rule.words().isEmpty()
                        ? tr("{0} becomes {1}", input, Wording.quoted(output(rule)))
                        : rule.input().size() == 1
                                ? tr("{0} can stand as {1}", input, LabelNames.withArticle(rule.root()))
                                : inOrder
                                        ? tr(
                                                "{0} keep their order, and make {1}",
                                                input, LabelNames.withArticle(rule.root()))
                                        : tr("{0} change their order to {1}", input, Wording.quoted(output(rule)));
        return says + (slots.isEmpty() ? "" : " (" + slots + ")") + ".";
    }
}
