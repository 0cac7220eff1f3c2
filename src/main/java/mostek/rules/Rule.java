package mostek.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mostek.corpus.Directive;
import mostek.corpus.PhraseLabels;

/**
 * A translation rule: the input (source words and slots) is rewritten as the body (a piece of target tree), as in
 * {@code das x0:AP Stromkabel → NP(x0 N(kabel) A(zasilający))}. A discard rule has an empty body.
 */
public record Rule(List<Symbol> input, Body.Phrase body) {

    /** The placeholder word for a variable of a translation pattern that has no slot of its own. */
    public static final String GAP = "(…)";

    public Rule {
        input = List.copyOf(input);
    }

    /** A rule with no slots and no inner tree, whose target words have no lemmas or features. */
    public static Rule ofForms(List<String> source, String label, List<String> target) {
        return new Rule(
                source.stream().map(Symbol::word).toList(),
                new Body.Phrase(
                        label,
                        target.stream()
                                .<Body>map(form -> new Body.Terminal(form, "", ""))
                                .toList()));
    }

    public static Rule discard(String word) {
        return new Rule(List.of(Symbol.word(word)), new Body.Phrase("", List.of()));
    }

    /** The directive, such as "[plural]", that the rule has in place of a translation, if any. */
    public Optional<Directive> directive() {
        return body.children().size() == 1 && body.children().get(0) instanceof Body.Terminal word
                ? Directive.parse(word.form())
                : Optional.empty();
    }

    /** An identifier that depends only on the rule's content, so it is the same in every run. */
    public String id() {
        return RuleIds.of(this);
    }

    /** The label of the phrase that the rule builds; empty for a discard rule. */
    public String root() {
        return body.label();
    }

    public boolean isDiscard() {
        return body.children().isEmpty();
    }

    public RuleKind kind() {
        if (isDiscard()) {
            return RuleKind.DISCARD;
        }
        int slots = 0;
        for (Symbol symbol : input) {
            slots += symbol.slot() ? 1 : 0;
        }
        return slots == 0 ? RuleKind.DICTIONARY : slots == input.size() ? RuleKind.PARSING : RuleKind.MIXED;
    }

    /** The words and slots of the body, in target order. */
    public List<Body> output() {
        List<Body> leaves = new ArrayList<>();
        collectLeaves(body, leaves);
        return leaves;
    }

    private static void collectLeaves(Body part, List<Body> leaves) {
        if (part instanceof Body.Phrase phrase) {
            for (Body child : phrase.children()) {
                collectLeaves(child, leaves);
            }
        } else {
            leaves.add(part);
        }
    }

    /** The target words that the rule itself supplies. */
    public List<Body.Terminal> words() {
        return output().stream()
                .filter(Body.Terminal.class::isInstance)
                .map(Body.Terminal.class::cast)
                .toList();
    }

    public List<String> targetForms() {
        return words().stream().map(Body.Terminal::form).toList();
    }

    /** The case that the rule requires of a slot's filler, as one of {@link PhraseLabels#REQUIREMENTS}, or "" for none. */
    public String requiredCase(int slot) {
        return requiredCase(body, slot);
    }

    private static String requiredCase(Body.Phrase phrase, int slot) {
        String found = "";
        for (Body child : phrase.children()) {
            if (child instanceof Body.Phrase inner && found.isEmpty()) {
                found = requiredCase(inner, slot);
            } else if (child instanceof Body.Slot own
                    && own.index() == slot
                    && PhraseLabels.REQUIREMENTS.contains(phrase.label())) {
                found = phrase.label();
            }
        }
        return found;
    }

    /** Where each slot stands in the input, by slot number. */
    public int[] slotPositions() {
        return IntStream.range(0, input.size()).filter(i -> input.get(i).slot()).toArray();
    }

    @Override
    public String toString() {
        return RuleNotation.input(input) + " → " + RuleNotation.body(this);
    }
}
