/**
 * Keeps all that is derived from a project current through its edits: parsers, link suggestions, the rule index and
 * translators. Start with {@link Learning}, which owns one of each. {@link ModelCache} and {@link RuleCache} keep the costly
 * parts on disk between runs.
 */
@NullMarked
package mostek.project.learning;

import org.jspecify.annotations.NullMarked;
