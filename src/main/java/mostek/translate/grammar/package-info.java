/** The sources of rules, behind one interface, and the set of rules that they give a sentence. */
@NullMarked
package mostek.translate.grammar;

import org.jspecify.annotations.NullMarked;
