package mostek.language.parser;

import java.util.Set;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Reading;

/** A word in one of its readings, with its traits and the rules that it fits at each stage. */
final class Candidate {
    final int index;
    final int position;
    final Reading reading;
    final String[] traits;
    final Set<String> governs;
    final long[] fitsAsHead;
    final long[] fitsAsDependent;
    final Inflection caseOnly;
    final Inflection inAnyCase;

    Candidate(int index, int position, Reading reading, String[] traits, Set<String> governs, Grammar grammar) {
        this.governs = governs;
        this.index = index;
        this.position = position;
        this.reading = reading;
        this.traits = traits;
        fitsAsHead = new long[grammar.stages.size()];
        fitsAsDependent = new long[grammar.stages.size()];
        for (int stage = 0; stage < fitsAsHead.length; stage++) {
            fitsAsHead[stage] = grammar.stages.get(stage).fitting(Facts.HEAD, traits);
            fitsAsDependent[stage] = grammar.stages.get(stage).fitting(Facts.DEPENDENT, traits);
        }
        caseOnly = reading.inflection().caseOnly();
        inAnyCase = reading.inflection().inAnyCase();
    }

    String trait(Trait trait) {
        return traits[trait.slot];
    }
}
