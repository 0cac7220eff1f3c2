/** Builds Polish clauses from translated words: verb groups, negation, cases, pronouns and commas. */
@NullMarked
package mostek.language.polish.clauses;

import org.jspecify.annotations.NullMarked;
