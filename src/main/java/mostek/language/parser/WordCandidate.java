package mostek.language.parser;

import java.util.Objects;
import java.util.Set;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Reading;

/** A word in one of its readings, with its traits and the rules that it fits at each stage. */
final class WordCandidate {
    final int index;
    final int position;
    final Reading reading;
    final String[] traits;
    final Set<String> governs;
    final int[] hashes;
    private final long[] fitting;
    final Inflection caseOnly;
    final Inflection inAnyCase;

    WordCandidate(int index, int position, Reading reading, String[] traits, Set<String> governs, Grammar grammar) {
        this.governs = governs;
        this.index = index;
        this.position = position;
        this.reading = reading;
        this.traits = traits;
        hashes = new int[traits.length];
        for (int slot = 0; slot < hashes.length; slot++) {
            hashes[slot] = Objects.hashCode(traits[slot]);
        }
        fitting = grammar.wordConditions.rulesFitting(traits);
        caseOnly = reading.inflection().caseOnly();
        inAnyCase = reading.inflection().inAnyCase();
    }

    String trait(Trait trait) {
        return traits[trait.slot];
    }

    /** The rules of a stage that it fits as head, dependent or marker, as bits. */
    long fits(Stage stage, int about) {
        return fitting[WordConditions.place(stage, about)];
    }
}
