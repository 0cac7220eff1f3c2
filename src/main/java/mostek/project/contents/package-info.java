/**
 * What a project holds, and the edits that change it, as immutable values. Start with {@link AnnotatedPair} and
 * {@link Edit}, which are all that most of the program sees. {@link PairRecord} and {@link ProjectItems} keep the same data
 * with its history, in {@link MultiValueRegister}s, so that copies of a project can be merged.
 */
@NullMarked
package mostek.project.contents;

import org.jspecify.annotations.NullMarked;
