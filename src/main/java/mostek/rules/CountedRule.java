package mostek.rules;

/** A rule and the number of its occurrences in the corpus. */
public record CountedRule(Rule rule, int count) {}
