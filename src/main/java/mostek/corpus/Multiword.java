package mostek.corpus;

/** One written token that stands for the words from {@code start} up to {@code end}: "im" for "in dem". */
public record Multiword(int start, int end, String form) {}
