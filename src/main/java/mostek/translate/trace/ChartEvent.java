package mostek.translate.trace;

import java.util.List;
import mostek.corpus.Directive;
import mostek.language.generation.Government;
import mostek.language.generation.GrammarStep;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Rule;

/** One step of a chart search. */
public sealed interface ChartEvent {
    /** The item that the step is about. */
    Item item();

    /** Whether the step puts its item into a cell. */
    default boolean adds() {
        return this instanceof Merged
                || this instanceof Recalled
                || this instanceof Anchored
                || this instanceof Discarded
                || this instanceof PassedThrough;
    }

    /** Whether the step applies a frame or a directive to the chosen words. */
    default boolean appliesRequirement() {
        return this instanceof Governed || this instanceof Directed;
    }

    /** A rule was merged with its input, and made the best node of its label in the cell. */
    record Merged(Item.Node item) implements ChartEvent {}

    /** The translation memory has the sentence. */
    record Recalled(Item.Node item) implements ChartEvent {}

    /** A rule made a node that the cell already had with a score as good, and was packed into it. */
    record Packed(Item.Node item, Production loser) implements ChartEvent {}

    /** The start of a rule's input was found, or continued, perhaps by skipping a word. */
    record Anchored(Item.Anchor item) implements ChartEvent {}

    /** A word has a discard rule, and may be skipped from here on. */
    record Discarded(Item.Discard item) implements ChartEvent {}

    /** The beam dropped the weakest nodes or anchors of a cell; the best of them comes first. */
    record Pruned(List<Item> items, int kept) implements ChartEvent {
        @Override
        public Item item() {
            return items.get(0);
        }
    }

    /** The translation needs a word that no rule gave, so the word is kept as it is. */
    record PassedThrough(Item.Unknown item) implements ChartEvent {}

    /** A word was looked up, and found in so many rules or occurrences. */
    record LookedUp(Item item, int found) implements ChartEvent {}

    /** No rule continues the anchor with the next word or, in the paper's algorithm, with anything at all. */
    record Abandoned(Item.Anchor item) implements ChartEvent {}

    /** A rule would fit, but a person has rejected it or a part of it. */
    record Rejected(Item item, Rule rule) implements ChartEvent {}

    /** The target's grammar does not allow a rule's words in this context. */
    record Refused(Item item, List<String> forms, String reason) implements ChartEvent {}

    /** A frame has decided the preposition and the case of the item's words, which fill its slot. */
    record Governed(Item item, Government government) implements ChartEvent {}

    /** A person's rule has directed the form or the place of the item's word. */
    record Directed(Item item, Directive directive) implements ChartEvent {}

    /** A construction has moved source words before the search, or changed target words after it. */
    record Built(Item item, GrammarStep change) implements ChartEvent {}

    /** A prefix of the translation was extended by one piece. */
    record Joined(Item item) implements ChartEvent {}

    /**
     * The translation is read from the best node, or the best fragments. The candidates are its n-best list.
     * {@code source} has the words in chart order.
     */
    record Finished(
            Item item, List<Derivation> pieces, boolean partial, List<Derivation> candidates, List<SourceWord> source)
            implements ChartEvent {
        /** The event for a chart that has the words in their written order. */
        public Finished(Item item, List<Derivation> pieces, boolean partial, List<Derivation> candidates) {
            this(item, pieces, partial, candidates, List.of());
        }
    }
}
