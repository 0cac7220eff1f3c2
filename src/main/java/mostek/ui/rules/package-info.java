/**
 * The "By rule" view of the Rules screen, where a user finds a rule, sees it drawn, decides on it, and goes to the
 * pairs that it was learned from. Read {@link mostek.ui.rules.RulesScreen} first, and then {@code RulesViewModel},
 * which runs the queries. The "By word" view is in {@code mostek.ui.words}.
 */
@NullMarked
package mostek.ui.rules;

import org.jspecify.annotations.NullMarked;
