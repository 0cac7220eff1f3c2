package mostek.rules;

import java.util.List;

/**
 * One of the rules that a large rule unfolds into, over the symbols of the large rule's input from {@code from} up to
 * {@code to}.
 *
 * @param inner the rules that fill its slots, and the discard rules of the words that it skips, in input order; any
 *     other slot is one of the large rule's
 */
public record UnfoldedRule(SourcedRule rule, int from, int to, List<UnfoldedRule> inner) {}
