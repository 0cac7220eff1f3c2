package mostek.language.parser;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Groups rules by what they look at. The less that is, the more arcs can share one sum of their weights. READING has
 * the {@code reading} rules, LICENCE the {@code allow} rules, and the other stages the {@code arc} rules.
 */
enum Stage {
    READING,
    LICENCE,
    /** Rules that test only the head, and the side that the dependent is on. */
    HEAD,
    /** Rules that test only the dependent, and the side that it is on. */
    DEPENDENT,
    /** Rules that test only the distance between the two words, and what stands between them. */
    POSITIONS,
    PAIR,
    /** Rules that test the dependent's whole phrase, but not the head. */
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
