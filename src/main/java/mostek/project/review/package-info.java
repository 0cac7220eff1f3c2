/**
 * Lists, searches and explains rules for a person who reviews them. Start with {@link PagedRuleQuery}, which gathers the
 * rules of every source as {@link RuleEntry} values for a {@link RuleFilter}. {@link Provenance} leads from a rule back to
 * its words and links.
 */
@NullMarked
package mostek.project.review;

import org.jspecify.annotations.NullMarked;
