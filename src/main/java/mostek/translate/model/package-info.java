/** What the chart engine knows beyond the minimal rules: rules drawn from the pairs on demand, word rules, and the scores. */
@NullMarked
package mostek.translate.model;

import org.jspecify.annotations.NullMarked;
