/**
 * Turns the words that an engine has chosen into an inflected sentence. Read {@link Generator} first.
 * {@link TreeBuilder} gives the words the source's dependency tree, and the target language's grammar then runs its
 * passes over that tree.
 */
@NullMarked
package mostek.translate.generation;

import org.jspecify.annotations.NullMarked;
