package mostek.rules;

/** Where a rule came from: a pair, and an {@link Occurrence#place} in it. */
public record Origin(int pair, int place) {}
