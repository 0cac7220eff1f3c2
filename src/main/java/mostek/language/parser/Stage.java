package mostek.language.parser;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Rules sorted by what they look at. The less that is, the more arcs can share one sum of their weights. */
enum Stage {
    READING,
    LICENCE,
    /** The head, and the side. */
    HEAD,
    /** The dependent, and the side. */
    DEPENDENT,
    /** Only where the two words stand. */
    POSITIONS,
    PAIR,
    /** The dependent's phrase, but not the head. */
    OWN_PHRASE,
    PHRASE,
    SIBLINGS;

    private static final Set<Trait> OF_POSITIONS = EnumSet.of(
            Trait.DISTANCE,
            Trait.VERBS,
            Trait.NOUNS,
            Trait.PREPS,
            Trait.COMMAS,
            Trait.CONJUNCTIONS,
            Trait.SUBORDINATORS,
            Trait.BREAKS,
            Trait.CROSSES);

    @SuppressWarnings("EnumOrdinal") // Stages index plain arrays in the parser's inner loop.
    final int slot = ordinal();

    static Stage of(GrammarRule rule) {
        if (rule.type() != GrammarRule.Type.ARC) {
            return rule.type() == GrammarRule.Type.READING ? READING : LICENCE;
        }
        List<ArcFacts.Question> asked = rule.questions()
                .filter(each -> each.trait() != Trait.SIDE && each.trait() != Trait.RELATION)
                .toList();
        if (rule.scope() == Trait.Scope.SIBLING) {
            return SIBLINGS;
        }
        if (rule.scope() == Trait.Scope.PHRASE) {
            return asked.stream()
                            .allMatch(each -> each.about() == ArcFacts.DEPENDENT
                                    || (each.trait().scope == Trait.Scope.PHRASE && each.trait() != Trait.GOVERNED))
                    ? OWN_PHRASE
                    : PHRASE;
        }
        if (asked.stream().allMatch(each -> each.about() == ArcFacts.HEAD)) {
            return HEAD;
        }
        if (asked.stream().allMatch(each -> each.about() == ArcFacts.DEPENDENT)) {
            return DEPENDENT;
        }
        return asked.stream().allMatch(each -> OF_POSITIONS.contains(each.trait())) ? POSITIONS : PAIR;
    }
}
