package mostek.translate.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.rules.Body;
import mostek.rules.Rule;

/** An item, with one way chosen for it and for everything below it. */
public record Derivation(Item item, Production way, List<Derivation> parts, double score) {

    /** A target word, and the node whose rule gave it or the unknown word that it is. */
    public record Output(String form, Item from) {}

    public static Derivation best(Item item) {
        return by(item, item.best());
    }

    /** The given way, over the best derivations of its parts. */
    public static Derivation by(Item item, Production way) {
        return new Derivation(
                item, way, way.parts().stream().map(Derivation::best).toList(), way.score());
    }

    /** The words, nodes and skipped words directly below, in source order; anchors are only scaffolding. */
    public List<Derivation> pieces() {
        List<Derivation> pieces = new ArrayList<>();
        for (Derivation part : parts) {
            if (part.item instanceof Item.Anchor || part.item instanceof Item.Sequence) {
                pieces.addAll(part.pieces());
            } else {
                pieces.add(part);
            }
        }
        return pieces;
    }

    /** The pieces that match the symbols of a rule's input, one for each. */
    public List<Derivation> inputs() {
        return pieces().stream()
                .filter(piece -> !(piece.item instanceof Item.Discard))
                .toList();
    }

    public List<Output> output() {
        return item.generated().map(Item.Generated::words).orElseGet(this::asLemmas);
    }

    /** The words of its pieces, before the generator gives them their forms. */
    public List<String> formsOfPieces() {
        return item.generated().isPresent() ? parts.get(0).forms() : forms();
    }

    private List<Output> asLemmas() {
        List<Output> given = outputOfRules();
        // A way that was packed into the item may spell other words that the generator makes anew.
        return item.forms()
                .filter(forms -> forms.size() == given.size())
                .map(forms -> IntStream.range(0, given.size())
                        .mapToObj(i -> new Output(forms.get(i), given.get(i).from()))
                        .toList())
                .orElse(given);
    }

    private List<Output> outputOfRules() {
        if (item instanceof Item.Unknown unknown) {
            return List.of(new Output(unknown.text(), item));
        }
        if (way.rule().isEmpty() || item instanceof Item.Sequence) {
            return pieces().stream().flatMap(piece -> piece.output().stream()).toList();
        }
        Rule rule = way.rule().get();
        List<Derivation> inputs = inputs();
        int[] slotPositions = rule.slotPositions();
        List<Output> output = new ArrayList<>();
        for (Body leaf : rule.output()) {
            if (leaf instanceof Body.Slot slot) {
                output.addAll(inputs.get(slotPositions[slot.index()]).output());
            } else if (leaf instanceof Body.Terminal word) {
                output.add(new Output(word.form(), item));
            }
        }
        return output;
    }

    public List<String> forms() {
        return output().stream().map(Output::form).toList();
    }

    /**
     * The derivation without the unary rules on top that only relabel it. In the paper, a node that spans the input is
     * final.
     */
    public Derivation trimmed() {
        boolean renames = item instanceof Item.Node
                && parts.get(0).item instanceof Item.Node
                && way.rule().orElseThrow().words().isEmpty();
        return renames ? parts.get(0).trimmed() : this;
    }

    /** This derivation and all below it, parts first. */
    public Stream<Derivation> bottomUp() {
        return Stream.concat(parts.stream().flatMap(Derivation::bottomUp), Stream.of(this));
    }
}
