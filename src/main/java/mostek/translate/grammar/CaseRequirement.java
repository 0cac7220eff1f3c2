package mostek.translate.grammar;

import mostek.language.generation.Government;

/** A rule asks that the translation of a source word stand in a case, perhaps after a preposition. */
public record CaseRequirement(int filler, Government government) {}
