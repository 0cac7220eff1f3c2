/** Which languages have rooms of their own. Only projects and commands ask; all other code is handed its languages. */
@NullMarked
package mostek.language.known;

import org.jspecify.annotations.NullMarked;
