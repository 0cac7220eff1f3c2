package mostek.language.polish.clauses;

import mostek.language.synthesis.Construction;

/** The case for a noun, the rule that asks for it, and any preposition that must be added. */
record CaseChoice(Construction construction, String grammaticalCase, String preposition) {
    CaseChoice(Construction construction, String grammaticalCase) {
        this(construction, grammaticalCase, "");
    }
}
