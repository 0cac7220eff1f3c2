package mostek.ui.common;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Link;
import mostek.corpus.Wording;
import mostek.language.text.LabelNames;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.RuleKind;
import mostek.rules.SenseLimit;
import mostek.rules.Symbol;
import mostek.ui.diagram.Figure;
import mostek.ui.diagram.RuleFigure;

/** A rule as text or as a figure, with its labels in plain words or, for those who switch on Details, as codes. */
public enum RuleText {
    PLAIN,
    CODES;

    public static RuleText of(boolean codes) {
        return codes ? CODES : PLAIN;
    }

    public String label(String code) {
        return this == CODES ? code : LabelNames.brief(code);
    }

    public Figure figure(Rule rule, List<Link> links) {
        return RuleFigure.of(rule, links, this::label);
    }

    /** Writes the rule's input, as "das AP₁ Stromkabel" or "das [adjective phrase] Stromkabel". */
    public String input(Rule rule) {
        StringJoiner text = new StringJoiner(" ");
        int slots = 0;
        for (Symbol symbol : (this == CODES ? rule : SenseLimit.removedFrom(rule)).input()) {
            text.add(symbol.slot() ? slot(rule, symbol.text(), slots++) : symbol.text());
        }
        if (this == PLAIN) {
            SenseLimit.conditionsOf(rule).forEach(word -> text.add(tr("(with {0})", word)));
        }
        return text.toString();
    }

    /** Writes a run of symbols with unnumbered slots, as "das AP" or "das [adjective phrase]". */
    public String symbols(List<Symbol> run) {
        return run.stream()
                .map(symbol -> symbol.slot() && this == PLAIN ? "[" + label(symbol.text()) + "]" : symbol.text())
                .collect(joining(" "));
    }

    public String output(Rule rule) {
        if (this == PLAIN && rule.directive().isPresent()) {
            return rule.directive().get().title();
        }
        return rule.isDiscard()
                ? "(" + tr("left out") + ")"
                : rule.output().stream()
                        .map(leaf ->
                                leaf instanceof Body.Slot slot ? outputSlot(rule, slot) : ((Body.Terminal) leaf).form())
                        .collect(joining(" "));
    }

    /** Writes a slot of the output. A frame's slot is named by the case that it requires: "zmienić nazwę [genitive]". */
    private String outputSlot(Rule rule, Body.Slot slot) {
        String requiredCase = rule.requiredCase(slot.index());
        String own = slot(rule, slot.label(), slot.index());
        return requiredCase.isEmpty()
                ? own
                : "[" + (this == CODES || rule.slotPositions().length > 1 ? own.replaceAll("[\\[\\]]", "") + " " : "")
                        + LabelNames.of(requiredCase) + "]";
    }

    public String whole(Rule rule) {
        return input(rule) + " → " + output(rule);
    }

    /** Writes both sides, leaving out the middle of a long one. A unary rule's output is shown as its root label. */
    public String brief(Rule rule) {
        boolean unary = rule.kind() == RuleKind.PARSING && rule.output().size() == 1;
        return Stream.of(input(rule), unary ? label(rule.root()) : output(rule))
                .map(side -> Wording.shortened(List.of(side.split(" (?![^\\[]*])"))))
                .collect(joining(" → "));
    }

    /** Writes a slot. Codes are always numbered, and plain names only where two slots have the same name. */
    private String slot(Rule rule, String code, int index) {
        String number = String.valueOf(index + 1)
                .chars()
                .mapToObj(digit -> Character.toString('₀' + digit - '0'))
                .collect(joining());
        if (this == CODES) {
            return code + number;
        }
        long alike = rule.input().stream()
                .filter(symbol -> symbol.slot() && label(symbol.text()).equals(label(code)))
                .count();
        return "[" + label(code) + (alike > 1 ? number : "") + "]";
    }

    /** Explains the rule in a sentence, such as: “rote” becomes “czerwony”. */
    public String asSentence(Rule limited) {
        Rule rule = SenseLimit.removedFrom(limited);
        String limits = SenseLimit.conditionsOf(limited).stream()
                .map(word -> " " + tr("Only with {0}.", Wording.quoted(word)))
                .collect(joining());
        return rule.directive()
                        .map(directive -> directive.describe(Wording.quoted(input(rule))) + ".")
                        .orElseGet(() -> describeTranslation(rule))
                + limits;
    }

    private String describeTranslation(Rule rule) {
        String input = Wording.quoted(input(rule));
        String legend = IntStream.range(0, this == CODES ? rule.slotPositions().length : 0)
                .mapToObj(i -> {
                    String code = rule.input().get(rule.slotPositions()[i]).text();
                    return slot(rule, code, i) + " = " + LabelNames.of(code);
                })
                .collect(joining(", "));
        boolean inOrder = rule.output().stream()
                .filter(Body.Slot.class::isInstance)
                .map(leaf -> ((Body.Slot) leaf).index())
                .toList()
                .equals(IntStream.range(0, rule.slotPositions().length).boxed().toList());
        String sentence = rule.isDiscard()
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
        String requirements = IntStream.range(0, rule.slotPositions().length)
                .mapToObj(rule::requiredCase)
                .filter(requiredCase -> !requiredCase.isEmpty())
                .map(requiredCase ->
                        " " + tr("Whatever fills the gap gets the endings of the {0}.", LabelNames.of(requiredCase)))
                .collect(joining());
        return sentence + (legend.isEmpty() ? "" : " (" + legend + ")") + "." + requirements;
    }
}
