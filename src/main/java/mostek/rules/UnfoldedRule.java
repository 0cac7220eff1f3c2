package mostek.rules;

import java.util.List;

/**
 * A node in the tree of minimal rules that make up a composed rule. It covers the composed rule's input symbols from
 * {@code from} up to {@code to}.
 *
 * @param inner the rules that fill its slots, and the discard rules of the words that it skips, in input order; any
 *     other slot is one of the composed rule's
 */
public record UnfoldedRule(SourcedRule rule, int from, int to, List<UnfoldedRule> inner) {}
