/**
 * Tries a change on the sentences that it affects, before a person accepts it. Start with {@link Trials}. It selects the
 * sentences with {@link RuleReach}, translates them before and after, and returns a {@link Trial}.
 */
@NullMarked
package mostek.project.trials;

import org.jspecify.annotations.NullMarked;
