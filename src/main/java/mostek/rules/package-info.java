/** Translation rules: the alignment graph, extraction, diagnosis and the rule index. */
@NullMarked
package mostek.rules;

import org.jspecify.annotations.NullMarked;
