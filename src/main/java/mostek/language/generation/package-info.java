/**
 * The target tree that rules assemble, and the interface through which a language turns it into a sentence. Read
 * {@link mostek.language.generation.TargetTree} first, then {@code TargetGrammar}. Each change to the tree is the use
 * of a {@code Construction}, so the debugger can show it and a user can reject it.
 */
@NullMarked
package mostek.language.generation;

import org.jspecify.annotations.NullMarked;
