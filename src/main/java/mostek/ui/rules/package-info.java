/** The Rules screen: find a rule, see it drawn, and go to the pairs that taught it. */
@NullMarked
package mostek.ui.rules;

import org.jspecify.annotations.NullMarked;
