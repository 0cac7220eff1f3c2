package mostek.translate.grammar;

import mostek.language.generation.Government;

/** A rule's requirement that the translation of the source word at {@code filler} take a case, perhaps after a preposition. */
public record CaseRequirement(int filler, Government government) {}
