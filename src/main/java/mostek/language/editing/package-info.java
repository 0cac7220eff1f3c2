/**
 * Users' corrections to trees and words, as pure functions from one immutable value to the next. Read
 * {@link mostek.language.editing.TreeEdits} first, which changes phrase trees. {@code DependencyEdits} keeps the
 * sentence's dependencies in step with them.
 */
@NullMarked
package mostek.language.editing;

import org.jspecify.annotations.NullMarked;
