/** Turns the words that an engine has chosen into a target tree, and has the target's grammar give them their forms. */
@NullMarked
package mostek.translate.generation;

import org.jspecify.annotations.NullMarked;
