/**
 * Finds the changes to a project that correct a wrong translation, and tries them on other sentences. Start with
 * {@link WhyNotQuestion} for a typed translation, or {@link WordEdits} for a direct edit. Both lead to {@link Remedies},
 * which tests the rules that {@link ImpliedRules} proposes.
 */
@NullMarked
package mostek.project.remedies;

import org.jspecify.annotations.NullMarked;
